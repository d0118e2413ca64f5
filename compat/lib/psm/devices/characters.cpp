#include "psm/devices/characters.h"

#include <emmintrin.h>

#include <algorithm>
#include <bit>

namespace vms::symbiont {
namespace {

constexpr bool within(char c, char low, char high) { return c >= low && c <= high; }

/// Past the characters in a range, and past one printable character that ends them.
std::size_t skip_to_final(std::string_view text, std::size_t at, char low, char high) {
    while (at < text.size() && within(text[at], low, high)) ++at;
    return at < text.size() && within(text[at], ' ', '~') ? at + 1 : at;
}

/// `ESC &l1o2A`: values, each with a letter; a capital is the last.
std::size_t pcl_length(std::string_view text, std::size_t at) {
    while (at < text.size() && (within(text[at], '+', '9') || within(text[at], 'a', 'z'))) ++at;
    return at < text.size() && within(text[at], '@', '^') ? at + 1 : at;
}

/// An operating system command runs to BEL or to the string terminator.
std::size_t command_length(std::string_view text) {
    const std::size_t end = text.find_first_of("\a\x1B", 2);
    if (end == std::string_view::npos) return text.size();
    return text[end] == '\a' ? end + 1 : end;
}

}  // namespace

std::size_t plain_length(std::string_view text) {
    constexpr std::size_t width = sizeof(__m128i);
    std::size_t at = 0;
    for (; at + width <= text.size(); at += width) {
        const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(text.data() + at));
        // As signed numbers, the bytes above ASCII are below the blank too.
        const __m128i special =
            _mm_or_si128(_mm_cmplt_epi8(bytes, _mm_set1_epi8(' ')), _mm_cmpgt_epi8(bytes, _mm_set1_epi8('~')));
        if (const unsigned mask = _mm_movemask_epi8(special); mask != 0) return at + std::countr_zero(mask);
    }
    while (at < text.size() && within(text[at], ' ', '~')) ++at;
    return at;
}

std::size_t character_length(std::string_view text) {
    if (!within(text.front(), '\xC2', '\xF4')) return 1;
    const std::size_t length = std::countl_one(static_cast<unsigned char>(text.front()));
    const auto continues = [](char c) { return within(c, '\x80', '\xBF'); };
    return length <= text.size() && std::ranges::all_of(text.substr(1, length - 1), continues) ? length : 1;
}

std::size_t escape_length(std::string_view text) {
    if (text.front() == eight_bit_csi) return skip_to_final(text, 1, ' ', '?');
    const char second = text.size() > 1 ? text[1] : '\0';
    const char third = text.size() > 2 ? text[2] : '\0';
    if (second == '[') return skip_to_final(text, 2, ' ', '?');
    if (second == ']') return command_length(text);
    if ((within(second, '&', '*') && within(third, 'a', 'z')) || (second == '%' && third == '-'))
        return pcl_length(text, 3);
    // `ESC (10U` chooses a symbol set. With no capital after its digits, it is ANSI's `ESC (0`.
    const std::size_t letter = text.find_first_not_of("0123456789", 2);
    if (within(second, '(', ')') && letter > 2 && letter < text.size() && within(text[letter], '@', 'Z'))
        return letter + 1;
    return skip_to_final(text, 1, ' ', '/');
}

}  // namespace vms::symbiont
