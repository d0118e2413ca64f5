#include <descrip.h>
#include <libdef.h>

#include <algorithm>

#include "caller/layouts.h"
#include "generated/routines/lib/strings.h"
#include "lib/strings/results.h"

namespace vms::routines {

Status lib_scopy_dxdx(Address source_string, Address destination_string) {
    return store_string(destination_string, read_any_string(source_string));
}

Status lib_scopy_r_dx(Address source_length, Address source_address, Address destination_string) {
    return store_string(destination_string, source_address.read_bytes(source_length.read<std::uint16_t>()));
}

Status lib_sfree1_dd(Address descriptor) {
    free_dynamic_string(descriptor);
    return SS$_NORMAL;
}

Status lib_sget1_dd(Address word_integer_length, Address descriptor_part) {
    const Descriptor string = read_descriptor(descriptor_part);
    if (string.string_class != DSC$K_CLASS_D) write_descriptor(descriptor_part, {0, DSC$K_DTYPE_T, DSC$K_CLASS_D});
    copy_to_string(descriptor_part, std::string(word_integer_length.read<std::uint16_t>(), ' '));
    return SS$_NORMAL;
}

Status lib_analyze_sdesc(Address input_descriptor, Address data_length, Address data_address) {
    const Descriptor string = read_descriptor(input_descriptor);
    data_length.write<std::uint16_t>(read_any_string(input_descriptor).size());
    write_pointer(data_address, string.pointer + (string.string_class == DSC$K_CLASS_VS ? sizeof(std::uint16_t) : 0));
    return SS$_NORMAL;
}

Status lib_movtc(Address source_string, Address fill_character, Address translation_table, Address destination_string) {
    std::string text = read_any_string(source_string);
    const Address table = read_descriptor(translation_table).pointer;
    for (char& c : text) c = (table + static_cast<unsigned char>(c)).read<char>();
    const Descriptor destination = read_descriptor(destination_string);
    const bool is_fixed = destination.string_class != DSC$K_CLASS_D && destination.string_class != DSC$K_CLASS_VS;
    if (is_fixed && text.size() < destination.length)
        text.resize(destination.length, (read_any_string(fill_character) + ' ')[0]);
    return copy_to_string(destination_string, text) ? SS$_NORMAL : LIB$_STRTRU;
}

Status lib_movc3(Address word_integer_length, Address source, Address destination) {
    destination.write_bytes(source.read_bytes(word_integer_length.read<std::uint16_t>()));
    return SS$_NORMAL;
}

Status lib_movc5(Address word_integer_source_length, Address source, Address fill,
                 Address word_integer_destination_length, Address destination) {
    const auto size = word_integer_destination_length.read<std::uint16_t>();
    std::string bytes = source.read_bytes(std::min(word_integer_source_length.read<std::uint16_t>(), size));
    bytes.resize(size, fill.read<char>());
    destination.write_bytes(bytes);
    return SS$_NORMAL;
}

}  // namespace vms::routines
