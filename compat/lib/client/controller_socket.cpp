#include "client/controller_socket.h"

#include <sys/eventfd.h>

#include <array>

#include "wire/endpoint.h"

namespace vms {

std::optional<ControllerSocket> ControllerSocket::connect(std::string_view socket_name) {
    UniqueFd nudge(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK));
    if (!nudge.is_open()) return std::nullopt;
    UniqueFd fd = wire::Endpoint(Instance::current(), socket_name).connect();
    if (!fd.is_open()) return std::nullopt;
    return ControllerSocket(std::move(fd), std::move(nudge));
}

ControllerSocket::ControllerSocket(UniqueFd fd, UniqueFd nudge)
    : connection_(std::move(fd)), nudge_(std::move(nudge)) {}

void ControllerSocket::write() {
    connection_.write();
    if (connection_.wants_to_write() && !std::exchange(waiter_writes_, true)) nudge();
}

void ControllerSocket::send(std::string_view message) {
    connection_.add(message);
    if (!waiter_writes_) write();
}

std::optional<std::string> ControllerSocket::receive() {
    while (!connection_.has_message() && !connection_.has_ended() && connection_.read()) write();
    if (connection_.has_message()) return connection_.take_message();
    if (connection_.has_ended()) nudge();
    return std::nullopt;
}

bool ControllerSocket::is_lost() const {
    pollfd hang_up{fd(), POLLRDHUP};
    return connection_.has_ended() || poll(&hang_up, 1, 0) > 0;
}

pollfd ControllerSocket::prepare_to_wait(bool for_messages) {
    connection_.write();
    waiter_writes_ = connection_.wants_to_write();
    return {fd(), static_cast<short>(POLLRDHUP | (for_messages ? POLLIN : 0) | (waiter_writes_ ? POLLOUT : 0))};
}

void ControllerSocket::wait(pollfd awaited, int milliseconds) const {
    std::array<pollfd, 2> sources{{{nudge_.get(), POLLIN}, awaited}};
    poll(sources.data(), sources.size(), milliseconds);
    eventfd_t nudges = 0;
    if (sources[0].revents != 0) eventfd_read(nudge_.get(), &nudges);
}

void ControllerSocket::nudge() const { eventfd_write(nudge_.get(), 1); }

}  // namespace vms
