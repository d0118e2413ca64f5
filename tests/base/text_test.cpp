#include "base/text.h"

#include "support/test.h"

using namespace vms;
using namespace std::string_literals;

TEST(wildcardsMatchRunsAndSingleCharacters) {
    CHECK(matches_wildcard("NIGHT_Q*", "NIGHT_Q"));
    CHECK(matches_wildcard("*a%c*c", "XXABCABCC"));
    CHECK(!matches_wildcard("A%", "A"));
    CHECK(!matches_wildcard("*B", "ABA"));
}

TEST(savedTextReadsAsCleanText) {
    const std::string clean = "$ A\n\n$ \xC3\xA9\n";
    CHECK_EQUAL(clean, clean_text("\xEF\xBB\xBF$ A\r\n\r\n$ \xC3\xA9\r\n\x1A"));
    CHECK_EQUAL(clean, clean_text("$ A\r\r$ \xC3\xA9"));
    CHECK_EQUAL(clean, clean_text("$ A\r\r\n\r\r\n$ \xC3\xA9\r\r\n"));
    CHECK_EQUAL(clean, clean_text("\xFF\xFE$\0 \0A\0\n\0\n\0$\0 \0\xE9\0"s));
    CHECK_EQUAL(clean, clean_text("\0$\0 \0A\0\n\0\n\0$\0 \0\xE9"s));
}

TEST(printableTextHasNoControlsButKeepsUtf8) {
    CHECK_EQUAL("?[2J?x?", printable("\x1B[2J\nx\x9B"));
    CHECK_EQUAL("\xC2?", printable("\xC2\x9B"));
    CHECK_EQUAL("\xC3\x9C \xE2\x82\xAC", printable("\xC3\x9C \xE2\x82\xAC"));
}
