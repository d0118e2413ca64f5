#pragma once

#include <functional>
#include <string>

#include "base/status/status.h"
#include "wire/envelope.h"

// The process's one connection to the job controller. Requests arrive in the order sent, and each takes
// effect once, even if the controller restarts in between.

namespace vms {

/// Runs on a library thread or the sender's, with the reply's body or the reason that there is none.
using ReplyHandler = std::function<void(Result<std::string>)>;

/// Starts a private controller if none runs. Fails with SS$_DEVOFFLINE if there is none to be had.
/// A sender that will wait anyway, and holds no lock that `on_reply` takes, says so: it then picks up a quick reply
/// itself, which saves waking another thread.
void send_request(wire::Service service, std::string body, ReplyHandler on_reply, bool sender_waits = false);

/// Sends and waits, with ASTs held off. Fails if there is no reply.
std::string call_controller(wire::Service service, std::string body);

}  // namespace vms
