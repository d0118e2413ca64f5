#include "vmsfortran/source/system_modules.h"

#include <stsdef.h>

#include <algorithm>

#include "base/text/text.h"
#include "driver/system_names.h"
#include "vmsfortran/source/constant_modules.h"

namespace vms::cc::fortran {
namespace {

struct ModuleRow {
    std::string_view name;
    std::string_view table;
};

struct FieldRow {
    std::string_view table;
    const char* structure;
    int structure_size;
    const char* name;
    int offset;
    int size;
    int count;
    bool is_text;
};

constexpr ModuleRow module_rows[] = {
#include "generated/module_rows.inc"
};

constexpr FieldRow field_rows[] = {
#include "generated/field_rows.inc"
};

constexpr std::string_view iostat_module = "$FORIOSDEF";

std::string routine_prefix(const std::string& module) {
    if (module == "$SYSSRVNAM") return "SYS$";
    return module.ends_with("$ROUTINES") ? facility_prefix(module) : "";
}

bool is_named(const ModuleRow& row, std::string_view module) {
    return module.starts_with('$') && equal_ignoring_case(row.name, module.substr(1));
}

void add_structures(std::map<std::string, Structure>& structures, std::string_view table) {
    std::map<std::string, Structure> added;
    for (const FieldRow& row : field_rows) {
        if (row.table != table) continue;
        Structure& structure = added[row.structure];
        structure.size = row.structure_size;
        structure.alignment = std::max<std::int64_t>(structure.alignment, row.is_text ? 1 : row.size);
        structure.fields.push_back({row.name,
                                    {row.is_text ? Type::Base::character : Type::Base::integer, row.size},
                                    row.count == 0 ? std::vector<Extent>() : std::vector<Extent>{{1, row.count}},
                                    row.offset});
    }
    // Fortran has the start of every XAB as a structure of its own. Programs take dates through it as if it were a
    // whole XABDAT, so it has the room of one.
    if (added.contains("XABRDTDEF")) {
        added["XABDEF"] = added.at("XABRDTDEF");
        added.at("XABDEF").size = added.at("XABDATDEF").size;
    }
    structures.merge(added);
}

}  // namespace

std::string facility_prefix(const std::string& name) { return name.substr(0, name.find('$') + 1); }

bool is_system_module(const std::string& name) {
    return name == iostat_module || !routine_prefix(name).empty() || !constants_of_module(name).empty() ||
           std::ranges::any_of(module_rows, [&](const ModuleRow& row) { return is_named(row, name); });
}

void SystemDefinitions::include(const std::string& module) {
    if (!routine_prefix(module).empty()) routine_prefixes.insert(routine_prefix(module));
    for (const auto& [name, value] : constants_of_module(module)) {
        constant_prefixes.insert(facility_prefix(name));
        constants[name] = value;
    }
    const bool wants_numbers = module == iostat_module;
    for (const ModuleRow& row : module_rows) {
        if (!is_named(row, wants_numbers ? "$FORDEF" : module)) continue;
        add_structures(structures, row.table);
        for (const SystemConstant& constant : system_constants()) {
            if (constant.module != row.table) continue;
            std::string name(constant.name);
            constant_prefixes.insert(facility_prefix(name));
            if (wants_numbers) name.insert(facility_prefix(name).size(), "IOS");
            // Fortran's definitions are longwords, so a mask for a higher bit has no name there.
            if (constant.value > UINT32_MAX) continue;
            constants[name] =
                static_cast<std::int32_t>(wants_numbers ? (constant.value & STS$M_CODE) >> STS$V_CODE : constant.value);
        }
    }
}

}  // namespace vms::cc::fortran
