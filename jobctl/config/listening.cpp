#include "config/listening.h"

#include <fmt/format.h>
#include <netdb.h>

#include <algorithm>
#include <array>
#include <stdexcept>

namespace vms::jobctl {
namespace {

std::string host_in(const std::string& address) { return address.substr(0, address.find_last_of(':')); }

/// ZeroMQ looks up a host's name to connect, but not to listen. Returns the error of `getaddrinfo`.
int make_numeric(std::string& host) {
    if (host.starts_with('[')) return 0;
    const addrinfo wanted{.ai_family = AF_INET, .ai_socktype = SOCK_STREAM};
    addrinfo* found = nullptr;
    if (const int error = getaddrinfo(host.c_str(), nullptr, &wanted, &found)) return error;
    std::array<char, NI_MAXHOST> numbers{};
    getnameinfo(found->ai_addr, found->ai_addrlen, numbers.data(), numbers.size(), nullptr, 0, NI_NUMERICHOST);
    freeaddrinfo(found);
    host = numbers.data();
    return 0;
}

bool is_loopback(std::string host) { return make_numeric(host) == 0 && (host.starts_with("127.") || host == "[::1]"); }

}  // namespace

Listening listening_of(const ClusterSettings& settings, const std::string& node) {
    const std::string written = host_in(settings.listen);
    const std::string port = settings.listen.substr(written.size());
    std::string host = written;
    if (const int error = make_numeric(host))
        throw std::runtime_error(fmt::format("cannot listen on {}: {}", settings.listen, gai_strerror(error)));
    const auto is_elsewhere = [&](const auto& each) {
        return each.first != node && !is_loopback(host_in(each.second.address));
    };
    if (!is_loopback(host) || std::ranges::none_of(settings.nodes, is_elsewhere)) return {host + port};
    if (host == written || settings.has_own_listen)
        return {host + port, fmt::format("this node listens on {}, which other machines cannot reach", host)};
    // Debian's /etc/hosts gives the machine's own name as 127.0.1.1.
    return {
        "0.0.0.0" + port,
        fmt::format("{} is the loopback address {} here, so this node listens on every interface; listen can name one",
                    written, host)};
}

}  // namespace vms::jobctl
