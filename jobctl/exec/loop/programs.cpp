#include "exec/loop/programs.h"

#include <fcntl.h>
#include <sys/wait.h>

#include <system_error>

#include "base/linux/io.h"

namespace vms::jobctl {

std::vector<std::string> job_environment(const Instance& instance) {
    const std::string path = environment_value("PATH");
    std::vector<std::string> entries{"VMS_ROOT=" + instance.root(),
                                     "PATH=" + (path.empty() ? usual_path : path) + ':' + program_directory()};
    std::vector<const char*> inherited{"TZ", "LANG", "LC_ALL"};
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    inherited.insert(inherited.end(), {"ASAN_OPTIONS", "UBSAN_OPTIONS", "TSAN_OPTIONS"});
#endif
    for (const char* name : inherited) {
        const std::string value = environment_value(name);
        if (!value.empty()) entries.push_back(std::string(name) + '=' + value);
    }
    return entries;
}

pid_t start_program(const std::vector<std::string>& command, const std::vector<std::string>& environment, int input,
                    Program::Signals signals) {
    const std::optional<pid_t> pid = spawn({.command = command,
                                            .environment = environment,
                                            .input = input,
                                            .has_own_session = true,
                                            .closes_other_files = true,
                                            .signals = signals});
    if (!pid) throw std::system_error(errno, std::generic_category(), command[0]);
    return *pid;
}

BackgroundPrograms::BackgroundPrograms(EventLoop& loop, const Instance& instance)
    : loop_(loop), environment_(job_environment(instance)) {
    environment_.push_back("HOME=" + login_directory());
}

void BackgroundPrograms::start(std::vector<std::string> command) {
    command.front().insert(0, program_directory() + '/');
    const UniqueFd nothing(open("/dev/null", O_RDONLY | O_CLOEXEC));
    const pid_t pid = start_program(command, environment_, nothing.get(), Program::Signals::reset);
    running_[pid] = loop_.when_ended(pid, [this, pid] {
        waitpid(pid, nullptr, WNOHANG);
        running_.erase(pid);
    });
}

}  // namespace vms::jobctl
