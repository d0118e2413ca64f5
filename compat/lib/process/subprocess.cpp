#include "process/subprocess.h"

#include <fmt/core.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <memory>

#include "base/exit_status.h"
#include "base/files.h"
#include "base/instance.h"
#include "base/io.h"
#include "base/priority.h"
#include "generated/routines.h"
#include "process/linux_process.h"
#include "process/privileges.h"
#include "process/symbols.h"
#include "sys/asts.h"
#include "sys/threads.h"
#include "wire/codec.h"

namespace vms {
namespace {

pid_t spawn(const Subprocess& subprocess, const std::vector<std::string>& environment) {
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    int stream = STDIN_FILENO;
    for (const int fd : {subprocess.input, subprocess.output, subprocess.error}) {
        if (fd >= 0) posix_spawn_file_actions_adddup2(&files, fd, stream);
        ++stream;
    }
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | (subprocess.is_detached ? POSIX_SPAWN_SETSID : 0));
    pid_t child = 0;
    const int error = posix_spawn(&child, subprocess.command[0].c_str(), &files, &attributes,
                                  c_string_array(subprocess.command).data(), c_string_array(environment).data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    require(error == 0, error == EAGAIN ? SS$_NOSLOT : error == ENOEXEC ? SS$_BADIMGHDR : file_error_status(error));
    return child;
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
    if (subprocess.gets_logical_names) or_fail(routines::vms_save_logical_names(names.fd()));
    wire::CliState state{.is_for_subprocess = true};
    if (subprocess.gets_symbols) state.symbols = all_symbols();
    require(replace_contents(symbols.fd(), wire::encode(state)), SS$_INSFMEM);
    const std::uint64_t disabled = disabled_privileges() | ~subprocess.privileges.value_or(UINT64_MAX);
    // What has been printed so far comes before what the subprocess prints.
    std::fflush(stdout);
    const pid_t child =
        spawn(subprocess,
              environment_with({channel->environment_entry(), names.environment_entry(), symbols.environment_entry(),
                                fmt::format("{}={:X}", disabled_privileges_variable, disabled),
                                fmt::format("{}={}", process_name_variable, subprocess.name),
                                fmt::format("{}={}", process_owner_variable, subprocess.is_detached ? 0 : getpid())}));
    if (subprocess.base_priority) setpriority(PRIO_PROCESS, child, nice_value_of(*subprocess.base_priority));
    start_library_thread([channel, child, on_end = std::move(on_end)] {
        int wait_status = 0;
        // The program may have reaped it, or be ignoring SIGCHLD.
        const bool is_known = TEMP_FAILURE_RETRY(waitpid(child, &wait_status, 0)) == child;
        on_end(child, is_known ? channel->status_of(child, wait_status) : SS$_NONEXPR);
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
