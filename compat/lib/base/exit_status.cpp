#include "base/exit_status.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <csignal>
#include <cstdlib>

#include "base/io.h"

namespace vms {
namespace {

constexpr std::uint32_t posix_exit = 0x0035A000;

/// Grandchildren inherit the channel too, so each report names its process.
struct Report {
    pid_t pid;
    std::uint32_t status;
};

/// The inode guards against a program that closed the descriptor and reused its number for a data file.
std::string describe_channel(int fd) {
    struct stat file {};
    if (fstat(fd, &file) != 0) return {};
    return std::to_string(fd) + ':' + std::to_string(file.st_dev) + ':' + std::to_string(file.st_ino);
}

std::optional<int> inherited_channel() {
    const std::string channel = environment_value(StatusChannel::variable);
    const auto fd = static_cast<int>(std::strtol(channel.c_str(), nullptr, 10));
    if (channel.empty() || channel != describe_channel(fd)) return std::nullopt;
    return fd;
}

int exit_code_of(Status status) {
    if (status.ok()) return 0;
    return status.severity() == STS$K_WARNING ? 1 : static_cast<int>(status.severity());
}

}  // namespace

StatusChannel::StatusChannel() : file_(memfd_create("vms-status", 0)) {
    fcntl(file_.get(), F_SETFL, O_APPEND);
    // The owner tells a child, whose status is read, from a grandchild, whose status is not.
    fcntl(file_.get(), F_SETOWN, getpid());
}

std::string StatusChannel::environment_entry() const {
    return std::string(variable) + '=' + describe_channel(file_.get());
}

Status StatusChannel::status_of(pid_t child, int wait_status) const {
    Status status = status_from_wait(wait_status);
    Report report{};
    for (off_t at = 0; pread(file_.get(), &report, sizeof report, at) == sizeof report; at += sizeof report) {
        // A process that reported a success and then failed on its way out has failed.
        const bool agrees = WIFEXITED(wait_status) && WEXITSTATUS(wait_status) == exit_code_of(report.status);
        if (report.pid == child && agrees) status = report.status;
    }
    return status;
}

int report_exit_status(Status status) {
    if (const std::optional<int> fd = inherited_channel()) {
        const Report report{getpid(), status.value()};
        // If this fails the parent still has the exit code.
        (void)write_all(*fd, {reinterpret_cast<const char*>(&report), sizeof report});
    }
    return exit_code_of(status);
}

bool parent_takes_exit_status() {
    const std::optional<int> fd = inherited_channel();
    return fd && fcntl(*fd, F_GETOWN) == getppid();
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
