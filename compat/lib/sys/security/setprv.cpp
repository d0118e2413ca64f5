#include "client/privileges.h"
#include "generated/routines/sys/security.h"
#include "wire/accounts.h"

namespace vms::routines {

Status sys_setprv(std::uint32_t enbflg, Address prvadr, std::uint32_t prmflg, Address prvprv) {
    const std::uint64_t wanted = prvadr.read_or<std::uint64_t>(0) & wire::all_privileges;
    const bool enables = (enbflg & 0xFFU) != 0;
    const bool is_permanent = (prmflg & 0xFFU) != 0;
    const std::uint64_t refused = enables ? wanted & ~authorized_privileges() : 0;
    if (prvprv) prvprv.write<std::uint64_t>(is_permanent ? permanent_privileges() : current_privileges());
    change_privileges(wanted, enables, is_permanent);
    return refused != 0 ? SS$_NOTALLPRIV : SS$_NORMAL;
}

}  // namespace vms::routines
