// $ALLOC, $DALLOC and $BRKTHRU.

#include <brkdef.h>
#include <fcntl.h>
#include <prvdef.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <termios.h>

#include <map>
#include <set>

#include "base/instance/instance.h"
#include "base/linux/fork_safe_mutex.h"
#include "base/linux/unique_fd.h"
#include "base/text/text.h"
#include "caller/strings.h"
#include "client/privileges.h"
#include "generated/routines/sys/io.h"
#include "io/device_names.h"
#include "names/file_names.h"
#include "process/linux_process.h"
#include "sys/events/event_flags.h"

namespace vms {
namespace {

constexpr std::size_t longest_broadcast = 16350;
constexpr std::uint32_t shortest_timeout = 5;
constexpr std::uint32_t last_class = 63;

ForkSafeMutex mutex;
auto& allocated = *new std::map<std::string, UniqueFd>;

UniqueFd open_for_writing(const std::string& path) {
    return UniqueFd(open(path.c_str(), O_WRONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC));
}

/// The terminal's own path, by whatever name it was reached. Fails with `otherwise` for any other device.
std::string terminal_path(Address name, Status otherwise) {
    const DeviceAddress device = find_device(read_string(name));
    require(device.kind == DeviceAddress::Kind::stream, otherwise);
    const std::optional<int> standard = standard_descriptor(device.path);
    const UniqueFd opened = standard ? UniqueFd() : open_for_writing(device.path);
    require(standard || opened.is_open(), errno == EACCES ? SS$_NOPRIV : SS$_NOSUCHDEV);
    std::array<char, 64> path{};
    require(ttyname_r(standard.value_or(opened.get()), path.data(), path.size()) == 0, otherwise);
    return path.data();
}

void require_operator() { require((current_privileges() & PRV$M_OPER) != 0, SS$_NOOPER); }

std::set<std::string> terminals_for(std::uint32_t kind, Address name) {
    if (kind == BRK$C_DEVICE) {
        const std::string path = terminal_path(name, SS$_IVDEVNAM);
        struct stat terminal {};
        if (stat(path.c_str(), &terminal) != 0 || terminal.st_uid != geteuid()) require_operator();
        return {path};
    }
    require(kind >= BRK$C_USERNAME && kind <= BRK$C_MAXSENDTYPE, SS$_BADPARAM);
    const bool is_one_user = kind == BRK$C_USERNAME;
    const std::string user = is_one_user ? to_upper(trim(read_string(name))) : "";
    if (user != username_of(geteuid())) require_operator();
    std::set<std::string> paths;
    for (auto each = LinuxProcess::after(0); each; each = LinuxProcess::after(each->pid)) {
        if (each->has_terminal && (!is_one_user || username_of(each->uid) == user)) paths.insert(each->terminal());
    }
    paths.erase("");
    return paths;
}

/// A message often quotes a job's name or note, which must not steer the terminal of someone else's session.
std::string harmless(std::string_view text) {
    std::string shown = printable(text);
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (std::string_view("\a\t\n\r").find(text[at]) != std::string_view::npos) shown[at] = text[at];
    }
    return shown;
}

}  // namespace

namespace routines {

Status sys_alloc(Address devnam, Address phylen, Address phybuf, std::uint32_t /*acmode*/, std::uint32_t flags) {
    require(flags == 0, SS$_UNSUPPORTED);
    const std::string path = terminal_path(devnam, SS$_UNSUPPORTED);
    const bool fits = !phybuf || write_string(phybuf, terminal_name(path), phylen);
    const std::lock_guard lock(mutex);
    if (allocated.contains(path)) return SS$_DEVALRALLOC;
    UniqueFd terminal = open_for_writing(path);
    require(terminal.is_open(), SS$_NOPRIV);
    require(flock(terminal.get(), LOCK_EX | LOCK_NB) == 0, SS$_DEVALLOC);
    allocated[path] = std::move(terminal);
    return fits ? SS$_NORMAL : SS$_BUFFEROVF;
}

Status sys_dalloc(Address devnam, std::uint32_t /*acmode*/) {
    const std::string path = devnam ? terminal_path(devnam, SS$_DEVNOTALLOC) : "";
    const std::lock_guard lock(mutex);
    if (!devnam) allocated.clear();
    return !devnam || allocated.erase(path) != 0 ? SS$_NORMAL : SS$_DEVNOTALLOC;
}

Status sys_brkthru(std::uint32_t efn, Address msgbuf, Address sendto, std::uint32_t sndtyp, Address iosb,
                   std::uint32_t carcon, std::uint32_t /*flags*/, std::uint32_t reqid, std::uint32_t timout,
                   Address astadr, std::uintptr_t astprm) {
    const Completion completion(efn, iosb, astadr, astprm);
    std::uint32_t sent = 0;
    std::uint32_t stalled = 0;
    std::uint32_t closed = 0;
    completion.unless_refused([&] {
        const std::string message = read_string(msgbuf);
        require(
            message.size() <= longest_broadcast && reqid <= last_class && (timout == 0 || timout >= shortest_timeout),
            SS$_BADPARAM);
        const std::string given = carcon == 0 ? message : "\r\n" + message + "\r\n";
        for (const std::string& path : terminals_for(sndtyp, sendto)) {
            const UniqueFd terminal = open_for_writing(path);
            if (!terminal.is_open()) {
                ++closed;
            } else {
                const std::string text = tcgetsid(terminal.get()) == getsid(0) ? given : harmless(given);
                ++(write(terminal.get(), text.data(), text.size()) == std::ssize(text) ? sent : stalled);
            }
        }
    });
    completion.finish(SS$_NORMAL | sent << 16U, stalled | closed << 16U);
    return SS$_NORMAL;
}

Status sys_brkthruw(std::uint32_t efn, Address msgbuf, Address sendto, std::uint32_t sndtyp, Address iosb,
                    std::uint32_t carcon, std::uint32_t flags, std::uint32_t reqid, std::uint32_t timout,
                    Address astadr, std::uintptr_t astprm) {
    return sys_brkthru(efn, msgbuf, sendto, sndtyp, iosb, carcon, flags, reqid, timout, astadr, astprm);
}

}  // namespace routines
}  // namespace vms
