#include "server/recent_endings.h"

#include <algorithm>

namespace vms::jobctl {
namespace {

constexpr std::size_t most_kept = 4096;
/// About the least that a batch job takes on VMS.
constexpr Ticks at_once = ticks_per_second / 2;

template <typename Endings>
auto* latest_for(Endings& endings, EntryNumber entry) {
    const auto found =
        std::find_if(endings.rbegin(), endings.rend(), [&](const JobEnded& each) { return each.entry == entry; });
    return found != endings.rend() ? &*found : nullptr;
}

}  // namespace

void RecentEndings::add(const JobEnded& ending) {
    if (endings_.size() == most_kept) endings_.pop_front();
    endings_.push_back(ending);
}

std::optional<Status> RecentEndings::status_for_resent(EntryNumber entry, const wire::User& user) const {
    const JobEnded* ending = latest_for(endings_, entry);
    const bool may_read = ending != nullptr && (ending->owner == user.uid || ending->submitter.uid == user.uid ||
                                                user.has_any(PRV$M_OPER | PRV$M_BYPASS | PRV$M_READALL | PRV$M_SYSPRV));
    return may_read ? std::optional(ending->status) : std::nullopt;
}

std::optional<Status> RecentEndings::take_status_for_submitter(EntryNumber entry, ClientId client, Instant now) {
    JobEnded* ending = latest_for(endings_, entry);
    if (ending == nullptr || ending->submitter != client || now > ending->submitted.after(at_once)) return std::nullopt;
    ending->submitted = {};
    return ending->status;
}

void RecentEndings::mark_seen(EntryNumber entry) {
    if (JobEnded* ending = latest_for(endings_, entry)) ending->submitted = {};
}

void RecentEndings::mark_seen_by(ClientId client, Instant now) {
    for (auto each = endings_.rbegin(); each != endings_.rend() && now <= each->ended.after(at_once); ++each) {
        if (each->submitter == client) each->submitted = {};
    }
}

}  // namespace vms::jobctl
