#include <fmt/core.h>

#include <cstdio>
#include <map>

#include "base/messages/messages.h"
#include "base/options/program_options.h"
#include "base/text/text.h"
#include "dcl/language/errors.h"
#include "operate/setup/moving.h"
#include "operate/watch/watching.h"

namespace vms::operate {
namespace {

int run(int argc, char** argv) {
    const std::map<std::string, int (*)(const Options&)> commands{{"status", print_status},
                                                                  {"metrics", print_metrics},
                                                                  {"top", run_top},
                                                                  {"import", import_captures},
                                                                  {"export", export_setup}};
    const std::string usage = "usage: vms-operate is run by jobctl; see jobctl --help";
    std::string command;
    Options given;
    ProgramOptions options("vms-operate");
    options.add_option("COMMAND", command);
    options.add_option("FILE", given.files)->take_all();
    options.add_option("--every", given.every);
    options.add_flag("--once", given.once);
    options.add_flag("--dry-run", given.dry_run);
    if (!options.read(argc, argv, usage + '\n')) return EXIT_SUCCESS;
    if (!commands.contains(command)) throw UsageError(usage);
    return commands.at(command)(given);
}

int complain(const std::string& text, int exit_code = EXIT_FAILURE) {
    fmt::print(stderr, "jobctl: {}\n", printable(text));
    return exit_code;
}

int complain(Status status) {
    const bool is_stopped = status == SS$_DEVOFFLINE || status == dcl::inhibited(SS$_DEVOFFLINE);
    return complain(is_stopped ? "the job controller is not running" : message_line(status));
}

int run_and_report(int argc, char** argv) {
    try {
        return run(argc, argv);
    } catch (const UsageError& error) {
        return complain(error.what(), usage_exit_code);
    } catch (const std::exception& error) {
        return complain(error.what());
    } catch (const dcl::CommandError& error) {
        return complain(error.status);
    } catch (const Failure& failure) {
        return complain(failure.status);
    }
}

}  // namespace
}  // namespace vms::operate

int main(int argc, char** argv) {
    const int exit_code = vms::operate::run_and_report(argc, argv);
    std::fflush(nullptr);
    // A plain exit would wait for the answer of a controller that hangs.
    std::_Exit(exit_code);
}
