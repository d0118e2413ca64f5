#include "cluster/rig/relay.h"

#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <thread>

#include "base/linux/io.h"
#include "support/test.h"

namespace vms::test {
namespace {

using Attach = int (*)(int, const sockaddr*, socklen_t);

UniqueFd open_socket(const std::string& address, Attach attach) {
    sockaddr_un path{.sun_family = AF_UNIX};
    sockaddr_in port{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    const bool is_path = address.starts_with('/');
    address.copy(path.sun_path, sizeof path.sun_path - 1);
    if (!is_path) port.sin_port = htons(std::stoi(address.substr(address.find(':') + 1)));
    UniqueFd opened(socket(is_path ? AF_UNIX : AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));
    const int yes = 1;
    setsockopt(opened.get(), SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    setsockopt(opened.get(), IPPROTO_TCP, TCP_NODELAY, &yes, sizeof yes);
    const int result = is_path ? attach(opened.get(), reinterpret_cast<sockaddr*>(&path), sizeof path)
                               : attach(opened.get(), reinterpret_cast<sockaddr*>(&port), sizeof port);
    if (result != 0) opened.reset();
    return opened;
}

void copy(int from, int to) {
    std::array<char, 65536> buffer{};
    ssize_t size = 0;
    while ((size = TEMP_FAILURE_RETRY(read(from, buffer.data(), buffer.size()))) > 0 &&
           write_all(to, {buffer.data(), static_cast<std::size_t>(size)})) {
    }
    shutdown(to, SHUT_RDWR);
}

void pass_on(int accepted, const std::string& to) {
    const UniqueFd client(accepted);
    const UniqueFd server = open_socket(to, connect);
    if (!server.is_open()) return;
    const std::jthread answers(copy, server.get(), client.get());
    copy(client.get(), server.get());
}

}  // namespace

Port::Port() : socket_(open_socket("127.0.0.1:0", bind)) {
    sockaddr_in bound{};
    socklen_t size = sizeof bound;
    CHECK(getsockname(socket_.get(), reinterpret_cast<sockaddr*>(&bound), &size) == 0);
    number_ = ntohs(bound.sin_port);
}

Relay::Relay(const std::string& from, const std::string& to) {
    const UniqueFd listener = open_socket(from, bind);
    CHECK(listen(listener.get(), SOMAXCONN) == 0);
    process_ = fork();
    if (process_ != 0) return;
    std::signal(SIGPIPE, SIG_IGN);
    while (true) std::thread(pass_on, accept(listener.get(), nullptr, nullptr), to).detach();
}

Relay::~Relay() {
    kill(process_, SIGKILL);
    waitpid(process_, nullptr, 0);
}

void Relay::cut() const { kill(process_, SIGSTOP); }

void Relay::mend() const { kill(process_, SIGCONT); }

}  // namespace vms::test
