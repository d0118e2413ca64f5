#include "dcl/queues/spooling.h"

#include "base/text/text.h"
#include "common/logical_names.h"
#include "dcl/queues/job_request.h"

namespace vms::dcl {
namespace {

constexpr std::string_view system_table = "LNM$SYSTEM";

std::string pairing_name(const std::string& device) {
    const std::size_t start = device.starts_with('_') ? 1 : 0;
    return "VMS$SPOOLED_" + to_upper(device.substr(start, device.find(':') - start));
}

}  // namespace

Status set_spooled(const std::string& device, const std::optional<std::string>& queue) {
    const Status status = queue
                              ? define_name(pairing_name(device), {std::string(system_table), PSL$C_SUPER, {{*queue}}})
                              : delete_name(pairing_name(device), system_table, PSL$C_SUPER);
    return status.ok() || status == SS$_NOLOGNAM ? SS$_NORMAL : status;
}

std::optional<std::string> spooling_queue(const std::string& specification) {
    if (specification.find(':') == std::string::npos) return std::nullopt;
    const Result<LogicalName> pairing = look_up(pairing_name(specification), system_table);
    if (!pairing.ok() || pairing->values.empty()) return std::nullopt;
    return pairing->values.front().text;
}

Status spool_file(const std::string& path, const std::string& queue) {
    return JobRequest(SJC$_ENTER_FILE)
        .add(SJC$_QUEUE, queue)
        .add(SJC$_FILE_SPECIFICATION, path)
        .add(SJC$_DELETE_FILE)
        .send()
        .status;
}

}  // namespace vms::dcl
