#include "rms/open_files.h"

#include <rmsdef.h>
#include <sjcdef.h>

#include <array>
#include <map>

#include "base/linux/fork_safe_mutex.h"
#include "client/controller_link.h"
#include "sys/queues/job_request_reader.h"
#include "wire/codec.h"

namespace vms {
namespace {

ForkSafeMutex mutex;
// Never destroyed: exit handlers close files.
auto& open_files = *new std::map<std::uint16_t, std::shared_ptr<OpenFile>>;

}  // namespace

std::uint16_t add_open_file(std::shared_ptr<OpenFile> file) {
    const std::lock_guard lock(mutex);
    std::uint16_t identifier = 1;
    while (open_files.contains(identifier)) require(++identifier != 0, RMS$_DME);
    open_files[identifier] = std::move(file);
    return identifier;
}

std::shared_ptr<OpenFile> find_open_file(std::uint16_t identifier, Status if_unknown) {
    const std::lock_guard lock(mutex);
    require(open_files.contains(identifier), if_unknown);
    return open_files[identifier];
}

void remove_open_file(std::uint16_t identifier) {
    const std::lock_guard lock(mutex);
    open_files.erase(identifier);
}

Status submit_file(const std::string& path, const char* queue, bool deletes) {
    const auto text_item = [](std::uint16_t code, std::string_view text) {
        return Item{static_cast<std::uint16_t>(text.size()), code, Address::of(text.data())};
    };
    std::vector items{text_item(SJC$_QUEUE, queue), text_item(SJC$_FILE_SPECIFICATION, path)};
    if (deletes) items.push_back({0, SJC$_DELETE_FILE});
    const std::string reply =
        call_controller(wire::Service::sndjbc, wire::encode(read_job_request(SJC$_ENTER_FILE, items)));
    return wire::decode<wire::JobReply>(reply).value_or(wire::JobReply{.status = SS$_PROTOCOL}).status;
}

}  // namespace vms
