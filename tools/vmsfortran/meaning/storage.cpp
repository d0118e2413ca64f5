#include "vmsfortran/meaning/storage.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmsfortran/meaning/expressions.h"

namespace vms::cc::fortran {
namespace {

using Kind = Expression::Kind;
/// By name, where each of the variables that overlap begins.
using Group = std::map<std::string, std::int64_t>;

/// DEC lets one subscript count through an array of several dimensions.
Expression with_all_subscripts(Unit& unit, Expression object) {
    if (!object.is(Kind::applied) || object.operands.size() != 2 || !object.operands[0].is(Kind::name)) return object;
    const auto extents = constant_extents(unit, unit.symbol(base_name(object)).bounds);
    if (!extents || extents->size() < 2) return object;
    std::int64_t index = constant_number(unit, object.operands[1]) - extents->front().lower;
    object.operands.pop_back();
    for (const Extent& extent : *extents) {
        object.operands.push_back(
            parse_expression(std::to_string(extent.lower + index % std::max<std::int64_t>(extent.count(), 1))));
        index /= std::max<std::int64_t>(extent.count(), 1);
    }
    return object;
}

/// Of an element or a substring, in its variable. Nothing if only gfortran can work it out.
std::optional<std::int64_t> offset_of(Unit& unit, const Expression& object) {
    if (!object.is(Kind::applied)) return object.is(Kind::name) ? std::optional<std::int64_t>(0) : std::nullopt;
    const std::optional<std::int64_t> start = offset_of(unit, object.operands[0]);
    const Symbol& symbol = unit.symbol(base_name(object));
    const auto extents = constant_extents(unit, symbol.bounds);
    if (!start || !extents) return std::nullopt;
    std::int64_t offset = *start;
    std::int64_t step = unit.type_of(symbol).size;
    for (std::size_t index = 0; index + 1 < object.operands.size(); ++index) {
        const Expression& given = object.operands[index + 1];
        const Expression& first = given.is(Kind::range) ? given.operands[0] : given;
        const std::optional<std::int64_t> number = first.is(Kind::omitted) ? 1 : evaluate(unit, first).number;
        if (number && given.is(Kind::range)) return offset + *number - 1;
        if (!number || index >= extents->size()) return std::nullopt;
        offset += (*number - (*extents)[index].lower) * step;
        step *= (*extents)[index].count();
    }
    return offset;
}

/// Takes in every group that has a variable in common with this one.
void absorb(Group& group, std::vector<Group>& others) {
    std::erase_if(others, [&](const Group& other) {
        const auto link = std::ranges::find_if(other, [&](const auto& each) { return group.contains(each.first); });
        if (link == other.end()) return false;
        const std::int64_t shift = group.at(link->first) - link->second;
        for (const auto& [name, start] : other) group.emplace(name, start + shift);
        return true;
    });
}

/// gfortran lets variables overlap off their natural boundaries only in a common block, so such a group gets one.
void share_if_unaligned(Unit& unit, const Group& group) {
    const auto lowest = std::ranges::min_element(group, {}, &Group::value_type::second);
    const auto is_shared = [&](const auto& each) { return unit.symbol(each.first).is_shared; };
    const auto is_aligned = [&](const auto& each) {
        return (each.second - lowest->second) % natural_alignment(unit.type_of(unit.symbol(each.first))) == 0;
    };
    if (std::ranges::any_of(group, is_shared) || std::ranges::all_of(group, is_aligned)) return;
    unit.common_blocks[fmt::format("{}${}", unit.entries.front().code, unit.common_blocks.size())] = {lowest->first};
    for (const auto& each : group) unit.symbol(each.first).is_shared = true;
}

void spread_sharing(Unit& unit) {
    const auto is_shared = [&](const Expression& object) { return unit.symbol(base_name(object)).is_shared; };
    for (bool has_grown = true; std::exchange(has_grown, false);) {
        for (const auto& set : unit.equivalences) {
            if (std::ranges::none_of(set.second, is_shared)) continue;
            for (const Expression& each : set.second)
                has_grown |= !std::exchange(unit.symbol(base_name(each)).is_shared, true);
        }
    }
}

bool mentions_variable(Unit& unit, const Expression& expression) {
    const Symbol* symbol = expression.is(Kind::name) ? unit.find(expression.text) : nullptr;
    if (symbol != nullptr) return symbol->is_dummy || symbol->is_shared || symbol->is_used || symbol->is_external;
    return std::ranges::any_of(expression.operands,
                               [&](const Expression& each) { return mentions_variable(unit, each); });
}

}  // namespace

std::vector<Line> equivalence_lines(Unit& unit) {
    std::vector<Line> lines;
    std::vector<Group> groups;
    for (const auto& [where, objects] : unit.equivalences) {
        unit.where = where;
        Words codes;
        Group group;
        for (const Expression& given : objects) {
            const Expression object = with_all_subscripts(unit, given);
            codes.push_back(variable(unit, object).code);
            if (const std::optional<std::int64_t> offset = offset_of(unit, object)) group[base_name(object)] = -*offset;
        }
        lines.push_back({where, "equivalence (" + join(codes, ",") + ')'});
        absorb(group, groups);
        groups.push_back(std::move(group));
    }
    spread_sharing(unit);
    for (const Group& group : groups) share_if_unaligned(unit, group);
    spread_sharing(unit);
    return lines;
}

std::vector<Line> common_lines(Unit& unit) {
    std::vector<Line> lines;
    for (const auto& [block, members] : unit.common_blocks) {
        Words codes;
        std::optional<std::int64_t> offset = 0;
        for (const std::string& member : members) {
            const Symbol& symbol = unit.symbol(member);
            unit.where = symbol.where;
            const Type type = unit.type_of(symbol);
            const std::int64_t boundary = std::min(natural_alignment(type), symbol.alignment_in_common);
            if (!offset && boundary > 1) throw Error(member + " follows something of a size too intricate to align");
            const std::int64_t gap = (boundary - offset.value_or(0) % boundary) % boundary;
            if (gap != 0) {
                codes.push_back(unit.file.new_name("g"));
                lines.push_back({symbol.where, fmt::format("integer(1) :: {}({})", codes.back(), gap)});
            }
            codes.push_back(symbol.code);
            const auto extents = constant_extents(unit, symbol.bounds);
            offset = offset && extents && !symbol.length
                         ? std::optional(*offset + gap + type.size * element_count(*extents))
                         : std::nullopt;
        }
        lines.push_back(
            {unit.symbol(members.front()).where, "common /" + common_code(block) + "/ " + join(codes, ",")});
    }
    return lines;
}

bool has_constant_size(Unit& unit, const Symbol& symbol) {
    return !(symbol.length && mentions_variable(unit, *symbol.length)) &&
           std::ranges::none_of(symbol.bounds, [&](const Bounds& each) {
               return each.upper.is(Kind::omitted) || mentions_variable(unit, each.lower) ||
                      mentions_variable(unit, each.upper);
           });
}

}  // namespace vms::cc::fortran
