#include "smb/submitted_file.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <rmsdef.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/vfs.h>

#include <array>
#include <climits>
#include <cstdlib>

#include "base/files/file_spec.h"
#include "base/files/tracing.h"
#include "base/linux/user_rights.h"
#include "names/logical_names.h"

namespace vms::symbiont {
namespace {

constexpr long unchanged = -1;

/// The bare system calls change one thread; the C library's would change them all.
class ThreadIdentity {
public:
    ThreadIdentity() : groups_(getgroups(0, nullptr)) { groups_.resize(getgroups(groups_.size(), groups_.data())); }
    ThreadIdentity(const ThreadIdentity&) = delete;
    ThreadIdentity& operator=(const ThreadIdentity&) = delete;
    ~ThreadIdentity() {
        if (!changed_) return;
        if (syscall(SYS_setresuid, unchanged, uid_, unchanged) != 0 || !take_groups(gid_, groups_)) std::abort();
    }

    bool become(const wire::User& user) {
        if (user.uid == uid_) return true;
        changed_ = uid_ == 0;
        return changed_ && take_groups(user.gid, groups_of_user(user.uid, user.gid)) &&
               syscall(SYS_setresuid, unchanged, user.uid, unchanged) == 0;
    }

private:
    static bool take_groups(gid_t primary, const std::vector<gid_t>& all) {
        return syscall(SYS_setgroups, all.size(), all.data()) == 0 &&
               syscall(SYS_setresgid, unchanged, primary, unchanged) == 0;
    }

    uid_t uid_ = geteuid();
    gid_t gid_ = getegid();
    std::vector<gid_t> groups_;
    bool changed_ = false;
};

bool names_open_file(const std::string& path, int fd) {
    struct stat named {};
    struct stat opened {};
    return stat(path.c_str(), &named) == 0 && fstat(fd, &opened) == 0 && named.st_dev == opened.st_dev &&
           named.st_ino == opened.st_ino;
}

/// Through /proc/self a thread reaches its process's memory and open files, whoever it acts for.
bool is_reachable_without_proc(int fd) {
    struct statfs file_system {};
    if (fstatfs(fd, &file_system) != 0 || file_system.f_type == PROC_SUPER_MAGIC) return false;
    std::array<char, PATH_MAX + 1> path{};
    const std::string link = "/proc/self/fd/" + std::to_string(fd);
    return readlink(link.c_str(), path.data(), PATH_MAX) > 0 && names_open_file(path.data(), fd);
}

Result<SubmittedFile> open_bound(const BoundFile& bound) {
    Result<UniqueFd> fd = open_bound_file(bound, O_RDONLY);
    if (!fd.ok()) return fd.status();
    // The file is open, so a rename from now on can only leave its name out of date.
    const Result<std::string> path = trace_file(bound);
    Result<BoundFile> present = path.ok() ? bind_file(*path) : path.status();
    const bool is_same = present.ok() && names_open_file(*path, fd->get());
    return SubmittedFile{*std::move(fd), is_same ? *std::move(present) : bound};
}

}  // namespace

Result<SubmittedFile> open_as_submitter(const BoundFile& bound, const wire::User& submitter) {
    const bool is_another_user = submitter.uid != geteuid();
    ThreadIdentity identity;
    if (!identity.become(submitter)) return Status{RMS$_PRV};
    Result<SubmittedFile> file = open_bound(bound);
    if (file.ok() && is_another_user && !is_reachable_without_proc(file->fd.get())) return Status{RMS$_PRV};
    return file;
}

bool specification_misleads(const SubmittedFile& file) {
    const Result<std::string> path = find_file(file.present.specification, "", translate_for_files);
    return path.ok() && !names_open_file(*path, file.fd.get());
}

}  // namespace vms::symbiont
