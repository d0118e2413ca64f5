#include "vmsfortran/translation.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "base/text/text.h"
#include "driver/error.h"
#include "driver/object_symbols.h"
#include "vmsfortran/directives.h"
#include "vmsfortran/headings.h"
#include "vmsfortran/link_checks.h"
#include "vmsfortran/meaning/actions.h"
#include "vmsfortran/meaning/declarations.h"
#include "vmsfortran/meaning/expressions.h"
#include "vmsfortran/unit_writer.h"

namespace vms::cc::fortran {
namespace {

using Statements = std::span<const Statement>;

bool is_format(const Statement& statement) {
    return statement.label != 0 && statement.text.starts_with("FORMAT(") && !is_assignment(statement.text);
}

bool precedes_heading(const Statement& statement) {
    return statement.text.starts_with('!') || statement.text.starts_with("OPTIONS/");
}

/// A statement may refer to a format or an assigned label that comes later.
void look_ahead(Unit& unit, const Statement& statement) {
    unit.labels.insert(statement.label);
    if (is_format(statement)) {
        Cursor cursor(statement.text);
        cursor.take("FORMAT");
        unit.formats[statement.label] = cursor.rest();
        cursor.take_parenthesised();
        return cursor.expect_end();
    }
    Cursor cursor(statement.text);
    if (statement.text.starts_with("IF(") && cursor.take("IF")) cursor.take_parenthesised();
    if (!is_assignment(cursor.rest()) && cursor.take("ASSIGN") && is_digit(cursor.next()))
        unit.assigned_labels.insert(cursor.take_label());
}

/// It looks like an assignment to an element of something that is not an array.
bool define_statement_function(Unit& unit, std::string_view text) {
    const std::size_t equals = find_equals(text);
    const Expression head = parse_expression(text.substr(0, equals));
    const auto is_name = [](const Expression& each) { return each.is(Expression::Kind::name); };
    if (!head.is(Expression::Kind::applied) || !std::ranges::all_of(head.operands, is_name)) return false;
    Symbol& function = unit.symbol(head.operands[0].text);
    if (!function.bounds.empty()) return false;
    if (function.is_dummy) throw Error(function.name + " is not an array");
    std::vector<Type> types;
    Words codes;
    for (const Expression& dummy : std::span(head.operands).subspan(1)) {
        const Value value = variable(unit, dummy);
        types.push_back(value.type);
        codes.push_back(value.code);
    }
    const Value result = converted(evaluate(unit, text.substr(equals + 1)), unit.type_of(function));
    unit.statement_functions.push_back({unit.where, function.code + '(' + join(codes, ",") + ")=" + result.code});
    function.statement_parameters = types;
    return true;
}

void read_statement(Unit& unit, const Statement& statement) {
    const std::string_view text = statement.text;
    Cursor cursor(text);
    if (cursor.take("!")) return read_directive(unit, cursor.rest());
    if (unit.entries.empty()) {
        if (text.starts_with("OPTIONS/") && cursor.take("OPTIONS")) return read_options_statement(unit, cursor.rest());
        if (read_heading(unit, text)) return;
        start_main_program(unit);
    }
    if (cursor.take("@")) return unit.system.include(std::string(cursor.rest()));
    if (is_format(statement)) return;
    if (is_unit_end(text)) {
        if (!unit.open_groups.empty()) throw Error("a STRUCTURE has no end");
        if (!unit.open_loops.empty()) throw Error("a DO loop has no end");
        return emit_action(unit, {statement.where, statement.label, "CONTINUE"});
    }
    if (is_assignment(text)) {
        const bool may_be_parameter =
            text.starts_with("PARAMETER") && is_letter(cursor.next(9)) && unit.find(cursor.take_name()) == nullptr;
        if (may_be_parameter && !unit.has_actions && declare_other(unit, text)) return;
        if (!unit.has_actions && define_statement_function(unit, text)) return;
    } else if (cursor.take("ENTRY")) {
        return read_entry(unit, cursor);
    } else if (declare_structure(unit, text) || declare_type(unit, text) || declare_other(unit, text)) {
        return;
    }
    unit.has_actions = true;
    emit_action(unit, statement);
}

bool starts_interface(const Statement& statement) {
    return statement.text.starts_with("INTERFACE") && find_equals(statement.text) == std::string_view::npos;
}

/// How many statements belong to the first: itself, or a whole INTERFACE block.
std::size_t extent_of_first(Statements statements) {
    int depth = 0;
    std::size_t count = 0;
    do {
        const Statement& next = statements[count++];
        depth += starts_interface(next)                                               ? 1
                 : next.text.starts_with("ENDINTERFACE") && !is_assignment(next.text) ? -1
                                                                                      : 0;
    } while (depth > 0 && count < statements.size());
    return count;
}

std::vector<Statements> split_units(Statements rest) {
    std::vector<Statements> units;
    while (!std::ranges::all_of(rest, precedes_heading)) {
        std::size_t end = 0;
        while (end < rest.size() && !is_unit_end(rest[end].text)) end += extent_of_first(rest.subspan(end));
        units.push_back(rest.first(std::min(end + 1, rest.size())));
        rest = rest.subspan(units.back().size());
    }
    return units;
}

class Translator {
public:
    explicit Translator(const Dialect& dialect) : file_{.dialect = dialect} {}

