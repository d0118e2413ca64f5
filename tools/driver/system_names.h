#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "base/support/routine_table.h"

// OpenVMS's own names, from the definition tables. Letter case does not matter to the look-ups.

namespace vms::cc {

struct SystemConstant {
    std::string_view name;
    std::int64_t value;
    std::string_view module;
};

std::span<const SystemConstant> system_constants();

/// As the linker knows it.
std::optional<std::int32_t> system_value(std::string_view name);

const RoutineSpec* find_routine(std::string_view name);

}  // namespace vms::cc
