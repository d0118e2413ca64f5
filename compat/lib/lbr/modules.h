#pragma once

#include <string>
#include <string_view>

namespace vms::symbiont {

/// The contents of a module of a device control library, which is a directory: the file whose name, with or
/// without its type, is the module's. Fails with PSM$_MODNOTFND.
std::string read_module(const std::string& library_specification, std::string_view name);

}  // namespace vms::symbiont
