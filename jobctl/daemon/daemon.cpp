#include "daemon/daemon.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/inotify.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/stat.h>

#include <csignal>

#include "base/linux/io.h"
#include "base/linux/process_handle.h"
#include "cluster/cluster_controller.h"
#include "daemon/fresh_start.h"
#include "daemon/service_manager.h"
#include "exec/batch/batch_runner.h"
#include "exec/loop/operator_log.h"
#include "exec/run_files/cgroups.h"
#include "exec/run_files/controller_lock.h"
#include "server/shared_files.h"
#include "server/single_controller.h"
#include "wire/codec.h"
#include "wire/connection.h"
#include "wire/envelope.h"

namespace vms::jobctl {
namespace {

constexpr int abort_jobs_signal = SIGUSR1;
constexpr int restart_signal = SIGUSR2;
constexpr int stop_limit_ms = 60'000;

void check(bool succeeded, const std::string& what) {
    if (!succeeded) throw std::system_error(errno, std::generic_category(), what);
}

bool is_served(const Instance& instance) { return wire::Endpoint(instance, wire::controller_socket).is_served(); }

void prepare_directories(const Instance& instance, bool as_system) {
    if (as_system && geteuid() != 0) throw std::runtime_error("only root can run the system instance");
    check(as_system ? make_directories(instance.run_directory(), 0755) : instance.make_private_directories(),
          instance.run_directory());
    struct stat run {};
    check(stat(instance.run_directory().c_str(), &run) == 0, instance.run_directory());
    if (run.st_uid != geteuid()) throw std::runtime_error(instance.root() + " is another user's instance");
    check(instance.make_system_directories(), instance.root());
}

void open_to_every_user(const Instance& instance) {
    struct stat root {};
    check(stat(instance.root().c_str(), &root) == 0 &&
              chmod(instance.root().c_str(), (root.st_mode & 07777) | 0055) == 0 &&
              chmod(instance.run_directory().c_str(), 0755) == 0 &&
              make_directories(instance.mailbox_directory(), 0700) &&
              chmod(instance.mailbox_directory().c_str(), 01777) == 0 &&
              make_directories(instance.places_directory(), 0700) &&
              chmod(instance.places_directory().c_str(), 01777) == 0,
          instance.root());
    check(UniqueFd(open(instance.system_marker().c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0644)).is_open(),
          instance.system_marker());
    if ((root.st_mode & 0022) != 0 || root.st_uid != 0) {
        tell_operator("warning: whoever can write to " + instance.root() + " can take over this controller");
    }
}

/// Returns whether it ended in time.
bool wait_for_end(pid_t process) {
    const UniqueFd handle = handle_of(process);
    pollfd ended{handle.get(), POLLIN, 0};
    return !handle.is_open() || poll(&ended, 1, stop_limit_ms) > 0;
}

void await_stop(pid_t process) {
    kill(process, SIGCONT);
    if (!wait_for_end(process)) throw std::runtime_error(fmt::format("process {} has not stopped", process));
}

/// False only if it stays silent. The kernel takes connections for a process that is frozen.
bool answers_or_goes(const wire::Endpoint& endpoint) {
    const Ticks limit = steady_ticks() + 10 * ticks_per_second;
    UniqueFd socket = endpoint.connect();
    if (!socket.is_open()) return errno != EAGAIN;
    wire::Connection connection(std::move(socket));
    connection.add(wire::encode(wire::Request{.service = wire::Service::ping}));
    while (!connection.has_message() && !connection.has_ended()) {
        if (steady_ticks() > limit) return false;
        pollfd news{connection.fd(), POLLIN, 0};
        poll(&news, 1, 100);
        connection.read();
        connection.write();
    }
    return true;
}

/// Not open if another controller serves the instance. One that is starting or stopping is waited for.
UniqueFd lock_instance(const Instance& instance) {
    constexpr int pause_ms = 10;
    for (int waited = 0; waited < stop_limit_ms; waited += pause_ms) {
        UniqueFd lock = try_lock_instance(instance);
        if (lock.is_open() || is_served(instance)) return lock;
        poll(nullptr, 0, pause_ms);
    }
    throw std::runtime_error("another controller holds " + lock_path(instance) + " but does not answer");
}

/// Called before any thread starts, so that all of them have these blocked.
UniqueFd take_signals() {
    for (int signal = 1; signal < NSIG; ++signal) std::signal(signal, SIG_DFL);
    for (const int ignored : {SIGPIPE, SIGXFSZ, SIGHUP}) std::signal(ignored, SIG_IGN);
    sigset_t wanted;
    sigemptyset(&wanted);
    for (const int signal : {SIGTERM, SIGINT, abort_jobs_signal, restart_signal}) sigaddset(&wanted, signal);
    sigprocmask(SIG_SETMASK, &wanted, nullptr);
    return UniqueFd(signalfd(-1, &wanted, SFD_CLOEXEC));
}

/// Each caller and each running job costs descriptors.
void raise_descriptor_limit() {
    rlimit limit{};
    getrlimit(RLIMIT_NOFILE, &limit);
    limit.rlim_cur = limit.rlim_max;
    setrlimit(RLIMIT_NOFILE, &limit);
}

/// Starting takes a little room, so some is held back for the next start, in case the disk is full by then.
std::string reserve_path(const Instance& instance) { return instance.run_directory() + "/reserve"; }

void make_reserve(const Instance& instance) {
    constexpr off_t size = 512L * 1024;
    fallocate(UniqueFd(open(reserve_path(instance).c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600)).get(), 0, 0, size);
}

void log_to_file(const Instance& instance) {
    const std::string path = instance.path("jobctl.log");
    const UniqueFd log(open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600));
    check(log.is_open() && dup2(log.get(), STDERR_FILENO) >= 0, path);
}

std::unique_ptr<Controller> make_controller(EventLoop& loop, const Instance& instance,
                                            const Configuration& configuration) {
    if (configuration.cluster) return std::make_unique<ClusterController>(loop, instance, configuration);
    return std::make_unique<SingleController>(loop, instance, configuration);
}

/// The new process keeps none of its starter's descriptors, nor its session.
[[noreturn]] void become_controller(const Instance& instance, int messages) {
    const int nothing = open("/dev/null", O_RDWR);
    const int kept = fcntl(messages, F_DUPFD, STDERR_FILENO + 1);
    dup2(nothing, STDIN_FILENO);
    dup2(nothing, STDOUT_FILENO);
    dup2(kept, STDERR_FILENO);
    close_range(STDERR_FILENO + 1, UINT_MAX, 0);
    setsid();
    leave_job_cgroup();
    const std::vector<std::string> command{program_directory() + "/jobctl", "run", "--detached", "--root",
                                           instance.root()};
    execv(command[0].c_str(), c_string_array(command).data());
    fmt::print(stderr, "jobctl: {}: {}\n", command[0], error_text(errno));
    _exit(EXIT_FAILURE);
}

/// Callers wait for a controller as long as its socket is there.
void stop_callers_waiting(const Instance& instance) {
    if (access(lock_path(instance).c_str(), W_OK) != 0) return;
    const UniqueFd lock = try_lock_instance(instance);
    if (lock.is_open()) unlink(wire::Endpoint(instance, wire::controller_socket).path().c_str());
}

/// Returns once the controller is ready or has failed.
void launch_controller(const Instance& instance) {
    std::array<int, 2> ends{};
    check(pipe2(ends.data(), O_CLOEXEC) == 0, "pipe");
    const UniqueFd messages(ends[0]);
    const pid_t child = fork();
    if (child == 0) become_controller(instance, ends[1]);
    close(ends[1]);
    check(child > 0, "fork");
    const std::string complaint = read_all(messages.get()).value_or("");
    fmt::print(stderr, "{}", complaint);
    // Another try would fail in the same way.
    if (!complaint.empty() && !is_served(instance) && wait_for_end(child)) stop_callers_waiting(instance);
}

}  // namespace

