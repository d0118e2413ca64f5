#include "base/text/text.h"

#include "base/records/record_text.h"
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

TEST(aControlCannotHideInMalformedUtf8) {
    CHECK_EQUAL("\xE9?", printable("\xE9\x9B"));
    CHECK_EQUAL("\xE9?2J", printable("\xE9\x9B\x32J"));
    CHECK_EQUAL("\xE0?? \xC0? \xED\xA0? \xF4??? \xF8???",
                printable("\xE0\x82\x9B \xC0\x9B \xED\xA0\x9B \xF4\x90\x80\x9B \xF8\x90\x80\x9B"));
    CHECK_EQUAL("\xE9\xC2?", printable("\xE9\xC2\x9B"));
    CHECK_EQUAL("caf\xE9 \xF0\x9F\x98\x9B", printable("caf\xE9 \xF0\x9F\x98\x9B"));
}
