// What reaches the paper when an operator's command meets the state of a queue or of its device.

#include <fmt/format.h>
#include <rmsdef.h>

#include <csignal>

#include "base/linux/io.h"
#include "jobctl/client/client.h"
#include "jobctl/client/names.h"
#include "support/network_printer.h"

namespace vms::test {
namespace {

const std::string cheques = "Pay Ann 100\n\fPay Bob 200\n\fPay Cyd 300\n";
const Items paper_queue{{SJC$_QUEUE, "PAPER"}};
const Items masked{{SJC$_ALIGNMENT_PAGES, 1}, {SJC$_ALIGNMENT_MASK}};

void make_paper_queue(const std::string& target = "file:" + environment_value("HOME") + "/paper") {
    write_file("paper", "");
    CHECK(define("LNM$SYSTEM", "PAPER0", {target}).ok());
    must(SJC$_CREATE_QUEUE, paper_queue + Items{{SJC$_DEVICE_NAME, "PAPER0:"}, {SJC$_CREATE_START}});
}

std::string numbered_report(int lines) {
    std::string text;
    for (int line = 0; line < lines; ++line) text += fmt::format("LINE {:05} of a report that takes some time\n", line);
    return text;
}

/// Each leaves the queue with a job, and its symbiont with no task.
const std::map<std::string, std::function<std::uint32_t()>> ways_to_wait{
    {"for an operator",
     [] {
         return print_text("C.LIS", cheques, paper_queue + Items{{SJC$_OPERATOR_REQUEST, "Load"}});
     }},
    {"paused",
     [] {
         must(SJC$_PAUSE_QUEUE, paper_queue);
         return print_text("C.LIS", cheques, paper_queue);
     }},
    {"stopped",
     [] {
         must(SJC$_STOP_QUEUE, paper_queue);
         return print_text("C.LIS", cheques, paper_queue + Items{{SJC$_FILE_FLAG}});
     }},
    {"paused, and restarted", [] {
         const auto entry = print_text("C.LIS", cheques, paper_queue + Items{{SJC$_OPERATOR_REQUEST, "Load"}});
         output_of({"jobctl", "restart"});
         // The job starts anew, and so asks again.
         must(SJC$_START_QUEUE, paper_queue);
         await_queue("PAPER", QUI$M_QUEUE_PAUSED);
         return entry;
     }}};

TEST(alignmentMasksAndPausesInEveryStateInWhichAJobCanWait) {
    make_paper_queue();
    for (const auto& [state, wait] : ways_to_wait) {
        write_file("paper", "");
        const auto entry = wait();
        must(SJC$_START_QUEUE, paper_queue + masked);
        await_queue("PAPER", QUI$M_QUEUE_PAUSED);
        CHECK_EQUAL(state + " 1 0", fmt::format("{} {} {}", state, count_in(contents_of("paper"), "XXX XXX 999"),
                                                count_in(contents_of("paper"), "Pay")));
        must(SJC$_START_QUEUE, paper_queue);
        CHECK(finish(entry).ok());
        CHECK_EQUAL(3, count_in(contents_of("paper"), "Pay"));
    }
}

TEST(forwardAndSearchSkipPagesInEveryStateInWhichAJobCanWait) {
    make_paper_queue();
    for (const auto& [state, wait] : ways_to_wait) {
        for (const In& positioning : Items{{SJC$_RELATIVE_PAGE, 2}, {SJC$_SEARCH_STRING, "cyd"}}) {
            write_file("paper", "");
            const auto entry = wait();
            must(SJC$_START_QUEUE, paper_queue + Items{positioning});
            CHECK(finish(entry).ok());
            CHECK_EQUAL(state + " 1 1", fmt::format("{} {} {}", state, count_in(contents_of("paper"), "Pay"),
                                                    count_in(contents_of("paper"), "Cyd")));
        }
    }
}

TEST(aJobThatComesLaterIsAlignedButLosesNoPage) {
    make_paper_queue();
    must(SJC$_PAUSE_QUEUE, paper_queue);
    must(SJC$_START_QUEUE, paper_queue + masked + Items{{SJC$_RELATIVE_PAGE, 2}});
    // A file that has no pages cannot be masked.
    const auto entry = print_text("C.LIS", cheques, paper_queue + Items{{SJC$_PASSALL}});
    await_queue("PAPER", QUI$M_QUEUE_PAUSED);
    CHECK_EQUAL(0, count_in(contents_of("paper"), "Pay"));
    must(SJC$_START_QUEUE, paper_queue);
    CHECK(finish(entry).ok());
    must(SJC$_PAUSE_QUEUE, paper_queue);
    must(SJC$_START_QUEUE, paper_queue + Items{{SJC$_RELATIVE_PAGE, 2}});
    CHECK(finish(print_text("D.LIS", cheques, paper_queue)).ok());
    CHECK_EQUAL(6, count_in(contents_of("paper"), "Pay"));
}

TEST(completedBlocksGrowWithinAFile) {
    make_paper_queue();
    must(SJC$_DEFINE_FORM,
         {{SJC$_FORM_NAME, "SINGLE"}, {SJC$_FORM_NUMBER, 9}, {SJC$_FORM_STOCK, "DEFAULT"}, {SJC$_FORM_SHEET_FEED}});
    const auto entry = print_text("LONG.LIS", numbered_report(300), paper_queue + Items{{SJC$_FORM_NAME, "SINGLE"}});
    std::uint32_t earlier = 0;
    for (int sheet = 1; sheet <= 3; ++sheet) {
        await_queue("PAPER", QUI$M_QUEUE_PAUSED);
        const Info job = job_info(entry, {QUI$_COMPLETED_BLOCKS, QUI$_JOB_SIZE});
        const std::uint32_t blocks = job.number(QUI$_COMPLETED_BLOCKS);
        CHECK((blocks > earlier || sheet == 1) && blocks < job.number(QUI$_JOB_SIZE));
        earlier = blocks;
        must(SJC$_START_QUEUE, paper_queue);
    }
}

TEST(aJobThatItsPrinterDroppedStartsOverAfterARestartWithAllItsFiles) {
    const NetworkPrinter printer;
    make_paper_queue("tcp:" + printer.address);
    printer.switch_on();
    write_file("FIRST.LIS", "first file\n");
    write_file("LONG.LIS", numbered_report(20'000));
    const auto entry = must(SJC$_CREATE_JOB, paper_queue + Items{{SJC$_JOB_RETAIN}}).entry;
    for (const char* file : {"FIRST.LIS", "LONG.LIS"}) must(SJC$_ADD_FILE, {{SJC$_FILE_SPECIFICATION, file}});
    must(SJC$_CLOSE_JOB);
    UniqueFd line = printer.take_call();
    std::array<char, 4096> ignored{};
    for (int count = 0; count < 30; ++count) CHECK(read(line.get(), ignored.data(), ignored.size()) > 0);
    // It is dropped while the queue is paused, when the symbiont is sending nothing.
    must(SJC$_PAUSE_QUEUE, paper_queue);
    await_that([&] {
        while (recv(line.get(), ignored.data(), ignored.size(), MSG_DONTWAIT) > 0) continue;
        return (queue_status("PAPER") & QUI$M_QUEUE_PAUSED) != 0;
    });
    CHECK(!job_info(entry, {QUI$_CHECKPOINT_DATA}).text(QUI$_CHECKPOINT_DATA).empty());
    NetworkPrinter::reset(std::move(line));
    must(SJC$_START_QUEUE, paper_queue);
    line = printer.take_call();
    output_of({"jobctl", "restart"});
    const std::string paper = read_all(printer.take_call().get()).value_or("");
    CHECK(count_in(paper, "first file") == 1 && count_in(paper, "LINE ") == 20'000);
    CHECK(finish(entry).ok());
}

TEST(aTelnetSymbiontsQueuePrintsToItsHostAndPort) {
    const NetworkPrinter printer;
    printer.switch_on();
    for (const std::string name : {"TCPIP", "UCX"}) {
        output_of(
            {"dcl", "-c",
             fmt::format("INITIALIZE/QUEUE/START/PROCESSOR={0}$TELNETSYM/ON=\"{1}\" {0}_Q", name, printer.address)});
        const auto entry = print_text("A.LIS", "by wire\n", {{SJC$_QUEUE, name + "_Q"}});
        CHECK_CONTAINS(read_all(printer.take_call().get()).value_or(""), "by wire\r");
        CHECK(finish(entry).ok());
    }
    CHECK_CONTAINS(run({"dcl", "-c", "INITIALIZE/QUEUE/START/ON=\"" + printer.address + "\" PLAIN"}).output,
                   "NOSUCHDEV");
    CHECK_STATUS(RMS$_FNF,
                 sndjbc(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "Q"}, {SJC$_PROCESSOR, "NONE"}, {SJC$_CREATE_START}}).status);
}

TEST(aTerminalQueueOnAPrinterBecomesAPrinterQueueAndIsStillFed) {
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "FRONT"}, {SJC$_TERMINAL}, {SJC$_DEVICE_NAME, "LPA0:"}, {SJC$_CREATE_START}});
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "ANY"}, {SJC$_TERMINAL}, {SJC$_GENERIC_QUEUE}, {SJC$_CREATE_START}});
    const Info queue = getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "FRONT"}}, {QUI$_QUEUE_FLAGS});
    CHECK_EQUAL(QUI$M_QUEUE_PRINTER, queue.number(QUI$_QUEUE_FLAGS) & (QUI$M_QUEUE_PRINTER | QUI$M_QUEUE_TERMINAL));
    CHECK(finish(print_text("A.LIS", "a\n", {{SJC$_QUEUE, "ANY"}})).ok());
}

}  // namespace

}  // namespace vms::test
