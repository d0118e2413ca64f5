#pragma once

#include <psldef.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/files/file_translator.h"
#include "base/status/status.h"

// Logical names, through the public routines.

namespace vms {

constexpr std::string_view default_tables = "LNM$FILE_DEV";
constexpr std::string_view process_table = "LNM$PROCESS";

struct LogicalName {
    std::string table;
    std::uint8_t mode = PSL$C_SUPER;
    std::vector<Equivalence> values;
};

/// `mode` is the outermost one to consider.
Result<LogicalName> look_up(std::string_view name, std::string_view tables, std::uint8_t mode = PSL$C_USER,
                            bool ignore_case = true);

/// A `Translator`.
std::vector<std::string> translate(std::string_view name);
/// A `FileTranslator`.
std::vector<Equivalence> translate_file_name(std::string_view name);

std::vector<std::string> names_in(const std::string& table);

Status define_name(std::string_view name, const LogicalName& definition, std::uint32_t attributes = 0);
/// An empty name stands for all of them.
Status delete_name(std::string_view name, std::string_view table, std::uint8_t mode);

/// Those of the process table, which last for one image.
void delete_user_mode_names();

}  // namespace vms
