#pragma once

#include <string_view>
#include <unordered_set>
#include <vector>

#include "vmscc/dialect/tokens.h"

// Where a unit's declarations are and what they name. Expressions and types are left to the compiler.
// All numbers are token positions, and 0 is none.

namespace vms::cc {

struct Declarator {
    std::size_t begin = 0;
    std::size_t name = 0;
    std::size_t initializer = 0;  ///< Its `=`.
    std::size_t body = 0;         ///< The `{` of a function's definition.
    std::size_t end = 0;          ///< The `,` or `;` after it. For a definition, what follows the parameter list.
    bool is_function = false;
};

struct Declaration {
    std::size_t begin = 0;
    std::size_t storage_class = 0;
    bool is_at_file_scope = false;
    std::vector<Declarator> declarators;

    [[nodiscard]] std::size_t specifiers_end() const { return declarators.front().begin; }
};

struct Outline {
    std::vector<Declaration> declarations;
    std::unordered_set<std::string_view> type_names;
    std::unordered_set<std::string_view> enumerators;
    /// Names that are being declared, members' too. Any other name is being used.
    std::unordered_set<std::size_t> declared_names;

    /// Whether a declaration or a cast can start with this token.
    [[nodiscard]] bool starts_type(const Token& token) const;
};

Outline make_outline(const Tokens& tokens);

/// The declarations from `begin` up to `end`, as between an old-style parameter list and the body.
std::vector<Declaration> declarations_between(const Tokens& tokens, const Outline& outline, std::size_t begin,
                                              std::size_t end);

}  // namespace vms::cc
