#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace vms::cc {

/// Follows the line markers and pragmas of preprocessed text, and turns DEC's pragmas into GCC's.
class Directives {
public:
    /// What to put in place of a line that starts with `#`.
    std::string rewrite(std::string_view directive);

    [[nodiscard]] bool in_system_header() const { return system_depth_ > 0; }
    [[nodiscard]] bool externs_are_values() const { return extern_models_.back() && !in_system_header(); }

    std::string_view file;
    std::uint32_t line = 0;

private:
    std::string follow_marker(std::string_view marker);
    std::string rewrite_pragma(const std::string& name, const std::string& argument, std::string_view directive);

    int system_depth_ = 0;
    bool packs_members_ = false;
    std::vector<bool> extern_models_{false};
};

}  // namespace vms::cc
