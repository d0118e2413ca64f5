#pragma once

#include <map>
#include <string>
#include <vector>

#include "queues/model/records.h"
#include "server/claim.h"
#include "store/store.h"

namespace vms::jobctl {

/// The reply to a request that took effect. It is committed with that effect, and kept until its caller has
/// seen it or has gone, so a request sent again after a crash is answered instead of repeated.
struct Receipt {
    ClientId client;
    pid_t pid = 0;
    std::uint64_t sequence = 0;
    std::string reply;
    Claim claim;  ///< Not stored.
    VMS_FIELDS(client, pid, sequence, reply)
};

class Receipts {
public:
    void load(std::uint64_t id, Receipt receipt);
    [[nodiscard]] const std::string* find(ClientId client, std::uint64_t sequence) const;
    /// The process of each caller that has a receipt.
    [[nodiscard]] std::map<ClientId, pid_t> holders() const;

    void add(Receipt receipt) { added_.push_back(std::move(receipt)); }
    /// The stored ones go with the next commit; they are not worth one of their own.
    void drop_before(ClientId client, std::uint64_t sequence);
    void drop(ClientId client, std::uint64_t sequence);

    /// Adds what the next commit has to store and delete.
    void add_changes(std::vector<RecordChange>& changes) const;
    void keep_changes();
    void undo_changes() { added_.clear(); }

private:
    struct Stored {
        std::uint64_t id;
        Receipt receipt;
    };

    std::map<std::pair<ClientId, std::uint64_t>, Stored> stored_;
    std::vector<Receipt> added_;
    std::vector<std::uint64_t> dropped_;
    std::uint64_t next_id_ = 1;
};

}  // namespace vms::jobctl
