#include "install/installed.h"

#include <filesystem>

#include "base/instance/installation.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "jobctl/client/client.h"

namespace vms::test {

namespace fs = std::filesystem;

std::string build_directory() { return installation_directory(); }

std::string in_home(const std::string& name) { return fs::canonical(environment_value("HOME")) / name; }

void install_into(const std::string& prefix) {
    // That folder has every rule. The top one would also overwrite the manifest of a real installation.
    output_of({"cmake", "--install", build_directory() + "/packaging", "--prefix", prefix});
}

void use_only(const std::string& prefix) {
    fs::create_directory("compiler");
    for (const std::string name : {"gcc", "as", "ld"}) {
        const std::string found = output_of({"sh", "-c", "command -v " + name});
        fs::create_symlink(split(found, '\n').front(), "compiler/" + name);
    }
    setenv("PATH", (prefix + "/bin:" + in_home("compiler")).c_str(), 1);
}

void check_controller_is_in(const std::string& directory) {
    const std::string program = fs::read_symlink("/proc/" + std::to_string(controller_pid()) + "/exe");
    CPPUNIT_ASSERT_MESSAGE(program, program.starts_with(directory + '/'));
}

void check_main_job(const std::string& prefix) {
    const std::string samples = prefix + "/share/doc/vmscompat/samples/batch/";
    CHECK_EQUAL("", output_of({"vmscc", "-o", "submit", samples + "submit.c"}));
    write_file("payroll.com", contents_of(samples + "payroll.com"));
    const std::string output = output_of({"./submit"});
    CHECK_CONTAINS(output, "Entry 1 ended with status %X00000001.");
    CHECK_CONTAINS(output, "3 people paid");
    check_controller_is_in(prefix);
    output_of({"dcl", "-c", "PRINT/RETAIN=ALWAYS WAGES\nSYNCHRONIZE/ENTRY='$ENTRY'"});
    CHECK_CONTAINS(contents_of(root_path("printed/WAGES-3.txt")), "CARTER     account 40218641    836.00");
}

void write_native_program() {
    write_file("job.com", "$ OPEN/WRITE F OUT.LIS\n$ WRITE F \"by \", F$MODE()\n$ CLOSE F\n");
    write_file("report.c", R"(#include <iledef.h>
#include <iosbdef.h>
#include <sjcdef.h>
#include <starlet.h>
#include <string.h>

static int run(char *queue, char *file) {
    unsigned entry = 0;
    IOSB iosb;
    ILE3 enter[] = {{strlen(queue), SJC$_QUEUE, queue}, {strlen(file), SJC$_FILE_SPECIFICATION, file},
                    {0, SJC$_NO_LOG_SPOOL}, {4, SJC$_ENTRY_NUMBER_OUTPUT, &entry}, {0}};
    ILE3 wait[] = {{4, SJC$_ENTRY_NUMBER, &entry}, {0}};
    return sys$sndjbcw(0, SJC$_ENTER_FILE, 0, enter, &iosb, 0, 0) & iosb.iosb$w_status & 1 &&
           sys$sndjbcw(0, SJC$_SYNCHRONIZE_JOB, 0, wait, &iosb, 0, 0) & 1 && iosb.iosb$w_status & 1;
}

int main(void) { return !(run("SYS$BATCH", "JOB.COM") && run("SYS$PRINT", "OUT.LIS")); }
)");
}

void check_native_program(const std::string& program) {
    CHECK_EQUAL("", output_of({program}));
    CHECK_EQUAL("by BATCH\n", contents_of(root_path("printed/OUT-2.txt")));
}

}  // namespace vms::test
