#include "server/name_service.h"

#include <fmt/core.h>

#include <cstdio>
#include <filesystem>
#include <system_error>

#include "base/instance/device_target.h"
#include "base/linux/proc.h"
#include "exec/loop/operator_log.h"
#include "wire/codec.h"
#include "wire/standard_names.h"

namespace vms::jobctl {
namespace {

/// For all of a user's job tables, or one group table. A system table has eight times as much.
constexpr std::size_t quota = 1024UL * 1024;

bool is_job(std::string_view table) { return table.starts_with(wire::job_table_prefix); }

std::string journal_path(const Instance& instance) { return instance.run_directory() + "/name-journal"; }
std::string owner_prefix(uid_t uid) { return fmt::format("{}/", uid); }

wire::NameChange as_kept(wire::NameChange change, uid_t job_owner) {
    if (is_job(change.table)) change.table.insert(0, owner_prefix(job_owner));
    return change;
}

/// The numbers in those names in `directory` that fit the `scanf` format.
std::vector<unsigned> numbered_entries(const std::string& directory, const char* format) {
    std::vector<unsigned> numbers;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(directory, error), end; entry != end; entry.increment(error)) {
        unsigned number = 0;
        if (std::sscanf(entry->path().filename().c_str(), format, &number) == 1) numbers.push_back(number);
    }
    return numbers;
}

bool is_running_in(pid_t session, pid_t process) {
    if (getsid(process) != session) return false;
    // One that has ended stays in its session until it is reaped.
    const std::optional<ProcessStat> stat = read_process_stat(process);
    return stat && !stat->has_ended();
}

/// A session can outlive its leader.
std::optional<pid_t> member_of(pid_t session) {
    if (is_running_in(session, session)) return session;
    for (const pid_t process : all_processes()) {
        if (is_running_in(session, process)) return process;
    }
    return std::nullopt;
}

Status check_access(const wire::Caller& caller, const std::string& table) {
    const wire::User& user = caller.user;
    if (wire::is_system_wide(table)) return user.has_any(PRV$M_SYSNAM | PRV$M_SYSPRV) ? SS$_NORMAL : SS$_NOPRIV;
    if (table == wire::group_table_of(user.uic)) {
        return user.has_any(PRV$M_GRPNAM | PRV$M_GRPPRV | PRV$M_SYSPRV) ? SS$_NORMAL : SS$_NOPRIV;
    }
    return table == wire::job_table_of(caller.session) ? SS$_NORMAL : SS$_NOLOGTAB;
}

/// The standard names say where root's jobs and symbionts find their programs, login procedure and modules. A device's
/// target with a path in it would have root write there.
bool steers_root(const wire::NameChange& change) {
    if (!wire::is_system_wide(change.table) || change.is_deletion) return false;
    static const wire::NameTables standard = wire::standard_system_names(Instance::current());
    const std::string_view table = change.table == wire::system_directory ? wire::system_directory : wire::system_table;
    const auto is_target_with_path = [](const wire::Equivalence& value) {
        return value.text.find('/') != std::string::npos && DeviceTarget::parse(value.text);
    };
    return standard.find(table, change.entry.name, PSL$C_USER, true) != nullptr ||
           std::ranges::any_of(change.entry.values, is_target_with_path);
}

}  // namespace

NameService::NameService(EventLoop& loop, const Instance& instance, const Definitions& configured,
                         const Accounts& accounts)
    : loop_(loop),
      instance_(instance),
      standard_(wire::standard_system_names(instance)),
      journal_(journal_path(instance), geteuid(), 0600),
      system_segment_(wire::system_names_path(instance), geteuid(), 0644) {
    wire::NameReader earlier(journal_path(instance));
    earlier.catch_up();
    defined_ = earlier.tables();
    for (const auto& [name, values] : configured) system_.define(wire::system_table, name, values, PSL$C_EXEC);
    const std::vector<wire::NameChange> kept = defined_.contents();
    for (const wire::NameChange& change : kept) {
        if (wire::is_system_wide(change.table)) (void)system_.apply(change);
    }
    journal_.replace(kept);
    attach(accounts.find(geteuid(), getegid()).user);
    for (const uid_t uid : numbered_entries(instance.run_directory(), "names.%u")) attach(accounts.find(uid, uid).user);
    rewrite_system_segment();
    for (const wire::NameChange& change : kept) {
        uid_t uid = 0;
        unsigned session = 0;
        if (std::sscanf(change.table.c_str(), "%u/LNM$JOB_%X", &uid, &session) == 2) {
            delete_with_session(uid, static_cast<pid_t>(session));
        }
    }
}

void NameService::rewrite_system_segment() { system_segment_.replace(system_.contents()); }

void NameService::rewrite(uid_t uid, Reader& reader) const {
    std::vector<wire::NameChange> contents = defined_.contents(reader.group_table);
    contents.push_back({std::string(wire::process_directory), {.name = "LNM$GROUP", .values = {{reader.group_table}}}});
    const std::string prefix = owner_prefix(uid);
    for (wire::NameChange& change : defined_.contents(prefix)) {
        change.table.erase(0, prefix.size());
        contents.push_back(std::move(change));
    }
    reader.segment.replace(contents);
}

void NameService::attach(const wire::User& user) {
    const std::string group_table = wire::group_table_of(user.uic);
    const auto known = readers_.find(user.uid);
    if (known != readers_.end() && known->second.group_table == group_table) return;
    Reader reader{group_table, {wire::user_names_path(instance_, user.uid), user.uid, 0600}};
    rewrite(user.uid, reader);
    readers_.insert_or_assign(user.uid, std::move(reader));
}

