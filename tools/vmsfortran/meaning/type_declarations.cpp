#include <algorithm>

#include "driver/error.h"
#include "vmsfortran/meaning/declarations.h"
#include "vmsfortran/meaning/expressions.h"
#include "vmsfortran/meaning/initial_values.h"

namespace vms::cc::fortran {
namespace {

using Base = Type::Base;

void set_size(Unit& unit, std::string_view text, TypeSpecification& specification, bool is_kind) {
    Type& type = specification.type;
    specification.length.reset();
    if (type.is_text()) {
        const Expression length = text == "*" ? Expression() : parse_expression(text);
        const std::optional<std::int64_t> number = text == "*" ? std::nullopt : evaluate(unit, length).number;
        type.size = number ? std::max<std::int64_t>(*number, 0) : Type::unknown_length;
        if (!number && text != "*") specification.length = length;
        if (type.size > UINT16_MAX) throw Error("a CHARACTER variable has at most 65535 characters");
        return;
    }
    type.size = constant_number(unit, parse_expression(text)) * (is_kind && type.base == Base::complex ? 2 : 1);
    const std::int64_t kind = type.kind();
    const bool exists =
        kind >= (type.is_whole() ? 1 : 4) && kind <= (type.is_whole() ? 8 : 16) && (kind & (kind - 1)) == 0;
    if (!exists || type.is_record()) throw Error("this type has no such size");
}

void take_attributes(Cursor& cursor, Words& attributes, std::vector<Bounds>& bounds) {
    const std::size_t colon = find_outside(cursor.rest(), ':');
    if (colon == std::string_view::npos) return void(cursor.take(","));
    while (cursor.take(",")) {
        attributes.push_back(cursor.take_name());
        const std::string_view inside = cursor.next() == '(' ? cursor.take_parenthesised() : "";
        if (attributes.back() == "DIMENSION") bounds = parse_bounds(inside);
    }
    cursor.expect("::");
}

void declare_entity(Unit& unit, Entity entity, const Words& attributes) {
    const bool is_constant = std::ranges::count(attributes, "PARAMETER") != 0;
    if (!unit.open_groups.empty() && !is_constant) return add_field(unit, entity);
    Symbol& symbol = unit.symbol(entity.name);
    set_type(symbol, entity.specification);
    set_bounds(symbol, entity.bounds);
    for (const std::string& attribute : attributes) {
        if (attribute == "PARAMETER" && !entity.initial_values.empty()) {
            symbol.definition = std::exchange(entity.initial_values, {}).front().value;
        } else if (attribute != "DIMENSION" && attribute != "INTENT" && attribute != "TARGET" &&
                   (attribute == "POINTER" || !declare_other(unit, attribute + entity.name))) {
            throw Error("the attribute " + attribute + " is not supported");
        }
    }
    if (!entity.initial_values.empty()) unit.data_lists.push_back({unit.where, entity.name, entity.initial_values});
}

}  // namespace

void take_size(Unit& unit, Cursor& cursor, TypeSpecification& specification) {
    if (!cursor.take("*")) return;
    set_size(unit, cursor.next() == '(' ? cursor.take_parenthesised() : cursor.take_digits(), specification, false);
}

std::optional<TypeSpecification> take_type(Unit& unit, Cursor& cursor, bool is_in_implicit) {
    const std::int64_t usual = unit.dialect.integer_size;
    const std::array<std::pair<std::string_view, Type>, 8> types{{{"INTEGER", {Base::integer, usual}},
                                                                  {"LOGICAL", {Base::logical, usual}},
                                                                  {"BYTE", {Base::integer, 1}},
                                                                  {"REAL", single_real},
                                                                  {"DOUBLEPRECISION", double_real},
                                                                  {"COMPLEX", {Base::complex, 8}},
                                                                  {"DOUBLECOMPLEX", {Base::complex, 16}},
                                                                  {"CHARACTER", text_type(1)}}};
    const auto* found = std::ranges::find_if(types, [&](const auto& each) { return cursor.take(each.first); });
    if (found == types.end()) return std::nullopt;
    TypeSpecification specification{found->second};
    take_size(unit, cursor, specification);
    if (cursor.next() != '(') return specification;
    Cursor after = cursor;
    Cursor selector(after.take_parenthesised());
    if (is_in_implicit && after.next() != '(') return specification;
    selector.take(specification.type.is_text() ? "LEN=" : "KIND=");
    set_size(unit, selector.rest(), specification, true);
    cursor = after;
    return specification;
}

std::vector<Bounds> parse_bounds(std::string_view text) {
    std::vector<Bounds> bounds;
    for (const std::string_view part : split_list(text)) {
        const std::size_t colon = find_outside(part, ':');
        const std::string_view upper = part.substr(colon + 1);
        if (upper.empty()) throw Error("arrays of assumed or deferred shape are not supported");
        bounds.push_back({colon != std::string_view::npos ? parse_expression(part.substr(0, colon)) : Expression(),
                          upper != "*" ? parse_expression(upper) : Expression()});
    }
    return bounds;
}

std::vector<Entity> take_entities(Unit& unit, Cursor& cursor, const TypeSpecification& specification) {
    std::vector<Entity> entities;
    do {
        Entity entity{cursor.take("%FILL") ? "" : cursor.take_name(), specification};
        take_size(unit, cursor, entity.specification);
        if (cursor.next() == '(') entity.bounds = parse_bounds(cursor.take_parenthesised());
        take_size(unit, cursor, entity.specification);
        if (cursor.next() == '/') entity.initial_values = take_initial_values(cursor);
        if (cursor.take("=(/")) {
            const std::string_view inside = cursor.take_count(find_outside(cursor.rest(), ')'));
            for (const std::string_view value : split_list(inside.substr(0, inside.size() - 1))) {
                entity.initial_values.push_back({.value = parse_expression(value)});
            }
            cursor.expect(")");
        } else if (cursor.take("=")) {
            // One value stands for every element.
            entity.initial_values = {{Expression(), parse_expression(cursor)}};
        }
        entities.push_back(std::move(entity));
    } while (!cursor.rest().starts_with(",/") && cursor.take(","));
    return entities;
}

void set_type(Symbol& symbol, const TypeSpecification& specification) {
    if (symbol.type && symbol.type != specification.type) throw Error(symbol.name + " already has another type");
    symbol.type = specification.type;
    symbol.length = specification.length;
    symbol.constant.reset();
}

void set_bounds(Symbol& symbol, const std::vector<Bounds>& bounds) {
    if (bounds.empty()) return;
    if (!symbol.bounds.empty()) throw Error(symbol.name + " already has dimensions");
    symbol.bounds = bounds;
}

bool declare_type(Unit& unit, std::string_view text) {
    Cursor cursor(text);
    Words attributes;
    std::vector<Bounds> bounds;
    const auto declare_list = [&](const TypeSpecification& specification) {
        for (Entity& entity : take_entities(unit, cursor, specification)) {
            if (entity.bounds.empty()) entity.bounds = bounds;
            declare_entity(unit, std::move(entity), attributes);
        }
    };
    if (cursor.take("RECORD/")) {
        do {
            const Type type = record_type(unit, cursor.take_name());
            cursor.expect("/");
            declare_list({type});
        } while (cursor.take(",/"));
    } else {
        std::optional<TypeSpecification> specification = take_type(unit, cursor);
        if (!specification && text.starts_with("TYPE(") && is_letter(cursor.next(5))) {
            cursor.take("TYPE");
            specification = {record_type(unit, std::string(cursor.take_parenthesised()))};
        }
        if (!specification) return false;
        take_attributes(cursor, attributes, bounds);
        declare_list(*specification);
    }
    cursor.expect_end();
    return true;
}

}  // namespace vms::cc::fortran
