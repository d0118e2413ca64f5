#include "caller/any_string.h"

#include <descrip.h>
#include <libdef.h>

#include <limits>
#include <unordered_map>

#include "asts/threads.h"
#include "caller/layouts.h"

namespace vms {
namespace {

using Length = std::uint16_t;
enum class Kind { fixed, dynamic, varying };

/// Programs write a NUL after a dynamic string, which OpenVMS's rounding of sizes lets them get away with.
constexpr std::size_t slack = 8;

/// Knowing our own blocks keeps a descriptor that was pointed elsewhere from corrupting the heap.
struct DynamicBlocks {
    ForkSafeMutex mutex;
    std::unordered_map<std::uintptr_t, std::size_t> capacities;
};

DynamicBlocks& blocks = *new DynamicBlocks;

Kind kind_of(const Descriptor& string) {
    switch (string.string_class) {
        case DSC$K_CLASS_Z:
        case DSC$K_CLASS_S:
        case DSC$K_CLASS_A:
        case DSC$K_CLASS_SD:
        case DSC$K_CLASS_NCA:
        case DSC$K_CLASS_SB: return Kind::fixed;
        case DSC$K_CLASS_D: return Kind::dynamic;
        case DSC$K_CLASS_VS: return Kind::varying;
        default: fail(LIB$_INVSTRDES);
    }
}

/// An array is one string of all its elements.
Descriptor read_string_descriptor(Address at) {
    Descriptor string = read_descriptor(at);
    if (string.string_class != DSC$K_CLASS_A) return string;
    const auto size = (at + 2 * caller_pointer_size() + sizeof(std::uint32_t)).read<std::uint32_t>();
    require(size <= std::numeric_limits<Length>::max(), LIB$_INVSTRDES);
    string.length = static_cast<Length>(size);
    return string;
}

void release(Address block) {
    if (blocks.capacities.erase(block.value()) != 0) free_for_caller(block);
}

/// The block to use in place of `current` for a string of `size` bytes.
Address block_for(Address current, std::size_t size) {
    const std::lock_guard lock(blocks.mutex);
    const auto known = blocks.capacities.find(current.value());
    if (known != blocks.capacities.end() && known->second >= size) return current;
    const Address block = allocate_for_caller(size + slack);
    release(current);
    blocks.capacities[block.value()] = size;
    return block;
}

}  // namespace

std::string read_any_string(Address descriptor) {
    const Descriptor string = read_string_descriptor(descriptor);
    if (kind_of(string) != Kind::varying) return string.pointer.read_bytes(string.length);
    return (string.pointer + sizeof(Length)).read_bytes(string.pointer.read<Length>());
}

bool copy_to_string(Address descriptor, std::string_view text, Address length) {
    Descriptor string = read_string_descriptor(descriptor);
    const Kind kind = kind_of(string);
    std::string part(text.substr(0, kind == Kind::dynamic ? std::numeric_limits<Length>::max() : string.length));
    const auto copied = static_cast<Length>(part.size());
    if (kind == Kind::fixed) {
        part.resize(string.length, ' ');
        string.pointer.write_bytes(part);
    } else if (kind == Kind::varying) {
        (string.pointer + sizeof(Length)).write_bytes(part);
        string.pointer.write<Length>(copied);
    } else {
        descriptor.check_writable(2 * caller_pointer_size());
        string.pointer = block_for(string.pointer, copied);
        string.length = copied;
        string.pointer.write_bytes(part + '\0');
        write_descriptor(descriptor, string);
    }
    length.write_if_given<Length>(copied);
    return copied == text.size();
}

void free_dynamic_string(Address descriptor) {
    const Descriptor string = read_descriptor(descriptor);
    require(kind_of(string) == Kind::dynamic, LIB$_INVSTRDES);
    write_descriptor(descriptor, {.data_type = string.data_type, .string_class = string.string_class});
    const std::lock_guard lock(blocks.mutex);
    release(string.pointer);
}

}  // namespace vms
