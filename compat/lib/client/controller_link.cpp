#include "client/controller_link.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <sys/random.h>

#include <array>
#include <atomic>
#include <chrono>
#include <cstdlib>
#include <map>
#include <memory>
#include <thread>

#include "asts/asts.h"
#include "asts/threads.h"
#include "caller/guarded.h"
#include "client/controller_socket.h"
#include "client/controller_start.h"
#include "client/privileges.h"
#include "wire/codec.h"
#include "wire/endpoint.h"

namespace vms {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

/// How long requests in flight wait for a controller that has gone.
constexpr auto patience = 20s;
constexpr auto time_between_tries = 50ms;
/// A controller that is connected but says nothing through this many checks has frozen. Checks are counted, and not
/// time, because this process may have been frozen too.
constexpr int most_silent_checks = 6;
constexpr std::chrono::milliseconds time_between_checks = 5s;
/// How long a sender looks for its own reply. ASTs wait meanwhile.
constexpr int collecting_limit_ms = 5;

/// Belongs to one process: after `fork` the child makes a new one.
class Link {
public:
    Link() { getrandom(&client_, sizeof client_, 0); }

    using Lock = std::unique_lock<ForkSafeMutex>;

    // The caller of these holds the link's mutex.
    void send(wire::Service service, std::string body, ReplyHandler on_reply);
    void collect_reply(Lock& lock);
    void leave_replies_to_thread();
    bool abandon_replies();

private:
    struct InFlight {
        wire::Request request;
        ReplyHandler on_reply;
    };

    bool connect();
    [[nodiscard]] bool is_expected_back() const;
    void serve();
    bool receive_one(Lock& lock);
    void check_for_silence(Lock& lock);
    bool receive_until_lost(Lock& lock);
    bool reconnect(Lock& lock, Clock::time_point deadline);
    void answer(Lock& lock, std::uint64_t sequence, Result<std::string> result);

    const Instance& instance_ = Instance::current();
    const bool is_system_ = instance_.is_system();
    const std::string socket_path_ = instance_.run_directory() + '/' + std::string(wire::controller_socket);
    std::optional<ControllerSocket> socket_;
    std::map<std::uint64_t, InFlight> in_flight_;
    std::vector<std::uint64_t> answered_;
    std::uint64_t client_ = 0;
    std::uint64_t last_sequence_ = 0;
    std::uint64_t reply_count_ = 0;
    int silent_checks_ = 0;
    bool has_thread_ = false;
    bool has_unsent_request_ = false;
    bool thread_receives_ = true;
    bool sender_collects_ = false;
    UniqueFd stop_collecting_{eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)};
};

Link* the_link = nullptr;

ForkSafeMutex link_mutex([] { the_link = nullptr; });
bool flushes_at_exit = false;

void pause(Link::Lock& lock) {
    lock.unlock();
    std::this_thread::sleep_for(time_between_tries);
    lock.lock();
}

bool Link::connect() {
    socket_ = ControllerSocket::connect(wire::controller_socket);
    return socket_.has_value();
}

/// A controller that was stopped for good removed its socket; one that crashed or is restarting left it.
bool Link::is_expected_back() const { return access(socket_path_.c_str(), F_OK) == 0; }

void Link::send(wire::Service service, std::string body, ReplyHandler on_reply) {
    require(body.size() <= wire::max_request_size, SS$_MBTOOSML);
    require(in_flight_.size() < wire::max_requests_in_flight, SS$_MBFULL);
    const Instant now = Instant::now();
    if (!has_thread_) {
        require(connect() || errno != EMFILE, SS$_EXQUOTA);
        if (!socket_ && !instance_.is_system()) {
            start_private_controller(instance_);
            connect();
        }
        require(socket_ || is_expected_back(), SS$_DEVOFFLINE);
        start_library_thread([this] { serve(); });
        has_thread_ = true;
    }
    const std::uint64_t sequence = ++last_sequence_;
    wire::Request request{.client = client_,
                          .sequence = sequence,
                          .oldest_unanswered = in_flight_.empty() ? sequence : in_flight_.begin()->first,
                          .service = service,
                          .body = std::move(body),
                          .disabled_privileges = disabled_privileges(),
                          .first_sent = now,
                          .first_sent_at_uptime = steady_ticks()};
    if (service == wire::Service::sndjbc) request.answered = std::exchange(answered_, {});
    if (socket_) socket_->send(wire::encode(request));
    // The controller may have stopped so lately that the socket has yet to notice.
    has_unsent_request_ = !socket_ || (!is_system_ && !is_expected_back());
    in_flight_[sequence] = {std::move(request), std::move(on_reply)};
}

