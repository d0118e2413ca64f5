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

/// Stands in a list of directory names for `...`.
constexpr std::string_view any_directories = "...";

/// What is between one pair of brackets.
struct DirectoryField {
    std::vector<std::string> names;  ///< As Linux has them; `-` is `..`.
    bool is_relative = false;        ///< `[.A]`, `[-]`, `[]`
    bool is_root = false;            ///< `[A.]`
};

/// `[A.][B]` has two. Fails with RMS$_DIR.
std::vector<DirectoryField> parse_directories(std::string_view text, Wildcards wildcards);

/// A name or type as Linux has it. Fails with `if_bad`.
std::string unescape_field(std::string_view text, Status if_bad, Wildcards wildcards);

/// `DKA0:[A.B]` for `/A/B`.
std::string directory_specification(std::string_view path, Wildcards wildcards = Wildcards::refused);

/// `NAME.TYPE` for a Linux file name. The dot is always there.
std::string name_specification(std::string_view name, Wildcards wildcards = Wildcards::refused);

}  // namespace vms
