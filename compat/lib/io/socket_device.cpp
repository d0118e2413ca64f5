// The network device of TCP/IP Services (UCX), for the end that makes the connection.

#include <devdef.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>
#include <tcpip$inetdef.h>

#include <algorithm>
#include <climits>

#include "base/linux/unique_fd.h"
#include "caller/layouts.h"
#include "io/device.h"
#include "wire/bytes.h"

namespace vms {
namespace {

/// IO$_SETMODE's first parameter.
struct Characteristics {
    std::uint16_t protocol;
    std::uint8_t type;
    std::uint8_t family;
};

/// Those up to TCPIP$C_OOBINLINE are single bits, which IO$_SETMODE's second parameter can combine.
constexpr std::array<std::pair<int, int>, 8> socket_options{{{TCPIP$C_REUSEADDR, SO_REUSEADDR},
                                                             {TCPIP$C_KEEPALIVE, SO_KEEPALIVE},
                                                             {TCPIP$C_DONTROUTE, SO_DONTROUTE},
                                                             {TCPIP$C_BROADCAST, SO_BROADCAST},
                                                             {TCPIP$C_LINGER, SO_LINGER},
                                                             {TCPIP$C_OOBINLINE, SO_OOBINLINE},
                                                             {TCPIP$C_SNDBUF, SO_SNDBUF},
                                                             {TCPIP$C_RCVBUF, SO_RCVBUF}}};

Status status_of(int error) {
    switch (error) {
        case ECONNREFUSED: return SS$_REJECT;
        case ETIMEDOUT: return SS$_TIMEOUT;
        case ENETUNREACH:
        case EHOSTUNREACH: return SS$_UNREACHABLE;
        case ECONNRESET: return SS$_CONNECFAIL;
        case EPIPE: return SS$_LINKDISCON;
        case ENOTCONN:
        case EDESTADDRREQ: return SS$_NOLINKS;
        case EISCONN: return SS$_FILALRACC;
        case EADDRINUSE: return SS$_DUPLNAM;
        case EADDRNOTAVAIL: return SS$_IVADDR;
        case EACCES:
        case EPERM: return SS$_NOPRIV;
        case EAFNOSUPPORT:
        case EPROTONOSUPPORT: return SS$_PROTOCOL;
        case EMSGSIZE: return SS$_TOOMUCHDATA;
        case EMFILE:
        case ENFILE: return SS$_EXQUOTA;
        default: return SS$_BADPARAM;
    }
}

void check(long result) { require(result >= 0, status_of(errno)); }

/// An item_list_2 entry is laid out as a descriptor is.
int code_of(const Descriptor& item) { return item.data_type | item.string_class << 8; }

sockaddr_in socket_name(std::uintptr_t parameter) {
    const Descriptor item = read_descriptor(Address(parameter));
    require(item.length >= sizeof(sockaddr_in), SS$_IVBUFLEN);
    return item.pointer.read<sockaddr_in>();
}

class Socket : public Device {
public:
    Socket(int borrowed, std::shared_ptr<void> token) : fd_(borrowed), token_(std::move(token)) {}
    Socket(const Socket&) = delete;
    Socket& operator=(const Socket&) = delete;
    ~Socket() override { close_own(); }

    DeviceFacts facts() override {
        return {.name = "_BG0:", .characteristics = DEV$M_NET | DEV$M_AVL | DEV$M_MNT | DEV$M_IDV | DEV$M_ODV};
    }

