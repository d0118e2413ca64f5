#pragma once

#include <string>
#include <string_view>

namespace vms::jobctl {

/// systemd, or whatever else listens on `$NOTIFY_SOCKET` to hear how its service is doing.
class ServiceManager {
public:
    /// Takes the variable out of the environment, so that symbionts do not inherit it. Make it before any thread.
    /// A detached controller tells nobody: the socket is that of the service whose program started it.
    explicit ServiceManager(bool is_detached);

    /// Such as `READY=1`. Does nothing if there is no manager.
    void tell(std::string_view state) const;

private:
    std::string socket_name_;
};

}  // namespace vms::jobctl
