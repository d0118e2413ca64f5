#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/status/status.h"

// The text of VMS file specifications. As on an ODS-5 disk, case is kept and `^` escapes a character.

namespace vms {

/// The one disk, whose top directory is `/`.
constexpr std::string_view root_device = "DKA0:";

/// The fields as written, each with its punctuation; a missing one is empty.
struct FileSpec {
    std::string node;
    std::string device;
    std::string directory;
    std::string name;
    std::string type;
    std::string version;
};

/// Splits a VMS specification without translating it. Fails with the RMS status of the bad field.
Result<FileSpec> parse_file_spec(std::string_view text);

bool is_linux_path(std::string_view text);

/// Where they are refused, a wildcard is RMS$_WLD, and a Linux name's `*` or `%` is an ordinary character.
enum class Wildcards : std::uint8_t { refused, allowed };

/// A name as Linux has it, but with a `*` or `%` that is no wildcard written as a character that no name can hold.
using Pattern = std::string;
Pattern as_pattern(std::string_view name);
std::string as_name(Pattern pattern);

/// Stands in a list of directory names for `...`.
constexpr std::string_view any_directories;
constexpr std::string_view parent_directory = "..";

bool is_wild_directory(const Pattern& name);

/// What is between one pair of brackets.
struct DirectoryField {
    std::vector<Pattern> names;
    bool is_relative = false;  ///< `[.A]`, `[-]`, `[]`
    bool is_root = false;      ///< `[A.]`

    bool operator==(const DirectoryField&) const = default;
};

/// `[A.][B]` has two. Fails with RMS$_DIR.
std::vector<DirectoryField> parse_directories(std::string_view text, Wildcards wildcards);

/// Of a name or a type. Fails with `if_bad`.
Pattern unescape_field(std::string_view text, Status if_bad, Wildcards wildcards);

/// The directories of a Linux path, without any `.`.
std::vector<Pattern> names_in_path(std::string_view path);

/// The device by which a file was reached.
struct Disk {
    /// With its colon, if it is a concealed one.
    std::string concealed_name;
    /// Its top directory, with a final slash.
    std::string root = "/";

    /// `APP:`, `DKA0:` or `DKA0:[SRV.APP.]`
    [[nodiscard]] std::string text() const;
    [[nodiscard]] Disk unconcealed() const { return {"", root}; }
};

/// `[A.B]`
std::string directory_field(const std::vector<Pattern>& names);

/// `DKA0:[A.B]` for `/A/B`. A path outside the disk is shown on DKA0:.
std::string directory_specification(std::string_view path, const Disk& disk = {});

/// `NAME.TYPE` for a Linux file name. The dot is always there.
std::string name_specification(const Pattern& name);

}  // namespace vms
