#include "server/recent_endings.h"

#include <algorithm>

#include "base/text/text.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

/// They take turns in this many records.
constexpr std::size_t most_kept = 4096;
/// About the least that a batch job takes on VMS.
constexpr Ticks at_once = ticks_per_second / 2;
/// For a caller to find a restarted controller, and so to learn its job's number.
constexpr Ticks time_to_reconnect = 2 * ticks_per_second;

template <typename Endings>
auto* latest_for(Endings& endings, EntryNumber entry) {
    const auto found =
        std::find_if(endings.rbegin(), endings.rend(), [&](const auto& each) { return each.job.entry == entry; });
    return found != endings.rend() ? &found->job : nullptr;
}

}  // namespace

void RecentEndings::load(Ending ending) {
    endings_.insert(std::ranges::upper_bound(endings_, ending.number, {}, &Ending::number), std::move(ending));
}

void RecentEndings::add(const JobEnded& job) {
    endings_.push_back({endings_.empty() ? 0 : endings_.back().number + 1, job});
    if (endings_.size() > most_kept) endings_.pop_front();
    unsaved_ = std::min(unsaved_ + 1, most_kept);
}

void RecentEndings::add_changes(std::vector<RecordChange>& changes) const {
    for (auto each = endings_.end() - unsaved_; each != endings_.end(); ++each) {
        changes.push_back({RecordKind::ending, each->number % most_kept, wire::encode(*each)});
    }
}

void RecentEndings::undo_changes() { endings_.resize(endings_.size() - std::exchange(unsaved_, 0)); }

std::optional<Status> RecentEndings::status_for_resent(EntryNumber entry, const wire::User& user) const {
    const JobEnded* ending = latest_for(endings_, entry);
    const bool may_read = ending != nullptr && (ending->owner == user.uid || ending->submitter.uid == user.uid ||
                                                user.has_any(PRV$M_OPER | PRV$M_BYPASS | PRV$M_READALL | PRV$M_SYSPRV));
    return may_read ? std::optional(ending->status) : std::nullopt;
}

std::optional<Status> RecentEndings::status_for_resent(std::string_view name, QueueId queue, uid_t owner,
                                                       Instant sent) const {
    for (const auto& [number, job] : endings_) {
        if (job.owner == owner && job.submitted <= sent && sent <= job.ended &&
            (job.queue == queue || job.home_queue == queue) && equal_ignoring_case(job.name, name)) {
            return job.status;
        }
    }
    return std::nullopt;
}

std::optional<Status> RecentEndings::take_status_for_submitter(EntryNumber entry, ClientId client, Instant sent) {
    JobEnded* ending = latest_for(endings_, entry);
    if (ending == nullptr || ending->submitter != client || !ending->may_surprise) return std::nullopt;
    const Instant limit = ending->submitted < started_ ? started_.after(time_to_reconnect) : ending->submitted;
    if (sent > limit.after(at_once)) return std::nullopt;
    ending->may_surprise = false;
    return ending->status;
}

void RecentEndings::mark_seen(EntryNumber entry) {
    if (JobEnded* ending = latest_for(endings_, entry)) ending->may_surprise = false;
}

void RecentEndings::mark_seen_by(ClientId client, Instant now) {
    for (auto each = endings_.rbegin(); each != endings_.rend() && now <= each->job.ended.after(at_once); ++each) {
        if (each->job.submitter == client) each->job.may_surprise = false;
    }
}

}  // namespace vms::jobctl
