#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "dcl/language/expression.h"
#include "dcl/language/symbol_table.h"

namespace vms::dcl {

/// `NAME[*REST] [ [offset,size] ] (= | == | := | :==) source`
struct Assignment {
    std::string name;
    std::size_t shortest = 0;
    std::optional<std::string_view> field;  ///< Between the brackets.
    bool is_text = false;                   ///< The source is text, not an expression.
    bool is_global = false;
    std::string_view source;
};

/// Nothing if the command is of another kind.
std::optional<Assignment> parse_assignment(Scanner scanner);

void assign(const Assignment& assignment, SymbolTable& table, Vocabulary& vocabulary);

void check_symbol_name(std::string_view name);

}  // namespace vms::dcl
