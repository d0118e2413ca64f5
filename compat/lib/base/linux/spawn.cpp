#include "base/linux/spawn.h"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

#include "base/linux/io.h"

namespace vms {
namespace {

void set_files(posix_spawn_file_actions_t& files, const Program& program) {
    int stream = STDIN_FILENO;
    for (const int fd : {program.input, program.output, program.error}) {
        if (fd >= 0) posix_spawn_file_actions_adddup2(&files, fd, stream);
        ++stream;
    }
    if (program.closes_other_files) posix_spawn_file_actions_addclosefrom_np(&files, stream);
}

void set_attributes(posix_spawnattr_t& attributes, const Program& program) {
    using enum Program::Signals;
    sigset_t all;
    sigfillset(&all);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_setsigmask(&attributes, program.signals == reset_and_blocked ? &all : &none);
    posix_spawnattr_setsigdefault(&attributes, program.signals == unblocked ? &none : &all);
    posix_spawnattr_setflags(&attributes,
                             (program.has_own_session ? POSIX_SPAWN_SETSID : 0) |
                                 (program.signals == inherited ? 0 : POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF));
}

}  // namespace

std::optional<pid_t> spawn(const Program& program) {
    const std::vector<char*> arguments = c_string_array(program.command);
    const std::vector<char*> environment =
        program.environment ? c_string_array(*program.environment) : std::vector<char*>();
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    set_files(files, program);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    set_attributes(attributes, program);
    pid_t child = 0;
    const int error =
        (program.is_on_path ? posix_spawnp : posix_spawn)(&child, arguments[0], &files, &attributes, arguments.data(),
                                                          program.environment ? environment.data() : environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    if (error == 0) return child;
    errno = error;
    return std::nullopt;
}

std::optional<int> reap(pid_t child) {
    int wait_status = 0;
    return TEMP_FAILURE_RETRY(waitpid(child, &wait_status, 0)) == child ? std::optional(wait_status) : std::nullopt;
}

}  // namespace vms
