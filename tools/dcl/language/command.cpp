#include "dcl/language/command.h"

#include "dcl/language/abbreviation.h"
#include "dcl/language/errors.h"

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
    const auto match = match_abbreviation(rows, word);
    if (match.row == nullptr) refuse(match.ambiguous ? CLI$_ABKEYW : CLI$_IVKEYW, word);
    return match.row->name;
}

}  // namespace vms::dcl
