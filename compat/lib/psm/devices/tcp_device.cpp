// A job is one connection. A printer that drops the connection does not say how much it printed, so the job is
// kept in a scratch file until it is through, and after a break is sent again from its beginning.

#include <fmt/format.h>
#include <linux/sockios.h>
#include <netdb.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/sendfile.h>
#include <sys/socket.h>

#include <array>
#include <chrono>

#include "base/linux/io.h"
#include "psm/devices/kinds.h"

namespace vms::symbiont {
namespace {

using Clock = std::chrono::steady_clock;

/// Small, so that the printer is never many pages behind a pause or a checkpoint.
constexpr int send_buffer_size = 1 << 15;
constexpr auto patience = std::chrono::seconds(2);
constexpr auto connect_limit = std::chrono::seconds(10);
/// Some printers never close their side.
constexpr auto close_limit = std::chrono::seconds(30);
/// Time for a printer to reject a job before it is told that the job has ended.
constexpr auto settling_time = std::chrono::milliseconds(500);

struct Broken {
    std::string reason;
};

class TcpDevice final : public Device {
public:
    TcpDevice(const DeviceTarget& target, DeviceWaits& waits)
        : address_(target.place), host_(target.host), port_(target.port), waits_(waits), job_(make_scratch_file()) {}

    void begin_task(const Document& document, std::optional<std::uint64_t> /*resume_at*/) override {
        if (document != document_) end_job();
        document_ = document;
    }

    void write(std::string_view data, DataKind /*kind*/) override {
        write_at(job_.get(), length_, data, waits_);
        length_ += static_cast<off_t>(data.size());
        deliver([] {});
    }

    std::optional<std::uint64_t> secure() override {
        deliver([this] { await_acknowledgement(); });
        return 0;
    }

    /// A printer that has been sent the whole job may be printing it each time, so it gets few tries.
    void end_job() override {
        int whole_sends = 0;
        deliver([&] {
            std::optional<Clock::time_point> ended;
            try {
                await_acknowledgement();
                if (!closes_politely_) await_close(settling_time);
                waits_.watch_connection(-1);
                shutdown(socket_.get(), SHUT_WR);
                ended = Clock::now();
                await_close(close_limit);
                closes_politely_ = printer_closed_;
            } catch (const Broken& broken) {
                if (ended && !closes_politely_ && Clock::now() - *ended < patience) return accept_reset();
                drop_connection();
                if (++whole_sends >= (!ended ? 3 : closes_politely_ ? 2 : 1)) ask_operator(broken, whole_sends);
                throw;
            }
        });
        waits_.flow();
        disconnect();
        abandon_job();
    }

    void abandon_job() noexcept override {
        try {
            if (socket_.is_open() && pending_error(socket_.get()) != 0) waits_.note_lost_output();
        } catch (const Failure&) {
            // The controller has gone.
        }
        disconnect();
        length_ = 0;
        [[maybe_unused]] const int ignored = ftruncate(job_.get(), 0);
    }

private:
    /// Some printers always answer the end of a job with a reset.
    void accept_reset() {
        if (std::exchange(has_told_of_resets_, true)) return;
        tell_controllers_log(
            fmt::format("{} resets the connection at a job's end; entry {} and any like it count as printed", address_,
                        document_.entry));
    }

    void ask_operator(const Broken& broken, int& whole_sends) {
        tell_controllers_log(fmt::format(
            "{} may or may not have printed entry {} ({}); START/QUEUE sends it again, START/QUEUE/NEXT does not",
            address_, document_.entry, broken.reason));
        whole_sends = 0;
        waits_.pause_here();
    }

    void disconnect() {
        waits_.watch_connection(-1);
        socket_.reset();
    }

    void drop_connection() {
        const bool had_some = socket_.is_open() && sent_ != 0;
        disconnect();
        if (had_some) waits_.note_lost_output();
    }

    /// Sends what is unsent and then does `finish`, as often as it takes.
    template <typename Finish>
    void deliver(const Finish& finish) {
        for (int failures = 0; length_ != 0;) {
            try {
                if (!socket_.is_open()) connect();
                send_rest();
                return finish();
            } catch (const Broken& broken) {
                drop_connection();
                waits_.retry_later(address_ + ": " + broken.reason, failures);
            }
        }
    }

