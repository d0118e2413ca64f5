#include "base/security/ace.h"

#include <algorithm>
#include <array>
#include <span>

#include "base/text/text.h"

namespace vms {
namespace {

// A word's place is the number of its bit.
constexpr std::array<std::string_view, 5> ace_accesses{"READ", "SUBMIT", "MANAGE", "DELETE", "CONTROL"};
/// What OpenVMS called them before version 6.
constexpr std::array<std::string_view, 3> older_accesses{"READ", "WRITE", "EXECUTE"};
constexpr std::array<std::string_view, 2> ace_options{"PROTECTED", "NOPROPAGATE"};
constexpr std::size_t most_identifiers = 60;

bool abbreviates(std::string_view word, std::string_view whole) { return !word.empty() && whole.starts_with(word); }

std::uint32_t bits_named(std::string_view list, std::span<const std::string_view> words,
                         std::span<const std::string_view> synonyms = {}) {
    std::uint32_t bits = 0;
    require(!list.empty(), SS$_IVACL);
    for (const std::string& word : split(list, '+')) {
        std::uint32_t named = 0;
        for (const std::span<const std::string_view> each : {words, synonyms}) {
            for (std::size_t bit = 0; bit < each.size(); ++bit) named |= abbreviates(word, each[bit]) ? 1U << bit : 0;
        }
        require((named != 0) != abbreviates(word, "NONE"), SS$_IVACL);
        bits |= named;
    }
    return bits;
}

std::string names_of(std::uint32_t bits, std::span<const std::string_view> words) {
    std::vector<std::string> names;
    for (std::size_t bit = 0; bit < words.size(); ++bit) {
        if ((bits >> bit & 1U) != 0) names.emplace_back(words[bit]);
    }
    return names.empty() ? "NONE" : join(names, "+");
}

/// A comma in brackets is part of a UIC.
std::vector<std::string> fields_of_ace(std::string_view text) {
    std::vector<std::string> fields(1);
    for (const char c : to_upper(text)) {
        const bool is_in_uic = std::ranges::count(fields.back(), '[') > std::ranges::count(fields.back(), ']');
        if (c == ',' && !is_in_uic) {
            fields.emplace_back();
        } else if (c != ' ' && c != '\t') {
            fields.back() += c == '<' ? '[' : c == '>' ? ']' : c;
        }
    }
    return fields;
}

bool is_identifier(std::string_view text) {
    const bool is_uic = text.starts_with('[') && text.ends_with(']');
    const std::vector<std::string> parts = split(is_uic ? text.substr(1, text.size() - 2) : text, ',');
    const auto is_part = [](const std::string& part) {
        const auto is_allowed = [](char c) { return is_name_character(c) || c == '-' || c == '.'; };
        return part == "*" || (!part.empty() && part.size() <= 31 && std::ranges::all_of(part, is_allowed));
    };
    return !parts.empty() && parts.size() <= 2 && std::ranges::all_of(parts, is_part);
}

}  // namespace

Result<WrittenAce> WrittenAce::parse(std::string_view text) try {
    text = trim(text);
    require(text.starts_with('(') && text.ends_with(')'), SS$_IVACL);
    WrittenAce ace;
    for (const std::string& field : fields_of_ace(text.substr(1, text.size() - 2))) {
        const std::size_t sign = field.find_first_of("=:");
        require(sign != std::string::npos, SS$_IVACL);
        const std::string keyword = field.substr(0, sign);
        const std::string value = field.substr(sign + 1);
        require(!keyword.starts_with("AL") && !keyword.starts_with("AU"), SS$_UNSUPPORTED);
        if (abbreviates(keyword, "IDENTIFIER")) {
            ace.identifiers = split(value, '+');
        } else if (abbreviates(keyword, "OPTIONS")) {
            ace.options = bits_named(value, ace_options);
        } else {
            require(abbreviates(keyword, "ACCESS"), SS$_IVACL);
            ace.access = bits_named(value, ace_accesses, older_accesses);
        }
    }
    require(!ace.identifiers.empty() && ace.identifiers.size() <= most_identifiers &&
                std::ranges::all_of(ace.identifiers, is_identifier),
            SS$_IVACL);
    return ace;
} catch (const Failure& failure) {
    return failure.status;
}

std::string WrittenAce::text() const {
    return "(IDENTIFIER=" + join(identifiers, "+") +
           (options != 0 ? ",OPTIONS=" + names_of(options, ace_options) : "") +
           ",ACCESS=" + names_of(access, ace_accesses) + ')';
}

}  // namespace vms
