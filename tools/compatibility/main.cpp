// Prints docs/compatibility.md from the tables that drive the code.

#include <fmt/core.h>

#include <set>

#include "base/support/routine_table.h"
#include "base/text/text.h"
#include "catalogue/catalogue.h"
#include "dcl/commands/commands.h"
#include "dcl/lexicals/lexicals.h"
#include "wire/qui_table.h"
#include "wire/sjc_table.h"

namespace vms {
namespace {

constexpr std::string_view introduction = R"(# Compatibility

`./dev generate` makes this page from the tables that the code runs on. **Full** means as OpenVMS documents it.
**Partial** has a note on what differs. **Absent** is refused with a failure status. [What links](#what-links) says
what becomes of a routine or C function that is not listed.
)";

constexpr std::string_view linking = R"(
## What links

In the VMS model, a program can call the routines and C functions above, and use the variables of the C headers. A call
of anything else that it does not define is a link error that names it, with these exceptions:

- gcc turns some calls into calls of `mempcpy`, `stpcpy`, `sincos`, `sincosf`, `rintf`, `roundf` and `truncf`, so those
  link too. It also has functions built in, such as `alloca`, which need no library.
- Fortran has its [intrinsic routines](fortran.md), and `ERRSET`, `ERRTST` and `FOR$RAB`.
- The drivers call some routines whose names begin with `FOR$`, `COB$`, `DECC$` or `VMS$`. These are vmscompat's own,
  and need not take the arguments of an OpenVMS routine of the same name.
- In COBOL, a `CALL` whose program name is in a data item is looked up only when it is executed.

In the native model the routines are the same, and the C library is all of Linux's.
)";

void begin_table(std::string_view title, const std::vector<std::string>& columns) {
    fmt::print("\n## {}\n\n| {} |\n|{}\n", title, join(columns, " | "),
               join(std::vector<std::string>(columns.size(), " --- |"), ""));
}

template <typename Item, typename Functions>
std::string functions_of(const Item& item, const Functions& functions) {
    std::vector<std::string> names;
    for (const auto& function : functions) {
        if (item.is_valid_for(function.code)) names.emplace_back(function.name.substr(function.name.find('_') + 1));
    }
    return names.size() == functions.size() ? "all" : join(names, ", ");
}

std::string range_of(const wire::SjcItem& item) {
    if (item.most == UINT32_MAX || item.type == wire::SjcType::flag) return "";
    const std::string range =
        item.least == item.most ? std::to_string(item.most) : fmt::format("{} to {}", item.least, item.most);
    return item.type == wire::SjcType::longword ? range : range + " bytes";
}

void print_queue_services() {
    begin_table("$SNDJBC functions", {"Function", "Support", "Note"});
    for (const auto& each : wire::sjc_functions())
        fmt::print("| `{}` | {} |\n", each.name, support_cells(each.name, each.support, each.note));
    begin_table("$SNDJBC items", {"Item", "Range", "Functions", "Support", "Note"});
    for (const auto& each : wire::sjc_items()) {
        fmt::print("| `{}` | {} | {} | {} |\n", each.name, range_of(each), functions_of(each, wire::sjc_functions()),
                   support_cells(each.name, each.support, each.note));
    }
    begin_table("$GETQUI functions", {"Function", "Support"});
    for (const auto& each : wire::qui_functions()) fmt::print("| `{}` | full |\n", each.name);
    begin_table("$GETQUI items", {"Item", "Functions", "Support", "Note"});
    for (const auto& each : wire::qui_items()) {
        fmt::print("| `{}` | {} | {} |\n", each.name, functions_of(each, wire::qui_functions()),
                   support_cells(each.name, each.support, each.note));
    }
}

void print_routines() {
    begin_table("Routines", {"Routine", "Support", "Note"});
    for (const RoutineSpec& each : routine_table()) {
        fmt::print("| `{}` | {} |\n", to_upper(each.name), support_cells(each.name, each.support, each.note));
    }
}

void print_c_library(const std::string& header_directory) {
    begin_table("C library of the VMS model", {"Header", "Functions"});
    for (const auto& [header, text] : headers_in(header_directory)) {
        std::set<std::string> names;
        for (const std::string& name : functions_declared_in(text)) names.insert('`' + name + '`');
        fmt::print("| `{}` | {} |\n", header, join({names.begin(), names.end()}, " "));
    }
}

void print_dcl() {
    std::set<std::string> rows;
    std::set<std::string> absent;
    for (const dcl::CommandSpec& each : dcl::command_table().commands()) {
        if (each.support == Support::absent) {
            absent.emplace(each.name);
            continue;
        }
        rows.insert(fmt::format("| {} | {} | {} | {} |", each.name, support_cells(each), qualifiers_of(each, false),
                                qualifiers_of(each, true)));
    }
    begin_table("DCL commands", {"Command", "Support", "Note", "Qualifiers", "Absent qualifiers"});
    fmt::print("{}\n\nAbsent: {}.\n", join({rows.begin(), rows.end()}, "\n"),
               join({absent.begin(), absent.end()}, ", "));
    rows.clear();
    for (const dcl::Lexical& each : dcl::lexical_table())
        rows.insert(fmt::format("| `{}` | {} |", each.name, support_cells(each.name, each.support, each.note)));
    begin_table("Lexical functions", {"Function", "Support", "Note"});
    fmt::print("{}\n", join({rows.begin(), rows.end()}, "\n"));
}

}  // namespace
}  // namespace vms

int main(int argc, char** argv) try {
    if (argc != 2) {
        fmt::print(stderr, "usage: compatibility_page C_HEADER_DIRECTORY\n");
        return 2;
    }
    fmt::print("{}", vms::introduction);
    vms::print_queue_services();
    vms::print_routines();
    vms::print_c_library(argv[1]);
    fmt::print("{}", vms::linking);
    vms::print_dcl();
} catch (const std::exception& error) {
    fmt::print(stderr, "compatibility_page: {}\n", error.what());
    return 1;
}
