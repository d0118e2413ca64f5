#include <chfdef.h>

#include <cstddef>

#include "caller/layouts.h"
#include "generated/routines/lib/conditions.h"
#include "generated/routines/sys/conditions.h"
#include "sys/conditions/handlers.h"

namespace vms::routines {
namespace {

Address condition_in(Address signal_arguments) { return signal_arguments + caller_pointer_size(); }

}  // namespace

Status lib_establish(Address new_handler) { return establish_handler(new_handler); }

Status lib_revert() { return establish_handler({}); }

Status lib_sig_to_ret(Address signal_arguments, Address mechanism_arguments) {
    const auto condition = condition_in(signal_arguments).read<std::uint32_t>();
    if (condition == SS$_UNWIND) return SS$_NORMAL;
    (mechanism_arguments + offsetof(chf$mech_array, chf$ih_mch_savr0)).write<std::uint64_t>(condition);
    return sys_unwind({}, {});
}

Status lib_sig_to_stop(Address signal_arguments, Address /*mechanism_arguments*/) {
    const auto condition = condition_in(signal_arguments).read<std::uint32_t>();
    if (condition != SS$_UNWIND)
        condition_in(signal_arguments).write<std::uint32_t>((condition & ~STS$M_SEVERITY) | STS$K_SEVERE);
    return SS$_RESIGNAL;
}

Status lib_match_cond(Arguments arguments) {
    const auto identity = [&](std::size_t index) {
        const auto condition = Address(arguments[index]).read<std::uint32_t>();
        return condition & ((condition & STS$M_FAC_SP) != 0 ? STS$M_COND_ID : STS$M_MSG_NO);
    };
    for (std::size_t index = 1; index < arguments.size(); ++index) {
        if (identity(index) == identity(0)) return index;
    }
    return 0;
}

}  // namespace vms::routines
