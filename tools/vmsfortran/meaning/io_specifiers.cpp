#include "vmsfortran/meaning/io_specifiers.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmsfortran/meaning/expressions.h"

namespace vms::cc::fortran {
namespace {

/// Each `<expression>` gets a number, under which the library is given its value before every item.
void emit_constant_format(Unit& unit, std::string_view format, std::vector<Value>& values) {
    std::string text;
    for (char quote = '\0'; !format.empty(); format.remove_prefix(1)) {
        const char c = format.front();
        if (c == '\'' || c == '"') quote = quote == c ? '\0' : quote != '\0' ? quote : c;
        if (c != '<' || quote != '\0' || format.find('>') == std::string_view::npos) {
            text += c;
            continue;
        }
        std::string expression = to_upper(format.substr(1, format.find('>') - 1));
        std::erase(expression, ' ');
        format.remove_prefix(format.find('>'));
        text += fmt::format("<{}>", values.size());
        values.push_back(evaluate(unit, expression));
    }
    emit_text(unit, "FMT", text_constant(text));
}

}  // namespace

int type_letter(const Type& type) { return "LIRCAB"[static_cast<std::size_t>(type.base)]; }

void emit_runtime_call(Unit& unit, const std::string& routine, const std::string& arguments) {
    unit.emit("call " + unit.runtime(routine) + '(' + arguments + ')');
}

void emit_number(Unit& unit, const std::string& keyword, const Value& value) {
    emit_runtime_call(unit, "number", fmt::format("'{}',%val({})", keyword, converted(value, quadword).code));
}

void emit_variable(Unit& unit, const std::string& keyword, const Value& value) {
    if (!value.is_variable) throw Error(keyword + " needs a variable or a CHARACTER value");
    // Text in an array of unknown size ends at a NUL, or at a format's last parenthesis.
    const std::string size = value.has_unknown_size ? "65535_8" : "sizeof(" + value.code + ')';
    emit_runtime_call(unit, "variable", fmt::format("'{}',%val(loc({})),%val({})", keyword, value.code, size));
}

void emit_text(Unit& unit, const std::string& keyword, const Value& value) {
    if (!value.type.is_text() || value.is_array) return emit_variable(unit, keyword, value);
    emit_runtime_call(unit, "text", fmt::format("'{}',{}", keyword, value.code));
}

void emit_namelist(Unit& unit, const std::string& group) {
    if (!unit.namelists.contains(group)) throw Error("there is no NAMELIST group " + group);
    emit_text(unit, "NML", text_constant(group));
    for (const std::string& name : unit.namelists.at(group)) {
        const Value value = variable(unit, parse_expression(name));
        const std::optional<std::vector<Extent>> extents = constant_extents(unit, unit.symbol(name).bounds);
        if (!extents || value.type.is_record() || value.type.size == Type::unknown_length)
            throw Error(name + " cannot be in a NAMELIST group");
        emit_runtime_call(unit, "member",
                          fmt::format("'{}',%val(loc({})),%val({}),%val({}_8)", name, value.code,
                                      type_letter(value.type), value.type.size));
        for (const Extent& extent : *extents)
            emit_runtime_call(unit, "bounds", fmt::format("%val({}_8),%val({}_8)", extent.lower, extent.upper));
    }
}

void emit_format(Unit& unit, std::string_view text, std::vector<Value>& values) {
    if (unit.namelists.contains(std::string(text))) return emit_namelist(unit, std::string(text));
    if (text == "*") return emit_number(unit, "LIST", whole_constant(1));
    if (!text.empty() && std::ranges::all_of(text, is_digit)) {
        const auto format = unit.formats.find(Cursor(text).take_label());
        if (format == unit.formats.end()) throw Error(fmt::format("there is no FORMAT with the label {}", text));
        return emit_constant_format(unit, format->second, values);
    }
    const Value value = evaluate(unit, text);
    if (value.text) return emit_constant_format(unit, *value.text, values);
    const bool holds_label =
        value.type.is_whole() && parse_expression(text).is(Expression::Kind::name) && !value.is_array;
    if (!holds_label) return emit_text(unit, "FMT", value);
    emit_text(unit, "FMT", text_constant(""));
    for (const int label : unit.assigned_labels) {
        if (!unit.formats.contains(label)) continue;
        unit.emit(fmt::format("if ({}=={}) then", value.code, label));
        emit_constant_format(unit, unit.formats.at(label), values);
        unit.emit("end if");
    }
}

}  // namespace vms::cc::fortran
