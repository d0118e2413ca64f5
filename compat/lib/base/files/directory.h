#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/files/kept_summary.h"
#include "base/linux/unique_fd.h"

namespace vms {

/// The entries that have one name, spelled one way.
struct Family {
    bool has_plain_name = false;
    std::vector<std::uint32_t> numbers;  ///< Of the entries `NAME;N`, highest first.
};

/// By their spellings.
using Families = std::map<std::string, Family>;

/// How many of a family's numbers are needed.
enum class Depth : std::uint8_t { highest_two, all };

/// One look at a directory, or one change to it.
///
/// A change of versions takes several steps, which the lock keeps our other processes from seeing. Anyone who can
/// read a directory can hold its lock, so the wait for it is limited, and no step replaces a file in any case.
class Directory {
public:
    enum class Lock : std::uint8_t { none, shared, exclusive };

    struct Entry {
        std::string name;
        std::uint64_t inode = 0;
        unsigned char type = 0;  ///< As `readdir` gives it.
    };

    /// The path ends with a slash.
    Directory(std::string path, Lock lock);
    ~Directory();
    Directory(const Directory&) = delete;
    Directory& operator=(const Directory&) = delete;

    [[nodiscard]] const std::string& path() const { return path_; }
    /// A directory may be open to search and closed to listing.
    [[nodiscard]] bool can_be_listed() const { return fd_.is_open(); }

    /// In no order. Fails if the listing breaks off, since part of one would pass for the whole.
    const std::vector<Entry>& entries();
    Families families(const std::function<bool(std::string_view name)>& is_wanted);
    /// Those whose names differ from this in letter case at most.
    Families families_named(const std::string& name, Depth depth);

    /// To be called for each entry that is made or removed.
    void note_change(std::string_view entry);

private:
    [[nodiscard]] std::optional<Families> probe(const std::string& name, Depth depth) const;
    void list();

    std::string path_;
    UniqueFd fd_;
    bool is_locked_ = false;
    bool is_large_ = false;
    bool has_changed_ = false;
    std::optional<KeptSummary> summary_;
    std::optional<std::vector<Entry>> entries_;
};

bool has_entry(const std::string& path);

/// Follows a symbolic link, which has_entry does not.
bool is_directory_at(const std::string& path);

/// The entry of `directory` with this name; failing that, one that differs in letter case alone.
std::optional<std::string> find_entry(const std::string& directory, const std::string& name);

}  // namespace vms
