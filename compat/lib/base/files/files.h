#pragma once

#include <cstdint>
#include <string>

#include "base/linux/unique_fd.h"
#include "base/status/status.h"

// Linux files with VMS's versions. The newest version has the plain name; superseding it renames it to
// `NAME.TYPE;N`. Everything here works on absolute Linux paths, with the calling process's rights.

namespace vms {

/// One particular file, which keeps its identity when a newer version takes its name.
struct BoundFile {
    std::string path;           ///< Where it was when it was bound.
    std::string specification;  ///< In full VMS form: `DEV:[DIR]NAME.TYPE;V`.
    std::uint64_t device = 0;
    std::uint64_t inode = 0;
    std::uint64_t directory_inode = 0;
    std::int64_t birth_time = 0;  ///< In nanoseconds, or 0. Tells a file from a later one with its inode.
    std::uint32_t blocks = 0;     ///< Of 512 bytes.
};

/// The file must be a regular one that the caller can read.
Result<BoundFile> bind_file(const std::string& path);

/// Enough of a binding, for any kind of file, to make its identification and to find it again.
BoundFile identify_file(const std::string& path);

/// Where the file is now, or RMS$_FNF if it has been deleted or replaced.
Result<std::string> locate_file(const BoundFile& file);

/// Deletes that very file. If it was the newest version, the next one takes the plain name.
Status delete_file(const BoundFile& file);

/// The file becomes the next version of `new_path`. If it was the newest of its old name, the next one takes that.
Status rename_file(const std::string& path, const std::string& new_path);

/// The 28 bytes of NAM$T_DVI, NAM$W_FID and NAM$W_DID.
std::string file_identification(const BoundFile& file);

struct CreatedFile {
    UniqueFd fd;  ///< Closed on exec.
    std::string path;
};

/// Creates the next version of a file, matching an existing name without regard to case.
Result<CreatedFile> create_version(const std::string& path);

/// The full VMS form of a path, which need not exist. The name is in upper case unless that could mean another file.
std::string to_specification(const std::string& path);

/// The RMS status for an errno value met while using a file.
Status file_error_status(int error);

}  // namespace vms
