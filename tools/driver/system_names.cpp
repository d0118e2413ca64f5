#include "driver/system_names.h"

#include <algorithm>

#include "base/text/text.h"

namespace vms::cc {

std::span<const SystemConstant> system_constants() {
    static constexpr SystemConstant rows[] = {
#include "generated/constant_rows.inc"
    };
    return rows;
}

std::optional<std::int32_t> system_value(std::string_view name) {
    if (name.find('$') == std::string_view::npos) return std::nullopt;
    const auto found = std::ranges::find_if(
        system_constants(), [&](const SystemConstant& each) { return equal_ignoring_case(each.name, name); });
    if (found == system_constants().end()) return std::nullopt;
    return static_cast<std::int32_t>(found->value);
}

const RoutineSpec* find_routine(std::string_view name) {
    if (name.find('$') == std::string_view::npos) return nullptr;
    const std::string lower = to_lower(name);
    const auto found = std::ranges::lower_bound(routine_table(), lower, {}, &RoutineSpec::name);
    return found != routine_table().end() && found->name == lower ? &*found : nullptr;
}

}  // namespace vms::cc
