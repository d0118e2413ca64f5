#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace vms::cc {

/// Starts the linker's name for an external of the VMS model that has no `$`. No such name is in the Linux C
/// library, so a call cannot reach that by accident, and a program's own `read` or `send` cannot replace its.
constexpr std::string_view external_prefix = "decc$";

/// The linker's name for it: in lower case, with the prefix.
std::string external_name(std::string_view name);

/// Gives the externals of an ELF object their names in the VMS model.
std::string with_vms_externals(std::string object);

std::string with_renamed_externals(std::string object, const std::function<std::string(const std::string&)>& rename);

}  // namespace vms::cc
