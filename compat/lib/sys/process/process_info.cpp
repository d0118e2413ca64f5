// $GETJPI, $SETPRN and $DELPRC.

#include "sys/process/process_info.h"

#include <jpidef.h>
#include <statedef.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>

#include "base/files/files.h"
#include "base/instance/batch_context.h"
#include "base/linux/io.h"
#include "base/linux/priority.h"
#include "base/linux/proc.h"
#include "base/text/text.h"
#include "caller/any_string.h"
#include "caller/strings.h"
#include "client/accounts.h"
#include "client/privileges.h"
#include "generated/routines/sys/process.h"
#include "io/device_names.h"
#include "process/info_items.h"
#include "process/linux_process.h"
#include "sys/process/process_scan.h"

namespace vms {
namespace {

/// Linux has no such quotas, so these have the largest value that their VMS fields hold.
constexpr std::array unlimited_items{JPI$_ASTCNT, JPI$_ASTLM, JPI$_BIOCNT, JPI$_BIOLM, JPI$_DIOCNT, JPI$_DIOLM,
                                     JPI$_ENQCNT, JPI$_ENQLM, JPI$_TQCNT,  JPI$_TQLM,  JPI$_PRCLM};
constexpr std::array unlimited_sizes{JPI$_BYTCNT, JPI$_BYTLM, JPI$_PGFLQUOTA, JPI$_PAGFILCNT};
/// What no process has here: flags, installed privileges, volumes, a cluster or a remote port.
constexpr std::array zero_items{JPI$_STS,       JPI$_STS2,      JPI$_VOLUMES,      JPI$_TMBU,    JPI$_SITESPEC,
                                JPI$_UAF_FLAGS, JPI$_NODE_CSID, JPI$_CREPRC_FLAGS, JPI$_MAXJOBS, JPI$_MAXDETACH};
constexpr std::uint64_t pagelets_a_kilobyte = 2;
/// Marks a wildcard walk's place in the caller's `pidadr`. Linux's numbers have at most 22 bits.
constexpr std::uint32_t walking = 0xFF000000;

std::uint32_t base_priority_of(int nice) {
    std::uint32_t priority = 0;
    while (priority < 15 && nice_value_of(priority) > nice) ++priority;
    return priority;
}

class ProcessInfo {
public:
    explicit ProcessInfo(LinuxProcess process) : process_(std::move(process)), is_own_(process_.pid == getpid()) {}

    InfoValue operator()(std::uint16_t code) const {
        if (std::ranges::count(unlimited_items, code) != 0) return number_value(INT16_MAX);
        if (std::ranges::count(unlimited_sizes, code) != 0) return number_value(INT32_MAX);
        if (std::ranges::count(zero_items, code) != 0) return number_value(0);
        switch (code) {
            case static_cast<std::uint16_t>(JPI$_GETJPI_CONTROL_FLAGS): return {};
            case JPI$_PID: return pid_value(process_.pid);
            case JPI$_PROC_INDEX: return number_value(process_.pid);
            case JPI$_OWNER: return pid_value(owner());
            case JPI$_MASTER_PID: return pid_value(owner() != 0 ? owner() : process_.pid);
            case JPI$_PRCNAM: return text_value(process_.name());
            case JPI$_USERNAME: return padded_value(wire::default_account(process_.uid, 0).user.name, 12);
            case JPI$_IMAGNAME: return text_value(process_.image().empty() ? "" : to_specification(process_.image()));
            case JPI$_CLINAME: return text_value("DCL");
            case JPI$_TERMINAL:
                return text_value(terminal_name(process_.terminal()).substr(process_.terminal().empty() ? 0 : 1));
            case JPI$_TT_PHYDEVNAM: return text_value(terminal_name(process_.terminal()));
            case JPI$_TT_ACCPORNAM: return text_value("");
            case JPI$_MODE: return mode();
            case JPI$_JOBTYPE:
                return number_value(process_.batch_name()   ? JPI$K_BATCH
                                    : process_.has_terminal ? JPI$K_LOCAL
                                                            : JPI$K_DETACHED);
            case JPI$_STATE: return number_value(process_.is_running ? SCH$C_CUR : SCH$C_LEF);
            case JPI$_PRI:
            case JPI$_PRIB:
            case JPI$_AUTHPRI: return number_value(base_priority_of(process_.nice));
            case JPI$_LOGINTIM: return time_value(process_.started);
            case JPI$_CPUTIM: return number_value(process_.cpu_time / ticks_per_hundredth);
            case JPI$_PAGEFLTS: return number_value(process_.page_faults);
            case JPI$_BUFIO: return number_value(process_.figure("status", "voluntary_ctxt_switches"));
            case JPI$_DIRIO:
                return number_value((process_.figure("io", "read_bytes") + process_.figure("io", "write_bytes")) / 512);
            case JPI$_WSSIZE:
            case JPI$_PPGCNT: return pagelets("VmRSS");
            case JPI$_GPGCNT: return pagelets("RssShmem");
            case JPI$_WSPEAK: return pagelets("VmHWM");
            case JPI$_VIRTPEAK: return pagelets("VmPeak");
            case JPI$_FILLM:
            case JPI$_FILCNT:
                return number_value(std::min<std::uint64_t>(process_.figure("limits", "Max open files"), INT16_MAX));
            case JPI$_NODENAME: return text_value(own_account().site.node);
            case JPI$_NODE_VERSION: return text_value(vms_version);
            case JPI$_IMAGPRIV: return privileges_value(0);
            default: return from_account(code);
        }
    }

private:
    [[nodiscard]] InfoValue from_account(std::uint16_t code) const {
        const wire::AccountReply reply = is_own_ ? own_account() : ask_about_account({.uid = process_.uid});
        const wire::Account account = with_jobs_limits(reply.account);
        if (code == JPI$_UIC) return uic_value(account.user.uic);
        if (code == JPI$_GRP) return number_value(account.user.uic >> 16U);
        if (code == JPI$_MEM) return number_value(account.user.uic & 0xFFFFU);
        require(reply.status.ok(), SS$_NOPRIV);
        const std::uint64_t authorized = account.user.privileges & wire::all_privileges;
        switch (code) {
            case JPI$_ACCOUNT: return padded_value(account.user.account, 8);
            case JPI$_AUTHPRIV: return privileges_value(authorized);
            case JPI$_PROCPRIV: return privileges_value(is_own_ ? permanent_privileges() : authorized);
            case JPI$_CURPRIV: return privileges_value(is_own_ ? current_privileges() : authorized);
            case JPI$_CPULIM: return number_value(account.cpu_limit);
            case JPI$_DFWSCNT: return number_value(account.ws_default);
            case JPI$_WSAUTH:
            case JPI$_WSQUOTA: return number_value(account.ws_quota);
            case JPI$_WSAUTHEXT:
            case JPI$_WSEXTENT: return number_value(account.ws_extent);
            default: fail(SS$_BADPARAM);
        }
    }

