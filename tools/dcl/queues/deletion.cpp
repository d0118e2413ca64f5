#include "dcl/queues/deletion.h"

#include <shrdef.h>

#include <algorithm>
#include <array>

#include "dcl/language/errors.h"

namespace vms::dcl {

Completion delete_object(const Streams& streams, const Command& command, const JobRequest& request,
                         const std::string& name) {
    constexpr auto absences =
        std::to_array<Status>({JBC$_NOSUCHQUE, JBC$_NOSUCHENT, JBC$_NOSUCHFORM, JBC$_NOSUCHCHAR, JBC$_NOSUCHQMGR});
    const Status status = request.send().status;
    if (status.ok()) {
        if (command.has("LOG"))
            streams.report(utility_message(Facility::deletion, SHR$_DELETED, STS$K_INFO, {name}).lines);
        return {inhibited(status)};
    }
    const bool is_absent = std::ranges::count(absences, status) != 0;
    const CommandError error = utility_message(Facility::deletion, is_absent ? SHR$_SEARCHFAIL : SHR$_NOTDELETED,
                                               is_absent ? STS$K_WARNING : STS$K_ERROR, {name}, status);
    streams.report(error.lines);
    return {error.status};
}

}  // namespace vms::dcl
