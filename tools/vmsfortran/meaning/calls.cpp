#include "vmsfortran/meaning/calls.h"

#include <fmt/core.h>

#include "base/text/text.h"
#include "driver/error.h"
#include "driver/system_names.h"
#include "vmsfortran/meaning/argument_counts.h"
#include "vmsfortran/meaning/expressions.h"

namespace vms::cc::fortran {
namespace {

using Kind = Expression::Kind;
using Base = Type::Base;
using Way = Passed::Kind;

struct TypeRow {
    Base base;
    std::int64_t size;
    const char* c_type;
    int data_type;
};

constexpr std::array<TypeRow, 9> type_rows{{{Base::integer, 1, "signed char", DSC$K_DTYPE_B},
                                            {Base::integer, 2, "short", DSC$K_DTYPE_W},
                                            {Base::integer, 4, "int", DSC$K_DTYPE_L},
                                            {Base::integer, 8, "long", DSC$K_DTYPE_Q},
                                            {Base::real, 4, "float", DSC$K_DTYPE_FS},
                                            {Base::real, 8, "double", DSC$K_DTYPE_FT},
                                            {Base::real, 16, "__float128", DSC$K_DTYPE_FX},
                                            {Base::complex, 8, "_Complex float", DSC$K_DTYPE_FSC},
                                            {Base::complex, 16, "_Complex double", DSC$K_DTYPE_FTC}}};

const TypeRow* row_for(const Type& type) {
    const auto* row = std::ranges::find_if(type_rows, [&](const TypeRow& each) {
        return each.base == std::max(type.base, Base::integer) && each.size == type.size;
    });
    return row != type_rows.end() ? row : nullptr;
}

void set_result(Signature& signature, const Type& type) {
    signature.returns_text = type.is_text();
    if (type.is_text()) return;
    const TypeRow* row = row_for(type);
    if (row == nullptr) throw Error("a function of this type is not supported");
    signature.result = row->c_type;
}

bool is_routine(Unit& unit, const Expression& expression) {
    if (!expression.is(Kind::name)) return false;
    if (const Symbol* symbol = unit.find(expression.text)) {
        if (symbol->is_external || symbol->is_used || symbol->is_dummy || symbol->definition)
            return symbol->is_external;
    }
    return unit.system.routine_prefixes.contains(facility_prefix(expression.text)) &&
           find_routine(expression.text) != nullptr;
}

/// RAN has the same generator.
bool is_random(const Unit& unit, const std::string& name) {
    return name == "MTH$RANDOM" && !unit.file.defined_routines.contains(name);
}

Value address_of(Unit& unit, const std::string& variable_code) {
    return {unit.runtime("location", longword) + "(%val(loc(" + variable_code + ")))", longword};
}

/// Of a routine, or of a symbol that the linker knows, such as a condition value.
Value external_value(Unit& unit, const std::string& name) {
    const Symbol& symbol = unit.symbol(name);
    if (symbol.is_dummy) return address_of(unit, symbol.code);
    if (const std::optional<std::int32_t> known = system_value(name)) return whole_constant(*known);
    const std::string function = unit.file.new_name("a");
    unit.file.glue.add_address(function + '_', name);
    unit.extra_declarations.insert("integer(4), external :: " + function);
    return {function + "()", longword};
}

class Call {
public:
    Call(Unit& unit, const std::string& name, std::span<const Expression> arguments)
        : unit_(unit), symbol_(unit.symbol(name)), code_(unit.file.new_name("c")) {
        if (symbol_.definition || (symbol_.is_used && !symbol_.is_dummy && !symbol_.is_result)) {
            throw Error(name + " is a variable or a constant, and neither an array nor a routine");
        }
        symbol_.is_external = !symbol_.is_result;
        if (symbol_.is_dummy) codes_.push_back(symbol_.code);
        if (!symbol_.is_dummy) unit.file.called_routines.insert(name);
        const auto has_mechanism = [](const Expression& each) { return each.is(Kind::built_in) && each.text != "LOC"; };
        if (!symbol_.is_dummy && !arguments.empty() && std::ranges::none_of(arguments, has_mechanism))
            unit.file.plainly_called_routines.insert(name);
        for (const Expression& argument : arguments) add(argument);
    }

    /// Returns the call without the word CALL.
    std::string finish(const std::optional<Type>& result) {
        if (result) set_result(signature_, *result);
        if (result) unit_.extra_declarations.insert(type_code(*result) + ", external :: " + code_);
        const std::string name = symbol_.is_dummy ? "" : is_random(unit_, symbol_.name) ? "FOR$RAN" : symbol_.name;
        std::string symbol = code_ + '_';
        if (!name.empty()) symbol = announce_count(unit_, symbol, name, signature_.arguments.size());
        unit_.file.glue.add_call(symbol, name, signature_);
        return code_ + '(' + join(codes_, ",") + ')';
    }

private:
    void pass(std::string code, Way way = Way::word, int data_type = DSC$K_DTYPE_T) {
        codes_.push_back(std::move(code));
        signature_.arguments.push_back({way, data_type});
    }

    void pass_value(const Value& value) {
        const Value number = as_number(value);
        if (number.type.is_whole()) return pass("%val(" + converted(number, quadword).code + ')');
        // A system routine takes no floating-point argument, so to it these are 32 bits like any others.
        if (number.type == single_real && find_routine(symbol_.name) != nullptr) {
            return pass("%val(transfer(" + number.code + ",0))");
        }
        if (number.type != single_real && number.type != double_real) throw Error("%VAL cannot pass this type");
        pass("%val(" + number.code + ')', number.type == single_real ? Way::single : Way::double_float);
    }

