#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <system_error>

#include "base/linux/io.h"
#include "base/options/program_options.h"
#include "base/text/text.h"
#include "cluster/commands.h"
#include "config/configuration_check.h"
#include "daemon/daemon.h"
#include "daemon/fresh_start.h"
#include "daemon/kernel_check.h"
#include "daemon/recovery.h"
#include "exec/loop/operator_log.h"
#include "exec/notices/accounting_file.h"

namespace vms::jobctl {
namespace {

struct Invocation {
    std::string command;
    std::string root;
    std::string every = "1";
    std::vector<std::string> operands;
    bool system = false;
    bool detached = false;
    bool quiet = false;
    bool on_first_use = false;
    bool abort_jobs = false;
    bool json = false;
    bool once = false;
    bool dry_run = false;

    [[nodiscard]] std::string file() const { return operands.empty() ? "" : operands.front(); }
};

struct Command {
    std::string_view name;
    std::string_view synopsis;
    std::string_view summary;
    int (*run)(const Invocation&, const Instance&);
};

/// For the commands that are callers of the controller like any other, and so need `libvms`.
int pass_to_client(const Invocation& given, const Instance& /*instance*/) {
    std::vector<std::string> command{program_directory() + "/vms-operate", "--every", given.every};
    if (given.once) command.emplace_back("--once");
    if (given.dry_run) command.emplace_back("--dry-run");
    command.insert(command.end(), {"--", given.command});
    command.insert(command.end(), given.operands.begin(), given.operands.end());
    execv(command[0].c_str(), c_string_array(command).data());
    throw std::system_error(errno, std::generic_category(), command[0]);
}

int restart(const Invocation& given, const Instance& instance) {
    stop_controller(instance, Stop::for_restart);
    return start_controller(instance, given.system, false);
}

int accounting(const Invocation& given, const Instance& instance) {
    const std::string path = given.operands.empty() ? accounting_path(instance) : given.file();
    return print_accounting(path, given.json) ? EXIT_SUCCESS : EXIT_FAILURE;
}

constexpr Command commands[] = {
    {"run", "", "serve in the foreground",
     [](const Invocation& given, const Instance& instance) {
         check_kernel();
         return run_controller(instance, given.system, given.detached);
     }},
    {"start", "[--quiet]", "serve in the background; a private instance also starts on first use",
     [](const Invocation& given, const Instance& instance) {
         if (given.on_first_use) forget_starter();
         return start_controller(instance, given.system, given.quiet);
     }},
    {"stop", "[--abort-jobs]", "stop serving; running batch jobs carry on, unless aborted",
     [](const Invocation& given, const Instance& instance) {
         return stop_controller(instance, given.abort_jobs ? Stop::aborting_jobs : Stop::plain);
     }},
    {"restart", "", "stop and start, as after an upgrade; callers wait meanwhile", restart},
    {"check", "[FILE]", "check the configuration, or a file that is to replace it",
     [](const Invocation& given, const Instance& instance) { return check_configuration(instance, given.file()); }},
    {"status", "[--json]", "exit with 0 if the controller runs, 3 if not; JSON has the queues and jobs",
     [](const Invocation& given, const Instance& instance) {
         return given.json ? pass_to_client(given, instance) : show_status(instance);
     }},
    {"top", "[--once] [--every SECONDS]", "watch the queues and jobs", pass_to_client},
    {"metrics", "", "print metrics for Prometheus", pass_to_client},
    {"accounting", "[--json] [FILE]", "print the accounting records", accounting},
    {"backup", "FILE", "copy the queue database, also while the controller runs",
     [](const Invocation& given, const Instance& instance) { return back_up_queues(instance, given.file()); }},
    {"restore", "FILE", "put a backup in its place, while the controller is stopped",
     [](const Invocation& given, const Instance& instance) { return restore_database(instance, given.file()); }},
    {"salvage", "", "keep what can be read of a damaged database",
     [](const Invocation&, const Instance& instance) { return salvage_database(instance); }},
    {"import", "[--dry-run] FILE...", "recreate what SHOW QUEUE and SHOW LOGICAL listed on OpenVMS", pass_to_client},
    {"export", "[FILE]", "write a DCL procedure that rebuilds the queues, forms and names", pass_to_client},
    {"cluster", "ACTION [NODE]", "key, nodes, migrate, or expel NODE",
     [](const Invocation& given, const Instance& instance) { return run_cluster_command(instance, given.operands); }},
};

std::string usage() {
    std::string text = "usage: jobctl COMMAND [OPTIONS]\n\n";
    for (const Command& each : commands) {
        text += fmt::format("  {:32}{}\n", fmt::format("{} {}", each.name, each.synopsis), each.summary);
    }
    return text + R"(
  --root DIR    the instance; otherwise $VMS_ROOT, the system instance, or your private one
  --system      use the system instance; with run or start, serve every user of the machine (as root)
  --help, --version
)";
}

void declare_arguments(ProgramOptions& options, Invocation& given) {
    options.fallthrough()->require_subcommand(0, 1);
    options.add_option("--root", given.root);
    options.add_flag("--system", given.system);
    for (const Command& each : commands) options.add_subcommand(std::string(each.name));
    const auto of = [&](const char* command) { return options.get_subcommand(command); };
    const auto operands = [&](const char* command, const char* name, int least, int most) {
        of(command)
            ->add_option(name, given.operands)
            ->expected(1, most)
            ->required(least > 0)
            ->multi_option_policy(CLI::MultiOptionPolicy::Throw);
    };
    // How `start` runs the controller.
    of("run")->add_flag("--detached", given.detached);
    // How the library starts it.
    of("start")->add_flag("--on-first-use", given.on_first_use);
    of("start")->add_flag("--quiet", given.quiet);
    of("stop")->add_flag("--abort-jobs", given.abort_jobs);
    of("top")->add_flag("--once", given.once);
    of("top")->add_option("--every", given.every);
    of("import")->add_flag("--dry-run", given.dry_run);
    for (const char* command : {"status", "accounting"}) of(command)->add_flag("--json", given.json);
    for (const char* command : {"check", "accounting", "export"}) operands(command, "FILE", 0, 1);
    for (const char* command : {"backup", "restore"}) operands(command, "FILE", 1, 1);
    operands("import", "FILE", 1, -1);
    operands("cluster", "ACTION", 1, 2);
}

int run(int argc, char** argv) {
    Invocation given;
    ProgramOptions options("jobctl");
    declare_arguments(options, given);
    if (!options.read(argc, argv, usage())) return EXIT_SUCCESS;
    if (options.get_subcommands().empty()) throw UsageError("no command given");
    given.command = options.get_subcommands().front()->get_name();
    if (options.count("--root") != 0) setenv("VMS_ROOT", given.root.c_str(), 1);
    if (given.system && environment_value("VMS_ROOT").empty()) {
        setenv("VMS_ROOT", std::string(Instance::system_root).c_str(), 1);
    }
    return std::ranges::find(commands, given.command, &Command::name)->run(given, Instance::current());
}

}  // namespace
}  // namespace vms::jobctl

int main(int argc, char** argv) {
    using namespace vms;
    try {
        return jobctl::run(argc, argv);
    } catch (const UsageError& error) {
        fmt::print(stderr, "jobctl: {}\n{}", printable(error.what()), jobctl::usage());
        return usage_exit_code;
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}jobctl: {}\n", jobctl::journal_prefix(jobctl::Urgency::error), printable(error.what()));
        return EXIT_FAILURE;
    }
}
