// Protection masks as text.

#include <acldef.h>
#include <descrip.h>
#include <libdef.h>

#include <array>
#include <map>

#include "base/linux/fork_safe_mutex.h"
#include "base/security/protection.h"
#include "base/text/text.h"
#include "caller/any_string.h"
#include "caller/layouts.h"
#include "generated/routines/lib/system.h"

namespace vms::routines {
namespace {

using AccessNames = std::array<std::string_view, 5>;

constexpr AccessNames file_access{"READ", "WRITE", "EXECUTE", "DELETE", "CONTROL"};
constexpr AccessNames queue_access{"READ", "SUBMIT", "MANAGE", "DELETE", "CONTROL"};
constexpr AccessNames device_access{"READ", "WRITE", "PHYSICAL", "LOGICAL", "CONTROL"};
constexpr AccessNames table_access{"READ", "WRITE", "CREATE", "DELETE", "CONTROL"};

ForkSafeMutex mutex;
auto& name_tables = *new std::map<const AccessNames*, Address>;

Address descriptor_in(Address vector, std::size_t index) { return vector + index * 2 * caller_pointer_size(); }

Address make_name_table(const AccessNames& names) {
    constexpr std::size_t bit_count = 32;
    const Address table = allocate_for_caller(bit_count * 2 * caller_pointer_size());
    for (std::size_t bit = 0; bit < bit_count; ++bit) {
        write_descriptor(descriptor_in(table, bit), {0, DSC$K_DTYPE_T, DSC$K_CLASS_D});
        copy_to_string(descriptor_in(table, bit),
                       bit < names.size() ? std::string(names[bit]) : "BIT_" + std::to_string(bit));
    }
    return table;
}

std::string access_letters(Address access_names) {
    std::string letters(file_accesses);
    for (std::size_t bit = 0; access_names && bit < letters.size(); ++bit)
        letters[bit] = to_upper(read_any_string(descriptor_in(access_names, bit))[0]);
    return letters;
}

}  // namespace

Status lib_get_accnam(Address clsnam, Address objtyp, Address accnam) {
    const std::string name = clsnam ? to_upper(trim(read_any_string(clsnam))) : "";
    const auto type = objtyp.read_or<std::uint32_t>(0);
    const AccessNames* names = nullptr;
    if (name == "FILE" || type == ACL$C_FILE) names = &file_access;
    if (name == "QUEUE" || type == ACL$C_JOBCTL_QUEUE) names = &queue_access;
    if (name == "DEVICE" || type == ACL$C_DEVICE) names = &device_access;
    if (name == "LOGICAL_NAME_TABLE" || type == ACL$C_LOGICAL_NAME_TABLE) names = &table_access;
    require(names != nullptr, SS$_NOCLASS);
    const std::lock_guard lock(mutex);
    if (!name_tables.contains(names)) name_tables[names] = make_name_table(*names);
    write_pointer(accnam, name_tables[names]);
    return SS$_NORMAL;
}

Status lib_format_sogw_prot(Address protection_mask, Address access_names, Address ownership_names,
                            Address ownership_separator, Address list_separator, Address protection_string,
                            Address protection_length) {
    const auto mask = protection_mask.read<std::uint16_t>();
    const std::string letters = access_letters(access_names);
    std::vector<std::string> parts;
    for (std::size_t category = 0; category < protection_categories.size(); ++category) {
        const std::string allowed = allowed_accesses(mask, category, letters);
        std::string& part =
            parts.emplace_back(ownership_names ? read_any_string(descriptor_in(ownership_names, category))
                                               : protection_categories[category]);
        if (!allowed.empty())
            part.append(ownership_separator ? read_any_string(ownership_separator) : ": ").append(allowed);
    }
    return copy_to_string(protection_string, join(parts, list_separator ? read_any_string(list_separator) : ", "),
                          protection_length)
               ? SS$_NORMAL
               : LIB$_STRTRU;
}

Status lib_parse_sogw_prot(Address protection_string, Address access_names, Address protection_mask,
                           Address ownership_mask, Address end_position) {
    const std::string text = read_any_string(protection_string);
    const std::string letters = access_letters(access_names);
    ProtectionChange change;
    for (std::string part : split(text, ',')) {
        std::erase(part, ' ');
        require(change.add(part, letters), LIB$_SYNTAXERR);
    }
    protection_mask.write<std::uint16_t>(change.denied);
    ownership_mask.write<std::uint16_t>(change.named);
    end_position.write_if_given<std::uint16_t>(text.size());
    return SS$_NORMAL;
}

}  // namespace vms::routines