int run_controller(const Instance& instance, bool as_system, bool detached) {
    const ServiceManager service_manager(detached);
    as_system = as_system || instance.is_system();
    if (as_system) umask(022);
    const Configuration configuration = read_configuration(instance.configuration_file());
    prepare_environment(configuration);
    prepare_directories(instance, as_system);
    const UniqueFd lock = lock_instance(instance);
    if (!lock.is_open() && detached) return EXIT_SUCCESS;
    if (!lock.is_open()) throw std::runtime_error("a job controller is already running for " + instance.root());
    if (as_system) open_to_every_user(instance);
    if (as_system) prepare_shared_files(instance, configuration);
    check(chdir("/") == 0, "/");
    raise_descriptor_limit();
    const UniqueFd signals = take_signals();
    const UniqueFd removals(inotify_init1(IN_CLOEXEC));
    inotify_add_watch(removals.get(), lock_path(instance).c_str(), IN_ATTRIB);

    unlink(reserve_path(instance).c_str());
    EventLoop loop;
    const std::unique_ptr<Controller> controller = make_controller(loop, instance, configuration);
    const EventLoop::Watch on_signal = loop.when_readable(signals.get(), [&] {
        signalfd_siginfo signal{};
        if (read(signals.get(), &signal, sizeof signal) <= 0) return;
        // When a container's first process ends, the kernel kills the jobs.
        controller->stop(signal.ssi_signo == abort_jobs_signal || getpid() == 1 ? Stop::aborting_jobs
                         : signal.ssi_signo == restart_signal                   ? Stop::for_restart
                                                                                : Stop::plain);
    });
    // Nobody could reach or stop a controller whose directory has been deleted.
    const auto check_removal = [&] {
        std::array<char, 4096> events{};
        struct stat file {};
        if (read(removals.get(), events.data(), events.size()) > 0 && fstat(lock.get(), &file) == 0 &&
            file.st_nlink == 0) {
            controller->stop(access(instance.root().c_str(), F_OK) != 0 ? Stop::aborting_jobs : Stop::plain);
        }
    };
    const EventLoop::Watch on_removal =
        removals.is_open() ? loop.when_readable(removals.get(), check_removal) : nullptr;

    if (detached) log_to_file(instance);
    tell_operator(fmt::format("job controller {} started for {}", getpid(), instance.root()), Urgency::info);
    report_hard_limits();
    controller->recover();
    make_reserve(instance);
    service_manager.tell("READY=1");
    controller->run();
    service_manager.tell("STOPPING=1");
    tell_operator("job controller stopped", Urgency::info);
    return EXIT_SUCCESS;
}