    /// A batch job's own, or its queue's, replace the user's.
    [[nodiscard]] wire::Account with_jobs_limits(wire::Account account) const {
        const std::string start = std::string(batch_limits_variable) + '=';
        const std::vector<std::string> variables =
            is_own_ ? environment_with({}) : split(read_file(proc_path(process_.pid, "environ")).value_or(""), '\0');
        for (const std::string& each : variables) {
            if (!each.starts_with(start)) continue;
            std::sscanf(each.c_str() + start.size(), "%u,%u,%u,%u", &account.cpu_limit, &account.ws_default,
                        &account.ws_quota, &account.ws_extent);
        }
        return account;
    }

    [[nodiscard]] std::uint32_t owner() const {
        return is_own_ ? std::atoi(environment_value(process_owner_variable).c_str()) : 0;
    }
    [[nodiscard]] InfoValue pagelets(std::string_view label) const {
        return number_value(process_.figure("status", label) * pagelets_a_kilobyte);
    }

    /// A program run from a shell counts as interactive with or without a terminal.
    [[nodiscard]] InfoValue mode() const {
        const bool is_batch = process_.batch_name().has_value();
        const bool is_interactive = is_own_ || process_.has_terminal;
        InfoValue value = number_value(is_batch ? JPI$K_BATCH : is_interactive ? JPI$K_INTERACTIVE : JPI$K_OTHER);
        value.text = is_batch ? "BATCH" : is_interactive ? "INTERACTIVE" : "OTHER";
        return value;
    }

    LinuxProcess process_;
    bool is_own_;
};

LinuxProcess choose_process(Address pidadr, Address prcnam) {
    const auto number = pidadr.read_or<std::uint32_t>(0);
    if (is_scan_context(number))
        return next_in_scan(pidadr, [](const LinuxProcess& each) { return ProcessInfo(each); });
    if ((number & walking) != walking) return LinuxProcess::named_by(pidadr, prcnam);
    const std::optional<LinuxProcess> next =
        LinuxProcess::after(number == UINT32_MAX ? 0 : static_cast<pid_t>(number & ~walking));
    require(next.has_value(), SS$_NOMOREPROC);
    pidadr.write<std::uint32_t>(walking | next->pid);
    return *next;
}

}  // namespace

InfoSource process_information(Address pidadr, Address prcnam) { return ProcessInfo(choose_process(pidadr, prcnam)); }

namespace routines {

Status sys_getjpi(std::uint32_t efn, Address pidadr, Address prcnam, Address itmlst, Address iosb, Address astadr,
                  std::uintptr_t astprm) {
    return complete_at_once(efn, iosb, astadr, astprm, [&] {
        store_items(itmlst, process_information(pidadr, prcnam), static_cast<std::uint16_t>(JPI$_CHAIN));
    });
}

Status sys_getjpiw(std::uint32_t efn, Address pidadr, Address prcnam, Address itmlst, Address iosb, Address astadr,
                   std::uintptr_t astprm) {
    return sys_getjpi(efn, pidadr, prcnam, itmlst, iosb, astadr, astprm);
}

Status sys_setprn(Address prcnam) {
    const std::string name = prcnam ? read_string(prcnam) : "";
    require(!prcnam || (!name.empty() && name.size() <= 15), SS$_IVLOGNAM);
    setenv(process_name_variable, name.c_str(), 1);
    prctl(PR_SET_NAME, name.empty() ? program_invocation_short_name : name.c_str());
    return SS$_NORMAL;
}

Status sys_delprc(Address pidadr, Address prcnam, std::uint32_t /*flags*/) {
    if (kill(LinuxProcess::named_by(pidadr, prcnam).pid, SIGKILL) == 0) return SS$_NORMAL;
    return errno == EPERM ? SS$_NOPRIV : SS$_NONEXPR;
}

}  // namespace routines
}  // namespace vms
