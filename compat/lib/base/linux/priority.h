#pragma once

#include <cstdint>

namespace vms {

/// The nice value for a VMS base priority. The usual priority, 4, is 0; 0 is 19 and 15 is -11.
constexpr int nice_value_of(std::uint32_t base_priority) {
    const int below_usual = 4 - static_cast<int>(base_priority);
    return below_usual > 0 ? below_usual * 19 / 4 : below_usual;
}

}  // namespace vms
