#include "dcl/language/expression.h"

#include "dcl/commands/commands.h"
#include "dcl/language/times.h"
#include "dcl/runtime/interpreter.h"
#include "support/test.h"

// The rules are those that the tucats/govax project recorded on OpenVMS VAX V7.3.

namespace vms::dcl {
namespace {

/// A string comes back in quotes, and a refusal as its message's name.
std::string result_of(std::string_view text) {
    Interpreter interpreter(builtins);
    interpreter.locals().set("S", "5");
    interpreter.locals().set("POINTER", "S");
    try {
        Scanner scanner(text);
        const Value value = evaluate(scanner, interpreter);
        expect_end(scanner);
        return value.is_integer() ? value.string() : '"' + value.string() + '"';
    } catch (const CommandError& error) {
        return error.lines[0].substr(0, error.lines[0].find(','));
    }
}

void check_results(std::initializer_list<std::pair<std::string, std::string>> cases) {
    for (const auto& [text, expected] : cases) {
        const std::string question = text + " => ";
        CHECK_EQUAL(question + expected, question + result_of(text));
    }
}

TEST(arithmeticWrapsAt32BitsAndNeverTraps) {
    check_results({{"1 + 2 * 3", "7"},
                   {"(1 + 2) * 3", "9"},
                   {"-8 / 3", "-2"},
                   {"7 / 0", "2147483647"},
                   {"-7 / 0", "-2147483648"},
                   {"%X80000000 / -1", "-2147483648"},
                   {"2147483647 + 1", "-2147483648"},
                   {"4294967297", "1"},
                   {"%X10 + %O10 + %d10", "34"},
                   {"- - 3", "3"},
                   {"1+-2", "-1"},
                   {"9-3-2", "4"}});
}

TEST(twoStringsJoinOrReduceAndAnythingElseIsANumber) {
    check_results({{R"("12" + "3")", R"("123")"},
                   {R"("abcabc" - "b")", R"("acabc")"},
                   {R"("12" * "3")", "36"},
                   {R"("abc" + 1)", "1"},
                   {R"(" 12" + 0)", "12"},
                   {R"("%X10" + 0)", "16"},
                   {R"("Yes" + 0)", "1"},
                   {R"("12XY" + 0)", "0"},
                   {"S + 1", "6"},
                   {R"(s + "1")", R"("51")"},
                   {R"("a""b")", R"("a"b")"},
                   {R"("unclosed ! )", R"("unclosed ! ")"},
                   {R"(""quoted"")", R"("QUOTED")"},
                   {"&POINTER", R"("5")"}});
}

TEST(comparisonsBindTighterThanLogic) {
    check_results({{R"("ABC" .EQ. 0)", "1"},
                   {R"("abc" .EQS. "ABC")", "0"},
                   {R"(10 .EQS. "10")", "1"},
                   {R"("dogs" .GTS. "dog")", "1"},
                   {R"("10" .LT. 9)", "0"},
                   {R"("10" .LTS. 9)", "1"},
                   {"5 .GT. 3 .AND. 2 .LT. 1", "0"},
                   {".NOT. 1", "-2"},
                   {".NOT. 1 .EQ. 0", "-1"},
                   {".not.1.and.3", "2"},
                   {"1 .OR. 2 .AND. 4", "1"},
                   {"1 .EQ. .NOT. 0", "0"},
                   {"1 .EQ 1", "1"},
                   {"1.le.1", "1"}});
}

TEST(aBadExpressionGetsItsOwnMessage) {
    check_results({{"12AB", "%DCL-W-IVCHAR"},
                   {"%Q1", "%DCL-W-IVCHAR"},
                   {"1.5", "%DCL-W-IVOPER"},
                   {"1 .NOT. 2", "%DCL-W-EXPSYN"},
                   {"1 +", "%DCL-W-EXPSYN"},
                   {"(1 + 2", "%DCL-W-EXPSYN"},
                   {"1 + 2)", "%DCL-W-SYMDEL"},
                   {"1 2", "%DCL-W-EXPSYN"},
                   {"NOSUCH + 1", "%DCL-W-UNDSYM"},
                   {"F$LENGTH()", "%DCL-W-ARGREQ"},
                   {"F$LENGTH(1,2)", "%DCL-W-SYMDEL"},
                   {"F$NOSUCH(1)", "%DCL-W-IVFNAM"},
                   {"F$L(1)", "%DCL-W-ABFNAM"},
                   {"F$LENGTH", "%DCL-W-UNDSYM"}});
}

TEST(whatIsPastALimitOrMissingIsRefused) {
    check_results({{std::string(5000, '('), "%DCL-W-COMPLX"},
                   {R"(F$FAO("!8000*X") + F$FAO("!200*X"))", "%DCL-W-BUFOVF"},
                   {R"(F$LICENSE("X"))", "%SYSTEM-E-UNSUPPORTED"}});
}

TEST(stringLexicalsHandleTheirEdges) {
    check_results({{"f$len (12345)", "5"},
                   {R"(F$EXTRACT(1,-1,"abc"))", R"("bc")"},
                   {R"(F$EXTRACT(-1,2,"abc"))", R"("")"},
                   {R"(F$LOCATE("c","abc"))", "2"},
                   {R"(F$LOCATE("x","abc"))", "3"},
                   {R"(F$ELEMENT(1,",","a,b"))", R"("b")"},
                   {R"(F$ELEMENT(2,",","a,b,"))", R"("")"},
                   {R"(F$ELEMENT(5,",","a,b"))", R"(",")"},
                   {R"(F$ELEMENT(-1,",","a"))", "%DCL-W-INVRANGE"},
                   {R"(F$EDIT("x ""a  b"" y","collapse, UPCASE"))", R"("X"a  b"Y")"},
                   {R"(F$EDIT("  A   b ! c","COMPRESS,TRIM,LOWERCASE,UNCOMMENT"))", R"("a b")"},
                   {R"(F$EDIT("a","COMP"))", "%DCL-W-IVKEYW"},
                   {"F$TYPE(S)", R"("INTEGER")"},
                   {"F$TYPE(POINTER)", R"("STRING")"},
                   {"F$TYPE(NOSUCH)", R"("")"},
                   {R"(F$CVUI(4,4,"A"))", "4"},
                   {R"(F$CVSI(0,4,"O"))", "-1"},
                   {R"(F$FAO("!8AS|!3ZL|!SL","ab",7,-2))", R"("ab      |007|-2")"},
                   {"F$MESSAGE(44)", R"("%SYSTEM-F-ABORT, abort")"},
                   {R"(F$INTEGER("-9" + 23))", "14"}});
}

TEST(deltaTimesMayLeaveFieldsOut) {
    CHECK_EQUAL(ticks_per_second / 10, parse_delta_time("00:00:00.10"));
    CHECK_EQUAL(10 * ticks_per_second, parse_delta_time("::10"));
    CHECK_EQUAL(90 * ticks_per_second * 60, parse_delta_time("1:30"));
    CHECK_EQUAL(ticks_per_day + 7200 * ticks_per_second, parse_delta_time("1-2"));
}

}  // namespace
}  // namespace vms::dcl
