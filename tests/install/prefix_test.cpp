#include <fcntl.h>

#include <filesystem>
#include <regex>

#include "base/linux/io.h"
#include "docs/manual.h"
#include "install/installed.h"
#include "jobctl/client/client.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

/// Installs in one place and moves it all to another.
std::string moved_installation(const std::string& name) {
    install_into(in_home("first"));
    fs::rename("first", name);
    return in_home(name);
}

TEST(aMovedInstallationRunsTheMainJobWithOnlyACCompiler) {
    const std::string prefix = moved_installation("other place, 100%");
    use_only(prefix);
    check_main_job(prefix);
    CHECK_CONTAINS(output_of({"jobctl", "status", "--json"}), "\"SYS$PRINT\"");
    write_file("menu.c", "#include <ssdef.h>\nmain() { smg$create_pasteboard(); }\n");
    CHECK_CONTAINS(output_of({"vmsscan", "menu.c"}), "supported header ssdef.h");
    CHECK_CONTAINS(run({"vmscc", "menu.c"}).output, "see " + prefix + "/share/doc/vmscompat/docs/compatibility.md");
    CHECK_CONTAINS(run({"vmsfortran", prefix + "/share/doc/vmscompat/samples/fortran/runjob.for"}).output,
                   "gfortran is not installed");
    CHECK_CONTAINS(run({"vmscobol", prefix + "/share/doc/vmscompat/samples/cobol/runjob.cob"}).output,
                   "cobc is not installed");
}

TEST(aMovedInstallationCompilesFortranAndCobol) {
    const std::string prefix = moved_installation("moved");
    write_file("nightly.com", "$ EXIT 3\n");
    for (const auto& [compiler, source] :
         {std::pair{"/bin/vmsfortran", "samples/fortran/runjob.for"}, {"/bin/vmscobol", "samples/cobol/runjob.cob"}}) {
        CHECK_EQUAL("", output_of({prefix + compiler, "-o", "runjob", source_path(source)}));
        CHECK_CONTAINS(output_of({"./runjob", "NIGHTLY.COM"}), " ended: %");
    }
    check_controller_is_in(prefix);
}

TEST(nothingInstalledLeadsBackToTheBuildTree) {
    const std::string prefix = moved_installation("moved");
    for (const auto& entry : fs::recursive_directory_iterator(prefix)) {
        CHECK(fs::canonical(entry.path()).string().starts_with(prefix));
        if (!entry.is_regular_file()) continue;
        const std::string contents = contents_of(entry.path());
        const std::string paths = contents.starts_with("\177ELF")   ? output_of({"readelf", "-d", entry.path()})
                                  : contents.starts_with("!<arch>") ? ""
                                                                    : contents;
        CPPUNIT_ASSERT_MESSAGE(entry.path(), paths.find(build_directory() + '/') == std::string::npos &&
                                                 paths.find(source_path("compat")) == std::string::npos);
    }
    for (const std::string library : {"libvms.so", "libvms32.so"}) {
        CHECK_CONTAINS(output_of({"readelf", "-d", fs::path(prefix) / "lib" / library}), '[' + library + ".1]");
    }
    CHECK(exists(prefix + "/share/man/man1/jobctl.1") && !exists(prefix + "/bin/vms-job"));
}

TEST(noProgramLoadsALibraryFromTheCurrentDirectory) {
    install_into(in_home("usr"));
    install_into(in_home("usr"));
    write_file("libc.so.6", "not a library");
    for (const std::string& folder : {build_directory() + "/bin", in_home("usr/libexec/vmscompat")}) {
        for (const auto& program : fs::directory_iterator(folder)) output_of({program.path(), "--version"});
    }
}

TEST(theSystemDirectoriesDoNotReachOtherSoftwareInThePrefix) {
    install_into(in_home("usr"));
    write_file("usr/bin/other.exe", "");
    const std::string listing = output_of({"usr/bin/dcl", "-c", "DIRECTORY SYS$SYSTEM:*.EXE"});
    CHECK(listing.find("PRTSMB.EXE") != std::string::npos && listing.find("OTHER") == std::string::npos);
}

TEST(aProgramThatOutlivesAnUpgradeStillFindsTheOthers) {
    install_into(in_home("usr"));
    write_file("hello.c", "main() { return 1; }\n");
    // A package manager unlinks the file of a running program.
    const UniqueFd old(open("usr/libexec/vmscompat/vmscc", O_RDONLY));
    fs::remove("usr/libexec/vmscompat/vmscc");
    CHECK_EQUAL("", output_of({"/proc/self/fd/" + std::to_string(old.get()), "-o", "hello", "hello.c"}));
}

TEST(pkgConfigBuildsANativeProgram) {
    const std::string prefix = moved_installation("moved");
    write_native_program();
    setenv("PKG_CONFIG_PATH", (prefix + "/lib/pkgconfig").c_str(), 1);
    output_of({"sh", "-c", example_with("docs/install.md", "pkg-config --cflags")});
    check_native_program("./report");
    check_controller_is_in(prefix);
}

TEST(findPackageBuildsNativeAndLegacyPrograms) {
    const std::string prefix = moved_installation("moved");
    write_native_program();
    write_file("submit.c", contents_of(source_path("samples/batch/submit.c")));
    write_file("payroll.com", contents_of(source_path("samples/batch/payroll.com")));
    write_file("CMakeLists.txt", "cmake_minimum_required(VERSION 3.25)\nproject(site C)\n" +
                                     example_with("docs/install.md", "find_package") +
                                     example_with("docs/install.md", "vmscompat::vmscc"));
    output_of({"cmake", "-S", ".", "-B", "out", "-DCMAKE_PREFIX_PATH=" + prefix});
    output_of({"cmake", "--build", "out"});
    check_native_program("out/report");
    CHECK_CONTAINS(output_of({"out/submit"}), "3 people paid");
    check_controller_is_in(prefix);
}

TEST(vmsccCanBeAProjectsCCompiler) {
    install_into(in_home("usr"));
    write_file("size.c", "#include stdio\nmain() { printf(\"%u\", sizeof(long)); return 1; }\n");
    write_file("CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.25)\nproject(site C)\nadd_executable(size size.c)\n");
    output_of({"cmake", "-S", ".", "-B", "out", "-DCMAKE_C_COMPILER=" + in_home("usr/bin/vmscc")});
    output_of({"cmake", "--build", "out"});
    CHECK_EQUAL("4", output_of({"out/size"}));
}

TEST(theSampleConfigurationWorksAsItIsAndWithEverySetting) {
    install_into(in_home("usr"));
    const std::string sample = contents_of("usr/share/vmscompat/jobctl.cfg");
    const std::vector<std::string> show{"usr/bin/dcl", "-c", "SHOW LOGICAL NIGHTLY"};
    write_file(root_path("jobctl.cfg"), sample);
    output_of({"usr/bin/jobctl", "start"});
    CHECK(run(show).output.find("SYS$BATCH") == std::string::npos);
    // A setting follows its # at once, or is indented. A cluster needs a server, so that part stays out.
    const std::string alone = sample.substr(0, sample.find("\n#cluster"));
    write_file(root_path("jobctl.cfg"), std::regex_replace(alone, std::regex("\n#([^ \n]|  )"), "\n$1"));
    output_of({"usr/bin/jobctl", "restart"});
    CHECK_CONTAINS(output_of(show), "\"NIGHTLY\" = \"SYS$BATCH\"");
}

}  // namespace
}  // namespace vms::test
