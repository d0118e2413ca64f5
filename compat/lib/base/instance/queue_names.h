#pragma once

#include <string>
#include <string_view>

#include "base/instance/translator.h"
#include "base/status/status.h"

namespace vms {

/// A queue, form, characteristic or manager name as the controller knows it: translated until it is no
/// logical name, in upper case, without blanks, tabs, NULs or a final colon.
/// Fails with SS$_IVLOGNAM, or SS$_TOOMANYLNAM for a loop.
std::string resolve_queue_name(std::string_view given, const Translator& translate);

}  // namespace vms
