// VAX instructions that Fortran and COBOL programs call as routines: self-relative queues, and bit fields.

#include <libdef.h>

#include <bit>

#include "base/linux/fork_safe_mutex.h"
#include "caller/layouts.h"
#include "generated/routines/lib/numbers.h"
#include "lib/conditions/signals.h"

namespace vms::routines {
namespace {

/// Where an entry keeps its distance to the next entry, and to the one before.
enum Link : std::uint8_t { forward = 0, backward = 4 };

ForkSafeMutex queue_mutex;

Link opposite(Link link) { return link == forward ? backward : forward; }

Address neighbour(Address entry, Link link) { return entry + (entry + link).read<std::int32_t>(); }

void join(Address from, Link link, Address to) {
    const auto distance = static_cast<std::int64_t>(to.value() - from.value());
    (from + link).write<std::int32_t>(static_cast<std::int32_t>(distance));
    (to + opposite(link)).write<std::int32_t>(static_cast<std::int32_t>(-distance));
}

Status insert(Address entry, Address header, Link end) {
    const std::lock_guard lock(queue_mutex);
    const Address old = neighbour(header, end);
    for (const Address other : {header, old}) {
        const auto distance = static_cast<std::int64_t>(other.value() - entry.value());
        require(distance == static_cast<std::int32_t>(distance), SS$_ROPRAND);
    }
    join(entry, end, old);
    join(header, end, entry);
    return old == header ? LIB$_ONEENTQUE : SS$_NORMAL;
}

Status remove(Address header, Address result, Link end) {
    const std::lock_guard lock(queue_mutex);
    const Address entry = neighbour(header, end);
    write_pointer(result, entry);
    if (entry == header) return LIB$_QUEWASEMP;
    const Address next = neighbour(entry, end);
    join(header, end, next);
    return next == header ? LIB$_ONEENTQUE : SS$_NORMAL;
}

/// Only the bytes that hold the field are touched.
class BitField {
public:
    BitField(Address position, Address size, Address base)
        : position_(position.read<std::int32_t>()), size_(size.read<std::uint8_t>()), start_(base + (position_ >> 3)) {
        if (size_ > 32) stop_program(SS$_ROPRAND);
        start_.read_into(&bits_, byte_count());
    }

    [[nodiscard]] std::uint32_t value() const { return bits_ >> shift() & mask(); }
    [[nodiscard]] std::uint32_t signed_value() const {
        const std::uint32_t sign = (mask() + 1) / 2;
        return (value() ^ sign) - sign;
    }

    void store(std::uint32_t value) {
        bits_ = (bits_ & ~(mask() << shift())) | (value & mask()) << shift();
        start_.write_bytes({reinterpret_cast<const char*>(&bits_), byte_count()});
    }

    Status find(bool wanted, Address result) const {
        const int index = std::min(std::countr_zero(wanted ? value() : ~value()), size_);
        result.write<std::int32_t>(position_ + index);
        return index < size_ ? SS$_NORMAL : LIB$_NOTFOU;
    }

private:
    [[nodiscard]] int shift() const { return position_ & 7; }
    [[nodiscard]] std::uint64_t mask() const { return (std::uint64_t{1} << size_) - 1; }
    [[nodiscard]] std::size_t byte_count() const { return size_ == 0 ? 0 : (shift() + size_ + 7) / 8; }

    std::int32_t position_;
    int size_;
    Address start_;
    std::uint64_t bits_ = 0;
};

}  // namespace

Status lib_insqhi(Address entry, Address header, Address /*retry_count*/) { return insert(entry, header, forward); }
Status lib_insqti(Address entry, Address header, Address /*retry_count*/) { return insert(entry, header, backward); }

Status lib_remqhi(Address header, Address remque_address, Address /*retry_count*/) {
    return remove(header, remque_address, forward);
}

Status lib_remqti(Address header, Address remque_address, Address /*retry_count*/) {
    return remove(header, remque_address, backward);
}

Status lib_extv(Address position, Address size, Address base_address) {
    return BitField(position, size, base_address).signed_value();
}

Status lib_extzv(Address position, Address size, Address base_address) {
    return BitField(position, size, base_address).value();
}

Status lib_insv(Address source, Address position, Address size, Address base_address) {
    BitField(position, size, base_address).store(source.read<std::uint32_t>());
    return SS$_NORMAL;
}

Status lib_ffs(Address position, Address size, Address base, Address find_position) {
    return BitField(position, size, base).find(true, find_position);
}

Status lib_ffc(Address position, Address size, Address base, Address find_position) {
    return BitField(position, size, base).find(false, find_position);
}

}  // namespace vms::routines
