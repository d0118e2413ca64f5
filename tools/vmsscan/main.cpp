#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <tuple>

#include "base/files/versioned_path.h"
#include "base/linux/io.h"
#include "base/linux/whole_file.h"
#include "base/options/program_options.h"
#include "base/text/text.h"
#include "driver/error.h"
#include "driver/sources.h"
#include "vmsscan/dcl_commands.h"
#include "vmsscan/source_files.h"
#include "vmsscan/system_names.h"

namespace vms::scan {
namespace {

constexpr std::string_view synopsis = "[--json] [--problems] DIRECTORY...";
constexpr std::string_view description = R"(
Reads the C, Fortran, COBOL and DCL files in each directory and below it, or the files that you name. Reports each
OpenVMS routine, header, item code, command and lexical function that they use as supported, partial or absent.

  --json        print JSON
  --problems    leave out what is supported, and commands that only lack qualifiers
  --help, --version

The exit code is 0 whatever is found; 1 if a file cannot be read; 2 for a mistake in the arguments.
)";

/// All is read before anything is judged, because one file may define what another uses.
class Sources {
public:
    void read(const SourceFile& file, Report& report) try {
        const std::string name = to_upper(VersionedPath(file.path).name);
        site_.file_names.insert({name, name.substr(0, name.find('.'))});
        if (file.language == Language::none) return;
        const std::string text = cc::load_source(file.path);
        report.files.push_back(file.path);
        if (file.language == Language::dcl) {
            const Symbols& symbols = procedures_.emplace_back(file.path, read_procedure(text)).second.global_symbols;
            globals_.insert(symbols.begin(), symbols.end());
            return;
        }
        Usage usage = file.language == Language::c ? read_c(text)
                      : file.language == Language::cobol
                          ? read_cobol(text)
                          : read_fortran(text, file.language == Language::free_form_fortran);
        site_.definitions.merge(usage.definitions);
        programs_.emplace_back(file.path, std::move(usage));
    } catch (const cc::Error& error) {
        const std::string message = error.what();
        const std::string start = printable(file.path) + ": ";
        report.skipped.push_back({file.path, message.starts_with(start) ? message.substr(start.size()) : message});
        report.has_unreadable_file = true;
    } catch (const std::bad_alloc&) {
        report.skipped.push_back({file.path, std::string(out_of_memory)});
        report.has_unreadable_file = true;
    }

    [[nodiscard]] std::vector<Finding> findings() const {
        std::vector<Finding> found;
        const SystemNames names(site_);
        for (const auto& program : programs_) {
            const auto judge = [&](const auto& use) {
                if (std::optional<Verdict> verdict = names.judge(use))
                    found.push_back({*std::move(verdict), program.first, use.line});
            };
            std::ranges::for_each(program.second.inclusions, judge);
            std::ranges::for_each(program.second.mentions, judge);
        }
        for (const auto& [file, procedure] : procedures_) {
            std::ranges::move(judge_procedure(file, procedure, globals_, site_), std::back_inserter(found));
        }
        const auto key = [](const Finding& each) { return std::tie(each.file, each.line, each.kind, each.name); };
        std::ranges::sort(found, {}, key);
        const auto is_same = [&](const Finding& one, const Finding& other) { return key(one) == key(other); };
        found.erase(std::unique(found.begin(), found.end(), is_same), found.end());
        return found;
    }

private:
    Site site_;
    Symbols globals_;
    std::vector<std::pair<std::string, Usage>> programs_;
    std::vector<std::pair<std::string, Procedure>> procedures_;
};

int run(int argc, char** argv) {
    std::vector<std::string> paths;
    bool is_json = false;
    bool shows_only_problems = false;
    ProgramOptions options("vmsscan");
    options.add_flag("--json", is_json);
    options.add_flag("--problems", shows_only_problems);
    options.add_option("DIRECTORY", paths)->required()->take_all();
    if (!options.read(argc, argv, fmt::format("usage: vmsscan {}\n{}", synopsis, description))) return EXIT_SUCCESS;
    // The library is asked which items it knows. That must neither need an instance nor make one.
    setenv("VMS_ROOT", "/dev/null", 1);
    Report report;
    Sources sources;
    for (const SourceFile& file : find_files(paths, report)) sources.read(file, report);
    report.findings = sources.findings();
    const bool shows_all = !shows_only_problems;
    if (!write_all(STDOUT_FILENO, is_json ? as_json(report, shows_all) : as_text(report, shows_all))) {
        throw std::system_error(errno, std::generic_category(), "standard output");
    }
    return report.has_unreadable_file ? EXIT_FAILURE : EXIT_SUCCESS;
}

}  // namespace
}  // namespace vms::scan

int main(int argc, char** argv) {
    using namespace vms;
    try {
        return scan::run(argc, argv);
    } catch (const UsageError& error) {
        fmt::print(stderr, "vmsscan: {}\nusage: vmsscan {}\n", printable(error.what()), scan::synopsis);
        return usage_exit_code;
    } catch (const std::filesystem::filesystem_error& error) {
        fmt::print(stderr, "vmsscan: {}: {}\n", printable(error.path1().string()), error.code().message());
    } catch (const std::exception& error) {
        fmt::print(stderr, "vmsscan: {}\n", printable(error.what()));
    }
    return EXIT_FAILURE;
}
