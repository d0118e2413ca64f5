#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

namespace vms::cc {

using Words = std::vector<std::string>;

inline Words operator+(Words left, const Words& right) {
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

struct LinkItem {
    enum class Kind : std::uint8_t { option, object, source, vmscc_source };
    Kind kind;
    std::string text;

    [[nodiscard]] bool is_source() const { return kind == Kind::source || kind == Kind::vmscc_source; }
};

struct Options {
    enum class Goal : std::uint8_t { help, version, preprocessed, checked, assembly, object, program };

    Goal goal = Goal::program;
    bool is_native = false;
    bool is_verbose = false;
    bool has_debug_information = false;
    bool writes_dependencies = false;
    std::string output;
    std::string dependency_file;
    Words dependency_options;
    Words include_directories;
    Words preprocessor;  ///< For the preprocessor alone.
    Words compiler;      ///< For every step.
    Words dialect;       ///< The `--words` that only one driver knows.
    std::vector<LinkItem> items;

    [[nodiscard]] bool has(const std::string& dialect_option) const {
        return std::ranges::count(dialect, dialect_option) != 0;
    }
};

struct Language;

Options read_options(const Language& language, const Words& arguments);

}  // namespace vms::cc
