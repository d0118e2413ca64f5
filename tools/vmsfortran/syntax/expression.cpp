// From the weakest binding to the strongest:
//   .EQV. .NEQV. .XOR.    .OR.    .AND.    .NOT.    comparisons    //    + -    * /    **    primary
// As DEC allows, a sign may follow another operator.

#include "vmsfortran/syntax/expression.h"

#include <array>

#include "base/linux/scope_exit.h"
#include "base/text/text.h"
#include "driver/error.h"

namespace vms::cc::fortran {
namespace {

using Kind = Expression::Kind;

enum Level : std::uint8_t { equivalence, disjunction, conjunction, comparison, concatenation, sum, product, power };

struct Operator {
    std::string_view spelling;
    std::string_view name;
    Level level;
};

/// Where one begins another, the longer comes first.
constexpr std::array<Operator, 23> operators{{{".EQV.", "EQV", equivalence},
                                              {".NEQV.", "NEQV", equivalence},
                                              {".XOR.", "NEQV", equivalence},
                                              {".OR.", "OR", disjunction},
                                              {".AND.", "AND", conjunction},
                                              {".EQ.", "==", comparison},
                                              {".NE.", "/=", comparison},
                                              {".LT.", "<", comparison},
                                              {".LE.", "<=", comparison},
                                              {".GT.", ">", comparison},
                                              {".GE.", ">=", comparison},
                                              {"==", "==", comparison},
                                              {"/=", "/=", comparison},
                                              {"<=", "<=", comparison},
                                              {">=", ">=", comparison},
                                              {"<", "<", comparison},
                                              {">", ">", comparison},
                                              {"//", "//", concatenation},
                                              {"+", "+", sum},
                                              {"-", "-", sum},
                                              {"**", "**", power},
                                              {"*", "*", product},
                                              {"/", "/", product}}};

constexpr int deepest_nesting = 200;
int nesting = 0;

const Operator* operator_at(const Cursor& cursor) {
    for (const Operator& each : operators) {
        if (cursor.rest().starts_with(each.spelling)) return &each;
    }
    return nullptr;
}

Expression parse_from(Cursor& cursor, int least_level) {
    const ScopeExit leave([] { --nesting; });
    if (++nesting > deepest_nesting) throw Error("the expression is nested too deeply");
    Expression left;
    if (cursor.take(".NOT.")) {
        left = {Kind::unary, "NOT", {parse_from(cursor, comparison)}};
    } else if (cursor.next() == '-' || cursor.next() == '+') {
        left = {Kind::unary, std::string(cursor.take_count(1))};
        left.operands.push_back(parse_from(cursor, std::max<int>(least_level, product)));
    } else {
        left = parse_primary(cursor);
    }
    for (const Operator* next = nullptr; (next = operator_at(cursor)) != nullptr && next->level >= least_level;) {
        cursor.take(next->spelling);
        Expression both{Kind::binary, std::string(next->name)};
        both.operands.push_back(std::move(left));
        both.operands.push_back(parse_from(cursor, next->level == power ? power : next->level + 1));
        left = std::move(both);
    }
    return left;
}

Expression parse_number(Cursor& cursor) {
    Expression number{Kind::integer, std::string(cursor.take_digits())};
    if (cursor.next() == '.' && operator_at(cursor) == nullptr) {
        number = {Kind::real, number.text + std::string(cursor.take_count(1))};
        number.text += cursor.take_digits();
    }
    const std::size_t sign = cursor.next(1) == '+' || cursor.next(1) == '-' ? 1 : 0;
    if (cursor.rest().find_first_of("EDQ") == 0 && is_digit(cursor.next(1 + sign))) {
        number = {Kind::real, number.text + std::string(cursor.take_count(1 + sign))};
        number.text += cursor.take_digits();
    }
    if (cursor.take("_")) number.operands.push_back(parse_primary(cursor));
    return number;
}

std::string without_c_escapes(std::string_view text) {
    constexpr std::string_view letters = "abfnrtv0\\";
    constexpr std::string_view meanings("\a\b\f\n\r\t\v\0\\", letters.size());
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t escape = text[at] == '\\' ? letters.find(text.substr(at + 1, 1)) : std::string_view::npos;
        if (text[at] == '\\' &&
            (escape == std::string_view::npos || text.substr(at + 2).find_first_of("01234567") == 0)) {
            throw Error("this escape in a C string is not supported");
        }
        result += text[at] == '\\' ? meanings[escape] : text[at];
        at += text[at] == '\\' ? 1 : 0;
    }
    return result + '\0';
}

Expression parse_literal(Cursor& cursor) {
    const std::string text = cursor.take_literal();
    if (cursor.take("H")) return {Kind::hollerith, text};
    if (cursor.take("C")) return {Kind::text, without_c_escapes(text)};
    if (cursor.rest().find_first_of("XZOB") != 0) return {Kind::text, text};
    return {Kind::typeless, std::string(cursor.take_count(1)) + to_upper(text)};
}

Expression parse_designator(Cursor& cursor, Expression whole) {
    for (;;) {
        Expression longer;
        if (cursor.next() == '(') {
            longer = {Kind::applied, "", parse_arguments(cursor.take_parenthesised())};
        } else if (operator_at(cursor) == nullptr && (cursor.take(".") || cursor.take("%"))) {
            longer = {Kind::member, cursor.take_name()};
        } else {
            return whole;
        }
        longer.operands.insert(longer.operands.begin(), std::move(whole));
        whole = std::move(longer);
    }
}

Expression parse_argument(std::string_view text) {
    if (text.empty()) return {};
    Cursor cursor(text);
    if (is_digit(cursor.next(1)) && (cursor.take("*") || cursor.take("&"))) {
        Expression label{Kind::label, std::to_string(cursor.take_label())};
        cursor.expect_end();
        return label;
    }
    if (const std::size_t equals = find_equals(text); equals != std::string_view::npos) {
        return {Kind::keyword, std::string(text.substr(0, equals)), {parse_expression(text.substr(equals + 1))}};
    }
    if (find_outside(text, ':') == std::string_view::npos) return parse_expression(text);
    Expression range{Kind::range};
    do {
        range.operands.push_back(cursor.at_end() || cursor.next() == ':' ? Expression() : parse_expression(cursor));
    } while (cursor.take(":"));
    cursor.expect_end();
    return range;
}

}  // namespace

