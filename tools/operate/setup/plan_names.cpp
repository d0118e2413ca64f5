#include <lnmdef.h>

#include <algorithm>

#include "base/text/text.h"
#include "operate/capture/lines.h"
#include "operate/setup/plan.h"
#include "wire/name_tables.h"

namespace vms::operate {
namespace {

/// Why a name is better left behind, or "".
std::string reason_to_leave(const ListedName& listed, const std::string& name) {
    static const Pattern mailbox(R"(_?(\w+\$)?MBA\d+:?$)");
    if (listed.table.empty()) return "the listing does not say which table it is in";
    if (listed.table != wire::system_table && listed.table != "LNM$SYSCLUSTER_TABLE") {
        return "it is in " + listed.table + ", and only system names are";
    }
    if (is_standard_name(name)) return "it has a meaning of its own here";
    if (name.starts_with("SYS$TIMEZONE_")) return "it would not follow this machine's clock";
    if (mailbox.fits(listed.values.front().text)) return "it names a mailbox of the old system";
    const auto is_empty = [](const Equivalence& each) { return each.text.empty(); };
    return std::ranges::any_of(listed.values, is_empty) ? "its value is empty" : "";
}

bool fits_limits(const ListedName& listed) {
    const auto is_short = [](const Equivalence& each) { return each.text.size() <= LNM$C_NAMLENGTH; };
    return listed.name.size() <= LNM$C_NAMLENGTH && listed.values.size() <= wire::max_equivalences &&
           std::ranges::all_of(listed.values, is_short);
}

}  // namespace

void plan_names(const std::vector<ListedName>& listed, Plan& plan) {
    const std::string table(wire::system_table);
    for (const ListedName& each : listed) {
        const std::string name = to_upper(each.name);
        std::string why = reason_to_leave(each, name);
        const Step* earlier = plan.find(Step::Action::define_name, name);
        const Result<LogicalName> existing = earlier != nullptr ? earlier->definition : look_up(name, table);
        if (why.empty() && existing.ok() && texts_of(existing->values) != texts_of(each.values)) {
            why = earlier != nullptr ? "an earlier line gives it another value"
                                     : "it has another value here, which stays";
        }
        if (!why.empty()) {
            plan.remarks.warn(each.place, "logical name " + each.name + " is not carried over: " + why);
        } else if (!fits_limits(each)) {
            plan.give_up(each.place, "logical name " + each.name, "it is too long");
        } else if (earlier == nullptr) {
            if (name != each.name) plan.remarks.warn(each.place, "logical name " + each.name + " becomes " + name);
            plan.steps.push_back(
                {Step::Action::define_name, name, "", {}, {table, PSL$C_EXEC, each.values}, each.place});
        }
    }
}

}  // namespace vms::operate
