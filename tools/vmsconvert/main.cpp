#include <fmt/core.h>

#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "base/options/program_options.h"
#include "base/text/text.h"
#include "vmsconvert/files.h"

namespace vms::convert {
namespace {

constexpr std::string_view usage = R"(Usage: vmsconvert [OPTION]... SOURCE [DESTINATION]
       vmsconvert --list [OPTION]... SOURCE...
Makes Linux files of files from OpenVMS. The source is a file, a directory or - for standard input. Without a
destination the result goes to standard output. No file that exists is ever changed.

Variable-length, VFC and stream text is recognised. For other files, say what DIRECTORY/FULL showed:
  --variable          variable-length records
  --vfc N             the same, with N control bytes in each
  --fixed N           records of N bytes
  --fortran           obey the Fortran carriage control in the first column
  --data              keep the records, binary data and all, for programs that read them through RMS

  --list              say what each file is, and convert nothing
  --help, --version
)";

std::size_t size_after(const ProgramOptions& options, const std::string& option, std::size_t most) {
    const auto text = options[option]->as<std::string>();
    std::size_t size = 0;
    const char* const end = text.data() + text.size();
    if (std::from_chars(text.data(), end, size).ptr != end || size == 0 || size > most) {
        throw UsageError(fmt::format("{} needs a size from 1 to {}", option, most));
    }
    return size;
}

Settings settings_of(const ProgramOptions& options) {
    using enum Settings::Records;
    Settings settings{.has_fortran_control = options.count("--fortran") != 0, .is_data = options.count("--data") != 0};
    if (settings.is_data && settings.has_fortran_control) throw UsageError("--fortran is for text, not --data");
    const auto choose = [&](Settings::Records records, std::size_t size) {
        if (settings.records != recognised) throw UsageError("give only one of --variable, --vfc and --fixed");
        settings.records = records;
        settings.size = size;
    };
    if (options.count("--variable") != 0) choose(variable, 0);
    if (options.count("--vfc") != 0) choose(vfc, size_after(options, "--vfc", UINT8_MAX));
    if (options.count("--fixed") != 0) choose(fixed, size_after(options, "--fixed", INT16_MAX));
    return settings;
}

bool run(int argc, char** argv) {
    std::vector<std::string> paths;
    ProgramOptions options("vmsconvert");
    for (const char* flag : {"--variable", "--fortran", "--data", "--list"}) options.add_flag(flag);
    for (const char* sized : {"--vfc", "--fixed"}) options.add_option(sized);
    options.add_option("SOURCE", paths)->required()->take_all();
    if (!options.read(argc, argv, usage)) return true;
    const Settings settings = settings_of(options);
    if (options.count("--list") != 0) {
        bool is_whole = true;
        for (const std::string& path : paths) is_whole &= list_files(path, settings);
        return is_whole && std::fflush(stdout) == 0;
    }
    if (paths.size() > 2) throw UsageError("give one source and one destination; for many files, give their directory");
    if (paths.size() == 2 && paths[1] != "-") return convert_files(paths[0], paths[1], settings);
    if (settings.is_data) throw UsageError("--data needs a destination, since the format is kept with the file");
    return convert_to_output(paths[0], settings);
}

}  // namespace
}  // namespace vms::convert

int main(int argc, char** argv) {
    using namespace vms;
    try {
        return convert::run(argc, argv) ? EXIT_SUCCESS : EXIT_FAILURE;
    } catch (const UsageError& error) {
        fmt::print(stderr, "vmsconvert: {}\nTry 'vmsconvert --help'.\n", printable(error.what()));
        return usage_exit_code;
    } catch (const std::exception& error) {
        fmt::print(stderr, "vmsconvert: {}\n", printable(error.what()));
        return EXIT_FAILURE;
    }
}
