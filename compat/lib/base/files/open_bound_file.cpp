#include "base/files/open_bound_file.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <cerrno>

namespace vms {

Result<UniqueFd> open_bound_file(const BoundFile& file, int flags) {
    // A file changes its name when it is superseded and when the version above it is deleted.
    constexpr int most_tries = 8;
    for (int tries = 0; tries < most_tries; ++tries) {
        const Result<std::string> path = locate_file(file);
        if (!path.ok()) return path.status();
        // A FIFO put in its place must not block us.
        UniqueFd opened(open(path->c_str(), flags | O_NONBLOCK | O_NOCTTY | O_CLOEXEC));
        if (!opened.is_open() && errno != ENOENT) return file_error_status(errno);
        struct stat found {};
        if (fstat(opened.get(), &found) == 0 && S_ISREG(found.st_mode) && found.st_ino == file.inode) return opened;
    }
    return Status{RMS$_FNF};
}

}  // namespace vms
