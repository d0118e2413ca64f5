#include <rmsdef.h>
#include <sys/stat.h>

#include "base/io.h"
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
