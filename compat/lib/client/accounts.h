#pragma once

#include "wire/accounts.h"

// The controller knows the configuration. Where there is none, it is not started just to give the defaults.

namespace vms {

wire::AccountReply ask_about_account(const wire::AccountQuery& query);

/// The calling user's, asked for once.
const wire::AccountReply& own_account();

/// Fails with `if_unknown`. The name may be padded with blanks.
uid_t uid_of_user(std::string_view username, Status if_unknown);

}  // namespace vms
