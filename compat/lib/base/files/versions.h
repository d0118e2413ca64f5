#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// A file's versions on Linux: `NAME.TYPE;N` for the older ones, and the plain name for the one after those.

namespace vms {

/// An absolute path in three parts.
struct VersionedPath {
    explicit VersionedPath(std::string_view path);

    [[nodiscard]] std::string plain() const { return directory + name; }
    [[nodiscard]] std::string numbered(std::uint32_t number) const { return plain() + ';' + std::to_string(number); }

    std::string directory;  ///< With its final slash.
    std::string name;
    std::optional<std::uint32_t> version;
};

/// A directory's entries, by their names in upper case without a version. Nothing if it cannot be listed.
using Listing = std::optional<std::multimap<std::string, std::string>>;
Listing list_directory(const std::string& directory);

/// The versions of one name that a directory holds now.
class Versions {
public:
    /// If no file has exactly this name, one that differs in letter case stands for it.
    explicit Versions(const VersionedPath& path, const Listing* listing = nullptr);

    /// With the name spelled as it is in the directory.
    [[nodiscard]] const VersionedPath& file() const { return file_; }
    [[nodiscard]] bool has_plain_name() const { return has_plain_name_; }
    /// Whether the name leads here in any letter case.
    [[nodiscard]] bool has_one_spelling() const { return has_one_spelling_; }
    /// 0 if there is no version.
    [[nodiscard]] std::uint32_t newest() const { return highest_numbered() + (has_plain_name_ ? 1 : 0); }
    [[nodiscard]] std::uint32_t highest_numbered() const { return numbers_.empty() ? 0 : numbers_.front(); }
    [[nodiscard]] std::optional<std::string> path_of(std::uint32_t version) const;
    [[nodiscard]] std::vector<std::string> newest_first() const;

private:
    VersionedPath file_;
    std::vector<std::uint32_t> numbers_;  ///< Descending.
    bool has_plain_name_ = false;
    bool has_one_spelling_ = false;
};

/// The entry of `directory` with this name; failing that, one that differs in letter case alone.
std::optional<std::string> find_entry(const std::string& directory, const std::string& name);

}  // namespace vms
