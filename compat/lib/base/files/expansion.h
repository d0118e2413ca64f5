#pragma once

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "base/files/spec_syntax.h"

namespace vms {

constexpr int every_version = std::numeric_limits<int>::min();
/// `;-0`
constexpr int oldest_version = every_version + 1;

struct FileDevice {
    Status status;              ///< RMS$_DEV for one that does not exist.
    std::string name;           ///< With its colon, if it is concealed or does not exist.
    std::vector<Pattern> root;  ///< Its top directory, from `/` down.
    /// The outermost search list that led here, with its colon.
    std::string search_list;
    bool is_default = false;  ///< SYS$DISK, or a relative Linux path, led here.

    [[nodiscard]] bool is_plain() const { return name.empty() && root.empty(); }
    bool operator==(const FileDevice&) const = default;
};

/// The fields that a specification has itself or by its logical names, before any defaults.
struct GivenFields {
    bool device = false;
    bool directory = false;
    bool name = false;
    bool type = false;
    bool version = false;

    bool operator==(const GivenFields&) const = default;
};

/// One meaning of a specification. Once it has had its defaults, it has a device and a directory that is not relative.
struct Expansion {
    std::optional<FileDevice> device;
    std::optional<DirectoryField> directory;
    Pattern name;
    std::optional<Pattern> type;  ///< Without its dot.
    std::optional<int> version;   ///< 0 is the newest, and -1 the one before.
    GivenFields given;
    /// The last part of a Linux path is a whole name, and takes a default type only if no such file exists.
    bool is_whole_name = false;
    bool has_default_type = false;
    /// Blanks that are not escaped pad a name or a type, as in a Fortran string.
    bool has_blanks = false;
    bool has_linux_directory = false;
    bool has_directory_of_list = false;
    /// The logical name that DCL's OPEN gave the file led here, so the process has it open already.
    bool is_held_open = false;

    [[nodiscard]] Pattern file_name() const { return type && !type->empty() ? name + '.' + *type : name; }
    [[nodiscard]] bool has_wild_directory() const;
    [[nodiscard]] bool is_wild() const;
    bool operator==(const Expansion&) const = default;
};

/// A directory on Linux, spelled as it is there as far as it exists.
struct Place {
    std::string path;  ///< With a final slash.
    Disk disk;
    Status status;  ///< RMS$_DEV, RMS$_DNF or RMS$_PRV if it cannot be reached.
};

/// Of a directory with wildcards, the part before them.
Place place_of(const Expansion& file);

/// What a path that has been found would expand to.
Expansion expansion_of(const std::string& path, const Disk& disk);

}  // namespace vms
