#pragma once

namespace vms {

/// How far a routine, function code or item code matches OpenVMS; shown on the compatibility page.
enum class Support { full, partial, absent };

}  // namespace vms
