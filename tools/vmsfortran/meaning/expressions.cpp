#include "vmsfortran/meaning/expressions.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "base/linux/scope_exit.h"
#include "base/text/text.h"
#include "driver/error.h"
#include "vmsfortran/meaning/calls.h"
#include "vmsfortran/meaning/intrinsics.h"

namespace vms::cc::fortran {
namespace {

using Kind = Expression::Kind;
using Form = Value::Form;

std::uint64_t number_in(std::string digits, int base) {
    std::erase(digits, ' ');
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number, base);
    if (error != std::errc() || *end != '\0')
        throw Error(fmt::format("{} is not a 64-bit number in base {}", digits, base));
    return number;
}

Value literal(Unit& unit, const Expression& constant) {
    const std::string& text = constant.text;
    const std::int64_t kind = constant.operands.empty() ? 0 : constant_number(unit, constant.operands[0]);
    if (kind < 0 || kind > 16 || (kind & (kind - 1)) != 0 || (kind == 16 && constant.is(Kind::integer))) {
        throw Error("there is no such kind");
    }
    if (constant.is(Kind::real)) {
        const std::int64_t size = text.find('D') != std::string::npos   ? 8
                                  : text.find('Q') != std::string::npos ? 16
                                                                        : 4;
        return {kind != 0 ? fmt::format("{}_{}", text, kind) : text, {Type::Base::real, kind != 0 ? kind : size}};
    }
    if (constant.is(Kind::integer)) {
        const std::uint64_t number = number_in(text, 10);
        return whole_constant(static_cast<std::int64_t>(number), kind != 0            ? Type{Type::Base::integer, kind}
                                                                 : number > INT32_MAX ? quadword
                                                                                      : longword);
    }
    const std::uint64_t bits = number_in(text.substr(1), text[0] == 'O' ? 8 : text[0] == 'B' ? 2 : 16);
    Value value = whole_constant(static_cast<std::int64_t>(bits), bits > UINT32_MAX ? quadword : longword);
    value.form = Form::typeless;
    return value;
}

Value parameter_value(Unit& unit, Symbol& symbol, const Expression& definition) {
    if (symbol.constant) return *symbol.constant;
    if (std::exchange(symbol.is_being_evaluated, true)) throw Error(symbol.name + " is defined by itself");
    const ScopeExit done([&] { symbol.is_being_evaluated = false; });
    if (!symbol.bounds.empty()) throw Error("a PARAMETER cannot be an array here");
    Value value = evaluate(unit, definition);
    if (value.is_variable) throw Error("the value of " + symbol.name + " is not a constant");
    if (symbol.type || !symbol.takes_type_of_definition) {
        const Type type = unit.type_of(symbol);
        value = value_for(unit, definition, type);
        if (value.text && type.size != Type::unknown_length) {
            value = text_constant((*value.text + std::string(type.size, ' ')).substr(0, type.size));
        }
    }
    return symbol.constant.emplace(value);
}

/// A constant that the tables lack would otherwise be a variable that holds 0.
void refuse_unknown_constant(const Unit& unit, const std::string& name) {
    const std::string prefix = facility_prefix(name);
    const std::string_view rest = std::string_view(name).substr(prefix.size());
    const bool looks_constant =
        rest.starts_with('_') || rest.starts_with("IOS_") || (rest.find_first_of("CKMSV") == 0 && rest.find('_') == 1);
    if (looks_constant && unit.system.constant_prefixes.contains(prefix)) {
        throw Error(name + " is not defined in the modules that this unit includes");
    }
}

Value named_value(Unit& unit, const std::string& name, bool is_target) {
    if (const auto loop = unit.data_loop_values.find(name); loop != unit.data_loop_values.end()) {
        return whole_constant(loop->second);
    }
    Symbol* known = unit.find(name);
    if (known != nullptr && known->definition) return parameter_value(unit, *known, *known->definition);
    const bool is_own =
        known != nullptr && (known->is_dummy || known->is_shared || known->is_used || !known->bounds.empty());
    if (const auto system = unit.system.constants.find(name); system != unit.system.constants.end() && !is_own) {
        return whole_constant(system->second);
    }
    if (known == nullptr && !is_target) refuse_unknown_constant(unit, name);
    Symbol& symbol = unit.symbol(name);
    if (symbol.is_external) throw Error(name + " is EXTERNAL, so its value is %LOC(" + name + ')');
    if (symbol.is_intrinsic) throw Error("an intrinsic function cannot be an argument here");
    const Type type = unit.type_of(symbol);
    symbol.is_used = true;
    return {.code = symbol.code,
            .type = type,
            .is_variable = true,
            .is_array = !symbol.bounds.empty(),
            .has_unknown_size = !symbol.bounds.empty() && symbol.bounds.back().upper.is(Kind::omitted)};
}

Value field_of(const Value& record, const std::string& name) {
    if (!record.type.is_record()) throw Error("what stands before ." + name + " is not a record");
    const std::vector<Field>& fields = record.type.structure->fields;
    const auto field = std::ranges::find(fields, name, &Field::name);
    if (field == fields.end()) throw Error("the record has no field " + name);
    return {.code = record.code + '%' + name_code(name),
            .type = field->type,
            .is_variable = true,
            .is_array = record.is_array || !field->extents.empty()};
}

Value substring(Unit& unit, const Value& whole, const Expression& range) {
    if (range.operands.size() != 2) throw Error("a substring has two bounds");
    const auto bound = [&](const Expression& given, std::int64_t usual) {
        return given.is(Kind::omitted) ? Value{.number = usual} : as_whole(evaluate(unit, given));
    };
    const Value first = bound(range.operands[0], 1);
    const Value last = bound(range.operands[1], whole.type.size);
    if (whole.text && first.number && last.number && *first.number >= 1 && *last.number <= whole.type.size) {
        const std::int64_t count = *last.number - *first.number + 1;
        return text_constant(count > 0 ? whole.text->substr(*first.number - 1, count) : "");
    }
    return {.code = whole.code + '(' + first.code + ':' + last.code + ')',
            .type = text_type(),
            .is_variable = whole.is_variable,
            .is_array = whole.is_array};
}

Value part_of(Unit& unit, Value whole, std::span<const Expression> subscripts) {
    if (!whole.is_array) {
        if (!whole.type.is_text() || subscripts.size() != 1 || !subscripts[0].is(Kind::range)) {
            throw Error("something that is not an array has subscripts");
        }
        return substring(unit, whole, subscripts[0]);
    }
    Words codes;
    whole.is_array = whole.has_unknown_size = false;
    for (const Expression& subscript : subscripts) {
        Words parts;
        for (const Expression& part : subscript.is(Kind::range) ? subscript.operands : std::vector{subscript}) {
            parts.push_back(part.is(Kind::omitted) ? "" : whole_code(unit, part));
        }
        whole.is_array |= subscript.is(Kind::range);
        codes.push_back(join(parts, ":"));
    }
    whole.code += '(' + join(codes, ",") + ')';
    return whole;
}

Value statement_function_value(Unit& unit, const Symbol& function, const std::vector<Type>& parameters,
                               std::span<const Expression> arguments) {
    if (arguments.size() != parameters.size()) throw Error(function.name + " has the wrong number of arguments");
    Words codes;
    for (std::size_t index = 0; index < arguments.size(); ++index) {
        codes.push_back(converted(evaluate(unit, arguments[index]), parameters[index]).code);
    }
    return {function.code + '(' + join(codes, ",") + ')', unit.type_of(function)};
}

Value applied_value(Unit& unit, const Expression& expression) {
    const Expression& head = expression.operands.front();
    const auto arguments = std::span(expression.operands).subspan(1);
    const Symbol* symbol = head.is(Kind::name) ? unit.find(head.text) : nullptr;
    const bool has_range = arguments.size() == 1 && arguments[0].is(Kind::range);
    if (!head.is(Kind::name) || has_range || (symbol != nullptr && !symbol->bounds.empty())) {
        return part_of(unit, evaluate(unit, head), arguments);
    }
    if (symbol != nullptr && symbol->statement_parameters) {
        return statement_function_value(unit, *symbol, *symbol->statement_parameters, arguments);
    }
    const std::optional<Value> intrinsic = intrinsic_value(unit, head.text, arguments);
    return intrinsic ? *intrinsic : function_value(unit, head.text, arguments);
}

Value complex_constant(const Value& real, const Value& imaginary) {
    const Type type = common_type({Type::Base::complex, 8}, common_type(real.type, imaginary.type));
    return {fmt::format("cmplx({},{},{})", real.code, imaginary.code, type.kind()), type};
}

/// Gives a constant of single precision, with or without a sign, another kind.
Expression with_kind(Expression expression, std::int64_t kind) {
    if (expression.is(Kind::unary) || expression.is(Kind::parenthesised))
        expression.operands[0] = with_kind(expression.operands[0], kind);
    if (expression.is(Kind::real) && expression.operands.empty() &&
        expression.text.find_first_of("DQ") == std::string::npos) {
        expression.operands.push_back({Kind::integer, std::to_string(kind)});
    }
    return expression;
}

}  // namespace

