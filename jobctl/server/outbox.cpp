#include "server/outbox.h"

#include "wire/codec.h"

namespace vms::jobctl {

void Outbox::load(std::uint64_t id, OutboxEntry entry) {
    if (loaded_.empty()) first_ = done_before_ = id;
    next_ = id + 1;
    loaded_.push_back(std::move(entry));
}

void Outbox::add_changes(const std::vector<Action>& actions, std::vector<RecordChange>& changes) {
    for (std::uint64_t id = first_; id < done_before_; ++id)
        changes.push_back({RecordKind::outbox_entry, id, std::nullopt});
    unsaved_ = 0;
    const auto add = [&](const OutboxEntry& entry) {
        changes.push_back({RecordKind::outbox_entry, next_ + unsaved_++, wire::encode(entry)});
    };
    for (const Action& action : actions) {
        if (const auto* record = std::get_if<AccountingRecord>(&action)) add({.accounting = *record});
        if (const auto* deletion = std::get_if<DeleteFile>(&action)) add({.deletion = *deletion});
    }
}

void Outbox::keep_changes() {
    first_ = done_before_;
    next_ += std::exchange(unsaved_, 0);
}

}  // namespace vms::jobctl
