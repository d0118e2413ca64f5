#pragma once

#include <sys/socket.h>

#include <cstdio>
#include <cstring>
#include <optional>
#include <zmq.hpp>

namespace vms::jobctl {

/// Who sent a message over an `ipc://` socket. ZeroMQ has it from the kernel, as `...:uid:gid:pid`.
inline std::optional<ucred> peer_of(zmq::message_t& message) {
    const char* address = zmq_msg_gets(message.handle(), "Peer-Address");
    const char* numbers = address != nullptr ? std::strchr(address, ':') : nullptr;
    ucred peer{};
    if (numbers == nullptr || std::sscanf(numbers, ":%u:%u:%d", &peer.uid, &peer.gid, &peer.pid) != 3)
        return std::nullopt;
    return peer;
}

}  // namespace vms::jobctl
