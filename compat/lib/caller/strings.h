#pragma once

#include <string>
#include <string_view>

#include "caller/memory/address.h"

namespace vms {

// System services ignore a descriptor's class, so a hand-made {length, address} pair works.

/// The text that a descriptor points to.
std::string read_string(Address descriptor);

/// Writes as much of `text` as fits, without padding, and its length as a word if `length` is given.
/// Returns whether all of it fitted.
bool write_string(Address descriptor, std::string_view text, Address length = {});

}  // namespace vms
