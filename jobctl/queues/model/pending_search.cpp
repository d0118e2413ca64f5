#include "queues/model/pending_search.h"

namespace vms::jobctl {

std::optional<Place> PendingSearch::first_suitable(const std::set<Place>& places, const Offer& offer,
                                                   const std::function<bool(EntryNumber)>& suits) {
    if (offer != offer_) {
        *this = {};
        offer_ = offer;
    }
    for (auto place = arrivals_.begin(); place != arrivals_.end(); place = arrivals_.erase(place)) {
        if (suits(place->entry)) return *place;
    }
    for (auto place = passed_ ? places.upper_bound(*passed_) : places.lower_bound({JobState::pending});
         place != places.end() && place->state == JobState::pending; ++place) {
        if (suits(place->entry)) return *place;
        passed_ = *place;
    }
    return std::nullopt;
}

void PendingSearch::note_arrival(const Place& place) {
    // A generic queue has a search for each of its targets, so beyond this they would cost more than the jobs.
    constexpr std::size_t most_arrivals = 4096;
    if (passed_ && place <= *passed_) arrivals_.insert(place);
    if (arrivals_.size() > most_arrivals) *this = {};
}

}  // namespace vms::jobctl
