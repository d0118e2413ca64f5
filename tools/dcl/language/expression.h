#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "base/support/support.h"
#include "dcl/language/scanner.h"
#include "dcl/language/value.h"

namespace vms::dcl {

class Interpreter;

/// A lexical function's arguments; one that was left out is empty.
using Arguments = std::vector<std::optional<Value>>;

/// A row of the table of lexical functions.
struct Lexical {
    std::string_view name;
    std::size_t required = 0;
    /// The function is always given this many arguments.
    std::size_t most = 0;
    Value (*function)(Interpreter&, const Arguments&) = nullptr;
    /// For HELP: the names of its arguments, and what it gives.
    std::string_view arguments;
    std::string_view summary;
    Support support = Support::full;
    std::string_view note;  ///< What differs from OpenVMS, if it is partial.
    /// Its argument is the name of a symbol, which need not exist.
    bool takes_symbol_name = false;
};

/// What the names in an expression mean. Names are given in upper case.
class Vocabulary {
public:
    virtual ~Vocabulary() = default;

    [[nodiscard]] virtual const Value* find_symbol(std::string_view name) const = 0;
    /// Refuses a name that is unknown, ambiguous or not implemented.
    [[nodiscard]] virtual const Lexical& find_lexical(std::string_view name) const = 0;
    virtual Value call(const Lexical& lexical, const Arguments& arguments) = 0;
};

/// Evaluates as much as is an expression, and leaves the scanner on what follows.
///
///     expression = operand { operator operand }
///     operand    = number | string | symbol | &symbol | F$NAME(arguments) | (expression)
///                | + operand | - operand | .NOT. comparison
///
/// From the tightest binding: signs; `*` `/`; `+` `-`; comparisons; `.NOT.`; `.AND.`; `.OR.`
Value evaluate(Scanner& scanner, Vocabulary& vocabulary);

/// Refuses anything that is left after an expression.
void expect_end(Scanner& scanner);

}  // namespace vms::dcl
