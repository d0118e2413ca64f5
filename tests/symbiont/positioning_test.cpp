#include <jbcmsgdef.h>

#include <array>
#include <random>

#include "symbiont/printing.h"

namespace vms::test {
namespace {

const ItemList sheets{longword(SMBMSG$K_FORM_LENGTH, 2), print_control(SMBMSG$M_PAGINATE | SMBMSG$M_SHEET_FEED)};

/// Prints six pages of two lines on single sheets, so that the queue pauses between any two.
class Sheets : public Driver {
public:
    explicit Sheets(int pages_to_print) {
        write_file("report.lis", numbered_lines(1, 12));
        job = task("report.lis", sheets);
        start();
        send(job);
        await_status(SMBMSG$M_PAUSE_TASK);
        while (--pages_to_print > 0) resume_and_pause();
    }

    void resume_and_pause(const ItemList& items = {}) {
        send(SMBMSG$K_RESUME_TASK, items);
        await(SMBMSG$K_RESUME_TASK);
        await_status(SMBMSG$M_PAUSE_TASK);
    }

    std::string finish(const ItemList& items = {}) {
        send(SMBMSG$K_RESUME_TASK, items);
        return run_to_end(*this);
    }

    static std::string run_to_end(Driver& driver) {
        for (SymbiontReport report = driver.next(); report.code != SMBMSG$K_TASK_COMPLETE; report = driver.next()) {
            if ((report.device_status.value_or(0) & SMBMSG$M_PAUSE_TASK) != 0) driver.send(SMBMSG$K_RESUME_TASK);
        }
        return take_printed();
    }

