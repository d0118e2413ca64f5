#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "base/time/time.h"

namespace vms::jobctl {

/// What the database says of the cluster at one moment. Ages are by its clock.
struct Snapshot {
    struct Entry {
        std::uint64_t holder = 0;       ///< Of its lease.
        std::uint64_t incarnation = 0;  ///< Goes up each time that it joins, as after a restart of its controller.
        bool is_member = false;
        std::uint64_t beats = 0;
        Ticks age = 0;  ///< Of the last beat.
        bool is_connected = false;
        Ticks timeout = 0;
        std::set<std::string> witnesses;  ///< The nodes that may expel it.

        [[nodiscard]] bool is_live() const;
    };

    std::map<std::string, Entry> nodes;
    std::uint64_t term = 0;
    std::string manager;      ///< Of that term, which may be over.
    int manager_session = 0;  ///< 0 if it no longer holds the leadership.
    Ticks manager_age = 0;
    std::string node_list = "*";

    [[nodiscard]] bool is_member(const std::string& node) const;
    [[nodiscard]] bool has_working_manager() const;
    /// Who should be queue manager, best first. Just after the database has come back, nodes that are not live yet
    /// may be about to be, and `all_members` counts them in.
    [[nodiscard]] std::vector<std::string> candidates(bool all_members = false) const;
};

}  // namespace vms::jobctl
