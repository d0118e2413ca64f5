#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "caller/memory/address.h"

// Values as the trace shows them. All of it is printable ASCII.

namespace vms::trace {

/// In quotes, with escapes for all but printable ASCII, and cut if it is long.
std::string in_quotes(std::string_view bytes);
std::string hexadecimal(std::uint64_t value);
/// The symbol and, for a failure, the value and the message.
std::string status_text(Status status);
std::string time_text(std::string_view bytes);

/// `meaning` is one of the routine table's, or an item's name. Nothing if that has no name for the value.
std::optional<std::string> named(std::string_view meaning, std::uint64_t value);

/// The text, or words for the bad address that kept it from being read.
std::string read_safely(Address address, const std::function<std::string()>& read);

/// The fields of an RMS block that go into a call, or come out of it. These two depend on the data model.
std::string fab_text(Address fab, bool has_returned);
std::string rab_text(Address rab, bool has_returned, bool shows_record);

}  // namespace vms::trace
