#include "sys/controller_link.h"

#include <sys/random.h>

#include <atomic>
#include <chrono>
#include <cstdlib>
#include <map>
#include <thread>

#include "caller/guarded.h"
#include "sys/asts.h"
#include "sys/controller_socket.h"
#include "sys/controller_start.h"
#include "sys/threads.h"
#include "wire/codec.h"

namespace vms {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

/// How long requests in flight wait for a controller that has gone.
constexpr auto patience = 20s;

/// Belongs to one process: after `fork` the child makes a new one.
class Link {
public:
    Link() { getrandom(&client_, sizeof client_, 0); }

    // The caller of these holds the link's mutex.
    void send(wire::Service service, std::string body, ReplyHandler on_reply);
    bool abandon_replies();

private:
    struct InFlight {
        wire::Request request;
        ReplyHandler on_reply;
    };
    using Lock = std::unique_lock<ForkSafeMutex>;

    bool connect();
    void serve();
    bool receive_until_lost(Lock& lock);
    bool reconnect(Lock& lock, Clock::time_point deadline);
    void answer(Lock& lock, std::uint64_t sequence, Result<std::string> result);

    const Instance& instance_ = Instance::current();
    zmq::context_t context_;
    std::optional<ControllerSocket> socket_;
    std::map<std::uint64_t, InFlight> in_flight_;
    std::uint64_t client_ = 0;
    std::uint64_t last_sequence_ = 0;
    bool has_thread_ = false;
    bool has_unsent_request_ = false;
};

Link* the_link = nullptr;

ForkSafeMutex link_mutex([] { the_link = nullptr; });
bool flushes_at_exit = false;

bool Link::connect() {
    wire::Endpoint endpoint(instance_, wire::controller_socket);
    if (!endpoint.is_served()) return false;
    socket_.emplace(context_, std::move(endpoint));
    return true;
}

void Link::send(wire::Service service, std::string body, ReplyHandler on_reply) {
    require(body.size() <= wire::max_request_size, SS$_MBTOOSML);
    require(in_flight_.size() < wire::max_requests_in_flight, SS$_MBFULL);
    if (!has_thread_) {
        if (!connect()) {
            require(!instance_.is_system(), SS$_DEVOFFLINE);
            start_private_controller(instance_);
            require(connect(), SS$_DEVOFFLINE);
        }
        start_library_thread([this] { serve(); });
        has_thread_ = true;
    }
    const std::uint64_t sequence = ++last_sequence_;
    wire::Request request{.client = client_,
                          .sequence = sequence,
                          .oldest_unanswered = in_flight_.empty() ? sequence : in_flight_.begin()->first,
                          .service = service,
                          .body = std::move(body)};
    if (socket_) socket_->send(wire::encode(request));
    has_unsent_request_ = !socket_;
    in_flight_[sequence] = {std::move(request), std::move(on_reply)};
}

bool Link::abandon_replies() {
    for (auto& [sequence, waiting] : in_flight_) waiting.on_reply = nullptr;
    return !in_flight_.empty();
}

void Link::answer(Lock& lock, std::uint64_t sequence, Result<std::string> result) {
    const auto answered = in_flight_.extract(sequence);
    if (answered.empty() || !answered.mapped().on_reply) return;
    lock.unlock();
    guarded("a request's completion", [&] {
        answered.mapped().on_reply(std::move(result));
        return SS$_NORMAL;
    });
    lock.lock();
}

/// Returns whether the controller answered anything.
bool Link::receive_until_lost(Lock& lock) {
    bool answered = false;
    for (bool lost = false; !lost;) {
        lost = socket_->is_lost();
        while (const std::optional<std::string> message = socket_->receive()) {
            std::optional<wire::Reply> reply = wire::decode<wire::Reply>(*message);
            if (!reply) continue;
            answered = true;
            answer(lock, reply->sequence,
                   reply->status.ok() ? Result<std::string>(std::move(reply->body)) : reply->status);
        }
        lock.unlock();
        if (!lost) socket_->wait();
        lock.lock();
    }
    socket_.reset();
    return answered;
}

bool Link::reconnect(Lock& lock, Clock::time_point deadline) {
    while (!connect()) {
        if (Clock::now() >= deadline) return false;
        // A controller that was stopped on purpose removed its socket. Only a new request starts it again.
        const bool crashed = access(wire::Endpoint(instance_, wire::controller_socket).path().c_str(), F_OK) == 0;
        const bool start = !instance_.is_system() && (std::exchange(has_unsent_request_, false) || crashed);
        lock.unlock();
        if (start) start_private_controller(instance_);
        const bool served = wire::Endpoint(instance_, wire::controller_socket).is_served();
        if (!served) std::this_thread::sleep_for(start ? 1000ms : 50ms);
        lock.lock();
    }
    for (auto& [sequence, waiting] : in_flight_) {
        waiting.request.is_resent = true;
        socket_->send(wire::encode(waiting.request));
    }
    return true;
}

void Link::serve() {
    Lock lock(link_mutex);
    Clock::time_point deadline = Clock::now() + patience;
    guarded("the controller link", [&] {
        do {
            // A controller that keeps dying at once does not renew our patience.
            const Clock::time_point connected_at = Clock::now();
            if (receive_until_lost(lock) || Clock::now() - connected_at > 1s) deadline = Clock::now() + patience;
        } while (!in_flight_.empty() && Clock::now() < deadline && reconnect(lock, deadline));
        return SS$_NORMAL;
    });
    if (!lock.owns_lock()) lock.lock();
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

void send_request(wire::Service service, std::string body, ReplyHandler on_reply) {
    const std::lock_guard lock(link_mutex);
    if (!std::exchange(flushes_at_exit, true)) std::atexit(flush_at_exit);
    try {
        if (the_link == nullptr) the_link = new Link;
        the_link->send(service, std::move(body), std::move(on_reply));
    } catch (const zmq::error_t& error) {
        fail(error.num() == EMFILE ? SS$_EXQUOTA : SS$_DEVOFFLINE);
    }
}

std::string call_controller(wire::Service service, std::string body) {
    struct Call {
        std::optional<Result<std::string>> result;
        std::atomic<bool> answered = false;
    };
    const auto call = std::make_shared<Call>();
    send_request(service, std::move(body), [call](Result<std::string> result) {
        call->result = std::move(result);
        call->answered = true;
        wake_waiters();
    });
    wait_without_asts([&] { return call->answered.load(); });
    return or_fail(*std::move(call->result));
}

}  // namespace vms
