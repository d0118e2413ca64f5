#pragma once

#include <climsgdef.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/messages/fao.h"
#include "base/status/status.h"

namespace vms::dcl {

/// Ends a command. The interpreter prints the lines and sets `$STATUS`.
struct CommandError {
    Status status;
    std::vector<std::string> lines;
};

/// Thrown after Ctrl/C, to abandon the running command.
struct Interrupt {};

/// A utility, which reports the shared messages under its own name.
struct Facility {
    std::string_view name;
    std::uint32_t number;

    static const Facility dcl, append, copy, create, deletion, directory, mail, print, purge, queue_manager, rename,
        search, set, submit, type;
};

inline constexpr Facility Facility::dcl{"DCL", CLI$_FACILITY};
inline constexpr Facility Facility::copy{"COPY", 103};
inline constexpr Facility Facility::create{"CREATE", 145};
inline constexpr Facility Facility::deletion{"DELETE", 147};
inline constexpr Facility Facility::directory{"DIRECT", 146};
inline constexpr Facility Facility::queue_manager{"QUEMAN", 251};
inline constexpr Facility Facility::search{"SEARCH", SEARCH$_NOMATCHES >> STS$V_FAC_NO};
inline constexpr Facility Facility::set{"SET", 119};
inline constexpr Facility Facility::submit{"SUBMIT", 193};
inline constexpr Facility Facility::type{"TYPE", 149};
// No source gives the numbers of these, so their statuses carry that of a related facility.
inline constexpr Facility Facility::append{"APPEND", copy.number};
inline constexpr Facility Facility::mail{"MAIL", dcl.number};
inline constexpr Facility Facility::print{"PRINT", submit.number};
inline constexpr Facility Facility::purge{"PURGE", deletion.number};
inline constexpr Facility Facility::rename{"RENAME", copy.number};

constexpr Status shared_status(Facility facility, std::uint32_t message, std::uint32_t severity) {
    return facility.number << STS$V_FAC_NO | (message & STS$M_MSG_NO) | severity;
}

constexpr Status with_severity(Status status, std::uint32_t severity) {
    return (status.value() & ~std::uint32_t{STS$M_SEVERITY}) | severity;
}

/// Marks a status as one whose message has been printed.
constexpr Status inhibited(Status status) { return status.value() | STS$M_INHIB_MSG; }
constexpr bool is_inhibited(Status status) { return (status.value() & STS$M_INHIB_MSG) != 0; }

/// A leading message. DCL prints the CLI facility under its own name.
std::string first_message(Status status, const std::vector<FaoValue>& arguments = {});
/// A message that gives the cause of the one before it.
std::string next_message(Status status, const std::vector<FaoValue>& arguments = {});

/// A utility's message and, if `cause` is a failure, that one after it.
CommandError utility_message(Facility facility, std::uint32_t message, std::uint32_t severity,
                             const std::vector<FaoValue>& arguments = {}, Status cause = SS$_NORMAL);

[[noreturn]] void refuse(Status status);
/// Also shows the part of the command that is at fault.
[[noreturn]] void refuse(Status status, std::string_view segment);
/// For a value that is well formed but out of range.
[[noreturn]] void refuse_value(Facility facility, std::string_view qualifier, const std::string& value);
/// For a part of real DCL that is missing here. It is an error, so a procedure does not run on without it.
[[noreturn]] void refuse_unsupported(std::string_view what);
/// `%DCL-E-OPENIN` or its like, then the cause. DCL's own status is the cause; a utility's is its first message.
[[noreturn]] void refuse_file(std::uint32_t shared_message, const std::string& file, Status cause,
                              Facility facility = Facility::dcl);

}  // namespace vms::dcl
