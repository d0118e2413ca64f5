#pragma once

#include <climsgdef.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/status.h"

namespace vms::dcl {

/// Ends a command. The interpreter prints the lines and sets `$STATUS`.
struct CommandError {
    Status status;
    std::vector<std::string> lines;
};

/// The facilities under whose names commands report the shared messages.
enum class Facility : std::uint32_t { dcl = CLI$_FACILITY, create = 145, type = 149 };

constexpr Status shared_status(Facility facility, std::uint32_t message, std::uint32_t severity) {
    return static_cast<std::uint32_t>(facility) << STS$V_FAC_NO | message | severity;
}

constexpr Status with_severity(Status status, std::uint32_t severity) {
    return (status.value() & ~std::uint32_t{STS$M_SEVERITY}) | severity;
}

/// Marks a status as one whose message has been printed.
constexpr Status inhibited(Status status) { return status.value() | STS$M_INHIB_MSG; }
constexpr bool is_inhibited(Status status) { return (status.value() & STS$M_INHIB_MSG) != 0; }

/// A leading message. DCL prints the CLI facility under its own name.
std::string first_message(Status status, const std::vector<std::string>& arguments = {});
/// A message that gives the cause of the one before it.
std::string next_message(Status status, const std::vector<std::string>& arguments = {});

[[noreturn]] void refuse(Status status);
/// Also shows the part of the command that is at fault.
[[noreturn]] void refuse(Status status, std::string_view segment);
/// For a part of real DCL that is missing here. It is an error, so a procedure does not run on without it.
[[noreturn]] void refuse_unsupported(std::string_view what);
/// `%DCL-E-OPENIN` or its like, then the cause. DCL's own status is the cause; a utility's is its first message.
[[noreturn]] void refuse_file(std::uint32_t shared_message, const std::string& file, Status cause,
                              Facility facility = Facility::dcl);

}  // namespace vms::dcl
