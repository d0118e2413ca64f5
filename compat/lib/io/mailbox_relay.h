#pragma once

#include <future>
#include <memory>
#include <optional>
#include <string>

#include "base/linux/unique_fd.h"
#include "io/device.h"

namespace vms {

/// The mailbox that a file specification leads to, if it does.
std::optional<std::uint16_t> mailbox_named(const std::string& specification);

/// Stands between a mailbox and a pipe that is a subprocess's standard stream. A message is a line.
class MailboxRelay {
public:
    enum class Direction : std::uint8_t { to_subprocess, from_subprocess };

    /// Fails as `$ASSIGN` does.
    MailboxRelay(std::uint16_t unit, Direction direction);

    [[nodiscard]] UniqueFd take_far_end() { return std::move(far_end_); }
    /// Goes on in a library thread. The relay must last until `finish` has returned.
    void start();
    /// Once the subprocess has ended. Returns when all that it wrote is in the mailbox.
    void finish();

private:
    [[nodiscard]] bool await(pollfd source) const;
    std::optional<IoResult> perform(int function, std::string& buffer);
    void feed();
    void collect();
    void post(std::string message);

    std::uint16_t unit_;
    Direction direction_;
    std::unique_ptr<Device> mailbox_;
    UniqueFd near_end_;
    UniqueFd far_end_;
    UniqueFd ended_;
    std::promise<void> done_;
    std::future<void> is_done_ = done_.get_future();
};

}  // namespace vms
