#include <random>

#include "dcl/commands/commands.h"
#include "dcl/language/assignment.h"
#include "dcl/language/command_parser.h"
#include "dcl/language/times.h"
#include "dcl/runtime/interpreter.h"
#include "support/test.h"

namespace vms::dcl {
namespace {

Value value_of(std::string_view text, Interpreter& interpreter) {
    Scanner scanner(text);
    return evaluate(scanner, interpreter);
}

struct Generated {
    std::string text;
    std::uint32_t value;
    int precedence;
};

/// A random expression with no more parentheses than precedence calls for, and its value.
Generated random_expression(std::mt19937& random, int depth) {
    if (depth == 0) {
        const std::uint32_t number = random() >> random() % 32;
        return {std::to_string(number), number, 5};
    }
    const Generated left = random_expression(random, depth - 1);
    const Generated right = random_expression(random, static_cast<int>(random() % depth));
    const std::uint32_t a = left.value;
    const std::uint32_t b = right.value;
    const std::vector<Generated> choices{
        {".OR.", a | b, 0}, {".AND.", a & b, 1}, {".LT.", static_cast<int>(a) < static_cast<int>(b) ? 1U : 0U, 2},
        {"+", a + b, 3},    {"-", a - b, 3},     {"*", a * b, 4}};
    const Generated& chosen = choices[random() % choices.size()];
    const auto side = [&](const Generated& part, int needs) {
        return part.precedence >= needs ? part.text : '(' + part.text + ')';
    };
    const std::string blank(random() % 2, ' ');
    return {side(left, chosen.precedence) + blank + chosen.text + blank + side(right, chosen.precedence + 1),
            chosen.value, chosen.precedence};
}

TEST(randomExpressionsAgreeWithTheirTrees) {
    std::mt19937 random(1);
    Interpreter interpreter(builtins);
    for (int i = 0; i < 1000; ++i) {
        const Generated expression = random_expression(random, 4);
        CHECK_EQUAL(expression.text + '=' + std::to_string(static_cast<std::int32_t>(expression.value)),
                    expression.text + '=' + value_of(expression.text, interpreter).string());
    }
}

std::string random_text(std::mt19937& random, const std::vector<std::string_view>& pieces) {
    std::string text;
    for (std::size_t count = random() % 12; count > 0; --count) text += pieces[random() % pieces.size()];
    return text;
}

TEST(anyQuotedTextSurvivesEveryParser) {
    std::mt19937 random(2);
    Interpreter interpreter(builtins);
    for (int i = 0; i < 1000; ++i) {
        const std::string text = random_text(random, {"\"", "!", "-", " ", "/", ",", "(", "a", "&S", "=", "\xE9", "$"});
        std::string literal = "\"";
        for (const char c : text) literal.append(c == '"' ? 2 : 1, c);
        literal += '"';
        CHECK_EQUAL(literal + ' ', std::string(divide_line(literal + " ! comment -").code));
        CHECK_EQUAL(literal, substitute(literal, interpreter));
        CHECK_EQUAL(text, value_of(literal, interpreter).string());
        const std::string line = join({"/PROMPT=" + literal, "F", literal}, " ");
        Scanner scanner(line);
        const Command command = parse_command(*command_table().choose("READ", scanner), scanner, interpreter);
        CHECK_EQUAL(text, command.word(1));
        CHECK_EQUAL(text, command.value("PROMPT").value_or("(none)"));
    }
}

TEST(randomLinesAreParsedOrRefusedWithAMessage) {
    std::mt19937 random(3);
    const std::vector<std::string_view> pieces{"'",    "''",  "\"", "(",          ")",      "[",    "]",      ",",
                                               "/",    "=",   ":",  ":=",         "*",      "+",    "-",      " ",
                                               " ",    "!",   "&",  ".",          ".EQ.",   "1",    "%X",     "A",
                                               "SELF", "LOG", "NO", "F$EXTRACT(", "F$FAO(", "\xFF", "SYMBOL", "VERIFY"};
    Interpreter interpreter(builtins);
    interpreter.locals().set("SELF", "'SELF'");
    int accepted = 0;
    int refused = 0;
    const auto attempt = [&](const auto& action) {
        try {
            action();
            ++accepted;
        } catch (const CommandError& error) {
            CHECK(!error.status.ok() && error.lines.at(0).starts_with('%'));
            ++refused;
        }
    };
    for (int i = 0; i < 3000; ++i) {
        const std::string line = random_text(random, pieces);
        const LineParts parts = divide_line(line);
        CHECK_EQUAL(line, std::string(parts.code) + std::string(parts.tail));
        attempt([&] { substitute(line, interpreter); });
        attempt([&] { parse_delta_time(line); });
        attempt([&] {
            const std::string command = (i % 2 == 0 ? "A=" : "A[") + line;
            if (const auto assignment = parse_assignment(Scanner(command)))
                assign(*assignment, interpreter.locals(), interpreter);
        });
        attempt([&] {
            Scanner scanner(line);
            const CommandSpec* spec =
                command_table().choose(std::vector{"DEFINE", "SET", "SHOW", "OPEN"}[i % 4], scanner);
            parse_command(*spec, scanner, interpreter);
        });
    }
    CHECK(accepted > 1000 && refused > 1000);
}

}  // namespace
}  // namespace vms::dcl
