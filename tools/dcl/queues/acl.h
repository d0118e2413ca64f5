#pragma once

#include <string>
#include <vector>

#include "dcl/queues/query.h"

namespace vms::dcl {

/// A queue's access control entries, in order. None if the caller may not see them.
std::vector<std::string> acl_of(const Description& queue);

/// As SHOW QUEUE, SHOW SECURITY and SHOW ACL list them.
constexpr const char* ace_indent = "          ";

}  // namespace vms::dcl
