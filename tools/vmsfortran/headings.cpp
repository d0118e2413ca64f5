#include "vmsfortran/headings.h"

#include <algorithm>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmsfortran/meaning/actions.h"
#include "vmsfortran/meaning/declarations.h"
#include "vmsfortran/unit_writer.h"

namespace vms::cc::fortran {
namespace {

/// What follows the word FUNCTION or SUBROUTINE. `INTEGER FUNCTION_CODE` and `REAL FUNCTIONS(3), X` declare variables.
bool names_routine(std::string_view text) {
    if (text.empty() || (!is_letter(text.front()) && text.front() != '$')) return false;
    if (split_list(text).size() > 1 || text.find('/') != std::string_view::npos) return false;
    const std::size_t open = text.find('(');
    return open == std::string_view::npos || text[open - 1] == '*' ||
           text.substr(open + 1).find_first_of("0123456789") != 0;
}

void add_entry(Unit& unit, Cursor& cursor, std::optional<TypeSpecification> type = std::nullopt) {
    EntryPoint entry{cursor.take_name()};
    entry.code = name_code(entry.name);
    if (type) take_size(unit, cursor, *type);
    for (const std::string_view dummy : split_list(cursor.next() == '(' ? cursor.take_parenthesised() : "")) {
        entry.dummies.push_back(dummy == "*" || dummy == "&" ? "*" : Cursor(dummy).take_name());
        if (entry.dummies.back() != "*") unit.symbol(entry.dummies.back()).is_dummy = true;
    }
    if (type) take_size(unit, cursor, *type);
    // An AST routine may name itself to ask for the next AST.
    if (unit.kind == Unit::Kind::subroutine) unit.symbol(entry.name).is_external = true;
    if (unit.kind == Unit::Kind::function) {
        const bool has_own_result = cursor.take("RESULT");
        Symbol& result = unit.symbol(has_own_result ? std::string(cursor.take_parenthesised()) : entry.name);
        result.is_result = true;
        result.code = entry.code;
        if (type) set_type(result, *type);
        unit.result_names[entry.name] = result.name;
    }
    cursor.expect_end();
    unit.entries.push_back(std::move(entry));
}

}  // namespace

bool is_unit_end(std::string_view text) {
    return text == "END" || (starts_with_any(text, {"ENDSUBROUTINE", "ENDFUNCTION", "ENDPROGRAM", "ENDBLOCKDATA"}) &&
                             std::ranges::all_of(text, is_name_character));
}

void start_main_program(Unit& unit, const std::string& name) {
    unit.entries.push_back({name, (name.empty() ? "program" : name_code(name)) + "$main"});
}

bool read_heading(Unit& unit, std::string_view text) {
    if (is_assignment(text)) return false;
    Cursor cursor(text);
    if (cursor.take("PROGRAM")) {
        start_main_program(unit, cursor.take_name());
        return true;
    }
    if (cursor.take("BLOCKDATA")) {
        unit.kind = Unit::Kind::block_data;
        Cursor name(cursor.at_end() ? "BLOCK$DATA" : cursor.rest());
        add_entry(unit, name);
        return true;
    }
    bool is_recursive = cursor.take("RECURSIVE");
    const std::optional<TypeSpecification> type = take_type(unit, cursor);
    is_recursive |= cursor.take("RECURSIVE");
    const bool is_function = cursor.take("FUNCTION");
    if (!is_function && (type || !cursor.take("SUBROUTINE"))) return false;
    if (!names_routine(cursor.rest())) return false;
    unit.kind = is_function ? Unit::Kind::function : Unit::Kind::subroutine;
    unit.dialect.is_recursive |= is_recursive;
    add_entry(unit, cursor, type);
    return true;
}

void read_entry(Unit& unit, Cursor& cursor) {
    if (unit.kind != Unit::Kind::function && unit.kind != Unit::Kind::subroutine)
        throw Error("ENTRY must be in a subprogram");
    add_entry(unit, cursor);
    // What is done on entry must not be done again by code that runs on through the statement.
    const std::string after = std::to_string(unit.new_label());
    unit.emit("goto " + after);
    unit.emit("entry " + heading_code(unit, unit.entries.back()));
    unit.emit(std::string(initialisation_mark));
    unit.emit(after + " continue");
}

std::optional<std::string> routine_defined_by(std::string_view text, bool is_first) {
    if (find_equals(text) != std::string_view::npos) return std::nullopt;
    for (const std::string_view keyword : {"SUBROUTINE", "FUNCTION", "ENTRY"}) {
        const std::size_t at = text.find(keyword);
        if (at == std::string_view::npos || (keyword == "ENTRY" ? at != 0 : !is_first)) continue;
        Cursor cursor(text.substr(at + keyword.size()));
        if (names_routine(cursor.rest())) return cursor.take_name();
    }
    return std::nullopt;
}

}  // namespace vms::cc::fortran