bool Link::abandon_replies() {
    for (auto& [sequence, waiting] : in_flight_) waiting.on_reply = nullptr;
    return !in_flight_.empty();
}

void Link::answer(Lock& lock, std::uint64_t sequence, Result<std::string> result) {
    const auto answered = in_flight_.extract(sequence);
    if (answered.empty() || !answered.mapped().on_reply) return;
    const bool is_out_of_turn = !in_flight_.empty() && in_flight_.begin()->first < sequence;
    if (is_out_of_turn && answered.mapped().request.service == wire::Service::sndjbc) answered_.push_back(sequence);
    lock.unlock();
    guarded("a request's completion", [&] {
        answered.mapped().on_reply(std::move(result));
        return SS$_NORMAL;
    });
    lock.lock();
}

bool Link::receive_one(Lock& lock) {
    const std::optional<std::string> message = socket_->receive();
    std::optional<wire::Reply> reply = message ? wire::decode<wire::Reply>(*message) : std::nullopt;
    if (reply) {
        ++reply_count_;
        silent_checks_ = 0;
        answer(lock, reply->sequence, reply->status.ok() ? Result<std::string>(std::move(reply->body)) : reply->status);
    }
    return message.has_value();
}

void Link::leave_replies_to_thread() {
    if (sender_collects_) eventfd_write(stop_collecting_.get(), 1);
    if (socket_ && (!thread_receives_ || socket_->has_message())) socket_->nudge();
    thread_receives_ = true;
}

void Link::collect_reply(Lock& lock) {
    if (!socket_ || in_flight_.size() > 1 || sender_collects_) return leave_replies_to_thread();
    sender_collects_ = true;
    thread_receives_ = false;
    std::array<pollfd, 2> sources{{{socket_->fd(), POLLIN}, {stop_collecting_.get(), POLLIN}}};
    for (bool has_news = true; has_news && !thread_receives_ && !receive_one(lock);) {
        lock.unlock();
        has_news = poll(sources.data(), sources.size(), collecting_limit_ms) > 0;
        lock.lock();
    }
    sender_collects_ = false;
    eventfd_t signals = 0;
    if (thread_receives_) eventfd_read(stop_collecting_.get(), &signals);
    if (!in_flight_.empty()) leave_replies_to_thread();
}

void Link::check_for_silence(Lock& lock) {
    if (in_flight_.empty() || sender_collects_) return;
    // A request may rightly take days, so the controller is asked for something that does not.
    if (++silent_checks_ == 1)
        socket_->send(wire::encode(wire::Request{.client = client_, .service = wire::Service::ping}));
    if (silent_checks_ < most_silent_checks) return;
    silent_checks_ = 0;
    // A later request has not waited long enough for the controller to refuse it, should that wake up.
    const Ticks sent_by = steady_ticks() - wire::longest_unread;
    while (!in_flight_.empty() && in_flight_.begin()->second.request.first_sent_at_uptime < sent_by)
        answer(lock, in_flight_.begin()->first, Status{SS$_DEVOFFLINE});
}

