#include <fmt/core.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include "base/linux/io.h"
#include "jobctl/client/client.h"
#include "jobctl/client/names.h"

namespace vms::test {
namespace {

TEST(theDemoSubmitsWaitsPrintsAndLists) {
    const std::string output = output_of({source_path("samples/demo.sh")});
    for (const char* part :
         {"Job PAYROLL (queue SYS$BATCH, entry 1) started on SYS$BATCH\n",
          "Job PAYROLL (queue SYS$BATCH, entry 2) holding until ", "Entry 1 ended with status %X00000001.",
          "Payroll for ASSEMBLY, run by BATCH_1 in BATCH mode\n3 people paid\n", "Deliver WAGES by hand to ",
          "CONFIDENTIAL   WAGES for ", "CARTER     account ****8641    836.00\n",
          "Batch queue SYS$BATCH, started\n      2  PAYROLL "}) {
        CHECK_CONTAINS(output, part);
    }
}

void check_archive_symbiont(const std::string& model) {
    output_of({"jobctl", "start"});
    output_of({"vmscc", model, "-o", root_path("sysexe/ARCHSMB.EXE"), source_path("samples/symbionts/archsmb.c")});
    std::string report;
    for (int line = 0; line < 5000; ++line) report += std::to_string(line) + '\n';
    write_file("report.lis", report);
    std::vector<std::uint32_t> entries;
    for (const std::string name : {"NORTH", "SOUTH", "EAST"}) {
        mkdir(name.c_str(), 0755);
        CHECK(define("LNM$SYSTEM", name + "_VAULT", {environment_value("HOME") + '/' + name}).ok());
        must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, name},
                                 {SJC$_PROCESSOR, "ARCHSMB"},
                                 {SJC$_DEVICE_NAME, name + "_VAULT:"},
                                 {SJC$_CREATE_START}});
        entries.push_back(
            must(SJC$_ENTER_FILE, {{SJC$_QUEUE, name}, {SJC$_FILE_SPECIFICATION, "REPORT.LIS"}, {SJC$_JOB_RETAIN}})
                .entry);
    }
    for (const auto entry : entries) CHECK(finish(entry).ok());
    CHECK(report == contents_of("NORTH/REPORT_1.LIS") && report == contents_of("EAST/REPORT_3.LIS"));
    CHECK((queue_status("SOUTH") & QUI$M_QUEUE_SERVER) != 0);
}

TEST(theArchiveSymbiontServesSeveralQueues) { check_archive_symbiont("-O2"); }

void check_job_runner(const std::string& compiler, const std::string& source, const std::string& listing) {
    CHECK_EQUAL("", output_of({compiler, "-O", "-o", "runjob", source_path(source)}));
    write_file("nightly.com", "$ EXIT 3\n");
    const std::string output = output_of({"./runjob", "NIGHTLY.COM"});
    CHECK_CONTAINS(output, "Queue SYS$BATCH\n");
    CHECK_CONTAINS(output, listing);
    CHECK_CONTAINS(output, " 1 ended: %");
    CHECK_STATUS(JBC$_NOSUCHENT, job_info(1, {QUI$_JOB_NAME}).status);
    write_file("failing.com", "$ EXIT 44\n");
    CHECK_CONTAINS(run({"./runjob", "FAILING.COM"}).output, " ended: %SYSTEM-F-ABORT, abort\n");
}

TEST(theFortranSampleSubmitsListsAndWaits) {
    check_job_runner("vmsfortran", "samples/fortran/runjob.for", " 1  NIGHTLY  holding");
}

TEST(theCobolSampleSubmitsListsAndWaits) { check_job_runner("vmscobol", "samples/cobol/runjob.cob", " 1  NIGHTLY\n"); }

TEST(theFortranSymbiontServesSeveralQueues) {
    output_of({"jobctl", "start"});
    output_of({"vmsfortran", "-O2", "-o", root_path("sysexe/NUMSMB.EXE"), source_path("samples/fortran/numsmb.for")});
    std::string report;
    std::string numbered;
    for (int line = 1; line <= 2000; ++line) {
        report += "line\n";
        numbered += fmt::format("{:6}  line\n", line);
    }
    write_file("report.txt", report);
    std::vector<std::uint32_t> entries;
    for (const std::string name : {"NORTH", "SOUTH", "ABSENT"}) {
        if (name != "ABSENT") mkdir(name.c_str(), 0755);
        CHECK(define("LNM$SYSTEM", name + "_OUT", {environment_value("HOME") + '/' + name + '/'}).ok());
        must(SJC$_CREATE_QUEUE,
             {{SJC$_QUEUE, name}, {SJC$_PROCESSOR, "NUMSMB"}, {SJC$_DEVICE_NAME, name + "_OUT:"}, {SJC$_CREATE_START}});
        entries.push_back(
            must(SJC$_ENTER_FILE, {{SJC$_QUEUE, name}, {SJC$_FILE_SPECIFICATION, "REPORT.TXT"}, {SJC$_JOB_RETAIN}})
                .entry);
    }
    CHECK(finish(entries[0]).ok() && finish(entries[1]).ok());
    CHECK_STATUS(RMS$_DNF, finish(entries[2]));
    CHECK(numbered == contents_of("NORTH/REPORT.LIS") && numbered == contents_of("SOUTH/REPORT.LIS"));
}

TEST(thePayrollSymbiontWorksInTheNativeModelToo) {
    output_of({"jobctl", "start"});
    output_of(
        {"vmscc", "--native", "-w", "-o", root_path("sysexe/PAYSMB.EXE"), source_path("samples/symbionts/paysmb.c")});
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "Q"}, {SJC$_PROCESSOR, "PAYSMB"}, {SJC$_CREATE_START}});
    write_file("a.lis", "card 1234567890\n");
    CHECK(
        finish(must(SJC$_ENTER_FILE, {{SJC$_QUEUE, "Q"}, {SJC$_FILE_SPECIFICATION, "A.LIS"}, {SJC$_JOB_RETAIN}}).entry)
            .ok());
    CHECK_EQUAL("card ******7890\n", contents_of(root_path("printed/A-1.txt")));
}

}  // namespace
}  // namespace vms::test
