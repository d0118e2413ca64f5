// Acting for another user takes root, so for anyone else these tests have nothing to try.

#include <rmsdef.h>
#include <sys/stat.h>

#include <filesystem>

#include "symbiont/printing.h"

namespace vms::test {
namespace {

constexpr uid_t nobody = 65534;

Status print_as_nobody(Driver& driver, jobctl::SymbiontRequest task) {
    task.submitter = {.uid = nobody, .gid = nobody};
    driver.send(task);
    return outcome(driver.await(SMBMSG$K_TASK_COMPLETE));
}

void check_nothing_leaks(const std::string& processor) {
    write_file("secret", "salaries\n", 0640);
    mkdir("closed", 0700);
    write_file("closed/open", "salaries\n");
    write_file("own", "harmless\n");
    Driver driver;
    driver.start("LPA0:", processor);
    CHECK_STATUS(RMS$_PRV, print_as_nobody(driver, driver.task("secret")));
    CHECK(!print_as_nobody(driver, driver.task("closed/open")).ok());
    const jobctl::SymbiontRequest swapped = driver.task("own");
    unlink("own");
    std::filesystem::create_symlink("secret", "own");
    CHECK(!print_as_nobody(driver, swapped).ok());
    for (const std::string& path : files_in(Instance::current().path("printed"))) {
        CHECK(contents_of(path).find("salaries") == std::string::npos);
    }
}

}  // namespace

TEST(theStandardSymbiontReadsOnlyWhatTheSubmitterCan) {
    skip_unless_root();
    check_nothing_leaks("PRTSMB");
}

TEST(aPortedSymbiontNeverHearsOfAFileThatTheSubmitterCannotRead) {
    skip_unless_root();
    install_test_symbiont("PUPPET");
    check_nothing_leaks("PUPPET");
    CHECK(contents_of("puppet.log").find("file ") == std::string::npos);
}

TEST(replacedRoutinesNeverHearOfAFileThatTheSubmitterCannotRead) {
    skip_unless_root();
    install_test_symbiont("PROBE");
    setenv("PROBE", "", 1);
    check_nothing_leaks("PROBE");
    CHECK(contents_of("probe.log").find(":16\n") == std::string::npos);
}

TEST(aForgedSpecificationIsNotPassedOn) {
    install_test_symbiont("PUPPET");
    write_file("secret", "salaries\n", 0600);
    write_file("own", "harmless\n");
    Driver driver;
    driver.start("PLAIN", "PUPPET");
    jobctl::SymbiontRequest task = driver.task("own");
    task.file.specification = driver.task("secret").file.specification;
    driver.send(task);
    CHECK_STATUS(SS$_NORMAL, outcome(driver.await(SMBMSG$K_TASK_COMPLETE)));
    CHECK_CONTAINS(contents_of("puppet.log"), "]OWN.;1\n");
    CHECK(contents_of("puppet.log").find("SECRET") == std::string::npos);
}

TEST(aNameThatLeadsToAnotherFileIsNotPassedOn) {
    install_test_symbiont("PUPPET");
    write_file("Twin.lis", "one\n");
    write_file("twin.lis", "other\n");
    Driver driver;
    driver.start("PLAIN", "PUPPET");
    const bool differ = driver.task("Twin.lis").file.specification != driver.task("twin.lis").file.specification;
    const int accepted = outcome(driver.print("Twin.lis")).ok() + outcome(driver.print("twin.lis")).ok();
    CHECK_EQUAL(differ ? 2 : 1, accepted);
}

TEST(aPrintedFileIsTheSubmittersAlone) {
    skip_unless_root();
    write_file("report.lis", "text\n");
    Driver driver;
    driver.start();
    CHECK_STATUS(SS$_NORMAL, print_as_nobody(driver, driver.task("report.lis")));
    struct stat printed {};
    CHECK_EQUAL(0, stat(Instance::current().path("printed/REPORT-1.txt").c_str(), &printed));
    CHECK(printed.st_uid == nobody && printed.st_gid == nobody && (printed.st_mode & 0777) == 0600);
    write_file("secret", "root can still print\n", 0600);
    CHECK_STATUS(SS$_NORMAL, outcome(driver.print("secret")));
}

}  // namespace vms::test
