#include "exec/symbionts/symbiont_socket.h"

#include <sys/stat.h>

#include "wire/codec.h"

namespace vms::jobctl {
namespace {

/// Above the largest notice, whose checkpoint is a 64 KiB string.
constexpr std::size_t max_notice_size = 1 << 17;

}  // namespace

SymbiontSocket::SymbiontSocket(EventLoop& loop, const Instance& instance, const EventLoop::Handler& on_arrival)
    : socket_(loop, {instance, wire::symbiont_socket},
              {.mode = S_IRUSR | S_IWUSR,
               .largest_message = max_notice_size,
               .most_connections_of_user = SIZE_MAX,
               .most_unsent_of_user = SIZE_MAX},
              on_arrival) {}

SymbiontSocket::~SymbiontSocket() { unlink(socket_.path().c_str()); }

std::optional<SymbiontSocket::Arrival> SymbiontSocket::receive() {
    const std::optional<MessageSocket::Message> message = socket_.receive();
    if (!message) return std::nullopt;
    return Arrival{message->route, message->peer.pid, wire::decode<wire::SymbiontNotice>(message->bytes)};
}

void SymbiontSocket::send(const std::string& route, const wire::SymbiontOrder& order) {
    socket_.send(route, wire::encode(order));
}

}  // namespace vms::jobctl
