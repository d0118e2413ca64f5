#include "vmsscan/items.h"

#include <efndef.h>
#include <starlet.h>

#include <array>
#include <map>

#include "base/instance/instance.h"
#include "base/status/status.h"
#include "common/call_arguments.h"
#include "driver/system_names.h"
#include "wire/qui_table.h"
#include "wire/sjc_table.h"

namespace vms::scan {
namespace {

template <typename Rows>
std::optional<Verdict> find_row(const Rows& rows, const std::string& name) {
    for (const auto& row : rows) {
        if (row.name != name) continue;
        if constexpr (requires { row.support; }) return Verdict{Kind::item, name, row.support, std::string(row.note)};
        return Verdict{Kind::item, name, Support::full};
    }
    return std::nullopt;
}

/// These services have no table, so they are asked.
Status ask_for(const std::string& name, std::uint16_t code) {
    std::array<char, 512> buffer{};
    std::array items{buffer_item(code, buffer), ILE3{}};
    if (name.starts_with("JPI")) return sys$getjpiw(EFN$C_ENF, nullptr, nullptr, items.data(), nullptr, nullptr, 0);
    if (name.starts_with("SYI")) return sys$getsyiw(EFN$C_ENF, nullptr, nullptr, items.data(), nullptr, nullptr, 0);
    const std::string subject = name.starts_with("DVI") ? "_NLA0:" : username_of(0);
    auto argument = describe(subject);
    if (name.starts_with("DVI"))
        return sys$getdviw(EFN$C_ENF, 0, &argument, items.data(), nullptr, nullptr, 0, nullptr);
    return sys$getuai(0, nullptr, &argument, items.data(), nullptr, nullptr, 0);
}

Verdict judge_information_item(const std::string& name) {
    static std::map<std::string, bool> known{{"JPI$_CHAIN", true}};
    const auto [answer, is_new] = known.try_emplace(name);
    if (const std::optional<std::int32_t> code = is_new ? cc::system_value(name) : std::nullopt) {
        answer->second = ask_for(name, *code) != SS$_BADPARAM;
    }
    return {Kind::item, name, answer->second ? Support::full : Support::absent};
}

}  // namespace

std::optional<Verdict> judge_item(const std::string& name) {
    const std::string prefix = name.substr(0, name.find('_') + 1);
    if (prefix == "JPI$_" || prefix == "SYI$_" || prefix == "DVI$_" || prefix == "UAI$_")
        return judge_information_item(name);
    if (prefix == "LNM$_" || prefix == "SMBMSG$K_") {
        return Verdict{Kind::item, name, cc::system_value(name) ? Support::full : Support::absent};
    }
    if (prefix != "SJC$_" && prefix != "QUI$_") return std::nullopt;
    for (const std::optional<Verdict>& found :
         {find_row(wire::sjc_functions(), name), find_row(wire::sjc_items(), name),
          find_row(wire::qui_functions(), name), find_row(wire::qui_items(), name)}) {
        if (found) return found;
    }
    return Verdict{Kind::item, name, Support::absent};
}

}  // namespace vms::scan
