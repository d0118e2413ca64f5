// Memory and Fortran unit numbers.

#include <libdef.h>

#include <set>
#include <unordered_map>

#include "base/linux/fork_safe_mutex.h"
#include "caller/layouts.h"
#include "generated/routines/lib/resources.h"

namespace vms::routines {
namespace {

constexpr int lowest_unit = 100;
constexpr int highest_unit = 299;
/// Units are given out downward from here, and then downward from the highest.
constexpr int first_unit = 119;

ForkSafeMutex mutex;
auto& block_sizes = *new std::unordered_map<std::uintptr_t, std::int32_t>;
auto& units_in_use = *new std::set<int>;

}  // namespace

Status lib_get_vm(Address number_of_bytes, Address base_address, Address zone_id) {
    const auto size = number_of_bytes.read<std::int32_t>();
    require(size > 0, LIB$_BADBLOSIZ);
    require(zone_id.read_or<std::uint32_t>(0) == 0, LIB$_BADZONE);
    base_address.check_writable(caller_pointer_size());
    try {
        const Address block = allocate_for_caller(size);
        write_pointer(base_address, block);
        const std::lock_guard lock(mutex);
        block_sizes[block.value()] = size;
    } catch (const Failure&) {
        return LIB$_INSVIRMEM;
    }
    return SS$_NORMAL;
}

Status lib_free_vm(Address number_of_bytes, Address base_address, Address zone_id) {
    constexpr int granule = 16;
    require(zone_id.read_or<std::uint32_t>(0) == 0, LIB$_BADZONE);
    const Address block = read_pointer(base_address);
    const std::lock_guard lock(mutex);
    const auto found = block_sizes.find(block.value());
    require(found != block_sizes.end(), LIB$_BADBLOADR);
    require((number_of_bytes.read<std::int32_t>() - 1) / granule == (found->second - 1) / granule, LIB$_BADBLOSIZ);
    block_sizes.erase(found);
    free_for_caller(block);
    return SS$_NORMAL;
}

Status lib_get_lun(Address logical_unit_number) {
    logical_unit_number.write<std::int32_t>(-1);
    const std::lock_guard lock(mutex);
    int unit = first_unit;
    while (units_in_use.contains(unit)) {
        unit = unit == lowest_unit ? highest_unit : unit - 1;
        require(unit != first_unit, LIB$_INSLUN);
    }
    units_in_use.insert(unit);
    logical_unit_number.write<std::int32_t>(unit);
    return SS$_NORMAL;
}

Status lib_free_lun(Address logical_unit_number) {
    const auto unit = logical_unit_number.read<std::int32_t>();
    require(unit >= lowest_unit && unit <= highest_unit, LIB$_LUNRESSYS);
    const std::lock_guard lock(mutex);
    return units_in_use.erase(unit) != 0 ? SS$_NORMAL : LIB$_LUNALRFRE;
}

}  // namespace vms::routines
