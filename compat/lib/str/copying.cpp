#include "base/text/text.h"
#include "generated/routines/lib/strings.h"
#include "generated/routines/str.h"
#include "lib/strings/results.h"

namespace vms::routines {

Status str_copy_dx(Address destination_string, Address source_string) {
    return signalling([&] { return copy_to_string(destination_string, read_any_string(source_string)); });
}

Status str_copy_r(Address destination_string, Address source_length, Address source_address) {
    return signalling([&] {
        return copy_to_string(destination_string, source_address.read_bytes(source_length.read<std::uint16_t>()));
    });
}

Status str_free1_dx(Address descriptor) {
    return signalling([&] { return lib_sfree1_dd(descriptor).ok(); });
}

Status str_upcase(Address destination_string, Address source_string) {
    return signalling([&] { return copy_to_string(destination_string, to_upper(read_any_string(source_string))); });
}

Status str_trim(Address destination_string, Address source_string, Address resultant_length) {
    return signalling([&] {
        const std::string text = read_any_string(source_string);
        return copy_to_string(destination_string, text.substr(0, text.find_last_not_of(" \t") + 1), resultant_length);
    });
}

Status str_get1_dx(Address word_integer_length, Address character_string) {
    return signalling([&] { return lib_sget1_dd(word_integer_length, character_string).ok(); });
}

Status str_analyze_sdesc(Address input_descriptor, Address integer_length, Address data_address) {
    return signalling([&] { return lib_analyze_sdesc(input_descriptor, integer_length, data_address).ok(); });
}

}  // namespace vms::routines