/// Room is made everywhere first, so that a full disk leaves every copy as it was.
void NameService::publish(const wire::NameChange& change, uid_t job_owner) {
    std::vector<wire::NameWriter*> segments;
    if (!journal_.has_room()) journal_.replace(defined_.contents());
    if (wire::is_system_wide(change.table)) {
        if (!system_segment_.has_room()) rewrite_system_segment();
        segments.push_back(&system_segment_);
    }
    for (auto& [uid, reader] : readers_) {
        if (change.table != reader.group_table && !(is_job(change.table) && uid == job_owner)) continue;
        if (!reader.segment.has_room()) rewrite(uid, reader);
        segments.push_back(&reader.segment);
    }
    const wire::NameChange kept = as_kept(change, job_owner);
    journal_.append(kept);
    (void)defined_.apply(kept);
    if (wire::is_system_wide(change.table)) (void)system_.apply(change);
    for (wire::NameWriter* segment : segments) segment->append(change);
}

Status NameService::vet(const wire::Caller& caller, wire::NameChange& wanted) {
    if (const Status allowed = check_access(caller, wanted.table); !allowed.ok()) return allowed;
    if (!caller.user.has_any(PRV$M_SYSNAM)) wanted.entry.mode = std::max<std::uint8_t>(wanted.entry.mode, PSL$C_SUPER);
    wanted.entry.is_untrusted = !caller.user.has_any(PRV$M_SYSNAM) && caller.user.uid != geteuid();
    return wanted.entry.is_untrusted && steers_root(wanted) ? SS$_NOPRIV : wanted.validity();
}

bool NameService::fits(const wire::NameChange& wanted, std::size_t used) {
    return wanted.is_deletion || used + wanted.size() <= (wire::is_system_wide(wanted.table) ? 8 : 1) * quota;
}

void NameService::apply_clusterwide(const wire::NameChange& change) { publish(change, 0); }

void NameService::replace_clusterwide(const std::vector<wire::NameChange>& contents) {
    for (wire::NameTables* tables : {&defined_, &system_}) {
        for (const std::string_view table : {wire::syscluster_table, wire::cluster_table}) {
            (void)tables->apply({std::string(table), {.mode = PSL$C_KERNEL}, true});
        }
        for (const wire::NameChange& change : contents) (void)tables->apply(change);
    }
    rewrite_system_segment();
    journal_.replace(defined_.contents());
}

std::vector<wire::NameChange> NameService::clusterwide_names_of(const Instance& instance) {
    wire::NameReader journal(journal_path(instance));
    journal.catch_up();
    std::vector<wire::NameChange> names = journal.tables().contents();
    std::erase_if(names, [](const wire::NameChange& each) { return !wire::is_clusterwide(each.table); });
    return names;
}

Status NameService::change(const wire::Caller& caller, wire::NameChange wanted) {
    if (const Status allowed = vet(caller, wanted); !allowed.ok()) return allowed;
    const uid_t uid = caller.user.uid;
    const Status outcome = (wire::is_system_wide(wanted.table) ? system_ : defined_).outcome_of(as_kept(wanted, uid));
    if (!outcome.ok()) return outcome;
    if (!fits(wanted, defined_.size_of(is_job(wanted.table) ? owner_prefix(uid) : wanted.table))) return SS$_EXLNMQUOTA;
    if (wanted.is_deletion) wanted.entry.values.clear();
    publish(wanted, uid);
    if (is_job(wanted.table)) delete_with_session(uid, caller.session);
    return outcome;
}

void NameService::delete_with_session(uid_t uid, pid_t session) {
    // Session 0 began outside the controller's PID namespace, where it cannot be watched.
    if (session <= 0 || sessions_.contains({uid, session})) return;
    try {
        if (const std::optional<pid_t> member = member_of(session)) {
            sessions_[{uid, session}] = loop_.when_ended(*member, [this, uid, session] {
                sessions_.erase({uid, session});
                delete_with_session(uid, session);
            });
        } else {
            publish({wire::job_table_of(session), {.mode = PSL$C_KERNEL}, true}, uid);
        }
    } catch (const std::system_error& error) {
        tell_operator(fmt::format("cannot delete the logical names of session {}: {}", session, error.what()));
    }
}

std::string NameService::handle(const wire::Caller& caller, std::string_view request) {
    const std::optional<wire::NameChange> wanted = wire::decode<wire::NameChange>(request);
    if (!wanted) return wire::encode(Status{SS$_PROTOCOL});
    try {
        attach(caller.user);
        return wire::encode(wanted->table.empty() ? Status() : change(caller, *wanted));
    } catch (const std::system_error& error) {
        tell_operator(fmt::format("cannot change a logical name: {}", error.what()));
        return wire::encode(Status{SS$_INSFMEM});
    }
}

std::vector<std::string> NameService::translate_system_name(std::string_view name) const {
    return translate(name, false);
}

std::vector<std::string> NameService::translate_trusted_name(std::string_view name) const {
    return translate(name, true);
}

std::vector<std::string> NameService::translate(std::string_view name, bool only_trusted) const {
    const auto find_in = [&](std::string_view table) -> const wire::LogicalName* {
        for (const std::uint8_t mode : {PSL$C_USER, PSL$C_SUPER, PSL$C_EXEC}) {
            const wire::LogicalName* found = system_.find(table, name, mode, true);
            if (found == nullptr || !only_trusted || !found->is_untrusted) return found;
        }
        return nullptr;
    };
    const wire::LogicalName* entry = find_in(wire::system_table);
    if (entry == nullptr) entry = standard_.find(wire::system_table, name, PSL$C_USER, true);
    if (entry == nullptr) entry = find_in(wire::syscluster_table);
    std::vector<std::string> texts;
    if (entry == nullptr) return texts;
    for (const wire::Equivalence& value : entry->values) texts.push_back(value.text);
    return texts;
}

}  // namespace vms::jobctl
