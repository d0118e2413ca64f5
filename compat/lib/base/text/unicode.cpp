#include "base/text/unicode.h"

#include <array>

namespace vms {
namespace {

bool is_utf8(std::string_view text) {
    constexpr std::array<char32_t, 4> smallest{0, 0x80, 0x800, 0x10000};
    for (std::size_t at = 0; at < text.size();) {
        const auto lead = static_cast<unsigned char>(text[at++]);
        if (lead < 0x80) continue;
        if (lead < 0xC0 || lead >= 0xF8) return false;
        const unsigned following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
        char32_t code = lead & (0x3FU >> following);
        for (unsigned i = 0; i < following; ++i, ++at) {
            if (at == text.size() || (text[at] & 0xC0) != 0x80) return false;
            code = code << 6U | (text[at] & 0x3FU);
        }
        if (code < smallest.at(following) || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return false;
    }
    return true;
}

}  // namespace

std::string to_utf8(std::string_view text) {
    if (is_utf8(text)) return std::string(text);
    std::string converted;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte >= 0x80) converted += static_cast<char>(0xC0U | byte >> 6U);
        converted += static_cast<char>(byte >= 0x80 ? byte & 0xBFU : byte);
    }
    return converted;
}

}  // namespace vms
