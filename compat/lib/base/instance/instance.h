#pragma once

#include <sys/types.h>

#include <string>
#include <string_view>

namespace vms {

/// One job controller's world: a directory with its configuration, database, sockets and shared memory.
class Instance {
public:
    /// `$VMS_ROOT`, else the system instance if one is installed, else the user's private one.
    /// Chosen once for the life of the process.
    static const Instance& current();
    static constexpr std::string_view system_root = "/var/lib/vmscompat";

    explicit Instance(std::string root);

    [[nodiscard]] const std::string& root() const { return root_; }
    [[nodiscard]] std::string path(std::string_view relative) const;
    [[nodiscard]] std::string configuration_file() const { return path("jobctl.cfg"); }
    /// The system logical names that `jobctl import` has kept, in the configuration's syntax.
    [[nodiscard]] std::string imported_names_file() const { return path("imported-names.cfg"); }
    /// Holds sockets, locks and shared memory.
    [[nodiscard]] std::string run_directory() const { return path("run"); }
    [[nodiscard]] std::string mailbox_directory() const { return path("run/mailboxes"); }
    [[nodiscard]] std::string places_directory() const { return path("places"); }
    /// The system instance has one, with a directory for each group and one for system-wide locks.
    [[nodiscard]] std::string lock_directory() const { return path("run/locks"); }
    [[nodiscard]] std::string system_marker() const { return path("system-instance"); }

    /// Whether `jobctl run --system` owns it. Callers never start such a controller themselves.
    [[nodiscard]] bool is_system() const;
    /// Makes all the directories of a private instance, under a root that is closed to other users.
    [[nodiscard]] bool make_private_directories() const;
    /// Those of SYS$SYSTEM, SYS$LIBRARY and SYS$MANAGER.
    [[nodiscard]] bool make_system_directories() const;

private:
    std::string root_;
};

/// Where `jobctl`, `dcl` and the other programs of this installation are.
const std::string& program_directory();

/// `SYS$LOGIN`: `$HOME`, else the account's home directory.
std::string login_directory();

/// The VMS user name of a Linux login name: upper case, at most 12 characters.
std::string to_username(std::string_view login);
/// The VMS user name of an account, or its number if it has no name.
std::string username_of(uid_t uid);

/// Differs after every start of the machine.
std::string boot_id();

/// This machine's VMS node name: up to six letters and digits of the host name.
std::string default_node_name();

}  // namespace vms
