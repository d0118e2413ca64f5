#include "dcl/language/expression.h"

#include <array>
#include <compare>
#include <limits>

#include "dcl/language/errors.h"
#include "dcl/language/limits.h"

namespace vms::dcl {
namespace {

enum class Precedence { disjunction, conjunction, comparison, sum, product, sign };

using Number = std::int64_t;

/// Arithmetic wraps around at 32 bits.
Value wrapped(Number number) { return static_cast<std::int32_t>(number); }

Value checked(std::string text) {
    if (text.size() > max_string_length) refuse(CLI$_BUFOVF);
    return text;
}

bool both_strings(const Value& left, const Value& right) { return !left.is_integer() && !right.is_integer(); }

Value add(const Value& left, const Value& right) {
    if (both_strings(left, right)) return checked(left.string() + right.string());
    return wrapped(Number{left.integer()} + right.integer());
}

Value subtract(const Value& left, const Value& right) {
    if (!both_strings(left, right)) return wrapped(Number{left.integer()} - right.integer());
    std::string text = left.string();
    const std::string part = right.string();
    if (const std::size_t at = text.find(part); at != std::string::npos) text.erase(at, part.size());
    return text;
}

Value multiply(const Value& left, const Value& right) { return wrapped(Number{left.integer()} * right.integer()); }

Value divide(const Value& left, const Value& right) {
    using Limits = std::numeric_limits<std::int32_t>;
    // OpenVMS reports no error for a division by zero.
    if (right.integer() == 0) return left.integer() < 0 ? Limits::min() : Limits::max();
    return wrapped(Number{left.integer()} / right.integer());
}

Value bitwise_and(const Value& left, const Value& right) { return left.integer() & right.integer(); }
Value bitwise_or(const Value& left, const Value& right) { return left.integer() | right.integer(); }

template <bool (*holds)(std::partial_ordering) noexcept>
Value compare_numbers(const Value& left, const Value& right) {
    return holds(left.integer() <=> right.integer()) ? 1 : 0;
}

template <bool (*holds)(std::partial_ordering) noexcept>
Value compare_strings(const Value& left, const Value& right) {
    return holds(left.string() <=> right.string()) ? 1 : 0;
}

struct Operator {
    std::string_view name;
    Precedence precedence;
    Value (*apply)(const Value&, const Value&);
};

constexpr auto operators = std::to_array<Operator>({
    {"+", Precedence::sum, add},
    {"-", Precedence::sum, subtract},
    {"*", Precedence::product, multiply},
    {"/", Precedence::product, divide},
    {"EQ", Precedence::comparison, compare_numbers<std::is_eq>},
    {"NE", Precedence::comparison, compare_numbers<std::is_neq>},
    {"LT", Precedence::comparison, compare_numbers<std::is_lt>},
    {"LE", Precedence::comparison, compare_numbers<std::is_lteq>},
    {"GT", Precedence::comparison, compare_numbers<std::is_gt>},
    {"GE", Precedence::comparison, compare_numbers<std::is_gteq>},
    {"EQS", Precedence::comparison, compare_strings<std::is_eq>},
    {"NES", Precedence::comparison, compare_strings<std::is_neq>},
    {"LTS", Precedence::comparison, compare_strings<std::is_lt>},
    {"LES", Precedence::comparison, compare_strings<std::is_lteq>},
    {"GTS", Precedence::comparison, compare_strings<std::is_gt>},
    {"GES", Precedence::comparison, compare_strings<std::is_gteq>},
    {"AND", Precedence::conjunction, bitwise_and},
    {"OR", Precedence::disjunction, bitwise_or},
});

/// Takes the operator that comes next, if one does. The closing dot of `.EQ.` may be left off.
const Operator* take_operator(Scanner& scanner) {
    const bool dotted = scanner.skip_blanks().accept('.');
    if (!dotted && std::string_view("+-*/").find(scanner.peek()) == std::string_view::npos) return nullptr;
    const std::string name = to_upper(dotted ? scanner.name() : scanner.take(1));
    const bool closed = dotted && scanner.accept('.');
    for (const Operator& candidate : operators) {
        if (candidate.name == name) return &candidate;
    }
    if (name == "NOT") refuse(CLI$_EXPSYN);
    refuse(CLI$_IVOPER, '.' + name + (closed ? "." : ""));
}

Value number(std::string_view digits) {
    const std::optional<std::int32_t> parsed = parse_integer(digits);
    if (!parsed) refuse(CLI$_IVCHAR, to_upper(digits));
    return *parsed;
}

class Evaluator {
public:
    Evaluator(Scanner& scanner, Vocabulary& vocabulary) : scanner_(scanner), vocabulary_(vocabulary) {}

