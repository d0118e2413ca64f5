#pragma once

#include <cstddef>
#include <string_view>

#include "dcl/language/errors.h"

namespace vms::dcl {

/// DCL tells verbs, keywords and qualifiers apart by this many characters.
constexpr std::size_t significant_length = 4;

template <typename Row>
struct Match {
    const Row* row = nullptr;  ///< None if no name fits, or several do.
    bool ambiguous = false;
};

/// The row whose `name` is `word` or, failing that, the only one that begins with it.
template <typename Rows>
auto match_prefix(const Rows& rows, std::string_view word) {
    using Found = Match<typename Rows::value_type>;
    Found found;
    if (word.empty()) return found;
    for (const auto& row : rows) {
        const std::string_view name = row.name;
        if (name == word) return Found{&row};
        if (name.starts_with(word))
            found = found.row != nullptr || found.ambiguous ? Found{nullptr, true} : Found{&row};
    }
    return found;
}

/// The same, but a word that fits nothing is tried again by its significant characters.
template <typename Rows>
auto match_abbreviation(const Rows& rows, std::string_view word) {
    auto found = match_prefix(rows, word);
    if (found.row != nullptr || found.ambiguous) return found;
    found = match_prefix(rows, word.substr(0, significant_length));
    found.ambiguous = false;
    return found;
}

/// The row for a keyword that may be abbreviated. Refuses any other word.
template <typename Rows>
const auto& choose_row(const Rows& rows, std::string_view word) {
    const auto match = match_abbreviation(rows, word);
    if (match.row == nullptr) refuse(match.ambiguous ? CLI$_ABKEYW : CLI$_IVKEYW, word);
    return *match.row;
}

}  // namespace vms::dcl
