#include "server/receipts.h"

#include "wire/codec.h"

namespace vms::jobctl {

void Receipts::load(std::uint64_t id, Receipt receipt) {
    const std::pair key(receipt.client, receipt.sequence);
    if (const auto earlier = stored_.find(key); earlier != stored_.end()) dropped_.push_back(earlier->second.id);
    stored_.insert_or_assign(key, Stored{id, std::move(receipt)});
    next_id_ = std::max(next_id_, id + 1);
}

const std::string* Receipts::find(ClientId client, std::uint64_t sequence) const {
    const auto found = stored_.find({client, sequence});
    return found != stored_.end() ? &found->second.receipt.reply : nullptr;
}

std::map<ClientId, pid_t> Receipts::holders() const {
    std::map<ClientId, pid_t> processes;
    for (const auto& [key, stored] : stored_) processes[key.first] = stored.receipt.pid;
    return processes;
}

void Receipts::drop_before(ClientId client, std::uint64_t sequence) {
    const auto end = stored_.lower_bound({client, sequence});
    for (auto each = stored_.lower_bound({client, 0}); each != end; each = stored_.erase(each)) {
        dropped_.push_back(each->second.id);
    }
}

void Receipts::drop(ClientId client, std::uint64_t sequence) {
    if (const auto dropped = stored_.extract({client, sequence})) dropped_.push_back(dropped.mapped().id);
}

void Receipts::add_changes(std::vector<RecordChange>& changes) const {
    if (changes.empty() && added_.empty()) return;
    for (const std::uint64_t id : dropped_) changes.push_back({RecordKind::receipt, id, std::nullopt});
    std::uint64_t id = next_id_;
    for (const Receipt& receipt : added_) changes.push_back({RecordKind::receipt, id++, wire::encode(receipt)});
}

void Receipts::keep_changes() {
    dropped_.clear();
    for (Receipt& receipt : std::exchange(added_, {})) load(next_id_, std::move(receipt));
}

}  // namespace vms::jobctl