    void accept(IoRequest& request) override {
        const auto& [p1, p2, p3, p4, p5, p6] = request.parameters;
        const int modifiers = request.function & ~IO$M_FCODE;
        request.message = fd_ >= 0 ? 1 : 0;
        switch (request.code()) {
            case IO$_READVBLK:
            case IO$_WRITEVBLK:
                require((modifiers & ~(IO$M_NOWAIT | IO$M_LOCKBUF)) == 0 && (p3 | p5 | p6) == 0 &&
                            (p4 == 0 || (p4 == TCPIP$C_MSG_PEEK && request.is_read() && !request.has(IO$M_LOCKBUF))),
                        SS$_UNSUPPORTED);
                require(p2 > 0 && p2 <= UINT16_MAX, SS$_IVBUFLEN);
                if (request.is_read()) return request.buffer().check_writable(request.size());
                request.data = request.buffer().read_bytes(request.size());
                return;
            case IO$_SETMODE:
            case IO$_SETCHAR: return require(modifiers == 0 && p4 == 0, SS$_UNSUPPORTED);
            case IO$_SENSEMODE:
            case IO$_SENSECHAR: return require(modifiers == 0 && p6 == 0, SS$_UNSUPPORTED);
            case IO$_ACCESS:
                require(!request.has(IO$M_ACCEPT), SS$_UNSUPPORTED);
                request.data = wire::bytes_of(socket_name(p3));
                return;
            case IO$_DEACCESS: return;
            default: fail(SS$_ILLIOFUNC);
        }
    }

    std::optional<IoResult> attempt(IoRequest& request) override {
        if (request.code() == IO$_SETMODE || request.code() == IO$_SETCHAR) return set(request);
        // One that was waiting when the socket was closed.
        require(fd_ >= 0 || request.message == 0, SS$_CANCEL);
        require(fd_ >= 0, SS$_BADPARAM);
        switch (request.code()) {
            case IO$_READVBLK: return read(request);
            case IO$_WRITEVBLK: return write(request);
            case IO$_ACCESS: return connect(request);
            case IO$_DEACCESS: return disconnect(request);
            default: return sense(request);
        }
    }

    pollfd event_source(const IoRequest* request) override {
        return {fd_, static_cast<short>(request != nullptr && request->is_read() ? POLLIN : POLLOUT)};
    }

private:
    /// With input unread, such as a printer's status, Linux would reset the connection and drop what is not yet sent.
    void close_own() {
        if (own_.is_open()) recv(own_.get(), nullptr, INT_MAX, MSG_TRUNC | MSG_DONTWAIT);
        own_.reset();
    }

    IoResult set(const IoRequest& request) {
        if (request.buffer()) {
            require(fd_ < 0, SS$_FILALRACC);
            const auto wanted = request.buffer().read<Characteristics>();
            require(wanted.family == 0 || wanted.family == TCPIP$C_AF_INET, SS$_PROTOCOL);
            require(wanted.type == TCPIP$C_STREAM || wanted.type == TCPIP$C_DGRAM, SS$_PROTOCOL);
            const int type = wanted.type == TCPIP$C_STREAM ? SOCK_STREAM : SOCK_DGRAM;
            own_ = UniqueFd(socket(AF_INET, type | SOCK_NONBLOCK | SOCK_CLOEXEC, wanted.protocol));
            check(fd_ = own_.get());
        }
        require(fd_ >= 0, SS$_BADPARAM);
        for (const auto& [bit, name] : socket_options) {
            const int on = 1;
            if (bit <= TCPIP$C_OOBINLINE && name != SO_LINGER && (request.parameters[1] & bit) != 0)
                check(setsockopt(fd_, SOL_SOCKET, name, &on, sizeof on));
        }
        if (request.parameters[4] != 0) set_options(read_descriptor(Address(request.parameters[4])));
        if (request.parameters[2] != 0) {
            const sockaddr_in name = socket_name(request.parameters[2]);
            check(bind(fd_, reinterpret_cast<const sockaddr*>(&name), sizeof name));
        }
        return {};
    }

    void set_options(const Descriptor& list) const {
        const std::size_t step = 2 * caller_pointer_size();
        for (std::size_t offset = 0; offset + step <= list.length; offset += step) {
            const Descriptor item = read_descriptor(list.pointer + offset);
            const std::string value = item.pointer.read_bytes(item.length);
            const auto* known = std::ranges::find(socket_options, code_of(item), &std::pair<int, int>::first);
            if (code_of(list) == TCPIP$C_SOCKOPT && known != socket_options.end()) {
                check(setsockopt(fd_, SOL_SOCKET, known->second, value.data(), value.size()));
            } else if (code_of(list) == TCPIP$C_TCPOPT && code_of(item) == TCPIP$C_TCP_NODELAY) {
                check(setsockopt(fd_, IPPROTO_TCP, TCP_NODELAY, value.data(), value.size()));
            } else {
                fail(SS$_UNSUPPORTED);
            }
        }
    }

