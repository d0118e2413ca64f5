#include "base/files/sharing.h"

#include <fabdef.h>
#include <fcntl.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <limits>
#include <thread>
#include <vector>

#include "base/linux/unique_fd.h"

namespace vms {
namespace {

/// Each is a shared lock on a byte far beyond any data. It conflicts with the one whose number differs by 1.
enum class Claim : std::uint8_t { reads, forbids_reading, writes, forbids_writing };

constexpr off_t first_claim_byte = std::numeric_limits<off_t>::max() - 8;

struct flock lock_for(Claim claim, short type) {
    return {.l_type = type, .l_whence = SEEK_SET, .l_start = first_claim_byte + static_cast<int>(claim), .l_len = 1};
}

std::vector<Claim> claims_of(FileUse use) {
    std::vector claims{Claim::reads};
    if (use.writes) claims.push_back(Claim::writes);
    if (use.sharing == Sharing::none) claims.push_back(Claim::forbids_reading);
    if (use.sharing != Sharing::writing) claims.push_back(Claim::forbids_writing);
    return claims;
}

void set_claims(int fd, FileUse use, short type) {
    for (const Claim claim : claims_of(use)) {
        struct flock lock = lock_for(claim, type);
        fcntl(fd, F_OFD_SETLK, &lock);
    }
}

bool has_rival(int fd, FileUse use) {
    return std::ranges::any_of(claims_of(use), [&](Claim claim) {
        struct flock rival = lock_for(static_cast<Claim>(static_cast<unsigned>(claim) ^ 1U), F_WRLCK);
        if (fcntl(fd, F_OFD_GETLK, &rival) != 0 || rival.l_type == F_UNLCK) return false;
        // A lock on the whole file is COBOL's, or a Linux program's, and keeps out writers.
        return rival.l_start >= first_claim_byte || use.writes;
    });
}

bool is_regular(int fd) {
    struct stat facts {};
    return fstat(fd, &facts) == 0 && S_ISREG(facts.st_mode);
}

}  // namespace

FileUse FileUse::of(std::uint8_t access, std::uint8_t sharing) {
    const bool writes = (access & (FAB$M_PUT | FAB$M_UPD | FAB$M_DEL | FAB$M_TRN)) != 0;
    if ((sharing & FAB$M_NIL) != 0 || (sharing == 0 && writes)) return {writes, Sharing::none};
    const bool admits_writers = (sharing & (FAB$M_SHRPUT | FAB$M_SHRUPD | FAB$M_SHRDEL | FAB$M_UPI)) != 0;
    return {writes, admits_writers ? Sharing::writing : Sharing::reading};
}

Status claim_file(int fd, FileUse use) {
    if (!is_regular(fd)) return SS$_NORMAL;
    // Two that come at once both step back, and the first to return gets the file.
    while (!has_rival(fd, use)) {
        set_claims(fd, use, F_RDLCK);
        if (!has_rival(fd, use)) return SS$_NORMAL;
        set_claims(fd, use, F_UNLCK);
        std::this_thread::sleep_for(std::chrono::steady_clock::now().time_since_epoch() %
                                    std::chrono::microseconds(997));
    }
    return RMS$_FLK;
}

Status claim_new_file(int fd, Sharing sharing) {
    const FileUse use{true, sharing};
    if (claim_file(fd, use).ok()) return SS$_NORMAL;
    if (has_rival(fd, {false, Sharing::reading})) return RMS$_FLK;
    set_claims(fd, use, F_RDLCK);
    return SS$_NORMAL;
}

void release_claims(int fd) { set_claims(fd, {true, Sharing::none}, F_UNLCK); }

bool is_claimed_for_writing(const std::string& path) {
    const UniqueFd fd(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_NOFOLLOW | O_NOCTTY | O_CLOEXEC));
    struct flock writer = lock_for(Claim::writes, F_WRLCK);
    return fcntl(fd.get(), F_OFD_GETLK, &writer) == 0 &&
           (writer.l_type == F_WRLCK || (writer.l_type == F_RDLCK && writer.l_start >= first_claim_byte));
}

}  // namespace vms
