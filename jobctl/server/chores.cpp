#include "server/chores.h"

#include "wire/codec.h"

namespace vms::jobctl {

void Chores::load(std::uint64_t id, Chore chore) {
    if (loaded_.empty()) first_ = done_before_ = id;
    next_ = id + 1;
    loaded_.push_back(std::move(chore));
}

void Chores::add_changes(const std::vector<Action>& actions, std::vector<RecordChange>& changes) {
    for (std::uint64_t id = first_; id < done_before_; ++id) changes.push_back({RecordKind::chore, id, std::nullopt});
    unsaved_ = 0;
    const auto add = [&](const Chore& chore) {
        changes.push_back({RecordKind::chore, next_ + unsaved_++, wire::encode(chore)});
    };
    for (const Action& action : actions) {
        if (const auto* record = std::get_if<AccountingRecord>(&action)) add({.accounting = *record});
        if (const auto* deletion = std::get_if<DeleteFile>(&action)) add({.deletion = *deletion});
    }
}

void Chores::keep_changes() {
    first_ = done_before_;
    next_ += std::exchange(unsaved_, 0);
}

}  // namespace vms::jobctl
