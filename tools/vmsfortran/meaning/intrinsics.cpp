#include "vmsfortran/meaning/intrinsics.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmsfortran/meaning/argument_counts.h"
#include "vmsfortran/meaning/calls.h"
#include "vmsfortran/meaning/expressions.h"
#include "vmsfortran/meaning/intrinsic_table.h"

namespace vms::cc::fortran {
namespace {

using Rule = Intrinsic::Rule;
using Kind = Expression::Kind;
using Values = std::vector<Value>;

const std::set<std::string> later_subroutines{"DATE_AND_TIME", "CPU_TIME", "SYSTEM_CLOCK", "RANDOM_NUMBER",
                                              "RANDOM_SEED"};

std::string call_code(const std::string& function, const Values& arguments) {
    Words codes;
    for (const Value& argument : arguments) codes.push_back(argument.code);
    return function + '(' + join(codes, ",") + ')';
}

/// Bounds, lengths and DATA need the values of these.
std::optional<Value> folded(const std::string& function, const Values& values) {
    if (!std::ranges::all_of(values, [](const Value& each) { return each.number.has_value(); })) return std::nullopt;
    const Type& type = values[0].type;
    const auto by_number = [](const Value& each) { return each.number; };
    if (function == "max") return *std::ranges::max_element(values, {}, by_number);
    if (function == "min") return *std::ranges::min_element(values, {}, by_number);
    const std::int64_t a = values.front().number.value_or(0);
    const std::int64_t b = values.back().number.value_or(0);
    if (values.size() == 1 && function == "not") return whole_constant(~a, type);
    if (values.size() == 1 && function == "abs" && a != INT64_MIN) return whole_constant(std::abs(a), type);
    if (values.size() != 2) return std::nullopt;
    if (function == "mod" && b > 0) return whole_constant(a % b, type);
    if (function == "ishft" && b >= 0 && b < 64) return whole_constant(a << b, type);
    if (function == "ishft" && b < 0 && b > -64 && a >= 0) return whole_constant(a >> -b, type);
    if (function == "ibset" && b >= 0 && b < 63) return whole_constant(a | std::int64_t{1} << b, type);
    if (function == "ieor") return whole_constant(a ^ b, type);
    if (function == "iand") return whole_constant(a & b, type);
    if (function == "ior") return whole_constant(a | b, type);
    return std::nullopt;
}

Value numeric_value(const Intrinsic& intrinsic, Values values) {
    std::ranges::transform(values, values.begin(), as_number);
    if (intrinsic.rule == Rule::conversion) {
        Type type = intrinsic.result.value_or(longword);
        if (intrinsic.generic == "real" && values[0].type.base == Type::Base::complex)
            type.size = values[0].type.kind();
        if (values.size() > 1) type.size = values[1].number.value_or(0);
        if (type.size <= 0 || type.size > (type.is_whole() ? 8 : 16)) throw Error("there is no such kind");
        Value value = converted(values[0], type);
        if (!value.number) value.code = '(' + value.code + ')';
        return value;
    }
    Type type = values[0].type;
    if (intrinsic.rule != Rule::bits) {
        for (const Value& each : values) type = common_type(type, each.type);
        for (Value& each : values) each = converted(each, type);
    }
    if (type.is_whole()) type.base = Type::Base::integer;
    if (intrinsic.rule == Rule::part && type.base == Type::Base::complex) type = {Type::Base::real, type.kind()};
    if (intrinsic.generic == "dprod") type = double_real;
    Value value = folded(intrinsic.generic, values).value_or(Value{call_code(intrinsic.generic, values), type});
    value.is_array = std::ranges::any_of(values, &Value::is_array);
    return intrinsic.result ? converted(value, *intrinsic.result) : value;
}

Value special_value(Unit& unit, const Intrinsic& intrinsic, const Values& values) {
    const std::string& function = intrinsic.generic;
    const Type result = intrinsic.result.value_or(longword);
    const Value& first = values[0];
    if (function == "cmplx")
        return {call_code(function, values)
                    .insert(call_code(function, values).size() - 1, fmt::format(",kind={}", result.kind())),
                result};
    if (values.size() != 1) throw Error(to_upper(function) + " takes one argument");
    if (function == "secnds")
        return {call_code(unit.runtime(function, single_real), {converted(first, single_real)}), single_real};
    if (function == "ran") return {call_code(unit.runtime(function, single_real), values), single_real};
    if (function == "kind") return whole_constant(first.type.is_text() ? 1 : first.type.kind());
    if (function == "sizeof" || function == "len") {
        const bool is_known =
            first.type.size != Type::unknown_length && (function == "len" ? first.type.is_text() : !first.is_array);
        return is_known ? whole_constant(first.type.size)
                        : Value{"int(" + call_code(function, values) + ",4)", longword};
    }
    if (function == "ichar" && first.type.is_text()) {
        if (first.text) return whole_constant(static_cast<unsigned char>((*first.text + '\0')[0]));
        return {"iand(int(transfer(" + first.code + ",0_1),4),255)", longword};
    }
    const Value number = as_whole(first);
    const std::int64_t size = function == "zext" ? number.type.size : 1;
    const Value mask = whole_constant(size < 8 ? (std::int64_t{1} << 8 * size) - 1 : -1, result);
    Value low_bits = binary_operation("AND", converted(number, result), mask);
    if (function != "char") return low_bits;
    return low_bits.number ? converted(low_bits, text_type()) : Value{"char(" + low_bits.code + ')', text_type(1)};
}

/// An intrinsic's name is the program's own once the program has made it so.
bool is_taken(Unit& unit, const std::string& name, bool yields_to_definition) {
    const Symbol* symbol = unit.find(name);
    return (symbol != nullptr && (symbol->is_external || symbol->is_dummy)) ||
           (yields_to_definition && unit.file.defined_routines.contains(name));
}

/// For gfortran's own routines, which have their own keywords and take its own LOGICAL.
Values as_written(Unit& unit, std::span<const Expression> arguments) {
    Values values;
    for (const Expression& argument : arguments) {
        const bool has_keyword = argument.is(Kind::keyword);
        Value value = evaluate(unit, has_keyword ? argument.operands[0] : argument);
        if (value.type.base == Type::Base::logical && values.size() + (has_keyword ? 2 : 0) >= 2)
            value.code = low_bit(value);
        if (has_keyword) value.code.insert(0, argument.text + '=');
        values.push_back(std::move(value));
    }
    return values;
}

std::string with_size(Unit& unit, const Expression& argument) {
    const Value value = variable(unit, argument);
    if (value.type.is_text()) return value.code;
    return value.code + ",%val(" + (value.has_unknown_size ? "8_8" : "sizeof(" + value.code + ')') + ')';
}

void emit_errsns(Unit& unit, std::span<const Expression> arguments) {
    constexpr std::size_t part_count = 5;
    if (arguments.size() > part_count) throw Error("ERRSNS has too many arguments");
    const std::string routine = unit.runtime("error_part");
    for (std::size_t index = 0; index < arguments.size(); ++index) {
        if (arguments[index].is(Kind::omitted)) continue;
        unit.emit(fmt::format("call {}(%val({}),{})", routine, index, with_size(unit, arguments[index])));
    }
    unit.emit("call " + routine + "(%val(0),%val(0_8),%val(0_8))");
}

/// Unlike gfortran's, DEC's takes integers of different sizes.
void emit_mvbits(Unit& unit, std::span<const Expression> arguments) {
    const Value target = variable(unit, arguments[3]);
    const std::string wide = unit.temporary(quadword);
    unit.emit(wide + '=' + target.code);
    unit.emit(fmt::format("call mvbits({},{},{},{},{})", converted(evaluate(unit, arguments[0]), quadword).code,
                          whole_code(unit, arguments[1]), whole_code(unit, arguments[2]), wide,
                          whole_code(unit, arguments[4])));
    unit.emit(target.code + '=' + wide);
}

}  // namespace

bool is_later_intrinsic(const std::string& name) {
    const Intrinsic* intrinsic = find_intrinsic(name);
    return intrinsic != nullptr ? intrinsic->is_later : later_subroutines.contains(name);
}

bool is_intrinsic_name(const std::string& name) {
    return find_intrinsic(name) != nullptr || later_subroutines.contains(name) || name == "MERGE" ||
           name == "TRANSFER" || name == "MVBITS";
}

std::optional<Value> intrinsic_value(Unit& unit, const std::string& name, std::span<const Expression> arguments) {
    if (name == "IARGCOUNT" && arguments.empty() && !is_taken(unit, name, true)) return argument_count(unit);
    const Intrinsic* intrinsic = find_intrinsic(name);
    if (intrinsic == nullptr || (intrinsic->is_later && !unit.dialect.has_later_intrinsics) ||
        is_taken(unit, name, intrinsic->is_later || name == "RAN" || name == "SECNDS")) {
        return std::nullopt;
    }
    if (arguments.empty()) throw Error(name + " needs an argument");
    std::optional<Value> unchanged;
    if (intrinsic->rule == Rule::as_written) {
        const Values values = as_written(unit, arguments);
        unchanged = {call_code(intrinsic->generic, values), intrinsic->result.value_or(values[0].type)};
        const Symbol* declared = unit.find(name);
        if (intrinsic->is_later && declared != nullptr && declared->type &&
            declared->type->is_text() != unchanged->type.is_text()) {
            return std::nullopt;
        }
    }
    if (intrinsic->is_later) unit.file.later_intrinsics_used.insert(name);
    if (unchanged) return unchanged;
    if (name == "LOC") return location_of(unit, arguments[0]);
    Values values;
    for (const Expression& each : arguments) {
        values.push_back(evaluate(unit, each.is(Kind::keyword) && each.text == "KIND" ? each.operands[0] : each));
    }
    if (intrinsic->rule == Rule::special) return special_value(unit, *intrinsic, values);
    if (intrinsic->rule != Rule::test) return numeric_value(*intrinsic, values);
    if (intrinsic->generic == "btest") values = {converted(values.front(), quadword), as_whole(values.back())};
    return condition_value(call_code(intrinsic->generic, values));
}

bool emit_intrinsic_call(Unit& unit, const std::string& name, std::span<const Expression> arguments) {
    if (is_taken(unit, name, true)) return false;
    const std::size_t count = arguments.size();
    if (((name == "DATE" || name == "TIME") && count == 1) || (name == "IDATE" && count == 3)) {
        Words codes;
        for (const Expression& argument : arguments) codes.push_back(with_size(unit, argument));
        unit.emit("call " + unit.runtime(to_lower(name)) + '(' + join(codes, ",") + ')');
    } else if (name == "EXIT" && count <= 1) {
        const Value status = count == 0 ? whole_constant(1) : converted(evaluate(unit, arguments[0]), longword);
        unit.emit("call " + unit.runtime("exit") + "(%val(" + status.code + "))");
    } else if (name == "ERRSNS") {
        emit_errsns(unit, arguments);
    } else if (name == "MVBITS" && count == 5) {
        emit_mvbits(unit, arguments);
    } else if (later_subroutines.contains(name) && unit.dialect.has_later_intrinsics) {
        unit.file.later_intrinsics_used.insert(name);
        unit.emit("call " + call_code(to_lower(name), as_written(unit, arguments)));
    } else {
        return false;
    }
    return true;
}

}  // namespace vms::cc::fortran
