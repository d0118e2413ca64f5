#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/status/status.h"
#include "base/time/time.h"
#include "wire/fields.h"

namespace vms::wire {

/// Goes up only for a change that appended fields cannot express; see wire/codec.h.
constexpr std::uint32_t protocol_version = 1;

/// A larger request is refused with SS$_MBTOOSML.
constexpr std::size_t max_request_size = 256UL * 1024;
/// For each process; one more is refused with SS$_MBFULL.
constexpr std::size_t max_requests_in_flight = 4096;

/// A `control` request does nothing; its reply shows that all earlier requests are safely stored.
enum class Service : std::uint8_t {
    control = 1,
    sndjbc = 2,
    getqui = 3,
    logical_names = 4,
    accounts = 5,
    operator_message = 6,
    ping = 7,  ///< Answered at once, whatever state the queues are in.
    shared_files = 8
};

/// A request that has waited unread for this long is refused, because its sender is about to give up on it.
constexpr Ticks longest_unread = 20 * ticks_per_second;

/// What only the system instance's controller can do for `run/`, where all users keep their locks and mailboxes.
struct SharedFilesRequest {
    std::optional<gid_t> lock_group;  ///< Make the directory for this group's locks.
    bool frees_mailboxes = false;     ///< Take back the numbers that a user has beyond the limit.
    VMS_FIELDS(lock_group, frees_mailboxes)
};
constexpr std::size_t most_mailboxes_of_user = 1000;

struct Request {
    std::uint32_t version = protocol_version;
    std::uint64_t client = 0;    ///< Random, for the life of the process.
    std::uint64_t sequence = 0;  ///< With `client`, names the request if it is sent again.
    std::uint64_t oldest_unanswered = 0;
    Service service = Service::control;
    std::string body;
    bool is_resent = false;
    std::uint64_t disabled_privileges = 0;
    std::vector<std::uint64_t> answered;  ///< Out of turn, since the last $SNDJBC request.
    Instant first_sent;
    Ticks first_sent_at_uptime = 0;  ///< By a clock that nobody sets.
    VMS_FIELDS(version, client, sequence, oldest_unanswered, service, body, is_resent, disabled_privileges, answered,
               first_sent, first_sent_at_uptime)
};

struct Reply {
    std::uint64_t sequence = 0;
    Status status;  ///< A failure means that the service never saw the request.
    std::string body;
    VMS_FIELDS(sequence, status, body)
};

}  // namespace vms::wire
