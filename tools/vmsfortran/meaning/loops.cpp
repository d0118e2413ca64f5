#include "vmsfortran/meaning/loops.h"

#include <fmt/core.h>

#include <algorithm>

#include "driver/error.h"
#include "vmsfortran/meaning/expressions.h"

namespace vms::cc::fortran {

LoopControl parse_loop_control(std::string_view text) {
    const std::size_t equals = find_equals(text);
    const std::vector<std::string_view> limits = split_list(text.substr(equals + 1));
    if (equals == std::string_view::npos || limits.size() < 2 || limits.size() > 3) Cursor(text).refuse();
    return {parse_expression(text.substr(0, equals)), parse_expression(limits[0]), parse_expression(limits[1]),
            parse_expression(limits.size() == 3 ? limits[2] : "1")};
}

std::optional<ImpliedLoop> implied_loop(std::string_view item) {
    Cursor cursor(item);
    if (cursor.next() != '(') return std::nullopt;
    const std::string_view inside = cursor.take_parenthesised();
    std::vector<std::string_view> parts = split_list(inside);
    const auto control =
        std::ranges::find_if(parts, [](std::string_view part) { return find_equals(part) != std::string_view::npos; });
    if (!cursor.at_end() || control == parts.end()) return std::nullopt;
    const LoopControl parsed = parse_loop_control(inside.substr(control->data() - inside.data()));
    parts.erase(control, parts.end());
    return ImpliedLoop{parts, parsed};
}

/// The rounds are counted apart from the variable, because gfortran refuses a loop that changes its own.
std::string emit_loop_start(Unit& unit, const LoopControl& control, const std::string& prefix) {
    const Value index = variable(unit, control.variable);
    const auto limit = [&](const Expression& each) { return converted(evaluate(unit, each), index.type); };
    const Value first = limit(control.first);
    const Value last = limit(control.last);
    const Value step = limit(control.step);
    if (step.number == 0) throw Error("the step of a loop cannot be 0");
    if (!index.type.is_whole()) {
        unit.emit(fmt::format("{}do {}={},{},{}", prefix, index.code, first.code, last.code, step.code));
        return "continue";
    }
    const std::string start = unit.temporary(quadword);
    const std::string stride = unit.temporary(quadword);
    const std::string left = unit.temporary(quadword);
    unit.emit(fmt::format("{0}={3}; {1}={4}; {2}=({5}-{0}+{1})/{1}; {6}={0}-{1}", start, stride, left, first.code,
                          step.code, last.code, index.code));
    unit.emit(fmt::format("{0}do; {1}={1}+{2}; {3}={3}-1; if ({3}<0) exit", prefix, index.code, stride, left));
    return stride + "=0; " + left + "=0";
}

}  // namespace vms::cc::fortran
