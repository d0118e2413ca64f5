#pragma once

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <string>
#include <string_view>

#include "base/options/usage_error.h"

// CLI11 is slow to compile, so only a program's main.cpp includes this.

namespace vms {

/// CLI11, set up alike for all our programs.
class ProgramOptions : public CLI::App {
public:
    explicit ProgramOptions(const std::string& program) : CLI::App("", program) {
        option_defaults()->take_last()->disable_flag_override();
        set_version_flag("--version", program + " (vmscompat) " VMSCOMPAT_VERSION);
    }

    /// Returns false if it has answered `--help` or `--version`. Throws UsageError.
    bool read(int argc, char** argv, std::string_view help) {
        try {
            parse(argc, argv);
            return true;
        } catch (const CLI::CallForHelp&) {
            fmt::print("{}", help);
        } catch (const CLI::CallForVersion& version) {
            fmt::print("{}\n", version.what());
        } catch (const CLI::ParseError& error) {
            // What is left over is often why something else is missing.
            const std::vector<std::string> unknown = remaining(true);
            const auto first = std::ranges::find_if(unknown, [](const std::string& word) { return word != "--"; });
            if (first == unknown.end()) throw UsageError(error.what());
            throw UsageError((first->starts_with('-') ? "unknown option " : "unexpected ") + *first);
        }
        return false;
    }
};

}  // namespace vms
