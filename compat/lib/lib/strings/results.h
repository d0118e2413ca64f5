#pragma once

#include <libdef.h>

#include <string>
#include <string_view>

#include "caller/any_string.h"
#include "lib/conditions/signals.h"

namespace vms {

/// Returns `whole` if all of the text fitted.
inline Status store_string(Address destination, std::string_view text, Address length = {}, Status whole = SS$_NORMAL) {
    return copy_to_string(destination, text, length) ? whole : LIB$_STRTRU;
}

/// For a routine whose result is a number, and so cannot be a status: a bad descriptor is signalled.
inline std::string text_of(Address descriptor) {
    std::string text;
    (void)signalling([&] {
        text = read_any_string(descriptor);
        return true;
    });
    return text;
}

/// A position as the routines give it: from 1, and 0 for none.
inline Status one_based(std::size_t index) { return index == std::string::npos ? 0 : index + 1; }

}  // namespace vms
