#include "generated/routines/sys/process.h"

namespace vms::routines {

Status sys_purgws(Address inadr) {
    (void)inadr.read<std::uint64_t>();
    return SS$_NORMAL;
}

}  // namespace vms::routines