    /// Stops before an operator that binds less tightly than `weakest`.
    Value expression(Precedence weakest = Precedence::disjunction) {
        if (++depth_ > max_expression_depth) refuse(CLI$_COMPLX);
        Value left = operand();
        for (;;) {
            Scanner ahead = scanner_;
            const Operator* next = take_operator(ahead);
            if (next == nullptr || next->precedence < weakest) break;
            scanner_ = ahead;
            left = next->apply(left, expression(static_cast<Precedence>(static_cast<int>(next->precedence) + 1)));
        }
        --depth_;
        return left;
    }

private:
    Value operand() {
        const char first = scanner_.skip_blanks().peek();
        if (starts_name(first)) return named();
        if (is_digit(first)) return number(scanner_.name());
        if (first == '"') return string();
        scanner_.take(1);
        switch (first) {
            case '%': return number('%' + std::string(scanner_.name()));
            case '+': return expression(Precedence::sign).integer();
            case '-': return wrapped(-Number{expression(Precedence::sign).integer()});
            case '.': return negation();
            case '(': return group();
            case '&': return indirect();
            default: refuse(CLI$_EXPSYN);
        }
    }

    /// Text that touches a string's quotes is part of it.
    Value string() {
        std::string text;
        while (scanner_.peek() == '"') {
            text += scanner_.quoted();
            if (!Scanner(scanner_).accept_name("THEN")) text += to_upper(scanner_.name());
        }
        return text;
    }

    Value negation() {
        if (!scanner_.accept_name("NOT")) refuse(CLI$_EXPSYN);
        scanner_.accept('.');
        return ~expression(Precedence::comparison).integer();
    }

    Value group() {
        Value inner = expression();
        if (!scanner_.skip_blanks().accept(')')) refuse(CLI$_EXPSYN);
        return inner;
    }

    /// `&NAME` stands for the number or the symbol that NAME holds.
    Value indirect() {
        const std::string text = symbol(to_upper(scanner_.name())).string();
        if (const std::optional<std::int32_t> parsed = parse_integer(text)) return *parsed;
        return symbol(text);
    }

    Value named() {
        const std::string name = to_upper(scanner_.name());
        if (name.starts_with("F$") && scanner_.skip_blanks().accept('(')) return call(vocabulary_.find_lexical(name));
        return symbol(name);
    }

    Value symbol(const std::string& name) {
        const Value* value = vocabulary_.find_symbol(name);
        if (value == nullptr) refuse(CLI$_UNDSYM, name);
        return *value;
    }

    std::optional<Value> argument(const Lexical& lexical) {
        const char first = scanner_.skip_blanks().peek();
        if (first == ',' || first == ')') return std::nullopt;
        if (!lexical.takes_symbol_name) return expression();
        if (!starts_name(first)) return std::nullopt;
        return to_upper(scanner_.name());
    }

    Value call(const Lexical& lexical) {
        Arguments arguments(lexical.most);
        for (std::size_t i = 0; i < lexical.most; ++i) {
            if (i == 0 || scanner_.skip_blanks().accept(',')) arguments[i] = argument(lexical);
            if (i < lexical.required && !arguments[i]) refuse(CLI$_ARGREQ);
        }
        if (!scanner_.skip_blanks().accept(')')) refuse(CLI$_SYMDEL);
        const Value result = vocabulary_.call(lexical, arguments);
        return result.is_integer() ? result : checked(result.string());
    }

    Scanner& scanner_;
    Vocabulary& vocabulary_;
    std::size_t depth_ = 0;
};

}  // namespace

Value evaluate(Scanner& scanner, Vocabulary& vocabulary) { return Evaluator(scanner, vocabulary).expression(); }

void expect_end(Scanner& scanner) {
    if (!scanner.skip_blanks().at_end()) refuse(scanner.peek() == ')' ? CLI$_SYMDEL : CLI$_EXPSYN);
}

}  // namespace vms::dcl
