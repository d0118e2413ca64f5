#include "base/files/inheritance.h"

#include <sys/xattr.h>
#include <unistd.h>

#include "base/files/versioned_path.h"

namespace vms {
namespace {

constexpr const char* access_list_attribute = "system.posix_acl_access";

}  // namespace

std::optional<Inheritance> Inheritance::from(const std::string& path) {
    Inheritance old;
    if (stat(path.c_str(), &old.facts_) != 0 || !S_ISREG(old.facts_.st_mode)) return std::nullopt;
    struct stat entry {};
    struct stat directory {};
    const bool is_own = lstat(path.c_str(), &entry) == 0 && entry.st_uid == geteuid();
    if (!is_own && (stat(VersionedPath(path).directory.c_str(), &directory) != 0 || (directory.st_mode & S_ISVTX) != 0))
        return std::nullopt;
    if (const ssize_t size = getxattr(path.c_str(), access_list_attribute, nullptr, 0); size > 0) {
        old.access_list_.resize(size);
        getxattr(path.c_str(), access_list_attribute, old.access_list_.data(), size);
    }
    return old;
}

void Inheritance::give_to(int fd) const {
    const bool has_group = fchown(fd, facts_.st_uid, facts_.st_gid) == 0 || fchown(fd, -1, facts_.st_gid) == 0;
    const bool has_list = has_group && !access_list_.empty() &&
                          fsetxattr(fd, access_list_attribute, access_list_.data(), access_list_.size(), 0) == 0;
    // With a list, the group's bits are only the most that its entries may give.
    const bool keeps_group_bits = has_group && (has_list || access_list_.empty());
    const mode_t mode = facts_.st_mode & ACCESSPERMS;
    fchmod(fd, keeps_group_bits ? mode : mode & (~S_IRWXG | (mode & S_IRWXO) << 3U));
}

}  // namespace vms
