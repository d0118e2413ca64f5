#include "base/text/text.h"

#include <algorithm>

namespace vms {
namespace {

void append_utf8(std::string& text, char32_t code) {
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    const unsigned following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xFF80U >> following) | (code >> (6 * following)));
    for (unsigned left = following; left > 0; --left) {
        text += static_cast<char>(0x80U | ((code >> (6 * (left - 1))) & 0x3FU));
    }
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
    const auto unit = [&](std::size_t at) -> char32_t {
        const auto first = static_cast<unsigned char>(bytes[at]);
        const auto second = static_cast<unsigned char>(bytes[at + 1]);
        return big_endian ? first * 256U + second : second * 256U + first;
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t code = unit(at);
        if ((code & 0xFC00U) == 0xD800 && at + 3 < bytes.size() && (unit(at + 2) & 0xFC00U) == 0xDC00) {
            at += 2;
            code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
        }
        append_utf8(text, code);
    }
    return text;
}

/// How many more bytes belong to the UTF-8 character that starts `text`: none if it is malformed or cut short.
std::size_t continuation_length(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const std::size_t length = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    char32_t code = lead & (0x3FU >> length);
    for (const char next : text.substr(1, length)) code = code << 6U | (next & 0x3FU);
    std::string proper;
    if (code <= 0x10FFFF && (code & ~0x7FFU) != 0xD800) append_utf8(proper, code);
    return proper.size() == length + 1 && text.starts_with(proper) ? length : 0;
}

}  // namespace

std::string to_upper(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = to_upper(c);
    return result;
}

std::string to_lower(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = to_lower(c);
    return result;
}

bool equal_ignoring_case(std::string_view left, std::string_view right) {
    return std::ranges::equal(left, right, [](char a, char b) { return to_upper(a) == to_upper(b); });
}

bool is_name(std::string_view text) { return std::ranges::all_of(text, is_name_character); }

std::string_view trim(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t");
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t start = 0; !text.empty() && start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.emplace_back(text.substr(start, end - start));
        start = end + 1;
    }
    return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        if (&part != parts.data()) text += separator;
        text += part;
    }
    return text;
}

bool has_wildcard(std::string_view pattern) { return pattern.find_first_of("*%") != std::string_view::npos; }

bool matches_wildcard(std::string_view pattern, std::string_view text, LetterCase letter_case) {
    const auto folded = [=](char c) { return letter_case == LetterCase::ignored ? to_upper(c) : c; };
    std::size_t in_pattern = 0;
    std::size_t after_star = std::string_view::npos;
    std::size_t star_covers_to = 0;
    for (std::size_t in_text = 0; in_text < text.size();) {
        const bool more = in_pattern < pattern.size();
        if (more && pattern[in_pattern] == '*') {
            after_star = ++in_pattern;
            star_covers_to = in_text;
        } else if (more && (pattern[in_pattern] == '%' || folded(pattern[in_pattern]) == folded(text[in_text]))) {
            ++in_pattern;
            ++in_text;
        } else if (after_star != std::string_view::npos) {
            in_pattern = after_star;
            in_text = ++star_covers_to;
        } else {
            return false;
        }
    }
    return pattern.find_first_not_of('*', in_pattern) == std::string_view::npos;
}

std::uint64_t stable_hash(std::string_view bytes) {
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const unsigned char c : bytes) hash = (hash ^ c) * 0x100000001B3;
    return hash;
}

std::string printable(std::string_view text) {
    std::string result(text);
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = static_cast<unsigned char>(text[at]);
        // 0x80 to 0x9F are controls in Latin-1, and in UTF-8 after 0xC2. Only inside another character are they none.
        if (byte < 0x20 || (byte >= 0x7F && byte < 0xA0)) result[at] = '?';
        if (byte > 0xC2) at += continuation_length(text.substr(at));
    }
    return result;
}

std::string to_eight_bit(std::string_view bytes) {
    if (bytes.starts_with("\xEF\xBB\xBF")) return std::string(bytes.substr(3));
    if (bytes.starts_with("\xFF\xFE")) return from_utf16(bytes.substr(2), false);
    if (bytes.starts_with("\xFE\xFF")) return from_utf16(bytes.substr(2), true);
    // UTF-16 with no mark: text starts with ASCII, so every other byte is zero.
    if (bytes.size() >= 8 && bytes.size() % 2 == 0) {
        for (const std::size_t zero : {0U, 1U}) {
            bool alternates = true;
            for (std::size_t at = 0; at < 8; ++at) alternates &= (bytes[at] == '\0') == (at % 2 == zero);
            if (alternates) return from_utf16(bytes, zero == 0);
        }
    }
    return std::string(bytes);
}

}  // namespace vms