    void pass_descriptor(const Value& value) {
        if (value.type.is_text()) return pass(value.code, Way::text);
        const TypeRow* row = row_for(value.type);
        const std::string whole = value.is_array && !value.has_unknown_size ? "sizeof(" + value.code + ')' : "0_8";
        pass(fmt::format("{},%val({}_8),%val({})", value.code, value.type.size, whole), Way::array,
             row != nullptr ? row->data_type : DSC$K_DTYPE_Z);
    }

    /// A routine that takes a literal for an array of bytes may look for a NUL at its end.
    std::string terminated(const std::string& text) {
        const std::string name = unit_.file.new_name("l");
        unit_.extra_declarations.insert(
            fmt::format("character({}), save :: {} = {}", text.size() + 1, name, text_constant(text + '\0').code));
        return fmt::format("{}(1:{})", name, text.size());
    }

    /// gfortran's own function takes numbers as any routine does, but not CHARACTER values.
    void pass_intrinsic(const std::string& name) {
        if (name == "LEN" || name == "INDEX") throw Error(name + " cannot be an argument here");
        unit_.extra_declarations.insert("intrinsic " + to_lower(name));
        pass(to_lower(name));
    }

    void add(const Expression& argument) {
        if (argument.is(Kind::omitted)) return pass("%val(0_8)");
        if (argument.is(Kind::label)) return codes_.push_back('*' + argument.text);
        const std::string mechanism = argument.is(Kind::built_in) && argument.text != "LOC" ? argument.text : "";
        const Expression& given = mechanism.empty() ? argument : argument.operands[0];
        if (is_routine(unit_, given) && mechanism != "DESCR") return pass_value(external_value(unit_, given.text));
        const Symbol* named = given.is(Kind::name) ? unit_.find(given.text) : nullptr;
        if (named != nullptr && named->is_intrinsic && mechanism.empty()) return pass_intrinsic(given.text);
        Value value = evaluate(unit_, given);
        if (value.type.is_number()) value = as_number(value);
        if (mechanism == "VAL") return pass_value(value);
        if (mechanism == "DESCR") return pass_descriptor(value);
        if (!mechanism.empty() && mechanism != "REF") throw Error("there is no built-in function %" + mechanism);
        // As on Alpha, a constant or an expression serves a routine that wants a wider one, such as a privilege mask.
        if (value.type.is_whole() && !value.is_variable && !value.is_array)
            return pass(converted(value, quadword).code);
        if (!value.type.is_text()) return pass(value.code);
        if (value.form == Value::Form::hollerith) {
            // The routine may take it for a number of any size, or look for its end.
            const std::string text = value.text.value_or("");
            return pass(text_constant(text + std::string(-text.size() % 4, ' ') + '\0').code, Way::bare_text);
        }
        if (value.text && find_routine(symbol_.name) == nullptr) value.code = terminated(*value.text);
        pass(value.code, mechanism == "REF" ? Way::bare_text : value.text ? Way::literal : Way::text);
    }

    Unit& unit_;
    Symbol& symbol_;
    std::string code_;
    Words codes_;
    Signature signature_;
};

}  // namespace

Value function_value(Unit& unit, const std::string& name, std::span<const Expression> arguments) {
    const auto own_result = unit.result_names.find(name);
    const Symbol& symbol = unit.symbol(own_result != unit.result_names.end() ? own_result->second : name);
    Type type = is_random(unit, name) ? single_real : unit.type_of(symbol);
    if (type.size == Type::unknown_length) throw Error("the function " + name + " needs a constant length");
    const bool is_status = !symbol.type && type.base == Base::real && !unit.file.defined_routines.contains(name) &&
                           (find_routine(name) != nullptr || name == "FOR$RAB");
    if (is_status) type = longword;
    return {Call(unit, name, arguments).finish(type), type, is_status ? Value::Form::status : Value::Form::plain};
}

void emit_call(Unit& unit, const std::string& name, std::span<const Expression> arguments) {
    unit.emit("call " + Call(unit, name, arguments).finish(std::nullopt));
}

Value location_of(Unit& unit, const Expression& expression) {
    if (is_routine(unit, expression)) return external_value(unit, expression.text);
    Value value = evaluate(unit, expression);
    if (value.is_variable) return address_of(unit, value.code);
    if (value.is_array) throw Error("%LOC of an array expression is not supported");
    const std::string kept = unit.file.new_name("k");
    unit.extra_declarations.insert("integer(8), save :: " + kept);
    if (value.type.is_number()) value.code = fmt::format("{},%val({}_8)", as_number(value).code, value.type.size);
    return {unit.runtime("keep", longword) + '(' + kept + ',' + value.code + ')', longword};
}

void define_entry(Unit& unit, const EntryPoint& entry) {
    Signature signature;
    if (unit.kind == Unit::Kind::function)
        set_result(signature, unit.type_of(unit.symbol(unit.result_names.at(entry.name))));
    for (const std::string& name : entry.dummies) {
        if (name == "*") continue;
        const Symbol& dummy = unit.symbol(name);
        signature.arguments.push_back({!dummy.is_external && unit.type_of(dummy).is_text() ? Way::text : Way::word});
    }
    unit.file.glue.add_entry(entry.name, entry.code + '_', signature, count_preparation(unit, entry, signature));
}

}  // namespace vms::cc::fortran
