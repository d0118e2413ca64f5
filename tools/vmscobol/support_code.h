#pragma once

#include <map>
#include <string>

// C that is compiled with each source, because it needs GnuCOBOL's library and libvms32 does not link with that.

namespace vms::cc::cobol {

/// `default_names` are by the name in SELECT.
std::string support_code(const std::map<std::string, std::string>& default_names);

/// Offers a program as the one to start in. The linker takes the first offer, or a real main program.
std::string main_code(const std::string& function);

}  // namespace vms::cc::cobol
