#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>

#include "base/files/file_errors.h"
#include "base/files/full_names.h"
#include "base/files/identity.h"
#include "base/files/sharing.h"
#include "base/files/spec_syntax.h"
#include "base/linux/unique_fd.h"
#include "base/status/status.h"

// Making, renaming and deleting Linux files that have VMS's versions. Everything here works on absolute Linux paths,
// with the calling process's rights.

namespace vms {

/// How a new version is numbered and opened.
struct Creation {
    /// If the path's version exists, or a higher one does, the next is taken instead: FAB$M_MXV.
    bool maximizes_version = false;
    /// If the path's version exists, it is deleted: FAB$M_SUP.
    bool supersedes = false;
    /// Fails with RMS$_FEX if there is any version.
    bool must_be_first = false;
    /// For a log, whose job matters more than OpenVMS's highest number.
    bool may_pass_last_version = false;
    /// Before the umask is taken off. As in DEC C, only 0777 yields to the mode of the version before.
    std::optional<mode_t> mode;
    /// What others may do while it is open; without one, it is not claimed.
    std::optional<Sharing> sharing;
};

struct CreatedFile {
    UniqueFd fd;  ///< Closed on exec.
    std::string path;
    Disk disk;
    std::uint32_t version = 0;  ///< 0 for a device.
    bool has_lower_version = false;
    bool has_higher_version = false;
    bool has_superseded = false;
    bool has_purged = false;  ///< The oldest version went, to keep to the limit.
    bool has_one_spelling = false;

    [[nodiscard]] std::string specification() const;
};

/// Creates the version that the path ends with, or else the next, matching an existing name without regard to case.
/// It has the protection and the owner of the newest version, as far as the caller can give them.
Result<CreatedFile> create_version(const std::string& path, const Creation& how = {});

/// Deletes that very file, or empty directory. If it was the newest version, the next one takes the plain name.
Status delete_file(const BoundFile& file);
/// As a user asks for it: a file that is open for writing gives RMS$_FLK.
Status erase_file(const BoundFile& file);

/// The file becomes the version that `new_path` ends with, or else the next. Returns its new path.
Result<std::string> rename_file(const BoundFile& file, const std::string& new_path);

/// Of all the versions of the file's name; 0 for none. For a directory, the one that it gives to new files.
std::uint32_t version_limit(const std::string& path);
Status set_version_limit(const std::string& path, std::uint32_t limit);

/// Makes a directory, and any that are missing above it. Unless they are given, each takes its parent's
/// version limit, and is no more open to others than its parent. The path ends with a slash.
Status create_directory(const std::string& path, std::optional<mode_t> mode = std::nullopt,
                        std::optional<std::uint32_t> limit = std::nullopt);

}  // namespace vms
