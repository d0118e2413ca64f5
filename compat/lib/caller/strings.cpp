#include "caller/strings.h"

#include "caller/layouts.h"

namespace vms {

std::string read_string(Address descriptor) {
    const Descriptor string = read_descriptor(descriptor);
    return string.pointer.read_bytes(string.length);
}

bool write_string(Address descriptor, std::string_view text, Address length) {
    const Descriptor string = read_descriptor(descriptor);
    return Item{.length = string.length, .buffer = string.pointer, .return_length = length}.store(text);
}

}  // namespace vms
