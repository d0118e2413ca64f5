#pragma once

#include <sys/types.h>

#include <functional>
#include <vector>

#include "base/status/status.h"

namespace vms {

/// With the primary group first; none for a uid that has no account.
std::vector<gid_t> groups_of_user(uid_t uid, gid_t gid);

/// Does `work` with another user's rights to files, on this thread alone. Gives SS$_NOPRIV, without doing it,
/// if the process cannot take them on.
Status with_rights_of(uid_t uid, gid_t gid, const std::function<Status()>& work);

}  // namespace vms
