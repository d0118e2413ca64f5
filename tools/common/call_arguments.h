#pragma once

#include <descrip.h>
#include <iledef.h>

#include <algorithm>
#include <cstdint>
#include <string_view>

// Arguments for the public routines. They point into what they are made from.

namespace vms {

/// Longer text is cut to a length that every routine still refuses.
inline std::uint16_t word_length(std::string_view text) { return std::min<std::size_t>(text.size(), UINT16_MAX); }

inline dsc$descriptor_s describe(std::string_view text) {
    return {word_length(text), DSC$K_DTYPE_T, DSC$K_CLASS_S, const_cast<char*>(text.data())};
}

inline ILE3 text_item(std::uint16_t code, std::string_view text) {
    return {word_length(text), code, const_cast<char*>(text.data()), nullptr};
}

template <typename Buffer>
ILE3 buffer_item(std::uint16_t code, Buffer& buffer, std::uint16_t* length = nullptr) {
    return {sizeof buffer, code, &buffer, length};
}

}  // namespace vms
