#include "server/shared_files.h"

#include <fcntl.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <prvdef.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <filesystem>
#include <functional>
#include <map>
#include <set>

#include "base/linux/io.h"
#include "base/linux/passwd.h"
#include "exec/loop/operator_log.h"
#include "wire/accounts.h"
#include "wire/bytes.h"
#include "wire/envelope.h"
#include "wire/name_memory.h"

namespace vms::jobctl {
namespace {

void for_each_file(const std::string& directory,
                   const std::function<void(const std::filesystem::path&, const struct stat&)>& visit) {
    std::error_code error;
    for (std::filesystem::directory_iterator entry(directory, error), end; entry != end; entry.increment(error)) {
        struct stat facts {};
        if (lstat(entry->path().c_str(), &facts) == 0) visit(entry->path(), facts);
    }
}

void open_to_holders_of_syslck(const std::string& directory, const Configuration& configuration) {
    std::set<std::uint32_t> users;
    std::set<std::uint32_t> groups;
    for (const auto& [login, settings] : configuration.users) {
        const auto account = (settings.privileges & PRV$M_SYSLCK) != 0 ? find_passwd_entry(login) : std::nullopt;
        if (account) users.insert(account->uid);
    }
    for (const auto& [name, settings] : configuration.groups) {
        const auto gid = (settings.privileges & PRV$M_SYSLCK) != 0 ? wire::gid_of_group(name) : std::nullopt;
        if (gid) groups.insert(*gid);
    }
    constexpr std::uint16_t everything = ACL_READ | ACL_WRITE | ACL_EXECUTE;
    std::string acl(wire::bytes_of(posix_acl_xattr_header{POSIX_ACL_XATTR_VERSION}));
    const auto add = [&](std::uint16_t tag, std::uint16_t access, std::uint32_t id = ACL_UNDEFINED_ID) {
        acl += wire::bytes_of(posix_acl_xattr_entry{tag, access, id});
    };
    add(ACL_USER_OBJ, everything);
    for (const std::uint32_t uid : users) add(ACL_USER, everything, uid);
    add(ACL_GROUP_OBJ, 0);
    for (const std::uint32_t gid : groups) add(ACL_GROUP, everything, gid);
    add(ACL_MASK, everything);
    add(ACL_OTHER, 0);
    if (setxattr(directory.c_str(), "system.posix_acl_access", acl.data(), acl.size(), 0) != 0 &&
        (!users.empty() || !groups.empty())) {
        tell_operator("warning: only root can take system-wide locks, since " + directory +
                      " cannot have an access control list: " + error_text(errno));
    }
}

}  // namespace

void prepare_shared_files(const Instance& instance, const Configuration& configuration) {
    const std::string printed = instance.path("printed");
    struct stat facts {};
    if (stat(printed.c_str(), &facts) == 0) chmod(printed.c_str(), facts.st_mode & 07777 & ~S_IROTH);

    // Programs of an earlier release may hold locks beside the mailboxes, so all stay there until the machine restarts.
    const bool has_run_since_boot =
        read_file(wire::system_names_path(instance)).value_or("").find(boot_id()) != std::string::npos;
    if (!has_run_since_boot) mkdir(instance.lock_directory().c_str(), 0755);
    const std::string system_wide = instance.lock_directory() + "/system";
    if (mkdir(system_wide.c_str(), S_IRWXU) == 0 || errno == EEXIST)
        open_to_holders_of_syslck(system_wide, configuration);
}

void make_lock_directory(const Instance& instance, gid_t group) {
    const std::string path = instance.lock_directory() + '/' + std::to_string(group);
    mkdir(path.c_str(), S_IRWXU);
    if (chown(path.c_str(), geteuid(), group) == 0) chmod(path.c_str(), S_IRWXU | S_IRWXG);
}

void free_mailbox_numbers(const Instance& instance) {
    std::map<uid_t, std::multimap<time_t, std::string>> by_user;
    for_each_file(instance.mailbox_directory(), [&](const std::filesystem::path& path, const struct stat& facts) {
        if (!path.filename().string().starts_with("MBA") || facts.st_uid == geteuid()) return;
        if (S_ISREG(facts.st_mode)) by_user[facts.st_uid].emplace(facts.st_ctime, path);
        // Root must not go down into a directory that a user can change.
        if (!S_ISREG(facts.st_mode) && remove(path.c_str()) != 0)
            rename(path.c_str(), (path.parent_path() / ("junk" + std::to_string(facts.st_ino))).c_str());
    });
    for (const auto& [uid, files] : by_user) {
        if (files.size() <= wire::most_mailboxes_of_user) continue;
        tell_operator("uid " + std::to_string(uid) + " has more mailboxes than its limit; the newest are deleted");
        for (auto each = std::next(files.begin(), wire::most_mailboxes_of_user); each != files.end(); ++each)
            unlink(each->second.c_str());
    }
}

void prune_printed(const Instance& instance, std::uint32_t days) {
    const time_t oldest = Instant::now().to_timespec().tv_sec - time_t{days} * (ticks_per_day / ticks_per_second);
    // A hidden file is a job that is still printing.
    const auto prune = [&](const std::filesystem::path& path, const struct stat& facts) {
        if (S_ISREG(facts.st_mode) && facts.st_mtime < oldest && !path.filename().string().starts_with('.'))
            unlink(path.c_str());
    };
    for_each_file(instance.path("printed"), [&](const std::filesystem::path& path, const struct stat& facts) {
        S_ISDIR(facts.st_mode) ? for_each_file(path, prune) : prune(path, facts);
    });
}

}  // namespace vms::jobctl
