#include "process/privileges.h"

#include <fmt/core.h>

#include <atomic>
#include <cstdlib>

#include "generated/routines.h"
#include "process/accounts.h"

namespace vms {
namespace {

std::uint64_t inherited_mask() {
    const char* text = std::getenv(disabled_privileges_variable);
    return text != nullptr ? std::strtoull(text, nullptr, 16) : 0;
}

std::atomic<std::uint64_t> disabled_for_good = inherited_mask();
std::atomic<std::uint64_t> disabled_now = disabled_for_good.load();

}  // namespace

std::uint64_t disabled_privileges() { return disabled_now; }
std::uint64_t authorized_privileges() { return own_account().account.user.privileges & wire::all_privileges; }
std::uint64_t permanent_privileges() { return authorized_privileges() & ~disabled_for_good; }
std::uint64_t current_privileges() { return authorized_privileges() & ~disabled_now; }

Status routines::sys_setprv(std::uint32_t enbflg, Address prvadr, std::uint32_t prmflg, Address prvprv) {
    const std::uint64_t wanted = prvadr.read_or<std::uint64_t>(0) & wire::all_privileges;
    const bool enables = (enbflg & 0xFFU) != 0;
    const bool is_permanent = (prmflg & 0xFFU) != 0;
    const std::uint64_t refused = enables ? wanted & ~authorized_privileges() : 0;
    if (prvprv) prvprv.write<std::uint64_t>(is_permanent ? permanent_privileges() : current_privileges());
    const auto change = [&](std::atomic<std::uint64_t>& disabled) {
        enables ? disabled &= ~wanted : disabled |= wanted;
    };
    change(disabled_now);
    if (is_permanent) {
        change(disabled_for_good);
        setenv(disabled_privileges_variable, fmt::format("{:X}", disabled_for_good.load()).c_str(), 1);
    }
    return refused != 0 ? SS$_NOTALLPRIV : SS$_NORMAL;
}

}  // namespace vms
