#include <array>

#include "dcl/commands/commands.h"

namespace vms::dcl {
namespace {

// Real commands that are not implemented. An unknown verb is only a warning, which a batch job would run past, so
// these are known and refused with an error. They also make abbreviations as ambiguous as they are on OpenVMS.
// clang-format off
constexpr auto names = std::to_array<std::string_view>({
    // Queues
    "ACCOUNTING", "SHOW ACCOUNTING",
    // Files
    "BACKUP", "CONVERT", "CREATE/FDL", "DIFFERENCES", "DUMP", "EDIT", "EXCHANGE", "LIBRARY", "MERGE", "SORT", "UNLOCK",
    // Compilers
    "BASIC", "CC", "COBOL", "CXX", "FORTRAN", "LINK", "MACRO", "PASCAL",
    // Settings
    "SET AUDIT", "SET BROADCAST", "SET CLUSTER", "SET COMMAND", "SET CPU", "SET DAY",
    "SET DISPLAY", "SET HOST", "SET KEY", "SET LOGINS", "SET MAGTAPE", "SET NETWORK", "SET PASSWORD", "SET PREFIX",
    "SET NOPREFIX", "SET PRINTER", "SET RIGHTS_LIST", "SET RMS_DEFAULT", "SET SERVER", "SET TIME",
    "SET UIC", "SET VOLUME", "SET WORKING_SET", "SHOW AUDIT", "SHOW BROADCAST", "SHOW CLUSTER", "SHOW CPU",
    "SHOW DEVICES", "SHOW DISPLAY", "SHOW ERROR", "SHOW INTRUSION", "SHOW KEY", "SHOW LICENSE", "SHOW MEMORY",
    "SHOW NETWORK", "SHOW PRINTER", "SHOW PROTECTION", "SHOW QUOTA", "SHOW RMS_DEFAULT", "SHOW SERVER",
    "SHOW STATUS", "SHOW SYSTEM", "SHOW TERMINAL", "SHOW USERS", "SHOW WORKING_SET",
    // Others
    "ALLOCATE", "ANALYZE", "ATTACH", "CANCEL", "CONNECT", "CREATE/NAME_TABLE", "CREATE/TERMINAL", "DEALLOCATE",
    "DEBUG", "DEFINE/KEY", "DELETE/KEY", "DEPOSIT", "DISCONNECT", "DISMOUNT", "EOJ", "EXAMINE", "INITIALIZE",
    "INSTALL", "JOB", "LICENSE", "MESSAGE", "MONITOR", "MOUNT", "PASSWORD", "PHONE", "PIPE", "PRODUCT", "RECALL",
    "RECOVER", "REPLY", "RUNOFF", "START", "START/CPU", "STOP/CPU", "STOP/NETWORK",
});
// clang-format on

}  // namespace

std::vector<CommandSpec> absent_commands() {
    std::vector<CommandSpec> rows;
    rows.reserve(names.size());
    for (const std::string_view name : names) rows.push_back({.name = name, .support = Support::absent});
    return rows;
}

}  // namespace vms::dcl
