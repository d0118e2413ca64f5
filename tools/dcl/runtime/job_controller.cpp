#include "dcl/runtime/job_controller.h"

#include <efndef.h>
#include <iosbdef.h>
#include <sjcdef.h>
#include <starlet.h>

#include <array>

#include "common/call_arguments.h"

namespace vms::dcl {
namespace {

Status send(std::uint16_t function, const ILE3& item) {
    std::array<ILE3, 2> items{item};
    IOSB result{};
    const Status sent = sys$sndjbcw(EFN$C_ENF, function, 0, items.data(), &result);
    return sent.ok() ? result.iosb$l_getxxi_status : sent;
}

}  // namespace

void announce_job_file(std::uint32_t number) {
    // Only $GETQUI's report depends on it, so the job goes on if it fails.
    (void)send(SJC$_BATCH_SERVICE, buffer_item(SJC$_FILE_NUMBER, number));
}

Status checkpoint_job(std::string_view value) {
    return send(SJC$_BATCH_CHECKPOINT,
                text_item(value.empty() ? SJC$_NO_CHECKPOINT_DATA : SJC$_CHECKPOINT_DATA, value));
}

}  // namespace vms::dcl
