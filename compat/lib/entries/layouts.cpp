#include "caller/layouts.h"

#include <cstdlib>

#include "caller/model.h"
#include "trace/trace.h"

namespace vms {
namespace {

struct RawDescriptor {
    std::uint16_t length;
    std::uint8_t data_type;
    std::uint8_t string_class;
    CallerPointer pointer;
};

struct ItemHead {
    std::uint16_t length;
    std::uint16_t code;
};

struct RawItem {
    ItemHead head;
    CallerPointer buffer;
    CallerPointer return_length;
};

constexpr std::size_t wide_length_offset = 8;
constexpr std::size_t wide_pointer_offset = 16;

/// A 64-bit descriptor has a length of 1 and an address of -1 where the other has those. In the native model that
/// longword is padding, but what follows it is then too small to be an address.
bool is_wide(Address at) {
    if (at.read<std::uint16_t>() != 1 || (at + sizeof(std::uint32_t)).read<std::int32_t>() != -1) return false;
    return sizeof(CallerPointer) == sizeof(std::uint32_t) ||
           (at + wide_length_offset).read<std::uint64_t>() <= UINT16_MAX;
}

}  // namespace

Descriptor read_descriptor(Address at) {
    const auto raw = at.read<RawDescriptor>();
    if (raw.length == 1 && is_wide(at)) {
        const auto length = (at + wide_length_offset).read<std::uint64_t>();
        require(length <= UINT16_MAX, SS$_IVBUFLEN);
        return {static_cast<std::uint16_t>(length), raw.data_type, raw.string_class,
                read_pointer(at + wide_pointer_offset)};
    }
    return {raw.length, raw.data_type, raw.string_class, Address(raw.pointer)};
}

void write_descriptor(Address at, const Descriptor& descriptor) {
    if (is_wide(at)) {
        (at + wide_length_offset).write<std::uint64_t>(descriptor.length);
        return (at + wide_pointer_offset).write<std::uint64_t>(descriptor.pointer.value());
    }
    at.write<RawDescriptor>({descriptor.length, descriptor.data_type, descriptor.string_class,
                             static_cast<CallerPointer>(descriptor.pointer.value())});
}

bool Item::store(std::string_view value) const {
    const std::string_view part = value.substr(0, length);
    buffer.write_bytes(part);
    return_length.write_if_given<std::uint16_t>(static_cast<std::uint16_t>(part.size()));
    if (trace::is_on) trace::note_stored(*this, value);
    return part.size() == value.size();
}

void Item::check_writable() const {
    buffer.check_writable(length);
    if (return_length) return_length.check_writable(sizeof(std::uint16_t));
}

std::vector<Item> read_chained_items(Address list, std::uint16_t chain_code) {
    std::vector<Item> items;
    items.reserve(16);
    for (std::size_t steps = 0; list && list.read<ItemHead>().code != 0; ++steps) {
        require(steps < max_item_count, SS$_BADPARAM);
        const auto raw = list.read<RawItem>();
        const bool is_link = raw.head.code == chain_code;
        if (!is_link)
            items.push_back({raw.head.length, raw.head.code, Address(raw.buffer), Address(raw.return_length)});
        list = is_link ? Address(raw.buffer) : list + sizeof(RawItem);
    }
    return items;
}

std::vector<Item> read_item_list(Address list) { return read_chained_items(list, 0); }

std::size_t caller_pointer_size() { return sizeof(CallerPointer); }

Address read_pointer(Address at) { return Address(at.read<CallerPointer>()); }

void write_pointer(Address at, Address pointer) {
    at.write<CallerPointer>(static_cast<CallerPointer>(pointer.value()));
}

Address allocate_for_caller(std::size_t size) {
    const Address block = Address::of(std::malloc(size));
    if (block && block.value() == static_cast<CallerPointer>(block.value())) return block;
    free_for_caller(block);
    fail(SS$_INSFMEM);
}

void free_for_caller(Address block) { std::free(reinterpret_cast<void*>(block.value())); }

}  // namespace vms
