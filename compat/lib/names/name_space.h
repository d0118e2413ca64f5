#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "wire/name_memory.h"

namespace vms {

/// The logical name tables as one process sees them. Not for two threads at once.
class NameSpace {
public:
    /// `own` holds the process's private tables.
    explicit NameSpace(wire::NameTables& own);

    /// Takes in what the controller has published since the last call.
    void refresh();
    /// The tables that a name such as LNM$FILE_DEV stands for, in order. Fails with SS$_TOOMANYLNAM for a loop.
    /// They and the result of `find` are good until the next refresh or change.
    [[nodiscard]] std::vector<std::string_view> tables_of(std::string_view name) const;
    [[nodiscard]] const wire::LogicalName* find(std::string_view table, std::string_view name, std::uint8_t mode,
                                                bool case_blind) const;
    [[nodiscard]] std::vector<std::string> names_in(std::string_view table) const;
    Status outcome_of(const wire::NameChange& change) const { return holder_of(change.table).outcome_of(change); }

    /// Before a change: follows a `setsid`, and has the controller say which group table is this user's.
    void prepare_to_change(std::string_view tables);
    Status apply(const wire::NameChange& change);

    static bool is_private(std::string_view table) {
        return table == wire::process_table || table == wire::process_directory;
    }

private:
    void add_tables(std::string_view name, int depth, int& steps, std::vector<std::string_view>& tables) const;
    [[nodiscard]] const wire::NameTables& holder_of(std::string_view table) const;
    bool wants_controller();
    void set_standard_names();

    const Instance& instance_ = Instance::current();
    wire::NameTables& own_;
    wire::NameReader system_;
    wire::NameReader user_;
    wire::NameTables standard_;
    pid_t session_;
    bool has_asked_controller_ = false;
};

}  // namespace vms