    [[nodiscard]] IoResult sense(const IoRequest& request) const {
        const auto store = [&](Address at, decltype(&getsockname) ask) {
            if (!at) return;
            sockaddr_in name{};
            socklen_t size = sizeof name;
            check(ask(fd_, reinterpret_cast<sockaddr*>(&name), &size));
            const Descriptor item = read_descriptor(at);
            Item{item.length, 0, item.pointer, read_pointer(at + 2 * caller_pointer_size())}.store(
                wire::bytes_of(name));
        };
        store(Address(request.parameters[2]), getsockname);
        store(Address(request.parameters[3]), getpeername);
        return {};
    }

    /// Each further call says how the first is getting on.
    [[nodiscard]] std::optional<IoResult> connect(const IoRequest& request) const {
        const auto name = wire::from_bytes<sockaddr_in>(request.data);
        const int result = ::connect(fd_, reinterpret_cast<const sockaddr*>(&name), sizeof name);
        if (result != 0 && (errno == EINPROGRESS || errno == EALREADY)) return std::nullopt;
        check(result);
        return IoResult();
    }

    IoResult disconnect(const IoRequest& request) {
        const std::uintptr_t part = request.has(IO$M_SHUTDOWN) ? request.parameters[3] : TCPIP$C_DSC_ALL;
        require(part <= TCPIP$C_DSC_ALL, SS$_BADPARAM);
        if (part != TCPIP$C_DSC_ALL) {
            check(shutdown(fd_, part == TCPIP$C_DSC_RCV ? SHUT_RD : SHUT_WR));
            return {};
        }
        shutdown(fd_, SHUT_WR);
        fd_ = -1;
        close_own();
        return {};
    }

    std::optional<IoResult> read(IoRequest& request) const {
        std::string& data = request.data;
        while (data.empty() || (request.has(IO$M_LOCKBUF) && data.size() < request.size())) {
            std::string part(request.size() - data.size(), '\0');
            const long taken =
                recv(fd_, part.data(), part.size(), MSG_DONTWAIT | (request.parameters[3] != 0 ? MSG_PEEK : 0));
            const int error = taken < 0 ? errno : 0;
            if (error == EAGAIN && !request.has(IO$M_NOWAIT)) return std::nullopt;
            if (taken <= 0 && !data.empty()) break;
            require(taken > 0, taken == 0 ? SS$_LINKDISCON : error == EAGAIN ? SS$_SUSPENDED : status_of(error));
            data.append(part, 0, taken);
        }
        request.buffer().write_bytes(data);
        return IoResult{SS$_NORMAL, static_cast<std::uint16_t>(data.size())};
    }

    std::optional<IoResult> write(IoRequest& request) const {
        const auto count = [&] { return static_cast<std::uint16_t>(request.size() - request.data.size()); };
        while (!request.data.empty()) {
            const long sent = send(fd_, request.data.data(), request.data.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
            if (sent < 0 && errno != EAGAIN) return IoResult{status_of(errno), count()};
            if (sent < 0 && !request.has(IO$M_NOWAIT)) return std::nullopt;
            if (sent < 0) break;
            request.data.erase(0, sent);
        }
        return IoResult{count() > 0 ? SS$_NORMAL : SS$_SUSPENDED, count()};
    }

    UniqueFd own_;
    int fd_;
    std::shared_ptr<void> token_;
};

}  // namespace

std::unique_ptr<Device> socket_device(int borrowed, std::shared_ptr<void> token) {
    return std::make_unique<Socket>(borrowed, std::move(token));
}

}  // namespace vms
