#pragma once

#include <sched.h>
#include <sys/mount.h>

#include <string>

#include "jobctl/client/client.h"

namespace vms::test {

/// Skips the test unless it can have mounts that nobody else sees.
inline void take_own_mounts() {
    if (unshare(CLONE_NEWNS) != 0 || mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) != 0)
        skip("it needs a mount namespace");
}

/// A small disk at a path, which goes with the test's last process.
class OwnDisk {
public:
    OwnDisk(const std::string& path, int megabytes) {
        take_own_mounts();
        CHECK_EQUAL(
            0, mount("none", path.c_str(), "tmpfs", 0, ("mode=755,size=" + std::to_string(megabytes) + 'm').c_str()));
    }
    OwnDisk(const OwnDisk&) = delete;
    /// From outside, a controller on it cannot be found.
    ~OwnDisk() { run({"jobctl", "stop", "--abort-jobs"}); }
};

}  // namespace vms::test
