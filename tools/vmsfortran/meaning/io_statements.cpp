#include "vmsfortran/meaning/io_statements.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/records/fortran_units.h"
#include "driver/error.h"
#include "vmsfortran/meaning/calls.h"
#include "vmsfortran/meaning/expressions.h"
#include "vmsfortran/meaning/io_keywords.h"
#include "vmsfortran/meaning/io_specifiers.h"
#include "vmsfortran/meaning/loops.h"

namespace vms::cc::fortran {
namespace {

using Keyword = IoKeyword::Kind;
using Items = std::vector<std::string_view>;

class IoStatement {
public:
    IoStatement(Unit& unit, std::string verb) : unit_(unit), verb_(std::move(verb)) {
        emit_runtime_call(unit_, "begin", '\'' + verb_ + '\'');
        if (verb_ == "READ" && unit_.dialect.takes_blanks_as_zeros) emit_number(unit_, "VAX_BLANKS", whole_constant(1));
    }

    void add_specifiers(const Items& specifiers) {
        std::size_t position = 0;
        for (const std::string_view specifier : specifiers) {
            const std::size_t equals = find_equals(specifier);
            if (equals != npos) {
                add_specifier(std::string(specifier.substr(0, equals)), specifier.substr(equals + 1));
            } else if (verb_ == "OPEN" &&
                       (specifier == "READONLY" || specifier == "SHARED" || specifier == "NOSPANBLOCKS")) {
                add_specifier(std::string(specifier), "");
            } else if (!specifier.empty()) {
                add_specifier(position++ == 0 && !seen_.contains("UNIT") ? "UNIT" : "FMT", specifier);
            }
        }
        if (!seen_.contains("UNIT") && !(verb_ == "INQUIRE" && seen_.contains("FILE")))
            throw Error("the unit is missing");
    }

    /// For ENCODE and DECODE: a count, a format, a buffer, then the usual ones.
    void add_buffer_specifiers(Items specifiers) {
        if (specifiers.size() < 3) throw Error("a count, a format and a buffer are needed");
        emit_variable(unit_, "INTERNAL", variable(unit_, parse_expression(specifiers[2])));
        emit_number(unit_, "INTERNAL_SIZE", evaluate(unit_, specifiers[0]));
        seen_.insert("UNIT");
        specifiers.erase(specifiers.begin() + 2);
        specifiers.erase(specifiers.begin());
        add_specifiers(specifiers);
    }

    void add_items(const Items& items) {
        for (const std::string_view item : items) {
            Cursor cursor(item);
            const Items inside = cursor.next() == '(' ? split_list(cursor.take_parenthesised()) : Items();
            if (const std::optional<ImpliedLoop> loop = implied_loop(item)) {
                emit_loop_start(unit_, loop->control);
                add_items(loop->items);
                if (verb_ == "READ") unit_.emit("if (" + unit_.runtime("has_failed", longword) + "()/=0) exit");
                unit_.emit("end do");
            } else if (cursor.at_end() && is_plain_list(inside)) {
                add_items(inside);
            } else {
                add_item(parse_expression(item));
            }
        }
    }

    void finish() {
        update_format();
        const std::string status = unit_.temporary(longword);
        unit_.emit(fmt::format("{}={}(%val({:d}),%val({:d}))", status, unit_.runtime("end", longword),
                               seen_.contains("END") || seen_.contains("IOSTAT"),
                               seen_.contains("ERR") || seen_.contains("IOSTAT")));
        if (!status_variable_.empty()) unit_.emit(status_variable_ + '=' + status);
        for (const std::string& jump : jumps_) unit_.emit(fmt::format("if ({}{}", status, jump));
    }

private:
    /// Two constants in parentheses are a complex number.
    [[nodiscard]] bool is_plain_list(const Items& inside) const {
        if (inside.size() == 1) return verb_ == "READ" || implied_loop(inside[0]).has_value();
        return inside.size() > 2 || std::ranges::any_of(inside, [](std::string_view each) {
                   return each.find_first_of("0123456789+-.") != 0;
               });
    }

    void set_unit(std::string_view text) {
        if (text == "*") {
            return emit_number(unit_, "UNIT",
                               whole_constant(verb_ == "READ" ? vms::fortran::standard_input_unit
                                                              : vms::fortran::standard_output_unit));
        }
        const Value value = evaluate(unit_, text);
        if (!value.type.is_text()) return emit_number(unit_, "UNIT", value);
        if (verb_ == "READ" && !value.is_variable) return emit_text(unit_, "INTERNAL", value);
        emit_variable(unit_, "INTERNAL", value);
        if (!value.is_array) return;
        emit_number(unit_, "INTERNAL_SIZE", {"len(" + value.code + ')', longword});
        emit_number(unit_, "INTERNAL_COUNT",
                    value.has_unknown_size ? whole_constant(INT32_MAX) : Value{"size(" + value.code + ')', longword});
    }

    void update_format() {
        for (std::size_t index = 0; index < format_values_.size(); ++index)
            emit_number(unit_, fmt::format("<{}>", index), format_values_[index]);
    }

    /// `(1:8:CHARACTER,9:12:INTEGER:DESCENDING)`
    void set_keys(std::string_view text) {
        int number = 0;
        for (const Expression& key : parse_arguments(Cursor(text).take_parenthesised())) {
            if (!key.is(Expression::Kind::range)) throw Error("a key is FIRST:LAST");
            for (std::size_t index = 0; index < key.operands.size(); ++index) {
                const Expression& part = key.operands[index];
                const std::string name = index == 0 ? "FIRST" : index == 1 ? "LAST" : part.text;
                if (index > 1 && name != "CHARACTER" && name != "INTEGER" && name != "ASCENDING" &&
                    name != "DESCENDING") {
                    throw Error(name + " does not describe a key");
                }
                emit_number(unit_, fmt::format("KEY{}_{}", number, name),
                            index < 2 ? evaluate(unit_, part) : whole_constant(1));
            }
            ++number;
        }
    }

