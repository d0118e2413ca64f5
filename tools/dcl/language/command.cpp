#include "dcl/language/command.h"

#include <algorithm>
#include <cstdlib>

#include "base/text/text.h"
#include "dcl/language/abbreviation.h"
#include "dcl/language/errors.h"
#include "dcl/language/value.h"

namespace vms::dcl {

const Qualifier* Command::find(std::string_view qualifier) const {
    for (auto at = qualifiers.rbegin(); at != qualifiers.rend(); ++at) {
        if (at->name == qualifier) return &*at;
    }
    return nullptr;
}

const Qualifier* Command::find_for(std::string_view qualifier, std::size_t parameter, std::size_t element) const {
    const Qualifier* general = nullptr;
    for (const Qualifier& given : qualifiers) {
        if (given.name != qualifier) continue;
        if (given.position == std::pair(parameter, element)) return &given;
        if (!given.position) general = &given;
    }
    return general;
}

bool Command::has(std::string_view qualifier) const { return find(qualifier) != nullptr && !negates(qualifier); }

bool Command::negates(std::string_view qualifier) const {
    const Qualifier* found = find(qualifier);
    return found != nullptr && found->negated;
}

std::optional<std::string> Command::value(std::string_view qualifier) const {
    const Qualifier* found = find(qualifier);
    if (found == nullptr || found->values.empty()) return std::nullopt;
    return found->values.front();
}

void Command::forbid_together(std::string_view qualifier, std::string_view other) const {
    if (has(qualifier) && has(other)) refuse(CLI$_CONFLICT, qualifier);
}

std::string_view choose_keyword(std::string_view word, const std::vector<std::string_view>& keywords) {
    std::vector<QualifierSpec> rows;
    rows.reserve(keywords.size());
    for (const std::string_view keyword : keywords) rows.push_back({keyword});
    return choose_row(rows, word).name;
}

Option choose_option(std::string_view text, const std::vector<std::string_view>& keywords) {
    const std::size_t end = text.find_first_of("=:");
    const std::string word = to_upper(text.substr(0, end));
    const auto begins_so = [&](std::string_view keyword) { return keyword.starts_with(word); };
    Option option{.negated = word.starts_with("NO") && std::ranges::none_of(keywords, begins_so)};
    option.keyword = choose_keyword(word.substr(option.negated ? 2 : 0), keywords);
    if (end != std::string_view::npos) option.value = text.substr(end + 1);
    return option;
}

std::int32_t parse_number(const std::string& text) {
    // An expression wraps around at 32 bits, but a number that is typed too long must not become another.
    const std::optional<std::int32_t> number = parse_integer(text);
    const bool has_radix = text.find('%') != std::string::npos;
    if (!number || (!has_radix && std::strtoll(text.c_str(), nullptr, 10) != *number)) refuse(CLI$_NUMBER, text);
    return *number;
}

}  // namespace vms::dcl
