#include <libdef.h>

#include <atomic>
#include <bit>

#include "generated/routines/lib/resources.h"

namespace vms::routines {
namespace {

constexpr std::uint64_t system_flags = 0xFF00'0001;

/// Flags 1 to 23 start out reserved, for the programs that use them without asking.
std::atomic<std::uint64_t> free_flags = 0xFFFF'FFFF'0000'0000;

std::uint64_t flag_mask(Address event_flag_number) {
    const auto number = event_flag_number.read<std::uint32_t>();
    require(number < 64 && (system_flags >> number & 1U) == 0, LIB$_EF_RESSYS);
    return std::uint64_t{1} << number;
}

}  // namespace

Status lib_get_ef(Address event_flag_number) {
    event_flag_number.check_writable(sizeof(std::int32_t));
    std::uint64_t earlier = free_flags;
    while (!free_flags.compare_exchange_weak(earlier, earlier & ~std::bit_floor(earlier))) {
    }
    event_flag_number.write<std::int32_t>(63 - std::countl_zero(earlier));
    return earlier != 0 ? SS$_NORMAL : LIB$_INSEF;
}

Status lib_free_ef(Address event_flag_number) {
    const std::uint64_t mask = flag_mask(event_flag_number);
    return (free_flags.fetch_or(mask) & mask) == 0 ? SS$_NORMAL : LIB$_EF_ALRFRE;
}

Status lib_reserve_ef(Address event_flag_number) {
    const std::uint64_t mask = flag_mask(event_flag_number);
    return (free_flags.fetch_and(~mask) & mask) != 0 ? SS$_NORMAL : LIB$_EF_ALRRES;
}

}  // namespace vms::routines
