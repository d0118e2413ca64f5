#pragma once

#include <dcdef.h>
#include <iodef.h>
#include <poll.h>

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/time/time.h"
#include "caller/memory/address.h"

namespace vms {

/// One `$QIO`, and how far it has got.
struct IoRequest {
    [[nodiscard]] int code() const { return function & IO$M_FCODE; }
    [[nodiscard]] bool has(int modifier) const { return (function & modifier) != 0; }
    [[nodiscard]] Address buffer() const { return Address(parameters[0]); }
    [[nodiscard]] std::uint16_t size() const { return static_cast<std::uint16_t>(parameters[1]); }
    [[nodiscard]] bool is_read() const;
    [[nodiscard]] bool is_write() const;

    std::uint16_t function = 0;
    std::array<std::uintptr_t, 6> parameters{};
    std::string data;  ///< What is to be written, or has been read so far.
    bool has_begun = false;
    std::uint64_t message = 0;
    std::optional<Instant> deadline;
};

/// An I/O status block.
struct IoResult {
    Status status;
    std::uint16_t count = 0;
    std::uint32_t detail = 0;
};

struct DeviceFacts {
    std::string name;
    std::uint32_t device_class = DC$_MISC;
    std::uint32_t device_type = 0;
    std::uint32_t characteristics = 0;  ///< DEV$M_ bits.
    std::uint32_t buffer_size = 0;
    std::uint32_t dependent = 0;
    std::uint16_t unit = 0;
    std::uint64_t blocks = 0;
    std::uint64_t free_blocks = 0;
};

/// What one channel is assigned to. No method blocks for long, and no two run at once.
class Device {
public:
    virtual ~Device() = default;

    virtual DeviceFacts facts() = 0;
    /// Refuses a request with `fail`, or takes from the caller's memory what it needs.
    virtual void accept(IoRequest& request) = 0;
    /// Nothing if the request has to wait; it is then tried again after each event.
    virtual std::optional<IoResult> attempt(IoRequest& request) = 0;
    virtual void cancel(IoRequest& /*request*/) {}
    /// Called after each event, for what goes on without a request. Returns whether it wants more events.
    virtual bool attend() { return false; }
    /// What to wait for before the request, or with none `attend`, is worth another try.
    virtual pollfd event_source(const IoRequest* request) = 0;
};

/// Takes over a channel's share in a mailbox.
class MailboxFile;
std::unique_ptr<Device> mailbox_device(MailboxFile mailbox);
/// A terminal, a pipe, a standard stream or the null device.
std::unique_ptr<Device> stream_device(const std::string& path);
/// The network device, with no socket yet or with one that the C library owns. It holds `token` while it lasts.
std::unique_ptr<Device> socket_device(int borrowed = -1, std::shared_ptr<void> token = nullptr);

struct DeviceAddress;
/// Any but a disk.
std::unique_ptr<Device> open_device(const DeviceAddress& device);

inline bool IoRequest::is_read() const {
    return code() == IO$_READVBLK || code() == IO$_READLBLK || code() == IO$_READPBLK || code() == IO$_READPROMPT ||
           code() == IO$_TTYREADALL || code() == IO$_TTYREADPALL;
}

inline bool IoRequest::is_write() const {
    return code() == IO$_WRITEVBLK || code() == IO$_WRITELBLK || code() == IO$_WRITEPBLK || code() == IO$_WRITEOF;
}

}  // namespace vms
