#pragma once

#include <grp.h>
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>

#include "base/instance/instance.h"
#include "jobctl/client/client.h"

// The system instance, with unprivileged accounts that every Debian machine has. It needs root.

namespace vms::test {

inline const std::string alice = "games";
inline const std::string bob = "nobody";
inline const std::string the_operator = "man";

/// Other users may have no way into the build directory, so the programs run from a copy.
inline void start_system_instance(const std::string& settings = "", const std::string& more_users = "") {
    skip_unless_root();
    namespace fs = std::filesystem;
    const fs::path build = fs::path(program_directory()).parent_path();
    fs::create_directory("bin");
    for (const char* program : {"jobctl", "vms-job", "dcl", "prtsmb", "PRTSMB.EXE"})
        fs::copy(build / "bin" / program, "bin");
    fs::copy(build / "lib", "lib", fs::copy_options::recursive | fs::copy_options::copy_symlinks);
    write_file(root_path("jobctl.cfg"),
               settings + R"(users = ( { name = "man"; privileges = ["OPER", "GRPNAM"]; })" + more_users + ");");
    write_file("secret", "$ WRITE SYS$OUTPUT \"classified\"\n", 0600);
    for (const std::string& user : {alice, bob, the_operator}) {
        CHECK(mkdir(user.c_str(), 0700) == 0 && chown(user.c_str(), getpwnam(user.c_str())->pw_uid, -1) == 0);
    }
    output_of({"bin/jobctl", "start", "--system"});
}

inline void as(const std::string& user, const std::function<void()>& work) {
    CHECK(passes_in_child([&] {
        const passwd account = *getpwnam(user.c_str());
        setenv("HOME", std::filesystem::absolute(user).c_str(), 1);
        CHECK(chdir(user.c_str()) == 0 && setgroups(0, nullptr) == 0 && setgid(account.pw_gid) == 0 &&
              setuid(account.pw_uid) == 0);
        work();
    }));
}

inline In own_log() { return {SJC$_LOG_SPECIFICATION, std::filesystem::absolute("job.log").string()}; }

}  // namespace vms::test
