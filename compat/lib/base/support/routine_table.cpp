#include "base/support/routine_table.h"

namespace vms {

std::span<const RoutineSpec> routine_table() {
    static constexpr RoutineSpec rows[] = {
#include "generated/routine_rows.inc"
    };
    return rows;
}

}  // namespace vms
