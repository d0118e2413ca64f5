#include "base/records/record_text.h"

#include <random>

#include "support/test.h"
#include "support/vms_files.h"

namespace vms::test {
namespace {

using namespace std::string_literals;

TEST(aDumpOfVariableRecordsReadsAsLines) {
    CHECK_EQUAL("$ A\n\n$ BC\n", clean_text("\3\0$ A\0\0\0\4\0$ BC"s));
    CHECK_EQUAL("$ A\n", clean_text("\3\0$ A"s));
    CHECK_EQUAL("$ A\n", clean_text("\5\0\1\x8D$ A\0"s));
}

TEST(shortRecordsAreNotTakenForUtf16) { CHECK_EQUAL("C\nC\nC\n", clean_text("\1\0C\0\1\0C\0\1\0C\0"s)); }

TEST(anyTextSurvivesEveryLayout) {
    std::mt19937 random(9);
    for (int round = 0; round < 300; ++round) {
        std::string text = "first\n";
        for (unsigned lines = random() % (round % 50 == 0 ? 3000 : 40); lines > 0; --lines) {
            for (unsigned size = random() % 4 == 0 ? random() % 300 : random() % 15; size > 0; --size) {
                text += "\t\f ab$!\xE9\x8D\x1B"[random() % 10];
            }
            text += '\n';
        }
        text += "last\n";
        for (const std::string& file : {variable_file(text), print_file(text), unspanned_file(text)}) {
            CHECK(text == clean_text(file));
            CHECK(text == clean_text(in_whole_blocks(file)));
        }
        CHECK(!lines_of_counted_text(text));
    }
}

TEST(printControlBecomesLinesPagesAndOverprinting) {
    const std::string file = variable_record("\1\x8DTITLE") + variable_record("\0\x8D_____"s) +
                             variable_record("\3\x8Dlower") + variable_record("\1\0Name: "s) +
                             variable_record("\0\x8DPAT"s) + variable_record("\x8C\x8DPAGE 2");
    CHECK_EQUAL("TITLE\r_____\n\n\nlower\nName: PAT\n\fPAGE 2\n", lines_of_counted_text(file).value_or(""));
}

TEST(lineNumbersAreDropped) {
    std::string file;
    std::string text;
    for (int number = 100; number <= 30'000; number += 100) {
        file += variable_record(std::string{static_cast<char>(number % 256), static_cast<char>(number / 256)} + "line");
        text += "line\n";
    }
    CHECK(text == clean_text(file));
}

TEST(aRecordThatEndsItsOwnLineGetsNoSecondEnd) {
    CHECK_EQUAL("one\ntwo\n", clean_text(variable_record("one\r\n") + variable_record("two\r\n")));
}

TEST(aFileThatIsNoTextGetsItsCauseNamed) {
    const std::string whole = variable_file("one\ntwo\nthree\n0123456789\nlast\n");
    CHECK_CONTAINS(why_not_text(whole.substr(0, whole.size() - 2)), "damaged or cut short at record 5, byte 32");
    // A transfer in text mode takes a count of 10 for a line feed.
    std::string mangled = whole;
    mangled.insert(mangled.find('\n'), "\r");
    CHECK(!lines_of_counted_text(mangled));
    CHECK_CONTAINS(why_not_text(mangled), "damaged or cut short at record 4, byte 20");
    CHECK_CONTAINS(why_not_text(variable_record("\3\0\1\0\0\0"s)), "vmsconvert --data");
    CHECK_CONTAINS(why_not_text("PK\3\4\0"s), "ZIP");
    CHECK_CONTAINS(why_not_text(in_whole_blocks("\0\1\0\4\1\0\1\0\1\0\0\0"s)), "BACKUP");
    CHECK_CONTAINS(why_not_text(std::string(512, '\0')), "nothing but NUL");
    CHECK_EQUAL("it has a NUL byte in line 2", why_not_text("$ A\n$ \0B\n"s));
    CHECK_EQUAL("it is not a text file", why_not_text("\177ELF\2\1\1\0\0"s));
}

}  // namespace
}  // namespace vms::test
