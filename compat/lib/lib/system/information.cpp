// The forms of the information services that ask for one item.

#include <libdef.h>

#include "caller/any_string.h"
#include "generated/routines/lib/system.h"
#include "sys/io/device_info.h"
#include "sys/process/process_info.h"
#include "sys/process/system_info.h"

namespace vms::routines {
namespace {

Status store_lib_result(const InfoValue& value, Address number, Address string, Address length) {
    require(string || !value.is_text, LIB$_INVARG);
    if (number && !value.is_text) number.write_bytes(value.bytes);
    return !string || copy_to_string(string, value.text, length) ? SS$_NORMAL : LIB$_STRTRU;
}

}  // namespace

Status lib_getdvi(Address item_code, Address channel, Address device_name, Address longword_integer_value,
                  Address resultant_string, Address resultant_length) {
    const auto number = channel.read_or<std::uint16_t>(0);
    require(number != 0 || device_name, SS$_IVDEVNAM);
    const InfoSource device = device_information(number, number != 0 ? "" : read_any_string(device_name));
    return store_lib_result(device(item_code.read<std::uint16_t>()), longword_integer_value, resultant_string,
                            resultant_length);
}

Status lib_getjpi(Address item_code, Address process_id, Address process_name, Address resultant_value,
                  Address resultant_string, Address resultant_length) {
    const InfoSource process = process_information(process_id, process_name);
    return store_lib_result(process(item_code.read<std::uint16_t>()), resultant_value, resultant_string,
                            resultant_length);
}

Status lib_getsyi(Address item_code, Address resultant_value, Address resultant_string, Address resultant_length,
                  Address cluster_system_id, Address node_name) {
    const InfoSource node = system_information(cluster_system_id, node_name);
    return store_lib_result(node(item_code.read<std::uint16_t>()), resultant_value, resultant_string, resultant_length);
}

}  // namespace vms::routines
