#include "exec/notices/terminals.h"

#include <fcntl.h>
#include <glob.h>
#include <sys/stat.h>

#include <span>

#include "base/linux/io.h"
#include "base/messages/messages.h"
#include "base/text/text.h"

namespace vms::jobctl {
namespace {

/// Consoles that nobody is logged in on belong to root too, so root hears on pseudo-terminals only.
bool is_users_terminal(const struct stat& device, uid_t user, bool is_console) {
    return S_ISCHR(device.st_mode) && device.st_uid == user && (!is_console || user != 0);
}

}  // namespace

void notify_terminals(const Notify& notice) {
    const std::string text =
        "\r\n" + printable(notice.text) +
        (notice.status.ok() ? " completed" : " terminated with error status\r\n" + message_line(notice.status)) +
        "\r\n";
    glob_t found{};
    glob("/dev/{pts/,tty}[0-9]*", GLOB_BRACE | GLOB_NOSORT, nullptr, &found);
    for (const char* path : std::span(found.gl_pathv, found.gl_pathc)) {
        const bool is_console = std::string_view(path).starts_with("/dev/tty");
        struct stat device {};
        if (lstat(path, &device) != 0 || !is_users_terminal(device, notice.user, is_console)) continue;
        const UniqueFd terminal(open(path, O_WRONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC));
        // It may have passed to another user since we looked.
        if (fstat(terminal.get(), &device) == 0 && device.st_uid == notice.user) (void)write_all(terminal.get(), text);
    }
    globfree(&found);
}

}  // namespace vms::jobctl
