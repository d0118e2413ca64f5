#include "vmsfortran/meaning/unit.h"

#include <fmt/core.h>

#include "base/text/text.h"
#include "driver/error.h"
#include "driver/system_names.h"
#include "vmsfortran/meaning/intrinsics.h"

namespace vms::cc::fortran {

std::string SourceFile::new_name(std::string_view purpose) { return fmt::format("vms${}{}", purpose, ++name_count); }

Unit::Unit(SourceFile& source_file) : file(source_file), dialect(source_file.dialect) {
    implicit_types.fill(single_real);
    for (char letter = 'I'; letter <= 'N'; ++letter) implicit_types[letter - 'A'] = longword;
}

Symbol& Unit::symbol(const std::string& name) {
    const auto [found, is_new] = symbols.try_emplace(name);
    if (is_new) found->second = {.name = name, .code = name_code(name), .where = where};
    return found->second;
}

Symbol* Unit::find(const std::string& name) {
    const auto found = symbols.find(name);
    return found != symbols.end() ? &found->second : nullptr;
}

Type Unit::type_of(const Symbol& symbol) const {
    if (symbol.type) return *symbol.type;
    if (system.routine_prefixes.contains(facility_prefix(symbol.name)) && !symbol.is_result) return longword;
    const char first = symbol.name.front();
    const std::optional<Type>& implicit = implicit_types[is_letter(first) ? first - 'A' : 0];
    if (implicit) return *implicit;
    if (find_routine(symbol.name) != nullptr) return longword;
    throw Error(symbol.name + " has no type");
}

std::string Unit::temporary(const Type& type) {
    std::string name = file.new_name("t");
    extra_declarations.insert(type_code(type) + " :: " + name);
    return name;
}

int Unit::new_label() {
    int label = 99'999;
    while (!labels.insert(label).second) --label;
    return label;
}

std::string Unit::runtime(const std::string& name, const std::optional<Type>& result) {
    std::string code = "vms$for_" + name;
    file.renames[code + '_'] = "for$" + name;
    if (result) extra_declarations.insert(type_code(*result) + ", external :: " + code);
    return code;
}

std::string type_code(const Type& type) {
    if (type.is_record()) return "record /" + type.structure->code + '/';
    if (type.is_text())
        return type.size == Type::unknown_length ? "character(*)" : fmt::format("character({})", type.size);
    return fmt::format("{}({})",
                       type.is_whole()                 ? "integer"
                       : type.base == Type::Base::real ? "real"
                                                       : "complex",
                       type.kind());
}

std::string common_code(const std::string& block) { return "vms$common_" + to_lower(block); }

std::string name_code(const std::string& name) {
    const std::string lower = to_lower(name);
    return !is_letter(name.front()) ? "x$" + lower : is_intrinsic_name(name) ? lower + '$' : lower;
}

}  // namespace vms::cc::fortran
