#pragma once

#include <cstdint>
#include <string>

#include "base/status/status.h"

namespace vms {

/// The bits of `$GETMSG`'s flags, which choose the parts of a message line.
namespace message_part {
constexpr std::uint32_t text = 1;
constexpr std::uint32_t ident = 2;
constexpr std::uint32_t severity = 4;
constexpr std::uint32_t facility = 8;
constexpr std::uint32_t all = 15;
}  // namespace message_part

struct Message {
    std::string facility;
    char severity = '?';
    std::string ident;
    std::string text;  ///< A `$FAO` control string.
    std::size_t fao_count = 0;
    bool found = false;

    /// `%FACILITY-S-IDENT, text`. A message that follows another leads with `-`.
    [[nodiscard]] std::string line(std::uint32_t parts = message_part::all, char lead = '%') const;
};

/// Any facility may use the system's and the shared messages. An unknown code gives the NOMSG message.
Message find_message(Status status);

/// `RMS$_FNF`, or nothing if no header has exactly this value.
std::string_view condition_symbol(Status status);

/// Takes a compiled message file: a line a message, with its value, facility, name and text between blanks.
/// Call it before there are threads.
void add_messages(std::string_view table);
bool is_added_message(Status status);

/// `%RMS-E-FNF, file not found`, with any `$FAO` directives left as they are.
std::string message_line(Status status);

}  // namespace vms
