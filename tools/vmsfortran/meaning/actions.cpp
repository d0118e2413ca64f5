#include "vmsfortran/meaning/actions.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmsfortran/meaning/calls.h"
#include "vmsfortran/meaning/expressions.h"
#include "vmsfortran/meaning/intrinsics.h"
#include "vmsfortran/meaning/io_statements.h"
#include "vmsfortran/meaning/loops.h"

namespace vms::cc::fortran {
namespace {

void emit_statement(Unit& unit, std::string_view text);

std::string construct_name(Cursor& cursor) {
    std::string name = cursor.at_end() ? "" : " construct$" + to_lower(cursor.take_name());
    cursor.expect_end();
    return name;
}

void assignment(Unit& unit, std::string_view text) {
    const std::size_t equals = find_equals(text);
    const Value target = variable(unit, parse_expression(text.substr(0, equals)));
    unit.emit(target.code + '=' + value_for(unit, parse_expression(text.substr(equals + 1)), target.type).code);
}

void if_statement(Unit& unit, Cursor& cursor, const std::string& prefix) {
    const Expression test = parse_expression(cursor.take_parenthesised());
    if (is_digit(cursor.next())) {
        return unit.emit(fmt::format("if ({}) {}", as_number(evaluate(unit, test)).code, cursor.rest()));
    }
    unit.emit(prefix + "if (" + condition(unit, test) + ") then");
    if (cursor.rest() == "THEN") return;
    emit_statement(unit, cursor.rest());
    unit.emit("end if");
}

void do_statement(Unit& unit, Cursor& cursor, const std::string& prefix) {
    const int label = is_digit(cursor.next()) ? cursor.take_label() : 0;
    cursor.take(",");
    if (find_equals(cursor.rest()) != npos) {
        const std::string cancellation = emit_loop_start(unit, parse_loop_control(cursor.rest()), prefix);
        // A jump from an outer loop to a last statement that the two share must not resume this one.
        for (const OpenLoop& outer : unit.open_loops) {
            if (label != 0 && outer.last_label == label) unit.body[outer.first_line].code += "; " + cancellation;
        }
    } else if (cursor.take("WHILE")) {
        unit.emit(prefix + "do while (" + condition(unit, parse_expression(cursor.take_parenthesised())) + ')');
        cursor.expect_end();
    } else {
        cursor.expect_end();
        unit.emit(prefix + "do");
    }
    unit.open_loops.push_back({label, prefix.substr(0, prefix.find(':')), unit.body.size() - 1});
}

void end_loop(Unit& unit) {
    if (unit.open_loops.empty()) throw Error("this END DO has no DO");
    unit.emit("end do " + unit.open_loops.back().name);
    unit.open_loops.pop_back();
}

void go_to(Unit& unit, Cursor& cursor) {
    if (is_digit(cursor.next())) {
        unit.emit(fmt::format("goto {}", cursor.take_label()));
        return cursor.expect_end();
    }
    if (cursor.next() == '(') {
        const std::string_view labels = cursor.take_parenthesised();
        cursor.take(",");
        return unit.emit(fmt::format("goto ({}),{}", labels, whole_code(unit, parse_expression(cursor.rest()))));
    }
    // A variable that has been assigned a label holds the label's number.
    const std::string holder = whole_code(unit, parse_expression(cursor.take_name()));
    for (const int label : unit.assigned_labels) {
        if (!unit.formats.contains(label)) unit.emit(fmt::format("if ({0}=={1}) goto {1}", holder, label));
    }
    unit.emit("call " + unit.runtime("exit") + fmt::format("(%val({}))", SS$_BADPARAM));
}

void call_statement(Unit& unit, Cursor& cursor) {
    const std::string name = cursor.take_name();
    const std::string_view inside = cursor.at_end() ? "" : cursor.take_parenthesised();
    cursor.expect_end();
    const std::vector<Expression> arguments = parse_arguments(inside);
    if (!emit_intrinsic_call(unit, name, arguments)) emit_call(unit, name, arguments);
}

/// STOP and PAUSE print their number or text.
void emit_notice(Unit& unit, std::string_view notice) {
    if (notice.empty()) return;
    const std::string text =
        std::ranges::all_of(notice, is_digit) ? '\'' + std::string(notice) + '\'' : std::string(notice);
    emit_io_statement(unit, "PRINT'(1X,A)'," + text);
}

/// `UNIT(RECORDS,WORDS,U,NEXT)`, any number of times.
void define_file(Unit& unit, Cursor& cursor) {
    for (const std::string_view file : split_list(cursor.rest())) {
        Cursor rest(file);
        const std::string_view number = rest.take_count(find_outside(file, '('));
        const std::vector<std::string_view> parts = split_list(rest.take_parenthesised());
        rest.expect_end();
        if (parts.size() != 4 || parts[2] != "U") Cursor(file).refuse();
        emit_io_statement(unit, fmt::format("OPEN({},ACCESS='DIRECT',RECL=({}+1)/2,ASSOCIATEVARIABLE={})", number,
                                            parts[1], parts[3]));
    }
}

void case_statement(Unit& unit, Cursor& cursor) {
    const auto limit = [&](const Expression& each) {
        if (each.is(Expression::Kind::omitted)) return std::string();
        const Value value = evaluate(unit, each);
        return value.type.is_text()                     ? value.code
               : value.type.base == Type::Base::logical ? fmt::format("{}_8", value.number.value_or(0) & 1)
                                                        : converted(value, quadword).code;
    };
    Words choices;
    for (const Expression& choice : parse_arguments(cursor.take_parenthesised())) {
        choices.push_back(choice.is(Expression::Kind::range)
                              ? limit(choice.operands[0]) + ':' + limit(choice.operands[1])
                              : limit(choice));
    }
    unit.emit("case (" + join(choices, ",") + ')' + construct_name(cursor));
}

void select_statement(Unit& unit, Cursor& cursor, const std::string& prefix) {
    Value value = evaluate(unit, cursor.take_parenthesised());
    cursor.expect_end();
    if (value.type.base == Type::Base::logical) value = binary_operation("AND", value, whole_constant(1));
    unit.emit(prefix + "select case (" + (value.type.is_text() ? value : converted(value, quadword)).code + ')');
}

/// Returns whether the statement opens, divides or ends a block.
bool emit_block_part(Unit& unit, std::string_view text) {
    Cursor cursor(text);
    std::string prefix;
    if (const std::size_t colon = find_outside(text, ':'); colon != npos && cursor.at_name()) {
        Cursor named = cursor;
        const std::string name = named.take_name();
        if (named.take(":")) prefix = "construct$" + to_lower(name) + ": ", cursor = named;
    }
    if (cursor.rest().starts_with("IF(") && cursor.take("IF")) {
        if_statement(unit, cursor, prefix);
    } else if (cursor.rest().starts_with("ELSEIF(") && cursor.take("ELSEIF")) {
        const std::string test = condition(unit, parse_expression(cursor.take_parenthesised()));
        cursor.expect("THEN");
        unit.emit("else if (" + test + ") then" + construct_name(cursor));
    } else if (cursor.take("SELECTCASE")) {
        select_statement(unit, cursor, prefix);
    } else if (cursor.rest().starts_with("CASE(") && cursor.take("CASE")) {
        case_statement(unit, cursor);
    } else if (cursor.take("ENDDO")) {
        end_loop(unit);
    } else if (cursor.take("DO")) {
        do_statement(unit, cursor, prefix);
    } else {
        for (const auto& [keyword, code] : {std::pair{"ELSE", "else"},
                                            {"ENDIF", "end if"},
                                            {"CASEDEFAULT", "case default"},
                                            {"ENDSELECT", "end select"},
                                            {"EXIT", "exit"},
                                            {"CYCLE", "cycle"}}) {
            if (!cursor.take(keyword)) continue;
            unit.emit(code + construct_name(cursor));
            return true;
        }
        return false;
    }
    return true;
}

[[noreturn]] void refuse_statement(std::string_view text) {
    for (const char* keyword : {"MODULE", "USE", "INTERFACE", "CONTAINS", "ALLOCATE", "DEALLOCATE", "WHERE", "FORALL",
                                "DICTIONARY", "OPTIONAL", "NULLIFY"}) {
        if (text.starts_with(keyword)) throw Error(fmt::format("the {} statement is not supported", keyword));
    }
    throw Error("the statement is not understood: " + std::string(text.substr(0, 40)));
}

void emit_statement(Unit& unit, std::string_view text) {
    if (is_assignment(text)) return assignment(unit, text);
    if (emit_block_part(unit, text) || emit_io_statement(unit, text)) return;
    Cursor cursor(text);
    if (cursor.take("DEFINEFILE")) return define_file(unit, cursor);
    if (cursor.take("CALL")) return call_statement(unit, cursor);
    if (cursor.take("GOTO")) return go_to(unit, cursor);
    if (text == "CONTINUE") return unit.emit("continue");
    if (cursor.take("RETURN"))
        return unit.emit("return " + (cursor.at_end() ? "" : whole_code(unit, parse_expression(cursor.rest()))));
    if (cursor.take("PAUSE")) return emit_notice(unit, cursor.at_end() ? "'FORTRAN PAUSE'" : cursor.rest());
    if (cursor.take("STOP")) {
        emit_notice(unit, cursor.rest());
        return unit.emit("call " + unit.runtime("exit") + "(%val(1))");
    }
    if (!cursor.take("ASSIGN")) refuse_statement(text);
    const int label = cursor.take_label();
    cursor.expect("TO");
    assignment(unit, fmt::format("{}={}", cursor.rest(), label));
}

}  // namespace

bool is_assignment(std::string_view text) {
    Cursor cursor(text);
    if (!cursor.at_name() || find_equals(text) == npos) return false;
    cursor.take_name();
    while (cursor.next() != '=') {
        if (cursor.next() == '(') {
            cursor.take_parenthesised();
        } else if ((cursor.take(".") || cursor.take("%")) && cursor.at_name()) {
            cursor.take_name();
        } else {
            return false;
        }
    }
    return find_outside(cursor.rest(), ',') == npos;
}

void emit_action(Unit& unit, const Statement& statement) {
    const std::string label = std::to_string(statement.label) + " continue";
    // A jump to the end of a block goes on from after it.
    const bool ends_block = !is_assignment(statement.text) &&
                            (statement.text.starts_with("ENDIF") || statement.text.starts_with("ENDSELECT"));
    if (statement.label != 0 && !ends_block) unit.emit(label);
    emit_statement(unit, statement.text);
    if (statement.label != 0 && ends_block) unit.emit(label);
    while (statement.label != 0 && !unit.open_loops.empty() && unit.open_loops.back().last_label == statement.label)
        end_loop(unit);
}

}  // namespace vms::cc::fortran
