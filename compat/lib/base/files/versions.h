#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/files/directory.h"
#include "base/files/version_marks.h"
#include "base/files/versioned_path.h"

// A file's versions on Linux: `NAME.TYPE;N` for the older ones, and the plain name for the newest. That one's number is
// in its mark. Without a mark, it is one more than the highest of the others.

namespace vms {

/// OpenVMS's highest version number.
constexpr std::uint32_t last_version = 32'767;

/// The versions of one name in a directory, and the steps that change them. A crash between any two steps leaves
/// every version with its number.
class Versions {
public:
    /// If no file has exactly this name, one that differs in letter case stands for it.
    Versions(Directory& directory, const std::string& name, Depth depth = Depth::highest_two);
    Versions(Directory& directory, const std::string& spelling, Family family, bool has_one_spelling);

    /// With the name spelled as it is in the directory.
    [[nodiscard]] const VersionedPath& file() const { return file_; }
    [[nodiscard]] bool has_plain_name() const { return plain_.has_value(); }
    /// Whether the name leads here in any letter case.
    [[nodiscard]] bool has_one_spelling() const { return has_one_spelling_; }
    /// 0 if there is no version.
    [[nodiscard]] std::uint32_t newest() const { return plain_.value_or(highest_numbered()); }
    [[nodiscard]] std::uint32_t limit() const { return limit_; }
    /// Newest first, as far as the depth goes.
    [[nodiscard]] std::vector<std::uint32_t> numbers() const;
    [[nodiscard]] bool has(std::uint32_t number) const;
    [[nodiscard]] std::string path_of(std::uint32_t number) const;

    /// Gives the version that has the plain name its numbered one. Leaves the cause of a failure in errno.
    [[nodiscard]] bool vacate_plain_name();
    /// Gives the newest version the plain name, if it lacks it.
    void fill_plain_name();
    /// Keeps the newest version's number, which without a mark follows from the one below it.
    void prepare_to_remove(std::uint32_t number);
    /// Leaves the cause of a failure in errno.
    [[nodiscard]] bool set_limit(std::uint32_t limit);

    /// Where a version that is new may be put, once the plain name is vacated if it is the newest.
    [[nodiscard]] std::string path_for_new(std::uint32_t number) const;
    /// The first version of a name takes the directory's limit.
    void note_added(std::uint32_t number, const std::string& path);
    void note_removed(std::uint32_t number);

private:
    void adopt(Family family);
    [[nodiscard]] std::uint32_t highest_numbered() const { return numbered_.empty() ? 0 : numbered_.front(); }
    [[nodiscard]] bool mark(const std::string& path, std::uint32_t number, bool follows_from_below);
    void note_entry(const std::string& path) { directory_.note_change(path.substr(file_.directory.size())); }

    Directory& directory_;
    VersionedPath file_;
    std::vector<std::uint32_t> numbered_;  ///< Highest first.
    std::optional<std::uint32_t> plain_;
    std::uint32_t limit_ = 0;
    bool has_one_spelling_ = false;
    bool is_new_name_ = false;
};

/// The paths of all the versions of a file, newest first.
std::vector<std::string> paths_of_versions(const std::string& path);

/// A rename that replaces nothing. Leaves the cause of a failure in errno.
[[nodiscard]] bool rename_unless_taken(const std::string& from, const std::string& to);

}  // namespace vms
