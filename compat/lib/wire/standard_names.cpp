#include "wire/standard_names.h"

#include <lnmdef.h>

#include "base/files/spec_syntax.h"
#include "base/instance/batch_context.h"

namespace vms::wire {
namespace {

/// A program's buffer for a translation holds no more than this, so a long path is given in its shorter form.
std::string directory_value(const std::string& path) {
    std::string specification = directory_specification(path);
    return specification.size() <= LNM$C_NAMLENGTH ? specification : path + '/';
}

/// As a device, which a directory may follow.
std::string root_value(const std::string& path) {
    std::string specification = directory_specification(path);
    specification.back() = '.';
    specification += ']';
    return specification.size() <= LNM$C_NAMLENGTH ? specification : path + '/';
}

void add_table(NameTables& names, std::string_view directory, std::string_view table) {
    const std::uint32_t shareable = directory == system_directory ? LNM$M_SHAREABLE : 0;
    (void)names.apply({std::string(directory), {std::string(table), PSL$C_KERNEL, LNM$M_TABLE | shareable}});
}

}  // namespace

NameTables standard_system_names(const Instance& instance) {
    NameTables names;
    add_table(names, system_directory, system_directory);
    for (const std::string_view table : {system_table, syscluster_table, cluster_table}) {
        add_table(names, system_directory, table);
    }
    const auto search_order = [&](const char* name, const std::vector<std::string>& tables) {
        names.define(system_directory, name, tables, PSL$C_KERNEL);
    };
    search_order("LNM$SYSTEM", {std::string(system_table), "LNM$SYSCLUSTER"});
    search_order("LNM$SYSCLUSTER", {std::string(syscluster_table)});
    search_order("LNM$CLUSTER", {std::string(cluster_table)});
    search_order("LNM$DIRECTORIES", {std::string(process_directory), std::string(system_directory)});
    search_order("LNM$FILE_DEV", {"LNM$PROCESS", "LNM$JOB", "LNM$GROUP", "LNM$SYSTEM"});
    search_order("LNM$DCL_LOGICAL", {"LNM$FILE_DEV"});
    search_order("LNM$TEMPORARY_MAILBOX", {"LNM$JOB"});
    search_order("LNM$PERMANENT_MAILBOX", {"LNM$SYSTEM"});

    const auto site_then_installed = [&](const char* name, std::string_view folder) {
        names.define(system_table, name, {directory_value(instance.path(folder)), directory_value(program_directory())},
                     PSL$C_EXEC);
    };
    site_then_installed("SYS$SYSTEM", "sysexe");
    site_then_installed("SYS$LIBRARY", "syslib");
    site_then_installed("SYS$MANAGER", "sysmgr");
    for (const char* name : {"SYS$COMMON", "SYS$SPECIFIC", "SYS$SYSROOT"}) {
        names.define(system_table, name, {root_value(instance.path(""))}, PSL$C_EXEC);
    }
    names.define(system_table, "SYS$SHARE", {"SYS$LIBRARY:"}, PSL$C_EXEC);
    names.define(system_table, "SYS$SYSDEVICE", {std::string(root_device)}, PSL$C_EXEC);
    return names;
}

NameTables standard_process_names(const Instance& instance, const std::string& job_table,
                                  const std::string& group_table) {
    NameTables names = standard_system_names(instance);
    add_table(names, process_directory, process_directory);
    add_table(names, process_directory, process_table);
    add_table(names, system_directory, job_table);
    add_table(names, system_directory, group_table);
    const auto define = [&](std::string_view table, const char* name, std::string_view value) {
        names.define(table, name, {std::string(value)}, table == process_directory ? PSL$C_KERNEL : PSL$C_EXEC);
    };
    define(process_directory, "LNM$PROCESS", process_table);
    define(process_directory, "LNM$JOB", job_table);
    define(process_directory, "LNM$GROUP", group_table);

    const std::string home = directory_value(login_directory());
    define(job_table, "SYS$LOGIN", home);
    define(job_table, "SYS$SCRATCH", home);
    define(job_table, "SYS$LOGIN_DEVICE", root_device);
    define(process_table, "SYS$DISK", root_device);
    define(process_table, "SYS$INPUT", "/dev/stdin");
    define(process_table, "SYS$COMMAND", "/dev/stdin");
    define(process_table, "SYS$OUTPUT", "/dev/stdout");
    define(process_table, "SYS$ERROR", "/dev/stderr");
    define(process_table, "TT", BatchContext::from_environment() ? "_NLA0:" : "/dev/tty");
    return names;
}

}  // namespace vms::wire
