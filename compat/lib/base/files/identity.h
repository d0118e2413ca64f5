#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "base/linux/unique_fd.h"
#include "base/status/status.h"

namespace vms {

class Versions;

/// One particular file, whatever its name becomes.
struct BoundFile {
    std::string path;           ///< Where it was when it was bound.
    std::string specification;  ///< In full VMS form: `DEV:[DIR]NAME.TYPE;V`.
    std::uint64_t device = 0;
    std::uint64_t inode = 0;
    std::uint64_t directory_inode = 0;
    std::int64_t birth_time = 0;  ///< In nanoseconds, or 0.
    std::uint32_t blocks = 0;     ///< Of 512 bytes.
    /// The file system's own name for it, if it has one, which no later file with this inode will have.
    std::string handle;
    /// When it was last written, in nanoseconds. It tells the file from a later one where nothing better does.
    /// 0 for a file that is open or needed at once.
    std::int64_t modified = 0;
    std::uint32_t links = 0;
    bool is_symbolic_link = false;
    /// Binding made an overlay file system copy it to its upper layer, whose inode number it may yet take.
    bool was_copied_up = false;
};

/// Of any kind of file, for as long as one command or one open lasts. The inode is 0 if there is none.
BoundFile identify_file(const std::string& path);

/// The same for a file that was opened at this path, whatever is there now.
BoundFile identify_open_file(int fd, const std::string& path);

/// For as long as a job lasts. The file must be a regular one that the caller can read. The specification is left
/// empty.
Result<BoundFile> identify_for_good(const std::string& path);

bool is_at(const BoundFile& file, const std::string& path);

/// The number that the file has among these, if it is one of them.
std::optional<std::uint32_t> number_among(const Versions& versions, const BoundFile& file);

/// Where the file is now among the versions of its name, or RMS$_FNF.
Result<std::string> locate_file(const BoundFile& file);

using Locator = Result<std::string> (*)(const BoundFile& file);

/// Opens that very file, even while a newer version is taking its name.
Result<UniqueFd> open_located(const BoundFile& file, int flags, Locator locate = locate_file);

}  // namespace vms
