// The layout of records is worked out here, and gfortran is then told each field's exact place.

#include <algorithm>

#include "driver/error.h"
#include "vmsfortran/meaning/declarations.h"
#include "vmsfortran/meaning/expressions.h"

namespace vms::cc::fortran {
namespace {

using GroupKind = OpenGroup::Kind;

std::int64_t rounded_up(std::int64_t number, std::int64_t step) { return (number + step - 1) / step * step; }

void place(Unit& unit, const Structure& part) {
    OpenGroup& group = unit.open_groups.back();
    Structure& whole = group.contents;
    const std::int64_t alignment = unit.dialect.alignment.of_records ? part.alignment : 1;
    const std::int64_t start = group.kind == GroupKind::overlay ? 0 : rounded_up(whole.size, alignment);
    for (Field field : part.fields) {
        if (std::ranges::count(whole.fields, field.name, &Field::name) != 0) {
            throw Error("the structure already has a field " + field.name);
        }
        field.offset += start;
        whole.fields.push_back(std::move(field));
    }
    whole.size = std::max(whole.size, start + part.size);
    whole.alignment = std::max(whole.alignment, alignment);
}

Type define(Unit& unit, const std::string& name, Structure structure) {
    structure.code = unit.file.new_name("s");
    const auto shared = std::make_shared<const Structure>(std::move(structure));
    unit.structures_in_order.push_back(shared);
    if (!name.empty()) unit.structures[name] = shared;
    return {Type::Base::record, shared->size, shared};
}

void end_group(Unit& unit, GroupKind kind) {
    if (unit.open_groups.empty() || unit.open_groups.back().kind != kind) throw Error("this END has nothing to end");
    OpenGroup group = std::move(unit.open_groups.back());
    unit.open_groups.pop_back();
    group.contents.size = rounded_up(group.contents.size, group.contents.alignment);
    if (kind != GroupKind::structure) return place(unit, group.contents);
    const Type type = define(unit, group.name, std::move(group.contents));
    if (group.field_list.empty()) return;
    Cursor cursor(group.field_list);
    for (const Entity& entity : take_entities(unit, cursor, {type})) add_field(unit, entity);
    cursor.expect_end();
}

void start_structure(Unit& unit, Cursor cursor) {
    OpenGroup group{GroupKind::structure};
    if (cursor.take("/")) {
        group.name = cursor.take_name();
        cursor.expect("/");
    }
    if (unit.open_groups.empty()) cursor.expect_end();
    group.field_list = cursor.rest();
    unit.open_groups.push_back(std::move(group));
}

/// Otherwise it prints, with the format that a variable holds.
bool starts_derived_type(Unit& unit, Cursor& cursor) {
    if (unit.has_actions || !cursor.take("TYPE")) return false;
    cursor.take("::");
    Cursor after = cursor;
    return after.at_name() && unit.find(after.take_name()) == nullptr && after.at_end();
}

}  // namespace

void add_field(Unit& unit, const Entity& entity) {
    const Type& type = entity.specification.type;
    const std::optional<std::vector<Extent>> extents = constant_extents(unit, entity.bounds);
    if (!extents || type.size == Type::unknown_length) throw Error("the size of a field must be a constant");
    if (unit.open_groups.back().kind == GroupKind::overlay) throw Error("a field of a UNION must be in a MAP");
    const Field field{entity.name, type, *extents, 0, entity.initial_values};
    if (field.size() < 0 || field.size() > INT32_MAX) throw Error("the field has an impossible size");
    Structure part{.size = field.size(), .alignment = natural_alignment(type)};
    if (!field.name.empty()) part.fields.push_back(field);
    place(unit, part);
}

Type record_type(Unit& unit, const std::string& structure_name) {
    if (const auto own = unit.structures.find(structure_name); own != unit.structures.end()) {
        return {Type::Base::record, own->second->size, own->second};
    }
    const auto system = unit.system.structures.find(structure_name);
    if (system == unit.system.structures.end()) throw Error("there is no structure /" + structure_name + '/');
    return define(unit, structure_name, system->second);
}

bool declare_structure(Unit& unit, std::string_view text) {
    Cursor cursor(text);
    const bool is_inside = !unit.open_groups.empty();
    if (cursor.take("STRUCTURE")) {
        start_structure(unit, cursor);
    } else if (is_inside && (text == "UNION" || text == "MAP")) {
        unit.open_groups.push_back({text == "MAP" ? GroupKind::map : GroupKind::overlay});
    } else if (text == "ENDUNION" || text == "ENDMAP") {
        end_group(unit, text == "ENDMAP" ? GroupKind::map : GroupKind::overlay);
    } else if (text == "ENDSTRUCTURE" || text.starts_with("ENDTYPE")) {
        end_group(unit, GroupKind::structure);
    } else if (starts_derived_type(unit, cursor)) {
        unit.open_groups.push_back({GroupKind::structure, cursor.take_name()});
    } else {
        return is_inside && text == "SEQUENCE";
    }
    return true;
}

}  // namespace vms::cc::fortran