/// Returns whether the controller answered anything.
bool Link::receive_until_lost(Lock& lock) {
    const std::uint64_t earlier_count = reply_count_;
    Clock::time_point next_check = Clock::now() + time_between_checks;
    silent_checks_ = 0;
    for (bool lost = false; !lost;) {
        lost = socket_->is_lost();
        if (lost) leave_replies_to_thread();
        while (thread_receives_ && receive_one(lock)) continue;
        if (!lost && Clock::now() >= next_check) {
            check_for_silence(lock);
            next_check = Clock::now() + time_between_checks;
        }
        const pollfd awaited = socket_->prepare_to_wait(thread_receives_);
        lock.unlock();
        const auto time_left = std::chrono::ceil<std::chrono::milliseconds>(next_check - Clock::now());
        if (!lost) socket_->wait(awaited, std::max<int>(time_left.count(), 0));
        lock.lock();
    }
    leave_replies_to_thread();
    socket_.reset();
    return reply_count_ != earlier_count;
}

bool Link::reconnect(Lock& lock, Clock::time_point deadline) {
    while (!connect()) {
        if (Clock::now() >= deadline) return false;
        // One that was stopped for good is started again only by a new request.
        const bool start = !instance_.is_system() && (std::exchange(has_unsent_request_, false) || is_expected_back());
        lock.unlock();
        if (start) start_private_controller(instance_);
        lock.lock();
        if (start && connect()) break;
        pause(lock);
    }
    for (auto& [sequence, waiting] : in_flight_) {
        waiting.request.is_resent = true;
        socket_->send(wire::encode(waiting.request));
    }
    // They may all be long waits. An answer to this shows that the controller has lived through them.
    socket_->send(wire::encode(wire::Request{.client = client_}));
    return true;
}

void Link::serve() {
    Lock lock(link_mutex);
    Clock::time_point deadline = Clock::now() + patience;
    guarded("the controller link", [&] {
        do {
            if (!socket_) continue;
            // A controller that keeps dying at once, or turning us away, does not renew our patience.
            const Clock::time_point connected_at = Clock::now();
            if (receive_until_lost(lock) || Clock::now() - connected_at > 1s) {
                deadline = Clock::now() + patience;
            } else if (!in_flight_.empty()) {
                pause(lock);
            }
        } while (!in_flight_.empty() && Clock::now() < deadline && reconnect(lock, deadline));
        return SS$_NORMAL;
    });
    if (!lock.owns_lock()) lock.lock();
    thread_receives_ = true;
    socket_.reset();
    while (!in_flight_.empty()) answer(lock, in_flight_.begin()->first, Status{SS$_DEVOFFLINE});
    has_thread_ = false;
}

/// A request that $SNDJBC has accepted must reach the controller even if the program exits without waiting.
void flush_at_exit() {
    guarded("exit", [] {
        std::unique_lock lock(link_mutex);
        // Their status blocks may be in stack frames that no longer exist.
        const bool any_in_flight = the_link != nullptr && the_link->abandon_replies();
        lock.unlock();
        if (any_in_flight) call_controller(wire::Service::control, {});
        return SS$_NORMAL;
    });
}

}  // namespace

void send_request(wire::Service service, std::string body, ReplyHandler on_reply, bool sender_waits) {
    Link::Lock lock(link_mutex);
    if (!std::exchange(flushes_at_exit, true)) std::atexit(flush_at_exit);
    if (the_link == nullptr) the_link = new Link;
    the_link->send(service, std::move(body), std::move(on_reply));
    sender_waits ? the_link->collect_reply(lock) : the_link->leave_replies_to_thread();
}

std::string call_controller(wire::Service service, std::string body) {
    struct Call {
        std::optional<Result<std::string>> result;
        std::atomic<bool> answered = false;
    };
    const auto call = std::make_shared<Call>();
    send_request(
        service, std::move(body),
        [call](Result<std::string> result) {
            call->result = std::move(result);
            call->answered = true;
            wake_waiters();
        },
        true);
    wait_without_asts([&] { return call->answered.load(); });
    return or_fail(*std::move(call->result));
}

}  // namespace vms
