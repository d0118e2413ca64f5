#include <fcntl.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <csignal>

#include "base/linux/io.h"
#include "jobctl/client/client.h"
#include "jobctl/client/names.h"

namespace vms::test {
namespace {

std::uint32_t print(const std::string& file, const Items& items = {}, const std::string& queue = "SYS$PRINT") {
    return must(SJC$_ENTER_FILE, Items{{SJC$_QUEUE, queue}, {SJC$_FILE_SPECIFICATION, file}, {SJC$_JOB_RETAIN}} + items)
        .entry;
}

TEST(sysPrintWritesAFileAJob) {
    write_file("report.lis", "one\ntwo\n");
    CHECK(finish(print("REPORT.LIS", {{SJC$_FILE_COPIES, 2}})).ok());
    CHECK_EQUAL("one\ntwo\n\fone\ntwo\n", contents_of(root_path("printed/REPORT-1.txt")));
    CHECK_CONTAINS(output_of({"jobctl", "accounting", "--json"}), "\"pages\":2");
}

TEST(writePrintWithDeleteAndWriteAgainLosesNothing) {
    must(SJC$_PAUSE_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}});
    for (const std::string word : {"first", "second"}) {
        output_of({"dcl"}, "$ OPEN/WRITE F R.LIS\n$ WRITE F \"" + word + "\"\n");
        print("R.LIS", {{SJC$_DELETE_FILE}});
    }
    must(SJC$_START_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}});
    CHECK(finish(1).ok() && finish(2).ok());
    CHECK_EQUAL("first\nsecond\n",
                contents_of(root_path("printed/R-1.txt")) + contents_of(root_path("printed/R-2.txt")));
    CHECK(!exists("R.LIS") && !exists("R.LIS;1"));
}

TEST(aSpooledLogIsPrintedAndThenDeletedIfAsked) {
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_RETAIN_ALL_JOBS}});
    const auto entry = submit("A.COM", "$ WRITE SYS$OUTPUT \"logged\"\n", {{SJC$_LOG_SPOOL}, {SJC$_LOG_DELETE}});
    CHECK(finish(entry).ok() && finish(entry + 1).ok());
    CHECK(contents_of(root_path("printed/A-2.txt")).starts_with("logged\n"));
    CHECK(!exists("A.LOG"));
}

TEST(aRemovedFileFailsItsJobAlone) {
    write_file("A.LIS", "a\n");
    write_file("B.LIS", "b\n");
    const auto gone = print("A.LIS", {{SJC$_HOLD}});
    unlink("A.LIS");
    must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, gone}, {SJC$_NO_HOLD}});
    CHECK_STATUS(RMS$_FNF, finish(gone));
    CHECK(finish(print("B.LIS")).ok());
}

TEST(aFormShapesThePageAndItsStockHoldsTheJob) {
    must(SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "SLIP"}, {SJC$_FORM_NUMBER, 3}, {SJC$_FORM_WIDTH, 4}, {SJC$_FORM_WRAP}});
    write_file("A.LIS", "abcdef\n");
    const auto entry = print("A.LIS", {{SJC$_FORM_NAME, "SLIP"}});
    CHECK((job_info(entry, {QUI$_PENDING_JOB_REASON}).number(QUI$_PENDING_JOB_REASON) & QUI$M_PEND_STOCK_MISMATCH) !=
          0);
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_FORM_NAME, "SLIP"}});
    CHECK(finish(entry).ok());
    CHECK_EQUAL("abcd\nef\n", contents_of(root_path("printed/A-1.txt")));
}

TEST(aPrintJobSurvivesAKillWhileItsDeviceIsDown) {
    const std::string home = environment_value("HOME");
    mkfifo("printer", 0600);
    write_file(root_path("jobctl.cfg"), "devices = { LPB0 = \"file:" + home + "/printer\"; };\n");
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "Q"}, {SJC$_DEVICE_NAME, "LPB0:"}, {SJC$_CREATE_START}});
    write_file("A.LIS", "kept\n");
    const auto entry = print("A.LIS", {}, "Q");
    end_process(controller_pid(), SIGKILL);
    const UniqueFd printer(open("printer", O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    CHECK(finish(entry).ok());
    std::string printed(100, ' ');
    CHECK(read(printer.get(), printed.data(), printed.size()) > 0);
    CHECK_CONTAINS(printed, "kept\r");
}

TEST(aQueueWhoseSymbiontIsMissingStaysStoppedAndKeepsItsJob) {
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "Q"}, {SJC$_PROCESSOR, "NOSUCH"}});
    write_file("A.LIS", "a\n");
    const auto entry = print("A.LIS", {}, "Q");
    CHECK(!sndjbc(SJC$_START_QUEUE, {{SJC$_QUEUE, "Q"}}).status.ok());
    CHECK((queue_status("Q") & QUI$M_QUEUE_STOPPED) != 0);
    CHECK_EQUAL(QUI$M_JOB_PENDING, static_cast<int>(job_info(entry, {QUI$_JOB_STATUS}).number(QUI$_JOB_STATUS)));
}

}  // namespace
}  // namespace vms::test