Value value_for(Unit& unit, const Expression& expression, const Type& type) {
    const bool extends = unit.dialect.extends_constants && type.base == Type::Base::real && type.size > 4;
    return converted(extends ? evaluate(unit, with_kind(expression, type.size)) : evaluate(unit, expression), type);
}

Value evaluate(Unit& unit, const Expression& expression) {
    const std::string& text = expression.text;
    const auto operand = [&](std::size_t index) { return evaluate(unit, expression.operands[index]); };
    switch (expression.kind) {
        case Kind::integer:
        case Kind::real:
        case Kind::typeless: return literal(unit, expression);
        case Kind::logical: return whole_constant(text == "TRUE" ? -1 : 0, logical_longword);
        case Kind::text: return text_constant(text);
        case Kind::hollerith: {
            Value value = text_constant(text);
            value.form = Form::hollerith;
            return value;
        }
        case Kind::complex: return complex_constant(as_number(operand(0)), as_number(operand(1)));
        case Kind::name: return named_value(unit, text, false);
        case Kind::applied: return applied_value(unit, expression);
        case Kind::member: return field_of(operand(0), text);
        case Kind::unary: return unary_operation(text, operand(0));
        case Kind::binary: return binary_operation(text, operand(0), operand(1));
        case Kind::parenthesised: {
            Value value = operand(0);
            if (std::exchange(value.is_variable, false)) value.code = '(' + value.code + ')';
            return value;
        }
        case Kind::built_in:
            if (text == "LOC") return location_of(unit, expression.operands[0]);
            throw Error('%' + text + " can only be a whole argument of a call");
        case Kind::keyword: throw Error("arguments by keyword are not supported");
        default: throw Error("a value is missing");
    }
}

