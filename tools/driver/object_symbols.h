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

/// OpenVMS's linker keeps common blocks apart from routines. Here this ends the name of one that has a routine's.
constexpr std::string_view common_suffix = "$common";

struct External {
    std::string name;
    bool is_common = false;
    bool is_function = false;  ///< That the object defines.
};

/// False for a library, or for anything else.
bool is_object(std::string_view contents);

std::string with_renamed_externals(std::string object, const std::function<std::string(const External&)>& rename);

}  // namespace vms::cc
