#pragma once

#include <cstdint>
#include <string>

#include "base/status/status.h"

// RMS's sharing rules, which DCL, RMS and the languages all keep to.

namespace vms {

/// What one opener lets the others do.
enum class Sharing : std::uint8_t { none, reading, writing };

struct FileUse {
    bool writes = false;
    Sharing sharing = Sharing::none;

    /// From FAB$B_FAC and FAB$B_SHR. By default a reader admits readers, and a writer nobody.
    static FileUse of(std::uint8_t access, std::uint8_t sharing);
};

/// Lasts until the descriptor, and every copy of it, is closed. It must be open for reading. RMS$_FLK if the use
/// conflicts with another. Anything but a regular file, and a file system without locks, admits everyone.
Status claim_file(int fd, FileUse use);

/// For a file that the caller has just made. Only a writer that has got in first can keep it out.
Status claim_new_file(int fd, Sharing sharing);

void release_claims(int fd);

bool is_claimed_for_writing(const std::string& path);

}  // namespace vms
