#pragma once

#include <cstdlib>

#include "base/instance/installation.h"
#include "support/test.h"

namespace vms::test {

/// Controllers that start from now on obey shims/failing_fsync.c.
inline void preload_failing_fsync() {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    skip("a sanitizer must be the first library");
#endif
    setenv("LD_PRELOAD", (installation_directory() + "/suites/libfailing_fsync.so").c_str(), 1);
}

}  // namespace vms::test
