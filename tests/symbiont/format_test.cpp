#include <psmdef.h>
#include <rmsdef.h>
#include <sys/xattr.h>

#include <algorithm>

#include "base/text/text.h"
#include "symbiont/printing.h"

namespace vms::test {
namespace {

struct Printer : Driver {
    Printer() { start(); }
    std::string operator()(std::string_view contents, const ItemList& items = {}) {
        return printed_form(*this, contents, items);
    }
};

SymbiontItem length(int lines) { return longword(SMBMSG$K_FORM_LENGTH, lines); }
SymbiontItem width(int columns) { return longword(SMBMSG$K_FORM_WIDTH, columns); }

std::string utf16(std::u16string_view text) { return {reinterpret_cast<const char*>(text.data()), text.size() * 2}; }

}  // namespace

TEST(aShortFilePrintsAsItIs) {
    Printer print;
    for (const char* text : {"Mixed Case\n\n\tindented\n\n", "\nstarts blank\n", "one\n\ftwo\n", "word\r____\n"}) {
        CHECK_EQUAL(text, print(text));
    }
    CHECK_EQUAL("no line end\n", print("no line end"));
}

TEST(pagesBreakAtTheBottomMarginOnlyWhenTextFollows) {
    Printer print;
    const ItemList form{length(6), longword(SMBMSG$K_BOTTOM_MARGIN, 2)};
    CHECK_EQUAL(numbered_pages(1, 9, 4), print(numbered_lines(1, 9), form));
    CHECK_EQUAL(numbered_lines(1, 4), print(numbered_lines(1, 4) + "\n\n", form));
    CHECK_EQUAL(numbered_lines(1, 4) + "\fnext\n", print(numbered_lines(1, 4) + "\fnext\n", form));
    CHECK_EQUAL(numbered_lines(1, 4) + "\f\nnext\n", print(numbered_lines(1, 4) + "\nnext\n", form));
    write_file("report.lis", numbered_lines(1, 9));
    const jobctl::PrintAccounting counts = print.print("report.lis", form).accounting;
    CHECK(counts.pages == 3 && counts.reads == 9 && counts.writes >= 1);
}

TEST(formFeedsMakeNoStrayPages) {
    Printer print;
    CHECK_EQUAL("one\n\ftwo\n", print("\f\none\n\f\ntwo\n\f\n"));
    CHECK_EQUAL("one\n\f\fthree\n", print("\fone\n\f\n\f\nthree\n"));
}

TEST(withoutPaginationNoFormFeedIsAddedButPagesStillCount) {
    Printer print;
    CHECK_EQUAL(numbered_lines(1, 9), print(numbered_lines(1, 9), {length(4), print_control(0)}));
    CHECK_EQUAL(numbered_lines(5, 8),
                print(numbered_lines(1, 9), {length(4), print_control(0), longword(SMBMSG$K_FIRST_PAGE, 2),
                                             longword(SMBMSG$K_LAST_PAGE, 2)}));
}

TEST(marginsFrameEveryPage) {
    Printer print;
    CHECK_EQUAL("\n\n   abcde\n   x\n\f\n\n   y\n",
                print("abcdefgh\nx\ny\n",
                      {length(5), width(10), longword(SMBMSG$K_TOP_MARGIN, 2), longword(SMBMSG$K_BOTTOM_MARGIN, 1),
                       longword(SMBMSG$K_LEFT_MARGIN, 3), longword(SMBMSG$K_RIGHT_MARGIN, 2)}));
    CHECK_EQUAL("  a       b\n", print("a\tb\n", {longword(SMBMSG$K_LEFT_MARGIN, 2)}));
}

TEST(marginsLargerThanTheFormStillLeaveALine) {
    Printer print;
    CHECK_EQUAL("a\n\fb\n", print("ab\n", {length(2), width(2), print_control(SMBMSG$M_PAGINATE | SMBMSG$M_WRAP),
                                           longword(SMBMSG$K_TOP_MARGIN, 9), longword(SMBMSG$K_BOTTOM_MARGIN, 9),
                                           longword(SMBMSG$K_RIGHT_MARGIN, 9)}));
}

TEST(longLinesAreTruncatedWrappedOrLeft) {
    Printer print;
    CHECK_EQUAL("abcd\nefgh\n", print("abcdefghij\nefgh\n", {width(4)}));
    CHECK_EQUAL("abcd\nefgh\nij\nefgh\n", print("abcdefghij\nefgh\n", {width(4), print_control(SMBMSG$M_WRAP)}));
    CHECK_EQUAL("abcdefghij\n", print("abcdefghij\n", {width(4), print_control(0)}));
    CHECK_EQUAL("a\tbc\n", print("a\tbcd\n", {width(10)}));
}

TEST(escapeSequencesAndMultibyteCharactersAreMeasuredAsPrinted) {
    Printer print;
    CHECK_EQUAL("\x1B[1mabc\x1B[0m\n", print("\x1B[1mabcdef\x1B[0m\n", {width(3)}));
    CHECK_EQUAL("\x1B&l1o2Aabc\n", print("\x1B&l1o2Aabcdef\n", {width(3)}));
    CHECK_EQUAL("\x1BPlong string\x1B\\abc\n", print("\x1BPlong string\x1B\\abcdef\n", {width(3)}));
    CHECK_EQUAL("é€ü\n", print("é€üß\n", {width(3)}));
    CHECK_EQUAL("\xE9t\xE9\n", print("\xE9t\xE9s\n", {width(3)}));
}

TEST(doubleSpacingStartsEachPageAtItsTop) {
    Printer print;
    const SymbiontItem doubled = print_control(SMBMSG$M_PAGINATE | SMBMSG$M_DOUBLE_SPACE);
    CHECK_EQUAL("a\n\nb\n\fc\n", print("a\nb\nc\n", {length(3), doubled}));
    CHECK_EQUAL("a\n\nb\n\fc\n", print("a\nb\nc\n", {length(4), doubled}));
}

TEST(aPageRangeKeepsItsHeadersPageNumbers) {
    Printer print;
    const std::vector<std::string> pages =
        split(print(numbered_lines(1, 12), {length(5), print_control(SMBMSG$M_PAGINATE | SMBMSG$M_PAGE_HEADER),
                                            longword(SMBMSG$K_FIRST_PAGE, 2), longword(SMBMSG$K_LAST_PAGE, 3)}),
              '\f');
    CHECK_EQUAL(2U, pages.size());
    CHECK_CONTAINS(pages[0], "]REPORT.LIS;1  ");
    CHECK_EQUAL(132U, pages[0].find('\n'));
    CHECK(pages[0].ends_with("  Page 2\n\n" + numbered_lines(4, 6)));
    CHECK(pages[1].ends_with("  Page 3\n\n" + numbered_lines(7, 9)));
}

TEST(fortranCarriageControlComesFromAParameterOrAnAttribute) {
    Printer print;
    const char* report = "1Title\n0After a gap\n+___\n plain\n\nXodd\n1Next\n";
    const char* expected = "Title\n\nAfter a gap\r___\nplain\n\nodd\n\fNext\n";
    CHECK_EQUAL(expected, print(report, {{SMBMSG$K_PARAMETER_3, "carriage_control = Fortran"}}));
    if (setxattr("report.lis", "user.vms.carriage_control", "fortran", 7, 0) == 0) CHECK_EQUAL(expected, print(report));
    CHECK_STATUS(RMS$_RAT, outcome(print.print("report.lis", {{SMBMSG$K_PARAMETER_1, "CARRIAGE_CONTROL=COBOL"}})));
}

TEST(embeddedCarriageControlIsPaginatedAndPassallIsUntouched) {
    Printer print;
    CHECK_EQUAL("a\nb\n\fc\n", print("a\r\nb\r\nc", {length(2), {SMBMSG$K_PARAMETER_1, "CARRIAGE_CONTROL=NONE"}}));
    std::string bytes = "\f\xEF\xBB\xBF";
    for (int count = 0; count < 200'000; ++count) bytes += static_cast<char>(count * 7 % 251);
    bytes += "\r\n\f";
    CHECK(bytes == print(bytes, {print_control(SMBMSG$M_PASSALL | SMBMSG$M_PAGINATE | SMBMSG$M_TRUNCATE)}));
}

TEST(aFileAsPeopleSaveItPrintsLikeACleanOne) {
    Printer print;
    for (const std::string& saved : {std::string("first\r\ntwo é\r\n"),
                                     std::string("\xEF\xBB\xBF"
                                                 "first\ntwo é\n"),
                                     std::string("first\r\r\ntwo é\r\n\x1A"), std::string("first\rtwo é\r"),
                                     utf16(u"\uFEFFfirst\r\ntwo é\r\n"), utf16(u"first\ntwo é\n")}) {
        CHECK_EQUAL("first\ntwo é\n", print(saved));
    }
    std::u16string wide = u"\uFEFF";
    std::string narrow;
    for (int count = 0; count < 30'000; ++count) {
        wide += u"😀x\r\n";
        narrow += "😀x\n";
    }
    CHECK(narrow == print(utf16(wide), {print_control(0)}));
}

TEST(aLineLongerThanARecordLosesNothing) {
    Printer print;
    std::string line;
    for (int count = 0; count < 100'000; ++count) line += "a€";
    CHECK(line + "\nnext\n" == print(line + "\r\nnext\r\n", {print_control(0)}));
    CHECK_EQUAL("a€a\nnex\n", print(line + "\nnext\n", {width(3)}));
    const std::string wrapped = print(line + '\n', {width(100), print_control(SMBMSG$M_WRAP)});
    CHECK_EQUAL(2000, std::ranges::count(wrapped, '\n'));
    for (const std::size_t size : {32766, 32767, 32768}) {
        CHECK(std::string(size, 'x') + "\ny\n" == print(std::string(size, 'x') + "\r\ny\r\n", {print_control(0)}));
    }
}

TEST(aBinaryFileDoesNotSpoilTheNextJob) {
    Printer print;
    CHECK(!print(contents_of("/bin/sh") + "\x1BP").empty());
    CHECK_EQUAL("abc\n", print("abcdef\n", {width(3)}));
}

TEST(aFileRemovedBeforeItsTurnFailsThatJobAlone) {
    Printer print;
    write_file("gone.lis", "text\n");
    const jobctl::SymbiontRequest task = print.task("gone.lis");
    unlink("gone.lis");
    print.send(task);
    CHECK_STATUS(RMS$_FNF, outcome(print.await(SMBMSG$K_TASK_COMPLETE)));
    CHECK_CONTAINS(take_printed(), "]GONE.LIS;1\n%RMS-E-FNF, file not found\n");
    CHECK_EQUAL("next\n", print("next\n"));
}

TEST(separationPagesComeInOrderAndFitTheForm) {
    Printer print;
    for (const auto& form : {std::pair{132, 66}, std::pair{80, 51}, std::pair{40, 40}}) {
        const std::vector<std::string> pages =
            split(print("text\n", {width(form.first),
                                   length(form.second),
                                   {SMBMSG$K_NOTE, "For \x1B[2Jaccounts"},
                                   separation(SMBMSG$M_JOB_BURST | SMBMSG$M_FILE_BURST | SMBMSG$M_FILE_TRAILER |
                                              SMBMSG$M_JOB_TRAILER)}),
                  '\f');
        CHECK_EQUAL(7U, pages.size());
        CHECK_CONTAINS(pages[0], "Note: For ?[2Jaccounts");
        CHECK_CONTAINS(pages[0], "SSSS");
        CHECK_CONTAINS(pages[1].substr(0, 300), "BURST");
        CHECK_CONTAINS(pages[2], "\nFile");
        CHECK_EQUAL("text\n", pages[4]);
        CHECK_CONTAINS(pages[5], "END OF FILE");
        CHECK_CONTAINS(pages[6], "END OF JOB");
        for (const std::string& page : pages) {
            CHECK(std::ranges::count(page, '\n') <= form.second);
            for (const std::string& line : split(page, '\n')) CHECK(std::cmp_less_equal(line.size(), form.first));
        }
    }
}

TEST(modulesSurroundTheJobInTheDocumentedOrder) {
    add_module("reset.txt",
               "\x1B"
               "E\n");
    add_module("FORM", "\x1B[1w\r\n\x1B[2w\r\n");
    add_module("file.txt", "\x1B]VMS;2\n@PJL SET\n\x1B\\\n");
    add_module("page.txt", "Letterhead\n");
    Printer print;
    const ItemList items{length(3),
                         separation(SMBMSG$M_JOB_RESET),
                         {SMBMSG$K_JOB_RESET_MODULES, "RESET"},
                         {SMBMSG$K_FORM_SETUP_MODULES, "form"},
                         {SMBMSG$K_FILE_SETUP_MODULES, "FILE, FORM"},
                         {SMBMSG$K_PAGE_SETUP_MODULES, "PAGE"}};
    const std::string job =
        "\x1B[1w\x1B[2w\n@PJL SET\n\x1B[1w\x1B[2wLetterhead\na\nb\n\fLetterhead\nc\r\x1B"
        "E";
    CHECK_EQUAL(
        "\x1B"
        "E" +
            job,
        print("a\nb\nc\n", items));
    CHECK_EQUAL(job, print("a\nb\nc\n", items));
}

TEST(aFileMayAskForModulesButNotEndlessly) {
    add_module("bold.txt", "\x1B[1m\n");
    add_module("loop.txt", "\x1B]VMS;1;LOOP\x1B\\\n");
    Printer print;
    CHECK_EQUAL("a\x1B[1mb\n", print("a\x1B]VMS;1;BOLD\x1B\\b\n"));
    for (const auto& bad :
         {std::pair{"\x1B]VMS;1;LOOP\x1B\\", PSM$_TOOMANYLEV}, std::pair{"\x1B]VMS;7;\x1B\\", PSM$_INVVMSOSC},
          std::pair{"\x1B]VMS;1;BOLD", PSM$_OSCTOOLON}}) {
        write_file("report.lis", bad.first);
        CHECK_STATUS(bad.second, outcome(print.print("report.lis")));
    }
}

TEST(aModuleNameCannotLeaveTheLibrary) {
    add_module("reset.txt",
               "\x1B"
               "E\n");
    write_file(Instance::current().path("syslib/secret"), "salaries\n");
    write_file("report.lis", "text\n");
    Printer print;
    for (const std::string& name : {std::string("../secret"), std::string("[-]SECRET"), std::string(".."),
                                    std::string("*"), Instance::current().path("syslib/secret")}) {
        CHECK_STATUS(PSM$_MODNOTFND, outcome(print.print("report.lis", {{SMBMSG$K_FILE_SETUP_MODULES, name}})));
        CHECK_CONTAINS(take_printed(), "%PSM-E-MODNOTFND");
    }
}

}  // namespace vms::test