    void connect() {
        const addrinfo hints{.ai_flags = AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
        addrinfo* first = nullptr;
        if (const int error = getaddrinfo(host_.c_str(), port_.c_str(), &hints, &first))
            throw Broken{gai_strerror(error)};
        const std::unique_ptr<addrinfo, decltype(&freeaddrinfo)> addresses(first, freeaddrinfo);
        int error = 0;
        for (const addrinfo* each = first; each != nullptr; each = each->ai_next) {
            error = connect_to(*each);
            if (error == 0) return;
        }
        throw Broken{error_text(error)};
    }

    int connect_to(const addrinfo& address) {
        UniqueFd attempt(socket(address.ai_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0));
        const int on = 1;
        setsockopt(attempt.get(), SOL_SOCKET, SO_KEEPALIVE, &on, sizeof on);
        setsockopt(attempt.get(), SOL_SOCKET, SO_SNDBUF, &send_buffer_size, sizeof send_buffer_size);
        if (::connect(attempt.get(), address.ai_addr, address.ai_addrlen) != 0 && errno != EINPROGRESS) return errno;
        const Clock::time_point start = Clock::now();
        while (!wait_since(start, attempt.get(), POLLOUT)) {
            if (Clock::now() - start > connect_limit) return ETIMEDOUT;
        }
        if (const int error = pending_error(attempt.get())) return error;
        socket_ = std::move(attempt);
        waits_.watch_connection(socket_.get());
        sent_ = 0;
        printer_closed_ = false;
        return 0;
    }

    void send_rest() {
        while (sent_ < length_) {
            listen();
            if (sendfile(socket_.get(), job_.get(), &sent_, length_ - sent_) > 0) {
                waits_.flow();
            } else if (errno == EAGAIN) {
                waits_.await(socket_.get(), POLLOUT | (printer_closed_ ? 0 : POLLIN), address_ + " takes no data");
            } else {
                throw Broken{error_text(errno)};
            }
        }
    }

    void await_acknowledgement() {
        const Clock::time_point start = Clock::now();
        // No event marks the moment when the last byte is acknowledged.
        for (int delay_ms = 0;; delay_ms = std::min(2 * delay_ms + 1, 100)) {
            int unacknowledged = 0;
            ioctl(socket_.get(), SIOCOUTQ, &unacknowledged);
            listen();
            if (unacknowledged == 0) return waits_.flow();
            wait_since(start, socket_.get(), printer_closed_ ? 0 : POLLIN, delay_ms);
        }
    }

    void await_close(Clock::duration limit) {
        const Clock::time_point start = Clock::now();
        for (listen(); !printer_closed_ && Clock::now() - start < limit; listen()) {
            wait_since(start, socket_.get(), POLLIN);
        }
    }

    /// Drops whatever the printer says, which would otherwise block it, and notices the connection's end.
    void listen() {
        std::array<char, 4096> ignored;
        const ssize_t count = recv(socket_.get(), ignored.data(), ignored.size(), 0);
        if (count < 0 && errno != EAGAIN) throw Broken{error_text(errno)};
        printer_closed_ |= count == 0;
        if (const int error = pending_error(socket_.get())) throw Broken{error_text(error)};
    }

    bool wait_since(Clock::time_point start, int fd, short events, int milliseconds = 500) {
        if (Clock::now() - start > patience) waits_.stall(address_ + " does not respond");
        return waits_.ready(fd, events, milliseconds);
    }

    static int pending_error(int fd) {
        int error = 0;
        socklen_t size = sizeof error;
        getsockopt(fd, SOL_SOCKET, SO_ERROR, &error, &size);
        return error;
    }

    std::string address_;
    std::string host_;
    std::string port_;
    DeviceWaits& waits_;
    Document document_;
    UniqueFd job_;
    off_t length_ = 0;
    UniqueFd socket_;
    off_t sent_ = 0;
    bool printer_closed_ = false;
    bool closes_politely_ = false;  ///< As it did after its last job.
    bool has_told_of_resets_ = false;
};

}  // namespace

std::unique_ptr<Device> open_tcp(const DeviceTarget& target, DeviceWaits& waits) {
    return std::make_unique<TcpDevice>(target, waits);
}

}  // namespace vms::symbiont
