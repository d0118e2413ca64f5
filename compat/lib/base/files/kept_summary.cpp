#include "base/files/kept_summary.h"

#include <linux/magic.h>
#include <sys/random.h>
#include <sys/vfs.h>
#include <sys/xattr.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/time/time.h"

namespace vms {
namespace {

constexpr const char* summary_attribute = "user.vms.names";
constexpr Ticks trust_after_change = 60 * ticks_per_second;
constexpr std::int64_t nanoseconds_per_second = 1'000'000'000;

std::int64_t modification_time(const struct stat& facts) {
    return facts.st_mtim.tv_sec * nanoseconds_per_second + facts.st_mtim.tv_nsec;
}

/// Other machines do not take our lock on a directory, so they would change it under our seal.
bool is_on_local_disk(int fd) {
    constexpr std::array<std::uint32_t, 6> local{EXT4_SUPER_MAGIC, XFS_SUPER_MAGIC, BTRFS_SUPER_MAGIC,
                                                 F2FS_SUPER_MAGIC, TMPFS_MAGIC,     OVERLAYFS_SUPER_MAGIC};
    struct statfs disk {};
    return fstatfs(fd, &disk) == 0 && std::ranges::count(local, static_cast<std::uint32_t>(disk.f_type)) != 0;
}

}  // namespace

std::optional<KeptSummary> KeptSummary::load(int directory, const struct stat& facts) {
    KeptSummary kept;
    const bool is_whole = fgetxattr(directory, summary_attribute, &kept, sizeof kept) == sizeof kept;
    if (!is_whole || kept.format != KeptSummary().format || !kept.has_whole_seal(facts)) return std::nullopt;
    if (kept.changed_at != 0 && std::abs(Instant::now().ticks - kept.changed_at) > trust_after_change)
        return std::nullopt;
    return kept;
}

std::optional<KeptSummary> KeptSummary::begin(int directory) {
    KeptSummary kept;
    if (!is_on_local_disk(directory) || !kept.seal(directory)) return std::nullopt;
    return kept;
}

bool KeptSummary::seal(int directory) {
    constexpr std::uint32_t millisecond = 1'000'000;
    struct stat facts {};
    std::uint32_t random = 0;
    if (getrandom(&random, sizeof random, GRND_NONBLOCK) < 0 || fstat(directory, &facts) != 0) return false;
    inode = facts.st_ino;
    sealed_at = modification_time(facts) + 1 + random % millisecond;
    const std::array<timespec, 2> times{
        {{0, UTIME_OMIT}, {sealed_at / nanoseconds_per_second, sealed_at % nanoseconds_per_second}}};
    return futimens(directory, times.data()) == 0;
}

bool KeptSummary::has_whole_seal(const struct stat& facts) const {
    return facts.st_ino == inode && modification_time(facts) == sealed_at;
}

void KeptSummary::store(int directory) const { fsetxattr(directory, summary_attribute, this, sizeof *this, 0); }

}  // namespace vms
