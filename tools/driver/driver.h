#pragma once

#include <string>
#include <string_view>

#include "driver/workspace.h"

// What vmscc, vmsfortran and vmscobol have in common.

namespace vms::cc {

struct Language {
    std::string_view command;
    std::string_view usage;
    std::string_view source_name;  ///< As a message names this language's files.
    Words source_types;            ///< In lower case. The first is the default.
    Words dialect_options;
    Words libraries;
    bool has_native_model = false;
    /// Takes a source as far as the options ask, and no further than an object. An empty `output` is standard output.
    void (*compile)(const Options& options, Workspace& workspace, const std::string& source, const std::string& output);
};

/// The whole of a driver's `main`.
int run_driver(const Language& language, const Words& arguments);

}  // namespace vms::cc
