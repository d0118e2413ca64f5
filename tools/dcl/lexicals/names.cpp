#include <lnmdef.h>

#include <array>

#include "common/logical_names.h"
#include "dcl/lexicals/lexicals.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

/// In the order of their numbers.
constexpr std::array<const char*, 4> access_modes{"KERNEL", "EXECUTIVE", "SUPERVISOR", "USER"};

std::uint8_t access_mode(const std::string& keyword) {
    for (std::size_t mode = 0; mode < access_modes.size(); ++mode) {
        if (keyword == access_modes[mode]) return mode;
    }
    refuse(CLI$_IVKEYW, keyword);
}

Value describe_name(const LogicalName& name, std::size_t index, const std::string& item) {
    const Equivalence value = index < name.values.size() ? name.values[index] : Equivalence{};
    const std::map<std::string_view, std::uint32_t> attributes{
        {"CLUSTERWIDE", LNM$M_CLUSTERWIDE}, {"CONCEALED", LNM$M_CONCEALED}, {"CONFINE", LNM$M_CONFINE},
        {"CRELOG", LNM$M_CRELOG},           {"NO_ALIAS", LNM$M_NO_ALIAS},   {"TABLE", LNM$M_TABLE},
        {"TERMINAL", LNM$M_TERMINAL}};
    if (item == "VALUE") return value.text;
    if (item == "LENGTH") return static_cast<std::int32_t>(value.text.size());
    if (item == "MAX_INDEX") return static_cast<std::int32_t>(name.values.size()) - 1;
    if (item == "TABLE_NAME") return name.table;
    if (item == "ACCESS_MODE") return access_modes.at(name.mode);
    const auto attribute = attributes.find(item);
    if (attribute == attributes.end()) refuse(CLI$_IVKEYW, item);
    return Value::truth((value.attributes & attribute->second) != 0);
}

Value translate_name(Interpreter& /*interpreter*/, const Arguments& arguments) {
    bool ignore_case = true;
    for (const std::string& option : split(keyword_argument(arguments[4]), ',')) {
        if (option == "CASE_SENSITIVE") {
            ignore_case = false;
        } else if (option != "CASE_BLIND" && option != "INTERLOCKED" && option != "NONINTERLOCKED") {
            refuse(CLI$_IVKEYW, option);
        }
    }
    const std::string name = arguments[0]->string();
    if (name.empty()) return "";
    const Result<LogicalName> found = look_up(name, keyword_argument(arguments[1], default_tables),
                                              access_mode(keyword_argument(arguments[3], "USER")), ignore_case);
    if (found.status() == SS$_NOLOGNAM || found.status() == SS$_NOLOGTAB) return "";
    if (!found.ok()) refuse(found.status());
    return describe_name(*found, arguments[2].value_or(0).integer(), keyword_argument(arguments[5], "VALUE"));
}

Value logical(Interpreter& interpreter, const Arguments& arguments) {
    return translate_name(interpreter, {arguments[0], {}, {}, {}, "CASE_SENSITIVE", {}});
}

}  // namespace

std::vector<Lexical> name_lexicals() {
    return {
        {"F$LOGICAL", 1, 1, logical, "name", "An older form of F$TRNLNM."},
        {"F$TRNLNM", 1, 6, translate_name, "name, table, index, mode, case, item",
         "The value or an attribute of a logical name."},
    };
}

}  // namespace vms::dcl
