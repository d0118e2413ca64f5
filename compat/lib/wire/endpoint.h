#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/instance.h"
#include "base/unique_fd.h"

namespace vms::wire {

/// The ZeroMQ address of a socket in an instance's run directory. A socket's path holds only 107 bytes, so
/// a longer one goes through a descriptor of the directory: keep this alive as long as the socket.
class Endpoint {
public:
    Endpoint(const Instance& instance, std::string_view socket_name);

    [[nodiscard]] const std::string& path() const { return path_; }
    [[nodiscard]] std::string address() const { return "ipc://" + path_; }
    /// The process that accepts connections there, if any; 0 if its number cannot be had.
    [[nodiscard]] std::optional<pid_t> server() const;
    [[nodiscard]] bool is_served() const { return server().has_value(); }

private:
    UniqueFd directory_;
    std::string path_;
};

constexpr std::string_view controller_socket = "controller";

}  // namespace vms::wire
