#pragma once

#include <sys/stat.h>

#include <cstdint>
#include <optional>

#include "base/files/name_summary.h"

namespace vms {

/// A directory's summary, as its extended attribute `user.vms.names` holds it.
///
/// Whoever stores it first moves the directory's modification time by a random part of a millisecond. Any later change
/// to the directory, even in the same tick of the clock, breaks that seal.
struct KeptSummary {
    /// Nothing unless the seal is whole.
    static std::optional<KeptSummary> load(int directory, const struct stat& facts);
    /// An empty one, sealed. Nothing if the directory is another user's, or its file system cannot keep one.
    static std::optional<KeptSummary> begin(int directory);

    [[nodiscard]] bool seal(int directory);
    [[nodiscard]] bool has_whole_seal(const struct stat& facts) const;
    void store(int directory) const;

    std::uint64_t format = 1;
    std::uint64_t inode = 0;
    std::int64_t sealed_at = 0;
    /// When the directory was first changed since its listing, or 0. A Linux program's change in the same instant
    /// as one of ours goes under our seal, so such a summary is trusted for a limited time.
    std::int64_t changed_at = 0;
    NameSummary names;
};

}  // namespace vms
