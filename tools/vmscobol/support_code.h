#pragma once

#include <map>
#include <string>

#include "driver/glue.h"

// C that is compiled with each source, because it needs GnuCOBOL's library and libvms32 does not link with that.

namespace vms::cc::cobol {

/// The files of support/, and what they need to know of this source. `default_names` are by the name in SELECT.
/// Adds the calls that it makes to the glue, which must follow it.
std::string support_code(Glue& glue, const std::map<std::string, std::string>& default_names);

/// Offers a program as the one to start in. The linker takes the first offer, or a real main program.
std::string main_code(const std::string& function);

}  // namespace vms::cc::cobol
