#pragma once

#include <psldef.h>

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "base/status/status.h"
#include "wire/fields.h"

// Logical name tables and the rules for changing them, the same in a process and in the controller.

namespace vms::wire {

constexpr std::string_view process_table = "LNM$PROCESS_TABLE";
constexpr std::string_view process_directory = "LNM$PROCESS_DIRECTORY";
constexpr std::string_view system_table = "LNM$SYSTEM_TABLE";
constexpr std::string_view system_directory = "LNM$SYSTEM_DIRECTORY";
constexpr std::string_view syscluster_table = "LNM$SYSCLUSTER_TABLE";
constexpr std::string_view cluster_table = "LNM$CLUSTER_TABLE";
constexpr std::string_view job_table_prefix = "LNM$JOB_";
constexpr std::string_view group_table_prefix = "LNM$GROUP_";

inline bool is_clusterwide(std::string_view table) { return table == syscluster_table || table == cluster_table; }
/// Every user reads these.
inline bool is_system_wide(std::string_view table) {
    return table == system_table || table == system_directory || is_clusterwide(table);
}

std::string job_table_of(std::uint32_t session);
std::string group_table_of(std::uint32_t uic);

constexpr std::size_t max_equivalences = 128;

struct Equivalence {
    std::string text;
    std::uint32_t attributes = 0;
    VMS_FIELDS(text, attributes)
};

struct LogicalName {
    std::string name;
    std::uint8_t mode = PSL$C_USER;
    std::uint32_t attributes = 0;
    std::vector<Equivalence> values;
    bool is_untrusted = false;  ///< Whoever defined it lacked SYSNAM.
    VMS_FIELDS(name, mode, attributes, values, is_untrusted)
};

/// Also the body of a `Service::logical_names` request, where an empty `table` asks only for the user's segment.
struct NameChange {
    std::string table;
    LogicalName entry;
    /// Deletes the name, or every name if it is empty, at the entry's access mode and the less privileged ones.
    bool is_deletion = false;
    VMS_FIELDS(table, entry, is_deletion)

    /// Whether it keeps to the limits on lengths, modes and attributes.
    Status validity() const;
    /// Its share of a table's quota.
    [[nodiscard]] std::size_t size() const;
};

class NameTables {
public:
    /// The least privileged definition that is at least as privileged as `mode`, or null. With `case_blind`,
    /// the exact spelling is still preferred.
    [[nodiscard]] const LogicalName* find(std::string_view table, std::string_view name, std::uint8_t mode,
                                          bool case_blind) const;

    /// What `apply` would return: SS$_NORMAL, SS$_SUPERSEDE, SS$_DUPLNAM or SS$_NOLOGNAM.
    Status outcome_of(const NameChange& change) const;
    Status apply(const NameChange& change);
    /// A value that is a rooted directory is concealed.
    void define(std::string_view table, std::string name, const std::vector<std::string>& texts, std::uint8_t mode);

    /// The changes that rebuild every table whose name starts with `prefix`.
    [[nodiscard]] std::vector<NameChange> contents(std::string_view prefix = {}) const;
    [[nodiscard]] std::size_t size_of(std::string_view prefix) const;

private:
    struct IgnoringCase {
        using is_transparent = void;  // NOLINT(readability-identifier-naming): the standard library's name
        bool operator()(std::string_view left, std::string_view right) const;
    };
    struct Table {
        std::multimap<std::string, LogicalName, IgnoringCase> names;
        std::size_t size = 0;
    };

    std::map<std::string, Table, std::less<>> tables_;
};

}  // namespace vms::wire
