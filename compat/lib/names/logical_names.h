#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/files/file_translator.h"
#include "wire/name_tables.h"

// The process's logical names, for any thread. `tables` is the name of a table or of a list of them.

namespace vms {

constexpr std::string_view file_tables = "LNM$FILE_DEV";

struct Translation {
    std::string table;
    wire::LogicalName entry;
};

std::optional<Translation> find_logical_name(std::string_view tables, std::string_view name, std::uint8_t mode,
                                             bool case_blind);

/// Goes into the first of the tables, whose name is stored in `used_table`.
Status define_logical_name(std::string_view tables, wire::LogicalName entry, std::string& used_table);

/// Deletes the name from the first of the tables that has it or, with no name, all in the first table.
Status delete_logical_name(std::string_view tables, const std::optional<std::string>& name, std::uint8_t mode);

/// One of the sorted names in the first of the tables, as it was at the last index 0. Fails with SS$_NOLOGTAB.
std::optional<std::string> logical_name_at(std::string_view tables, std::size_t index);

/// One translation through LNM$FILE_DEV, ignoring case: a `Translator` for the library's own use.
std::vector<std::string> translate_logical_name(std::string_view name);

/// The same with attributes: a `FileTranslator`.
std::vector<Equivalence> translate_for_files(std::string_view name);

/// The process tables, to and from a file that a subprocess inherits.
Status save_process_names(int fd);
/// Only the names that hold the default device and directory.
Status save_process_default(int fd);
Status load_process_names(int fd);

}  // namespace vms
