#include "base/messages/exit_status.h"

#include <fcntl.h>
#include <sys/wait.h>

#include <csignal>

#include "base/linux/io.h"

namespace vms {
namespace {

constexpr std::uint32_t posix_exit = 0x0035A000;

/// Grandchildren inherit the channel too, so each report names its process.
struct Report {
    pid_t pid;
    std::uint32_t status;
};

int exit_code_of(Status status) {
    if (status.ok()) return 0;
    return status.severity() == STS$K_WARNING ? 1 : static_cast<int>(status.severity());
}

}  // namespace

StatusChannel::StatusChannel() { fcntl(file_.fd(), F_SETFL, O_APPEND); }

Status StatusChannel::status_of(pid_t child, int wait_status) const {
    Status status = status_from_wait(wait_status);
    Report report{};
    for (off_t at = 0; pread(file_.fd(), &report, sizeof report, at) == sizeof report; at += sizeof report) {
        // A process that reported a success and then failed on its way out has failed.
        const bool agrees = WIFEXITED(wait_status) && WEXITSTATUS(wait_status) == exit_code_of(report.status);
        if (report.pid == child && agrees) status = report.status;
    }
    return status;
}

int report_exit_status(Status status) {
    if (const std::optional<int> fd = InheritedFile::find(StatusChannel::variable)) {
        const Report report{getpid(), status.value()};
        // If this fails the parent still has the exit code.
        (void)write_all(*fd, {reinterpret_cast<const char*>(&report), sizeof report});
    }
    return exit_code_of(status);
}

bool parent_takes_exit_status() {
    const std::optional<int> fd = InheritedFile::find(StatusChannel::variable);
    return fd && InheritedFile::is_from_parent(*fd);
}

std::optional<int> posix_exit_code(Status status) {
    const std::uint32_t code = ((status.value() & STS$M_COND_ID) - posix_exit) >> STS$V_CODE;
    if (code > 255) return std::nullopt;
    return code;
}

Status status_from_wait(int wait_status) {
    if (WIFEXITED(wait_status)) {
        const std::uint32_t code = WEXITSTATUS(wait_status);
        return code == 0 ? SS$_NORMAL : STS$M_INHIB_MSG | posix_exit | code << STS$V_CODE | STS$K_ERROR;
    }
    switch (WTERMSIG(wait_status)) {
        case SIGSEGV:
        case SIGBUS: return SS$_ACCVIO;
        case SIGFPE: return SS$_INTDIV;
        case SIGILL: return SS$_OPCDEC;
        case SIGXCPU: return SS$_EXCPUTIM;
        default: return SS$_ABORT;
    }
}

}  // namespace vms
