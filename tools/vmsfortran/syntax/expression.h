#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "vmsfortran/syntax/cursor.h"

namespace vms::cc::fortran {

struct Expression {
    enum class Kind : std::uint8_t {
        omitted,
        integer,    ///< `text` is its digits; an operand is its kind.
        real,       ///< As written; an operand is its kind.
        logical,    ///< TRUE or FALSE
        text,       ///< A character constant.
        hollerith,  ///< Its characters.
        typeless,   ///< Its radix letter, then its digits.
        complex,    ///< Two operands.
        name,
        applied,  ///< The first operand, then what stands in the parentheses after it.
        member,   ///< The field `text` of the operand.
        range,    ///< Two or three operands, with colons between.
        unary,    ///< `text` is the operator, as is a binary's. Those between dots have lost them.
        binary,
        parenthesised,
        built_in,  ///< %VAL, %REF, %DESCR or %LOC, without the `%`.
        label,     ///< An alternate return.
        keyword    ///< `text` = operand, among arguments.
    };

    Kind kind = Kind::omitted;
    std::string text;
    std::vector<Expression> operands;

    [[nodiscard]] bool is(Kind wanted) const { return kind == wanted; }
};

/// Takes as much as is one expression.
Expression parse_expression(Cursor& cursor);
/// All of the text must be one.
Expression parse_expression(std::string_view text);
/// A constant, a variable, a call or something in parentheses.
Expression parse_primary(Cursor& cursor);
/// From between their parentheses.
std::vector<Expression> parse_arguments(std::string_view text);

}  // namespace vms::cc::fortran