    void add_special(const std::string& name, std::string_view text) {
        if (name == "UNIT") return set_unit(text);
        if (name == "FMT") return emit_format(unit_, text, format_values_);
        if (name == "NML") return emit_namelist(unit_, std::string(text));
        if (name == "KEY") return set_keys(text);
        if (name == "ERR" || name == "END") {
            return jumps_.push_back(fmt::format("{}0) goto {}", name == "ERR" ? '>' : '<', Cursor(text).take_label()));
        }
        const Expression expression = parse_expression(text);
        if (name == "USEROPEN") {
            unit_.symbol(expression.text).is_external = true;
            return emit_number(unit_, name, location_of(unit_, expression));
        }
        if (name == "IOSTAT") return void(status_variable_ = variable(unit_, expression).code);
        const Value value = evaluate(unit_, expression);
        value.type.is_whole() && !value.is_array ? emit_number(unit_, name, value) : emit_text(unit_, name, value);
    }

    void add_specifier(const std::string& given, std::string_view text) {
        const IoKeyword keyword = io_keyword(verb_, given);
        if (!seen_.insert(keyword.name).second) throw Error(keyword.name + " is given twice");
        switch (keyword.kind) {
            case Keyword::number: return emit_number(unit_, keyword.name, evaluate(unit_, text));
            case Keyword::text: return emit_text(unit_, keyword.name, evaluate(unit_, text));
            case Keyword::flag: return emit_number(unit_, keyword.name, whole_constant(1));
            case Keyword::answer: return emit_variable(unit_, keyword.name, variable(unit_, parse_expression(text)));
            case Keyword::special: return add_special(keyword.name, text);
            case Keyword::idle: return;
        }
    }

    void add_item(const Expression& item) {
        Value value = verb_ == "READ" ? variable(unit_, item) : evaluate(unit_, item);
        if (value.has_unknown_size) throw Error(base_name(item) + " has an unknown size");
        if (value.type.is_record() && seen_.contains("FMT"))
            throw Error("a whole record can be only in unformatted I/O");
        if (value.type.is_number()) value = as_number(value);
        update_format();
        const std::string count = value.is_array ? "size(" + value.code + ",kind=8)" : "1_8";
        if (value.type.is_text())
            return emit_runtime_call(unit_, "texts", fmt::format("{},%val({})", value.code, count));
        emit_runtime_call(unit_, "items",
                          fmt::format("{},%val({}),%val({}),%val({}_8)", value.code, count, type_letter(value.type),
                                      value.type.size));
    }

    Unit& unit_;
    std::string verb_;
    std::set<std::string> seen_;
    std::vector<Value> format_values_;
    std::string status_variable_;
    Words jumps_;
};

enum class Shape : std::uint8_t { control_list, format_first, buffer, unit_alone };

struct StatementForm {
    std::string_view keyword;
    const char* verb;
    Shape without_parentheses;
};

constexpr std::array<StatementForm, 18> forms{{{"READ", "READ", Shape::format_first},
                                               {"ACCEPT", "READ", Shape::format_first},
                                               {"WRITE", "WRITE", Shape::control_list},
                                               {"PRINT", "WRITE", Shape::format_first},
                                               {"TYPE", "WRITE", Shape::format_first},
                                               {"REWRITE", "REWRITE", Shape::control_list},
                                               {"ENCODE", "WRITE", Shape::buffer},
                                               {"DECODE", "READ", Shape::buffer},
                                               {"OPEN", "OPEN", Shape::control_list},
                                               {"CLOSE", "CLOSE", Shape::control_list},
                                               {"INQUIRE", "INQUIRE", Shape::control_list},
                                               {"REWIND", "REWIND", Shape::unit_alone},
                                               {"BACKSPACE", "BACKSPACE", Shape::unit_alone},
                                               {"ENDFILE", "ENDFILE", Shape::unit_alone},
                                               {"UNLOCK", "UNLOCK", Shape::unit_alone},
                                               {"FLUSH", "FLUSH", Shape::unit_alone},
                                               {"DELETE", "DELETE", Shape::control_list},
                                               {"FIND", "FIND", Shape::control_list}}};

}  // namespace

bool emit_io_statement(Unit& unit, std::string_view text) {
    Cursor cursor(text);
    const auto* form =
        std::ranges::find_if(forms, [&](const StatementForm& each) { return cursor.take(each.keyword); });
    if (form == forms.end()) return false;
    const Shape shape = form->without_parentheses;
    const bool has_list = cursor.next() == '(' && (shape != Shape::format_first || form->keyword == "READ");
    if (!has_list && shape != Shape::format_first && shape != Shape::unit_alone) return false;
    IoStatement statement(unit, form->verb);
    if (has_list) {
        const Items specifiers = split_list(cursor.take_parenthesised());
        shape == Shape::buffer ? statement.add_buffer_specifiers(specifiers) : statement.add_specifiers(specifiers);
    } else {
        const std::string_view first = cursor.take_count(cursor.next() == '*' ? 1 : find_outside(cursor.rest(), ','));
        if (first.empty()) cursor.refuse();
        statement.add_specifiers(shape == Shape::unit_alone ? Items{first} : Items{"*", first});
    }
    cursor.take(",");
    const std::string_view verb = form->verb;
    if (verb != "READ" && !verb.ends_with("WRITE")) cursor.expect_end();
    statement.add_items(split_list(cursor.rest()));
    statement.finish();
    return true;
}

}  // namespace vms::cc::fortran
