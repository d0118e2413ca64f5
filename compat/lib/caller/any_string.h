#pragma once

#include <string>
#include <string_view>

#include "caller/memory/address.h"

// The run-time library's rules for descriptors, which unlike the system services' depend on the class.

namespace vms {

// A class that does not describe a string fails with LIB$_INVSTRDES.

std::string read_any_string(Address descriptor);

/// Pads a fixed string with blanks, resizes a dynamic one, or sets a varying one's length. Stores the
/// number of characters copied, as a word, if `length` is given. Returns whether all of `text` fitted.
bool copy_to_string(Address descriptor, std::string_view text, Address length = {});

/// Gives back a dynamic string's memory and leaves it empty.
void free_dynamic_string(Address descriptor);

}  // namespace vms
