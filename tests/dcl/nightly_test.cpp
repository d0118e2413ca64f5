#include <filesystem>

#include "dcl/procedure.h"
#include "jobctl/client/client.h"

namespace vms::test {
namespace {

TEST(theNightlySampleResubmitsItselfRestartsFromItsCheckpointAndPrints) {
    write_file("nightly.com", contents_of(source_path("samples/dcl/nightly.com")));
    Gate orders("orders.dat");
    CHECK_CONTAINS(printed_by("$ SUBMIT/RESTART/NOPRINTER/RETAIN=ALWAYS NIGHTLY"), "entry 1) started");
    orders.await_job();
    std::filesystem::remove("orders.dat");
    write_file("orders.dat", contents_of(source_path("samples/dcl/orders.dat")));

    const Outcome outcome = run_procedure(R"(
$ STOP/QUEUE/REQUEUE/ENTRY=1 SYS$BATCH
$ SYNCHRONIZE/ENTRY=1
$ SYNCHRONIZE/QUEUE=SYS$PRINT NIGHTLY
$ TYPE NIGHTLY.LOG
$ WRITE SYS$OUTPUT "waiting: ", F$GETQUI("DISPLAY_QUEUE", "TIMED_RELEASE_JOB_COUNT", "SYS$BATCH")
$ WRITE SYS$OUTPUT "at ", F$CVTIME(F$GETQUI("DISPLAY_ENTRY", "AFTER_TIME", 2),, "TIME")
)");
    CHECK_CONTAINS(outcome.output, "Restarting at TOTAL_ORDERS\n");
    CHECK_CONTAINS(outcome.output, "waiting: 1\nat 02:00:00.00\n");
    CHECK(outcome.status.ok());
    const std::filesystem::directory_iterator printed(root_path("printed"));
    CHECK_CONTAINS(contents_of(printed->path()), "3 orders                 1585");
}

}  // namespace
}  // namespace vms::test
