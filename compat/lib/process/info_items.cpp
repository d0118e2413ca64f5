#include "process/info_items.h"

#include <fmt/core.h>

#include <array>

#include "base/security/uic.h"
#include "base/text/text.h"
#include "base/time/time_text.h"
#include "caller/layouts.h"
#include "sys/events/event_flags.h"
#include "trace/trace.h"
#include "wire/bytes.h"

namespace vms {
namespace {

constexpr std::array<std::string_view, 39> privilege_names{
    "CMKRNL", "CMEXEC", "SYSNAM",  "GRPNAM",    "ALLSPOOL", "IMPERSONATE", "DIAGNOSE", "LOG_IO", "GROUP",   "ACNT",
    "PRMCEB", "PRMMBX", "PSWAPM",  "ALTPRI",    "SETPRV",   "TMPMBX",      "WORLD",    "MOUNT",  "OPER",    "EXQUOTA",
    "NETMBX", "VOLPRO", "PHY_IO",  "BUGCHK",    "PRMGBL",   "SYSGBL",      "PFNMAP",   "SHMEM",  "SYSPRV",  "BYPASS",
    "SYSLCK", "SHARE",  "UPGRADE", "DOWNGRADE", "GRPPRV",   "READALL",     "IMPORT",   "AUDIT",  "SECURITY"};

InfoValue longword(std::uint32_t number, std::string text) {
    return {std::string(wire::bytes_of(number)), std::move(text)};
}

}  // namespace

InfoValue text_value(const std::string& text) { return {text, text, true}; }

InfoValue padded_value(std::string text, std::size_t size) {
    text.resize(size, ' ');
    return text_value(text);
}

InfoValue number_value(std::uint64_t number) {
    const auto value = static_cast<std::uint32_t>(std::min<std::uint64_t>(number, UINT32_MAX));
    return longword(value, std::to_string(value));
}

InfoValue truth_value(bool truth) { return longword(truth ? 1 : 0, truth ? "TRUE" : "FALSE"); }
InfoValue pid_value(std::uint32_t pid) { return longword(pid, fmt::format("{:08X}", pid)); }
InfoValue uic_value(std::uint32_t uic) { return longword(uic, numeric_uic(uic)); }

InfoValue time_value(Instant time) {
    const SystemTime local = time == Instant{} ? SystemTime{} : to_local(time);
    return {std::string(wire::bytes_of(local)), or_fail(format_time(local))};
}

InfoValue privileges_value(std::uint64_t privileges) {
    std::vector<std::string> names;
    for (std::size_t bit = 0; bit < privilege_names.size(); ++bit) {
        if ((privileges >> bit & 1U) != 0) names.emplace_back(privilege_names[bit]);
    }
    return {std::string(wire::bytes_of(privileges)), join(names, ",")};
}

void store_items(Address item_list, const InfoSource& source, std::uint16_t chain_code) {
    for (const Item& item : read_chained_items(item_list, chain_code)) {
        const InfoValue value = source(item.code);
        item.store(value.bytes);
        if (trace::is_on) trace::explain_stored(value.text, value.is_text);
    }
}

Status complete_at_once(std::uint32_t efn, Address iosb, Address ast, std::uintptr_t ast_parameter,
                        const std::function<void()>& work) {
    const Completion completion(efn, iosb, ast, ast_parameter);
    completion.unless_refused(work);
    completion.finish(SS$_NORMAL);
    return SS$_NORMAL;
}

}  // namespace vms
