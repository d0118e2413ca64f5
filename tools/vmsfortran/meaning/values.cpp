#include "vmsfortran/meaning/values.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/text/text.h"
#include "driver/error.h"
#include "wire/bytes.h"

namespace vms::cc::fortran {
namespace {

using Base = Type::Base;
using Form = Value::Form;

/// A character constant that meets a number is a Hollerith constant.
Value characters_as(const std::string& text, const Type& type) {
    if (text.find_last_not_of(' ') + 1 > static_cast<std::size_t>(type.size)) {
        throw Error(fmt::format("'{}' is too long for a number of {} bytes", text, type.size));
    }
    std::string bytes = text;
    bytes.resize(type.size, ' ');
    if (type.is_whole()) return whole_constant(wire::from_bytes<std::int64_t>(bytes), type);
    const std::string zero =
        fmt::format(type.base == Base::real ? fmt::runtime("0.0_{}") : fmt::runtime("(0.0_{0},0.0_{0})"), type.kind());
    return {fmt::format("transfer({},{})", text_constant(bytes).code, zero), type};
}

bool adapts(const Value& value) { return value.form == Form::typeless || value.text.has_value(); }

/// An operand without a type of its own takes the other's, if it fits that.
Value operand(const Value& value, const Value& other) {
    if (!adapts(value) || adapts(other)) return as_number(value);
    const Type type = as_number(other).type;
    const bool fits = value.text ? std::ssize(*value.text) <= type.size
                                 : type.size >= 8 || value.number.value_or(0) >> 8 * type.size == 0;
    return fits ? converted(value, type) : as_number(value);
}

Value with_shape(Value result, const Value& left, const Value& right) {
    result.is_array = left.is_array || right.is_array;
    return result;
}

std::optional<std::int64_t> folded(const std::string& name, std::int64_t left, std::int64_t right) {
    const auto a = static_cast<std::uint64_t>(left);
    const auto b = static_cast<std::uint64_t>(right);
    if (name == "+") return a + b;
    if (name == "-") return a - b;
    if (name == "*") return a * b;
    if (name == "/" && right == 0) throw Error("division by zero");
    if (name == "/") return right == -1 ? -a : left / right;
    if (name == "AND") return a & b;
    if (name == "OR") return a | b;
    if (name == "NEQV") return a ^ b;
    if (name == "EQV") return ~(a ^ b);
    if (name != "**" || b > 64) return std::nullopt;
    std::uint64_t power = 1;
    for (std::uint64_t count = 0; count < b; ++count) power *= a;
    return power;
}

Value as_text(const Value& value) { return converted(value, text_type()); }

Value concatenation(const Value& left, const Value& right) {
    if (left.text && right.text) return text_constant(*left.text + *right.text);
    return {'(' + left.code + "//" + right.code + ')', text_type()};
}

}  // namespace

Value whole_constant(std::int64_t number, const Type& type) {
    const int unused = 64 - 8 * static_cast<int>(type.size);
    number = number << unused >> unused;
    const std::string code = fmt::format("{}_{}", number, type.size);
    return {.code = number < 0 ? '(' + code + ')' : code, .type = type, .number = number};
}

Value text_constant(const std::string& text) {
    std::string code = "'";
    for (const char c : text) {
        const bool is_plain = c >= ' ' && c <= '~' && c != '\\' && c != '\'';
        code += is_plain    ? std::string(1, c)
                : c == '\'' ? "''"
                            : fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
    }
    return {.code = code + '\'', .type = text_type(std::ssize(text)), .text = text};
}

Value condition_value(std::string code) { return {std::move(code), logical_longword, Form::condition}; }

Value as_number(const Value& value) {
    if (value.form == Form::condition) return with_shape({"merge(-1,0," + value.code + ')', value.type}, value, value);
    if (value.text) return characters_as(*value.text, value.text->size() > 4 ? quadword : longword);
    if (!value.type.is_number())
        throw Error(value.type.is_text() ? "a CHARACTER value is used as a number" : "a record is used as a number");
    Value plain = value;
    plain.form = Form::plain;
    return plain;
}

Value as_whole(const Value& value) {
    const Value number = as_number(value);
    return number.type.is_whole() ? number : converted(number, longword);
}

Value converted(const Value& value, const Type& type) {
    if (type.is_record()) {
        if (value.type != type) throw Error("a record can be given only a record of the same structure");
        return value;
    }
    if (type.is_text()) {
        if (value.text) return text_constant(*value.text);
        if (value.type.is_text()) return value;
        if (!value.number || *value.number < INT8_MIN || *value.number > UINT8_MAX)
            throw Error("a number is used as a CHARACTER value");
        return text_constant(std::string(1, static_cast<char>(*value.number)));
    }
    if (value.text) return characters_as(*value.text, type);
    if (value.number && type.is_whole()) return whole_constant(*value.number, type);
    if (value.form == Form::typeless && value.number != 0) {
        throw Error("a bit pattern for a floating-point number would mean another number here");
    }
    // On a VAX the status would stay the same 32 bits.
    if (value.form == Form::status && type == single_real) return {"transfer(" + value.code + ",0.0)", type};
    const Value number = as_number(value);
    if (number.type.size == type.size &&
        (number.type.base == type.base || (number.type.is_whole() && type.is_whole()))) {
        return with_shape({number.code, type}, number, number);
    }
    const char* function = type.is_whole() ? "int" : type.base == Base::real ? "real" : "cmplx";
    return with_shape({fmt::format("{}({},kind={})", function, number.code, type.kind()), type}, number, number);
}

std::string low_bit(const Value& value) {
    if (value.form == Form::condition) return value.code;
    if (value.type.is_number() && !value.type.is_whole()) {
        throw Error("a REAL value is used as a condition; a status needs an INTEGER");
    }
    return "btest(" + as_number(value).code + ",0)";
}

Type common_type(const Type& left, const Type& right) {
    const Base base = std::max(left.base, right.base);
    if (left.is_whole() != right.is_whole()) return left.is_whole() ? right : left;
    return {base, std::max(left.kind(), right.kind()) * (base == Base::complex ? 2 : 1)};
}

Value unary_operation(const std::string& name, const Value& operand) {
    if (name == "NOT" && operand.form == Form::condition) return condition_value("(.not." + operand.code + ')');
    if (name == "NOT") return binary_operation("EQV", operand, whole_constant(0, as_number(operand).type));
    Value number = as_number(operand);
    if (number.type.is_whole()) number.type.base = Base::integer;
    if (!number.number) return with_shape({'(' + name + number.code + ')', number.type}, number, number);
    const auto negated = static_cast<std::int64_t>(-static_cast<std::uint64_t>(*number.number));
    return name == "+" ? number : whole_constant(negated, negated == INT32_MIN ? longword : number.type);
}

Value binary_operation(const std::string& name, const Value& left, const Value& right) {
    static const std::map<std::string, std::string> bit_functions{
        {"AND", "iand({},{})"}, {"OR", "ior({},{})"}, {"NEQV", "ieor({},{})"}, {"EQV", "not(ieor({},{}))"}};
    if (name == "//") return concatenation(as_text(left), as_text(right));
    const bool compares = name.find_first_of("=<>") != std::string::npos;
    const auto is_textual = [](const Value& value) { return value.type.is_text() || value.form == Form::typeless; };
    if (compares && is_textual(left) && is_textual(right) && (left.type.is_text() || right.type.is_text())) {
        return condition_value('(' + as_text(left).code + name + as_text(right).code + ')');
    }
    const auto bits = bit_functions.find(name);
    if (bits != bit_functions.end() && left.form == Form::condition && right.form == Form::condition) {
        return condition_value('(' + left.code + '.' + to_lower(name) + '.' + right.code + ')');
    }
    const Value a = operand(left, right);
    const Value b = operand(right, left);
    if (compares) return with_shape(condition_value('(' + a.code + name + b.code + ')'), a, b);
    Type type = common_type(a.type, b.type);
    if (bits == bit_functions.end() && type.is_whole()) type.base = Base::integer;
    if (const auto number = a.number && b.number ? folded(name, *a.number, *b.number) : std::nullopt) {
        return whole_constant(*number, type);
    }
    if (bits == bit_functions.end()) return with_shape({'(' + a.code + name + b.code + ')', type}, a, b);
    if (!type.is_whole()) throw Error("a REAL value is used with a logical operator");
    return with_shape({fmt::format(fmt::runtime(bits->second), converted(a, type).code, converted(b, type).code), type},
                      a, b);
}

}  // namespace vms::cc::fortran