int start_controller(const Instance& instance, bool as_system, bool quietly) {
    if (!is_served(instance)) {
        prepare_directories(instance, as_system || instance.is_system());
        // Starters take turns, so that one of them starts the controller and the others find it running.
        const std::string turn_path = instance.run_directory() + "/starting";
        const UniqueFd turn(open(turn_path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
        check(flock(turn.get(), LOCK_EX) == 0, turn_path);
        if (as_system && !is_served(instance)) open_to_every_user(instance);
        if (!is_served(instance)) launch_controller(instance);
        if (!is_served(instance)) return EXIT_FAILURE;
    }
    return quietly ? EXIT_SUCCESS : show_status(instance);
}

int stop_controller(const Instance& instance, Stop how) {
    const std::optional<pid_t> controller = running_controller(instance);
    if (!controller && is_served(instance)) throw std::runtime_error("only its owner can stop this job controller");
    if (!controller && how != Stop::for_restart) stop_callers_waiting(instance);
    if (!controller && how == Stop::aborting_jobs) {
        for (const pid_t supervisor : abort_running_jobs(instance)) await_stop(supervisor);
    }
    if (!controller) return EXIT_SUCCESS;
    if (*controller <= 0) throw std::runtime_error("the job controller is in another PID namespace; stop it there");
    const int signal = how == Stop::aborting_jobs ? abort_jobs_signal
                       : how == Stop::for_restart ? restart_signal
                                                  : SIGTERM;
    check(kill(*controller, signal) == 0 || errno == ESRCH, "cannot stop the job controller");
    await_stop(*controller);
    return EXIT_SUCCESS;
}

UniqueFd lock_stopped_instance(const Instance& instance) {
    prepare_directories(instance, instance.is_system());
    return lock_instance(instance);
}

int show_status(const Instance& instance) {
    constexpr int not_running = 3;
    const char* kind = instance.is_system() ? "system" : "private";
    const wire::Endpoint endpoint(instance, wire::controller_socket);
    const bool is_frozen = !answers_or_goes(endpoint);
    const std::optional<pid_t> controller = endpoint.server();
    if (is_frozen) {
        fmt::print("not answering: pid {}, {} instance {}\n", controller.value_or(0), kind, instance.root());
        return EXIT_FAILURE;
    }
    if (controller) {
        fmt::print("running: pid {}, {} instance {}\n", *controller, kind, instance.root());
    } else {
        fmt::print("stopped: {} instance {}\n", kind, instance.root());
    }
    return controller ? EXIT_SUCCESS : not_running;
}

}  // namespace vms::jobctl
