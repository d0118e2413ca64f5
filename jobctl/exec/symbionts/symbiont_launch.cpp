#include "exec/symbionts/symbiont_launch.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>

#include "base/instance/device_target.h"
#include "base/linux/io.h"
#include "base/messages/exit_status.h"
#include "base/text/text.h"

namespace vms::jobctl {
namespace {

constexpr int default_base_priority = 4;
constexpr int max_translations = 10;

struct Launch {
    std::vector<char*> arguments;
    std::vector<char*> environment;
    const char* directory;
    int nice_value;
    pid_t parent;
    volatile int error;
};

std::vector<std::string> symbiont_environment(const Instance& instance) {
    std::vector<std::string> entries{"VMS_ROOT=" + instance.root()};
    for (char** each = environ; *each != nullptr; ++each) {
        const std::string_view entry = *each;
        const std::string_view name = entry.substr(0, entry.find('='));
        if (name != "VMS_ROOT" && name != StatusChannel::variable) entries.emplace_back(entry);
    }
    return entries;
}

/// Runs in the parent's memory, so it makes system calls only.
[[noreturn]] void become_symbiont(Launch& launch) {
    setsid();
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    // Only root may raise a priority; anyone else's symbiont keeps the controller's.
    setpriority(PRIO_PROCESS, 0, launch.nice_value);
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    closefrom(STDERR_FILENO + 1);
    for (int number = 1; number < NSIG; ++number) signal(number, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    if (getppid() == launch.parent && chdir(launch.directory) == 0) {
        execve(launch.arguments[0], launch.arguments.data(), launch.environment.data());
    }
    launch.error = errno;
    _exit(EXIT_FAILURE);
}

/// `posix_spawn` can ask for neither the parent-death signal nor a nice value.
[[gnu::noinline]] pid_t spawn(Launch& launch) {
    const pid_t child = vfork();
    if (child == 0) become_symbiont(launch);
    return child;
}

/// `_NODE::lpa0:` is LPA0.
std::string bare_device_name(std::string_view name) {
    name = trim(name);
    if (name.size() >= 2 && name.starts_with('"') && name.ends_with('"')) name = name.substr(1, name.size() - 2);
    if (const std::size_t node = name.find("::"); node != std::string_view::npos) name.remove_prefix(node + 2);
    if (name.starts_with('_')) name.remove_prefix(1);
    if (name.ends_with(':')) name.remove_suffix(1);
    return to_upper(name);
}

}  // namespace

Result<std::string> find_symbiont_image(std::string_view processor, const Translator& translate) {
    const auto is_allowed = [](char c) { return is_name_character(c) || c == '-'; };
    if (!std::ranges::all_of(processor, is_allowed)) return Status{RMS$_FNM};
    const Result<std::string> image =
        find_file("SYS$SYSTEM:" + std::string(processor.empty() ? "PRTSMB" : processor) + ".EXE", "",
                  without_attributes(translate));
    return !image.ok() && is_telnet_symbiont(processor) ? find_symbiont_image("", translate) : image;
}

pid_t start_symbiont(const std::string& image, const Instance& instance, std::uint32_t base_priority) {
    const std::vector<std::string> arguments{image};
    const std::vector<std::string> environment = symbiont_environment(instance);
    Launch launch{.arguments = c_string_array(arguments),
                  .environment = c_string_array(environment),
                  .directory = instance.root().c_str(),
                  .nice_value = default_base_priority - static_cast<int>(base_priority),
                  .parent = getpid()};
    // None of our signal handlers may run in the child.
    sigset_t all;
    sigset_t earlier;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &earlier);
    const pid_t child = spawn(launch);
    const int error = child < 0 ? errno : launch.error;
    pthread_sigmask(SIG_SETMASK, &earlier, nullptr);
    if (error == 0) return child;
    if (child > 0) waitpid(child, nullptr, 0);
    errno = error;
    return -1;
}

std::string find_device_target(std::string_view device_name, std::string_view queue, const Instance& instance,
                               const std::map<std::string, std::string>& devices, const Translator& translate) {
    const std::string given = bare_device_name(device_name);
    std::string name = given;
    for (int level = 0; level < max_translations && !name.empty(); ++level) {
        const std::vector<std::string> equivalences = translate(name);
        if (equivalences.empty()) break;
        name = bare_device_name(equivalences.front());
        if (name.find(':') != std::string::npos) return equivalences.front();
    }
    if (const auto configured = devices.find(name); configured != devices.end()) return configured->second;
    if (name == "NL" || name == "NLA0") return "file:/dev/null";
    const bool is_default = name == "LPA0" || given.empty() || given == to_upper(queue);
    return is_default ? "text:" + instance.path("printed") : "";
}

}  // namespace vms::jobctl
