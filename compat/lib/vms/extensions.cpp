// Our own routines, for dcl and for compiled message files.

#include "base/messages/messages.h"
#include "caller/any_string.h"
#include "caller/strings.h"
#include "generated/routines/vms.h"
#include "names/logical_names.h"

namespace vms::routines {

Status vms_add_messages(Address table, std::uint32_t size) {
    add_messages(table.read_bytes(size));
    return SS$_NORMAL;
}

Status vms_save_logical_names(std::uint32_t fd) { return save_process_names(static_cast<int>(fd)); }
Status vms_load_logical_names(std::uint32_t fd) { return load_process_names(static_cast<int>(fd)); }

Status vms_list_logical_names(Address tabnam, Address result, Address context) {
    const auto index = context.read<std::uint32_t>();
    const std::optional<std::string> name = logical_name_at(read_string(tabnam), index);
    context.write<std::uint32_t>(name ? index + 1 : 0);
    if (!name) return SS$_NOLOGNAM;
    return copy_to_string(result, *name) ? SS$_NORMAL : SS$_BUFFEROVF;
}

}  // namespace vms::routines
