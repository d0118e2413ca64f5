#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/instance/instance.h"
#include "base/linux/unique_fd.h"

namespace vms::wire {

/// A socket in an instance's run directory. A socket's path holds only 107 bytes, so
/// a longer one goes through a descriptor of the directory: keep this alive as long as the socket.
class Endpoint {
public:
    Endpoint(const Instance& instance, std::string_view socket_name);

    [[nodiscard]] const std::string& path() const { return path_; }
    /// A connection that does not block. If it is not open, errno says why.
    [[nodiscard]] UniqueFd connect() const;
    /// Takes the place of an earlier socket at once. Throws std::system_error.
    [[nodiscard]] UniqueFd listen(mode_t mode) const;
    /// The process that accepts connections there, if any; 0 if its number cannot be had.
    [[nodiscard]] std::optional<pid_t> server() const;
    [[nodiscard]] bool is_served() const { return server().has_value(); }

private:
    UniqueFd directory_;
    std::string path_;
};

constexpr std::string_view controller_socket = "controller";

}  // namespace vms::wire
