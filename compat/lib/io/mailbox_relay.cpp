#include "io/mailbox_relay.h"

#include <fcntl.h>
#include <sys/eventfd.h>
#include <sys/ioctl.h>

#include "asts/threads.h"
#include "io/device_names.h"
#include "io/mailbox_file.h"
#include "names/file_names.h"

namespace vms {

std::optional<std::uint16_t> mailbox_named(const std::string& specification) try {
    if (specification.find(':') == std::string::npos && translate_for_open(specification).empty()) return std::nullopt;
    const DeviceAddress device = find_device(specification);
    return device.kind == DeviceAddress::Kind::mailbox ? std::optional(device.unit) : std::nullopt;
} catch (const Failure&) {
    return std::nullopt;
}

MailboxRelay::MailboxRelay(std::uint16_t unit, Direction direction)
    : unit_(unit),
      direction_(direction),
      mailbox_(mailbox_device(MailboxFile::open(unit))),
      ended_(eventfd(0, EFD_CLOEXEC)) {
    std::array<int, 2> ends{};
    require(ended_.is_open() && pipe2(ends.data(), O_CLOEXEC) == 0, SS$_EXQUOTA);
    const bool feeds = direction == Direction::to_subprocess;
    near_end_ = UniqueFd(ends[feeds ? 1 : 0]);
    far_end_ = UniqueFd(ends[feeds ? 0 : 1]);
    fcntl(near_end_.get(), F_SETFL, O_NONBLOCK);
    // The smallest pipe is ready only when empty, so at most one message is taken before it is wanted.
    if (feeds) fcntl(near_end_.get(), F_SETPIPE_SZ, 1);
}

void MailboxRelay::start() {
    start_library_thread([this] {
        try {
            direction_ == Direction::to_subprocess ? feed() : collect();
        } catch (const Failure&) {
            // The mailbox is gone, and the subprocess finds its stream closed.
        }
        near_end_.reset();
        mailbox_.reset();
        std::promise(std::move(done_)).set_value();
    });
}

void MailboxRelay::finish() {
    eventfd_write(ended_.get(), 1);
    is_done_.wait();
}

/// False once the subprocess has ended.
bool MailboxRelay::await(pollfd source) const {
    std::array<pollfd, 2> sources{{source, {ended_.get(), POLLIN}}};
    TEMP_FAILURE_RETRY(poll(sources.data(), sources.size(), -1));
    return sources[1].revents == 0 && (sources[0].revents & POLLERR) == 0;
}

/// Nothing if the subprocess ends while the request waits.
std::optional<IoResult> MailboxRelay::perform(int function, std::string& buffer) {
    IoRequest request{static_cast<std::uint16_t>(function), {Address::of(buffer.data()).value(), buffer.size()}};
    request.data = buffer;
    do {
        mailbox_->attend();
        if (const std::optional<IoResult> result = mailbox_->attempt(request)) return result;
    } while (await(mailbox_->event_source(&request)));
    return std::nullopt;
}

void MailboxRelay::feed() {
    std::string buffer(mailbox_->facts().buffer_size, '\0');
    for (std::string line; await({near_end_.get(), POLLOUT});) {
        if (line.empty()) {
            const std::optional<IoResult> result = perform(IO$_READVBLK, buffer);
            if (!result || !result->status.ok()) return;
            line = buffer.substr(0, result->count) + '\n';
        }
        line.erase(0, std::max<ssize_t>(write(near_end_.get(), line.data(), line.size()), 0));
    }
}

/// A full mailbox holds up the subprocess. What it leaves behind goes in regardless, ahead of the news of its end.
void MailboxRelay::post(std::string message) {
    if (!perform(IO$_WRITEVBLK | IO$M_NOW, message)) post_to_mailbox(unit_, message, getpid());
}

void MailboxRelay::collect() {
    const std::size_t longest = mailbox_->facts().buffer_size;
    std::string line;
    for (bool goes_on = true; goes_on;) {
        goes_on = await({near_end_.get(), POLLIN});
        int waiting = 0;
        ioctl(near_end_.get(), FIONREAD, &waiting);
        std::string bytes(waiting, '\0');
        if (read(near_end_.get(), bytes.data(), bytes.size()) <= 0) break;
        for (const char c : bytes) {
            if (c == '\n' || line.size() == longest) post(std::exchange(line, {}));
            if (c != '\n') line += c;
        }
    }
    if (!line.empty()) post(line);
    MailboxFile::open(unit_).update([&](MailboxState& state) {
        state.messages.push_back({++state.last_number, getpid(), true, ""});
        return true;
    });
}

}  // namespace vms
