#include <fmt/core.h>

#include <cstdlib>
#include <map>
#include <set>
#include <span>
#include <stdexcept>

#include "base/io.h"
#include "base/text.h"
#include "exec/accounting_file.h"
#include "server/daemon.h"
#include "store/backup.h"

namespace vms::jobctl {
namespace {

constexpr const char* usage = R"(usage: jobctl COMMAND [OPTIONS]

  run [--system]                 serve in the foreground
  start [--system] [--quiet]     serve in the background; a private instance also starts on first use
  stop [--abort-jobs]            stop serving; running batch jobs carry on, unless aborted
  restart                        stop and start, as after an upgrade; callers wait meanwhile
  backup FILE                    copy the queue database, also while the controller runs
  restore FILE                   put a backup in its place, while the controller is stopped
  status                         exit with 0 if the controller runs, 3 if not
  accounting [--json] [FILE]     print the accounting records

  --root DIR    the instance; otherwise $VMS_ROOT, the system instance, or your private one
  --system      serve every user of the machine (as root)
  --help, --version
)";

class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct CommandLine {
    std::vector<std::string> words;
    std::set<std::string> flags;
};

CommandLine parse(std::span<char*> arguments) {
    CommandLine line;
    for (auto next = arguments.begin(); next != arguments.end();) {
        const std::string argument = *next++;
        if (argument == "--root" && next == arguments.end()) throw UsageError("--root needs a directory");
        if (argument == "--root" || argument.starts_with("--root=")) {
            setenv("VMS_ROOT", argument == "--root" ? *next++ : &argument[argument.find('=') + 1], 1);
        } else if (argument.starts_with('-')) {
            line.flags.insert(argument);
        } else {
            line.words.push_back(argument);
        }
    }
    return line;
}

void check_options(const CommandLine& line) {
    static const std::map<std::string, std::set<std::string>> commands{{"run", {"--system", "--detached"}},
                                                                       {"start", {"--system", "--quiet"}},
                                                                       {"stop", {"--system", "--abort-jobs"}},
                                                                       {"restart", {"--system"}},
                                                                       {"backup", {"--system"}},
                                                                       {"restore", {"--system"}},
                                                                       {"status", {"--system"}},
                                                                       {"accounting", {"--system", "--json"}}};
    if (line.words.empty()) throw UsageError("no command given");
    const auto command = commands.find(line.words[0]);
    if (command == commands.end()) throw UsageError("unknown command " + line.words[0]);
    for (const std::string& flag : line.flags) {
        if (!command->second.contains(flag)) throw UsageError(command->first + " has no option " + flag);
    }
    const bool needs_file = command->first == "backup" || command->first == "restore";
    if (needs_file && line.words.size() < 2) throw UsageError(command->first + " needs a file");
    if (line.words.size() > (needs_file || command->first == "accounting" ? 2 : 1))
        throw UsageError("unexpected " + line.words.back());
}

int run(const CommandLine& line) {
    const auto has = [&](const char* flag) { return line.flags.contains(flag); };
    if (has("--help") || has("-h") || has("--version")) {
        fmt::print("{}", has("--version") ? "jobctl (vmscompat) " VMSCOMPAT_VERSION "\n" : usage);
        return EXIT_SUCCESS;
    }
    check_options(line);
    if (has("--system") && environment_value("VMS_ROOT").empty()) {
        setenv("VMS_ROOT", std::string(Instance::system_root).c_str(), 1);
    }
    const Instance& instance = Instance::current();
    const std::string& command = line.words[0];
    if (command == "run") return run_controller(instance, has("--system"), has("--detached"));
    if (command == "start") return start_controller(instance, has("--system"), has("--quiet"));
    if (command == "stop") return stop_controller(instance, has("--abort-jobs") ? Stop::aborting_jobs : Stop::plain);
    if (command == "restart") {
        stop_controller(instance, Stop::for_restart);
        return start_controller(instance, has("--system"), false);
    }
    if (command == "restore") return restore_database(instance, line.words[1]);
    if (command == "backup") {
        back_up(instance, line.words[1]);
        return EXIT_SUCCESS;
    }
    if (command == "status") return show_status(instance);
    const std::string path = line.words.size() > 1 ? line.words[1] : accounting_path(instance);
    return print_accounting(path, has("--json")) ? EXIT_SUCCESS : EXIT_FAILURE;
}

}  // namespace
}  // namespace vms::jobctl

int main(int argc, char** argv) {
    using namespace vms;
    try {
        return jobctl::run(jobctl::parse({argv + 1, argv + argc}));
    } catch (const jobctl::UsageError& error) {
        fmt::print(stderr, "jobctl: {}\n{}", printable(error.what()), jobctl::usage);
        return 2;
    } catch (const std::exception& error) {
        fmt::print(stderr, "jobctl: {}\n", printable(error.what()));
        return EXIT_FAILURE;
    }
}
