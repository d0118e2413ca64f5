#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "caller/memory/address.h"

// The caller's structures that hold addresses, and so differ between the data models.

namespace vms {

struct Descriptor {
    std::uint16_t length = 0;
    std::uint8_t data_type = 0;
    std::uint8_t string_class = 0;
    Address pointer;
};

Descriptor read_descriptor(Address at);
void write_descriptor(Address at, const Descriptor& descriptor);

/// One entry of an item_list_3.
struct Item {
    std::uint16_t length = 0;
    std::uint16_t code = 0;
    Address buffer;
    Address return_length;

    /// Writes as much of `value` as fits, and its length. Returns whether all of it fitted.
    bool store(std::string_view value) const;
    void check_writable() const;
};

/// A longer list is refused with SS$_BADPARAM; it has most likely lost its end.
constexpr std::size_t max_item_count = 1024;

/// Reads up to the first entry with code 0, and no further than that entry's first longword.
/// An omitted list is empty.
std::vector<Item> read_item_list(Address list);

/// Follows each entry with `chain_code` to the list that it points to.
std::vector<Item> read_chained_items(Address list, std::uint16_t chain_code);

/// The size of an address in the caller's structures and vectors.
std::size_t caller_pointer_size();
Address read_pointer(Address at);
void write_pointer(Address at, Address pointer);

/// Memory whose address the caller can hold. Fails with SS$_INSFMEM.
Address allocate_for_caller(std::size_t size);
void free_for_caller(Address block);

}  // namespace vms
