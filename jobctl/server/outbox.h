#pragma once

#include <optional>
#include <vector>

#include "queues/model/actions.h"
#include "store/store.h"

namespace vms::jobctl {

/// Work outside the database that a commit has promised.
struct OutboxEntry {
    std::optional<AccountingRecord> accounting;
    std::optional<DeleteFile> deletion;
    VMS_FIELDS(accounting, deletion)
};

/// Stores each entry until it is known to be done, so that the next controller does what a crash prevented.
class Outbox {
public:
    void load(std::uint64_t id, OutboxEntry entry);
    std::vector<OutboxEntry> take_loaded() { return std::exchange(loaded_, {}); }

    [[nodiscard]] bool are_all_done() const { return done_before_ == next_; }
    /// The next commit removes their records.
    void mark_all_done() { done_before_ = next_; }

    void add_changes(const std::vector<Action>& actions, std::vector<RecordChange>& changes);
    void keep_changes();

private:
    std::vector<OutboxEntry> loaded_;
    // The records are numbered in order.
    std::uint64_t first_ = 0;
    std::uint64_t done_before_ = 0;
    std::uint64_t next_ = 0;
    std::uint64_t unsaved_ = 0;
};

}  // namespace vms::jobctl