    jobctl::SymbiontRequest job;
};

std::string pages(std::initializer_list<int> numbers) {
    std::string text;
    for (const int page : numbers) text += (text.empty() ? "" : "\f") + numbered_lines(2 * page - 1, 2 * page);
    return text;
}

SymbiontItem relative(int count) { return longword(SMBMSG$K_RELATIVE_PAGE, count); }
SymbiontItem control(std::uint32_t bits) { return longword(SMBMSG$K_REQUEST_CONTROL, bits); }

}  // namespace

TEST(sheetFeedPausesBetweenPagesAndLosesNone) { CHECK_EQUAL(pages({1, 2, 3, 4, 5, 6}), Sheets(1).finish()); }

TEST(forwardSkipsPages) { CHECK_EQUAL(pages({1, 4, 5, 6}), Sheets(1).finish({relative(2)})); }

TEST(forwardPastTheEndFinishesTheFile) { CHECK_EQUAL(pages({1}), Sheets(1).finish({relative(99)})); }

TEST(backwardPrintsPagesAgain) {
    CHECK_EQUAL(pages({1, 2, 3, 2, 3, 4, 5, 6}), Sheets(3).finish({relative(-2)}));
    CHECK_EQUAL(pages({1, 1, 2, 3, 4, 5, 6}), Sheets(1).finish({relative(-99)}));
}

TEST(topOfFileComesBeforeForward) {
    CHECK_EQUAL(pages({1, 2, 3, 2, 3, 4, 5, 6}), Sheets(3).finish({control(SMBMSG$M_TOP_OF_FILE), relative(1)}));
}

TEST(aSearchIgnoresCaseAndSpacing) {
    CHECK_EQUAL(pages({1, 4, 5, 6}), Sheets(1).finish({{SMBMSG$K_SEARCH_STRING, "LINE \t 8"}}));
    CHECK_EQUAL(pages({1, 6}), Sheets(1).finish({{SMBMSG$K_SEARCH_STRING, "line 12"}}));
}

TEST(aSearchThatFindsNothingLeavesTheQueuePausedWhereItWas) {
    Sheets printer(2);
    printer.resume_and_pause({{SMBMSG$K_SEARCH_STRING, "line 3"}});
    CHECK_EQUAL(pages({1, 2, 3, 4, 5, 6}), printer.finish());
}

TEST(goingBackToAnyPageGivesTheSamePages) {
    std::minstd_rand random;
    const std::array<std::string, 8> pieces{"\n", "\n\n\n", "\f\n", "\fheading",
                                            "\t", "word ",  "é",    std::string(70, 'x')};
    std::string text;
    for (int count = 0; count < 150; ++count) text += pieces[random() % pieces.size()];
    Driver driver;
    driver.start();
    for (const std::uint32_t style :
         {SMBMSG$M_PAGINATE | SMBMSG$M_PAGE_HEADER, SMBMSG$M_PAGINATE | SMBMSG$M_DOUBLE_SPACE, 0}) {
        const auto form = [&](std::uint32_t feed) {
            return ItemList{longword(SMBMSG$K_FORM_LENGTH, 6), longword(SMBMSG$K_FORM_WIDTH, 12),
                            longword(SMBMSG$K_TOP_MARGIN, 1), print_control(style | SMBMSG$M_WRAP | feed)};
        };
        const std::string expected = printed_form(driver, text, form(0));
        driver.send(driver.task("report.lis", form(SMBMSG$M_SHEET_FEED)));
        bool searches = false;
        for (SymbiontReport report = driver.next(); report.code != SMBMSG$K_TASK_COMPLETE; report = driver.next()) {
            if ((report.device_status.value_or(0) & SMBMSG$M_PAUSE_TASK) == 0) continue;
            searches = !searches;
            driver.send(SMBMSG$K_RESUME_TASK, {{SMBMSG$K_SEARCH_STRING, searches ? "absent" : ""}});
        }
        CHECK_EQUAL(expected, take_printed());
    }
}

TEST(alignmentPagesAreMaskedAndThenPrintedProperly) {
    const ItemList align{longword(SMBMSG$K_ALIGNMENT_PAGES, 2), control(SMBMSG$M_ALIGNMENT_MASK)};
    CHECK_EQUAL(pages({1}) + "\fXXXX 9\nXXXX 9\n\fXXXX 9\nXXXX 9\n\f" + pages({2, 3, 4, 5, 6}),
                Sheets(1).finish(align));
    CHECK_EQUAL(pages({1, 2, 3, 4, 5, 6, 6}), Sheets(5).finish({longword(SMBMSG$K_ALIGNMENT_PAGES, 3)}));
}

TEST(aPausedTaskCanBeStoppedAndPrintsItsAbortTrailer) {
    Driver driver;
    write_file("report.lis", numbered_lines(1, 12));
    driver.start();
    ItemList items = sheets;
    items.push_back(separation(SMBMSG$M_JOB_TRAILER_ABORT));
    driver.send(driver.task("report.lis", items));
    driver.await_status(SMBMSG$M_PAUSE_TASK);
    driver.send(SMBMSG$K_STOP_TASK, {longword(SMBMSG$K_STOP_CONDITION, JBC$_JOBABORT)});
    CHECK_STATUS(JBC$_JOBABORT, outcome(driver.await(SMBMSG$K_STOP_TASK)));
    const std::string printed = take_printed();
    CHECK(printed.starts_with(pages({1}) + "\f1111") && printed.find("line 3") == std::string::npos);
    CHECK_CONTAINS(printed, "END OF JOB");
    CHECK_EQUAL("next\n", printed_form(driver, "next\n"));
}

TEST(afterACrashAJobGoesOnFromItsCheckpointInTheSameFile) {
    jobctl::SymbiontRequest job;
    {
        Sheets printer(2);
        job = printer.job;
        job.items.push_back({SMBMSG$K_CHECKPOINT_DATA, printer.last_checkpoint});
        printer.resume_and_pause();
    }
    Driver driver;
    driver.start();
    driver.send(job);
    CHECK_EQUAL(pages({1, 2, 3, 4, 5, 6}), Sheets::run_to_end(driver));
}

TEST(afterAResetTheRestOfTheJobIsASecondFile) {
    Sheets printer(4);
    printer.send(SMBMSG$K_RESET_STREAM);
    printer.await(SMBMSG$K_RESET_STREAM);
    CHECK_EQUAL(pages({1, 2, 3, 4}), take_printed());
    printer.start();
    printer.job.items.push_back({SMBMSG$K_CHECKPOINT_DATA, printer.last_checkpoint});
    printer.send(printer.job);
    CHECK_EQUAL(pages({5, 6}), Sheets::run_to_end(printer));
}

TEST(aCheckpointOfSomethingElseSkipsNothing) {
    Sheets printer(4);
    printer.finish();
    write_file("other.lis", "other\n");
    for (const std::string& checkpoint : {printer.last_checkpoint, std::string("half way")}) {
        CHECK_STATUS(SS$_NORMAL, outcome(printer.print("other.lis", {{SMBMSG$K_CHECKPOINT_DATA, checkpoint}})));
        CHECK_EQUAL("other\n", take_printed());
    }
}

}  // namespace vms::test
