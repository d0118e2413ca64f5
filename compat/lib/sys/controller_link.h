#pragma once

#include <functional>
#include <string>

#include "base/status.h"
#include "wire/envelope.h"

// The process's one connection to the job controller. Requests arrive in the order sent, and each takes
// effect once, even if the controller restarts in between.

namespace vms {

/// Runs on a library thread, with the reply's body or the reason that there is none.
using ReplyHandler = std::function<void(Result<std::string>)>;

/// Starts a private controller if none runs. Fails with SS$_DEVOFFLINE if there is none to be had.
void send_request(wire::Service service, std::string body, ReplyHandler on_reply);

/// Sends and waits, with ASTs held off. Fails if there is no reply.
std::string call_controller(wire::Service service, std::string body);

}  // namespace vms
