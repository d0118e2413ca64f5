#include <sys/stat.h>

#include <filesystem>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "install/installed.h"
#include "jobctl/client/client.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

std::string make_package() {
    output_of({"cpack", "--config", build_directory() + "/CPackConfig.cmake", "-B", in_home("package")});
    for (const auto& entry : fs::directory_iterator("package")) {
        if (entry.path().extension() == ".deb") return entry.path();
    }
    CPPUNIT_FAIL("cpack made no package");
}

/// Works on an empty machine in the test's directory. The dependencies are on the real one.
void dpkg(const std::string& action, const std::string& package) {
    fs::create_directories("machine/var/lib/dpkg");
    output_of({"env", "PATH=/usr/sbin:/usr/bin:/sbin:/bin", "dpkg", "--root=" + in_home("machine"), "--log=dpkg.log",
               "--force-not-root,script-chrootless,depends", action, package});
}

TEST(theDebianPackageInstallsRunsTheMainJobAndGoesAway) {
    umask(077);
    const std::string package = make_package();
    CHECK(output_of({"dpkg-deb", "--contents", package}).find("--- ") == std::string::npos);
    const std::string needs = output_of({"dpkg-deb", "--field", package, "Depends"});
    for (const char* name :
         {"gcc,", "binutils", "libc6-dev", "libzmq5 (>=", "libsqlite3-0", "libconfig++", "libedit2"}) {
        CHECK_CONTAINS(needs, name);
    }
    for (const char* name : {"gfortran", "cobol", "cppunit", "vmscompat"}) CHECK(needs.find(name) == std::string::npos);

    dpkg("--install", package);
    CHECK_CONTAINS(contents_of("machine/usr/lib/systemd/system/vmscompat.service"),
                   "=\"/usr/bin/jobctl\" run --system");
    const std::string path = environment_value("PATH");
    use_only(in_home("machine/usr"));
    check_main_job(in_home("machine/usr"));
    output_of({"jobctl", "stop"});

    setenv("PATH", path.c_str(), 1);
    dpkg("--purge", "vmscompat");
    CHECK(!exists("machine/usr"));
}

TEST(lintianMissesOnlyTheCopyrightFile) {
    std::vector<std::string> complaints = split(run({"lintian", make_package()}).output, '\n');
    std::erase_if(complaints, [](const std::string& line) { return !line.starts_with("E: "); });
    CHECK_EQUAL("E: vmscompat: no-copyright-file", join(complaints, "\n"));
}

}  // namespace
}  // namespace vms::test
