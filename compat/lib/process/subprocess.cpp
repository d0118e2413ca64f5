#include "process/subprocess.h"

#include <fmt/core.h>
#include <sys/resource.h>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <memory>

#include "asts/asts.h"
#include "asts/threads.h"
#include "base/files/files.h"
#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/linux/priority.h"
#include "base/linux/spawn.h"
#include "base/messages/exit_status.h"
#include "client/privileges.h"
#include "names/logical_names.h"
#include "process/linux_process.h"
#include "process/symbols.h"
#include "wire/codec.h"

namespace vms {
namespace {

pid_t spawn_or_fail(const Subprocess& subprocess, std::vector<std::string> environment) {
    const std::optional<pid_t> child = spawn({.command = subprocess.command,
                                              .environment = std::move(environment),
                                              .input = subprocess.input,
                                              .output = subprocess.output,
                                              .error = subprocess.error,
                                              .has_own_session = subprocess.is_detached,
                                              .signals = Program::Signals::unblocked});
    if (!child) fail(errno == EAGAIN ? SS$_NOSLOT : errno == ENOEXEC ? SS$_BADIMGHDR : file_error_status(errno));
    return *child;
}

}  // namespace

std::vector<std::string> dcl_command(const std::string& line) {
    const std::string dcl = program_directory() + "/dcl";
    return line.empty() ? std::vector{dcl} : std::vector<std::string>{dcl, "-c", line};
}

pid_t start_subprocess(const Subprocess& subprocess, std::function<void(pid_t, Status)> on_end) {
    const auto channel = std::make_shared<StatusChannel>();
    const InheritedFile names(process_names_variable);
    const InheritedFile symbols(wire::cli_state_variable);
    or_fail(subprocess.gets_logical_names ? save_process_names(names.fd()) : save_process_default(names.fd()));
    wire::CliState state{.is_for_subprocess = true};
    if (subprocess.gets_symbols) state.symbols = all_symbols();
    require(replace_contents(symbols.fd(), wire::encode(state)), SS$_INSFMEM);
    const std::uint64_t disabled = disabled_privileges() | ~subprocess.privileges.value_or(UINT64_MAX);
    // What has been printed so far comes before what the subprocess prints.
    std::fflush(stdout);
    const pid_t child = spawn_or_fail(
        subprocess,
        environment_with({channel->environment_entry(), names.environment_entry(), symbols.environment_entry(),
                          fmt::format("{}={:X}", disabled_privileges_variable, disabled),
                          fmt::format("{}={}", process_name_variable, subprocess.name),
                          fmt::format("{}={}", process_owner_variable, subprocess.is_detached ? 0 : getpid())}));
    if (subprocess.base_priority) setpriority(PRIO_PROCESS, child, nice_value_of(*subprocess.base_priority));
    start_library_thread([channel, child, on_end = std::move(on_end)] {
        // The program may have reaped it, or be ignoring SIGCHLD.
        const std::optional<int> wait_status = reap(child);
        on_end(child, wait_status ? channel->status_of(child, *wait_status) : SS$_NONEXPR);
    });
    return child;
}

Status run_subprocess(const Subprocess& subprocess) {
    const auto result = std::make_shared<std::atomic<std::int64_t>>(-1);
    start_subprocess(subprocess, [result](pid_t /*child*/, Status status) {
        *result = status.value();
        wake_waiters();
    });
    wait_until([&] { return *result >= 0; });
    return static_cast<std::uint32_t>(*result);
}

}  // namespace vms