Expression parse_primary(Cursor& cursor) {
    if (is_digit(cursor.next()) || (cursor.next() == '.' && is_digit(cursor.next(1)))) return parse_number(cursor);
    if (cursor.take(".TRUE.")) return {Kind::logical, "TRUE"};
    if (cursor.take(".FALSE.")) return {Kind::logical, "FALSE"};
    if (cursor.next() == '\'') {
        Expression literal = parse_literal(cursor);
        return literal.is(Kind::text) && cursor.next() == '(' ? parse_designator(cursor, literal) : literal;
    }
    if (cursor.rest().find_first_of("XZOB") == 0 && cursor.next(1) == '\'') {
        const std::string radix(cursor.take_count(1));
        return {Kind::typeless, radix + to_upper(cursor.take_literal())};
    }
    if (cursor.take("%")) {
        Expression built_in{Kind::built_in, cursor.take_name()};
        built_in.operands.push_back(parse_expression(cursor.take_parenthesised()));
        return built_in;
    }
    if (cursor.next() != '(') return parse_designator(cursor, {Kind::name, cursor.take_name()});
    if (cursor.next(1) == '/') throw Error("array constructors are not supported");
    const Cursor start = cursor;
    Expression inside{Kind::parenthesised};
    for (const std::string_view part : split_list(cursor.take_parenthesised())) {
        inside.operands.push_back(parse_expression(part));
    }
    if (inside.operands.size() == 2) inside.kind = Kind::complex;
    if (inside.operands.empty() || inside.operands.size() > 2) start.refuse();
    return inside;
}

Expression parse_expression(Cursor& cursor) { return parse_from(cursor, equivalence); }

Expression parse_expression(std::string_view text) {
    Cursor cursor(text);
    Expression whole = parse_expression(cursor);
    cursor.expect_end();
    return whole;
}

std::vector<Expression> parse_arguments(std::string_view text) {
    std::vector<Expression> arguments;
    for (const std::string_view part : split_list(text)) arguments.push_back(parse_argument(part));
    return arguments;
}

}  // namespace vms::cc::fortran
