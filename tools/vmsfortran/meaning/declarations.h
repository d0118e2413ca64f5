#pragma once

#include "vmsfortran/meaning/unit.h"

namespace vms::cc::fortran {

struct TypeSpecification {
    Type type;
    std::optional<Expression> length;  ///< If it is known only at run time.
};

/// One name in a declaration, with all that stands beside it.
struct Entity {
    std::string name;
    TypeSpecification specification;
    std::vector<Bounds> bounds;
    std::vector<InitialValue> initial_values;
};

/// Takes nothing unless a type comes next.
std::optional<TypeSpecification> take_type(Unit& unit, Cursor& cursor, bool is_in_implicit = false);
/// `*8` or `*(N)`, if that comes next.
void take_size(Unit& unit, Cursor& cursor, TypeSpecification& specification);
std::vector<Entity> take_entities(Unit& unit, Cursor& cursor, const TypeSpecification& specification);
std::vector<Bounds> parse_bounds(std::string_view text);

void set_type(Symbol& symbol, const TypeSpecification& specification);
void set_bounds(Symbol& symbol, const std::vector<Bounds>& bounds);

// Each returns whether the statement is of its kind.

/// Of a variable, or inside a structure of a field.
bool declare_type(Unit& unit, std::string_view text);
/// STRUCTURE, UNION, MAP, TYPE and their ends.
bool declare_structure(Unit& unit, std::string_view text);
/// Every other specification statement.
bool declare_other(Unit& unit, std::string_view text);

void add_field(Unit& unit, const Entity& entity);
Type record_type(Unit& unit, const std::string& structure_name);

}  // namespace vms::cc::fortran