Value variable(Unit& unit, const Expression& expression) {
    Value value = expression.is(Kind::name) ? named_value(unit, expression.text, true) : evaluate(unit, expression);
    if (!value.is_variable) throw Error(base_name(expression) + " is not a variable or an array");
    return value;
}

std::string whole_code(Unit& unit, const Expression& expression) { return as_whole(evaluate(unit, expression)).code; }

std::int64_t constant_number(Unit& unit, const Expression& expression) {
    const std::optional<std::int64_t> number = as_number(evaluate(unit, expression)).number;
    if (!number) throw Error("an integer constant is needed here");
    return *number;
}

std::string condition(Unit& unit, const Expression& expression) {
    const auto operand = [&](std::size_t index) { return condition(unit, expression.operands[index]); };
    if (expression.is(Kind::parenthesised)) return operand(0);
    if (expression.is(Kind::unary) && expression.text == "NOT") return "(.not." + operand(0) + ')';
    if (expression.is(Kind::binary) && is_letter(expression.text[0])) {
        const std::string left = operand(0);
        return '(' + left + '.' + to_lower(expression.text) + '.' + operand(1) + ')';
    }
    return low_bit(evaluate(unit, expression));
}

std::optional<std::vector<Extent>> constant_extents(Unit& unit, const std::vector<Bounds>& bounds) {
    std::vector<Extent> extents;
    for (const Bounds& each : bounds) {
        if (each.upper.is(Kind::omitted)) return std::nullopt;
        const std::optional<std::int64_t> lower = each.lower.is(Kind::omitted) ? 1 : evaluate(unit, each.lower).number;
        const std::optional<std::int64_t> upper = evaluate(unit, each.upper).number;
        if (!lower || !upper) return std::nullopt;
        extents.push_back({*lower, *upper});
    }
    return extents;
}

const std::string& base_name(const Expression& designator) {
    const bool is_part = designator.is(Kind::applied) || designator.is(Kind::member);
    return is_part ? base_name(designator.operands.front()) : designator.text;
}

}  // namespace vms::cc::fortran
