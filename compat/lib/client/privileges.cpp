#include "client/privileges.h"

#include <fmt/core.h>

#include <atomic>
#include <cstdlib>

#include "client/accounts.h"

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

void change_privileges(std::uint64_t privileges, bool enables, bool is_permanent) {
    const auto change = [&](std::atomic<std::uint64_t>& disabled) {
        enables ? disabled &= ~privileges : disabled |= privileges;
    };
    change(disabled_now);
    if (!is_permanent) return;
    change(disabled_for_good);
    setenv(disabled_privileges_variable, fmt::format("{:X}", disabled_for_good.load()).c_str(), 1);
}

}  // namespace vms