    Translation translate(Statements statements) {
        const std::vector<Statements> units = split_units(statements);
        for (const Statements unit : units) note_routines(unit);
        for (const Statements unit : units) translate_unit(unit);
        for (const std::string& block : file_.common_blocks) {
            const bool is_routine = file_.defined_routines.contains(block) || file_.called_routines.contains(block);
            file_.renames[common_code(block) + '_'] =
                block.empty() ? "$blank" : external_name(block) + std::string(is_routine ? common_suffix : "");
        }
        add_link_checks(file_);
        result_.glue = file_.glue.c_source();
        result_.renames = file_.renames;
        return std::move(result_);
    }

private:
    void note_routines(Statements unit) {
        const auto first = std::ranges::find_if_not(unit, precedes_heading);
        for (const Statement& statement : unit) {
            const std::optional<std::string> name = routine_defined_by(statement.text, &statement == &*first);
            if (name && !file_.defined_routines.insert(*name).second) {
                result_.errors.push_back(statement.where.report(*name + " is defined twice"));
            }
        }
    }

    template <typename Work>
    void attempt(const Unit& unit, const Work& work) try {
        work();
    } catch (const Error& error) {
        result_.errors.push_back(unit.where.report(error.what()));
    }

    /// Whatever would change how a routine is called is an error, so all that is left is its name and its type.
    void read_interface(Unit& unit, Statements block) {
        if (block.front().text != "INTERFACE") throw Error("a generic INTERFACE is not supported");
        if (!block.back().text.starts_with("ENDINTERFACE")) throw Error("an INTERFACE block has no end");
        if (unit.entries.empty()) start_main_program(unit);
        for (const Statements statements : split_units(block.subspan(1, block.size() - 2))) {
            Unit body(file_);
            if (!read_unit(body, statements)) continue;
            unit.where = statements.front().where;
            if (body.kind == Unit::Kind::main_program || body.has_actions)
                throw Error("an INTERFACE block can only describe subroutines and functions");
            Symbol& routine = unit.symbol(body.entries.front().name);
            routine.is_external = true;
            if (body.kind != Unit::Kind::function) continue;
            const Symbol& result = body.symbol(body.result_names.at(routine.name));
            if (!result.bounds.empty()) throw Error("a function cannot return an array here");
            set_type(routine, {body.type_of(result)});
        }
    }

    /// Returns whether it has no errors.
    bool read_unit(Unit& unit, Statements statements) {
        const std::size_t earlier_errors = result_.errors.size();
        for (const Statement& statement : statements) {
            unit.where = statement.where;
            attempt(unit, [&] { look_ahead(unit, statement); });
        }
        if (result_.errors.size() > earlier_errors) return false;
        for (Statements rest = statements; !rest.empty();) {
            const Statements next = rest.first(extent_of_first(rest));
            rest = rest.subspan(next.size());
            unit.where = next.front().where;
            attempt(unit, [&] {
                starts_interface(next.front()) ? read_interface(unit, next) : read_statement(unit, next.front());
            });
        }
        return result_.errors.size() == earlier_errors;
    }

    void translate_unit(Statements statements) {
        Unit unit(file_);
        if (!read_unit(unit, statements)) return;
        attempt(unit, [&] {
            if (!is_unit_end(statements.back().text)) throw Error("the last END is missing");
            for (const Line& line : write_unit(unit, std::ranges::find_if_not(statements, precedes_heading)->where)) {
                result_.fortran +=
                    fmt::format("# {} {}\n{}\n", line.where.line, c_string(printable(line.where.file)), line.code);
            }
        });
    }

    SourceFile file_;
    Translation result_;
};

}  // namespace

Translation translate_statements(const std::vector<Statement>& statements, const Dialect& dialect) {
    return Translator(dialect).translate(statements);
}

}  // namespace vms::cc::fortran
