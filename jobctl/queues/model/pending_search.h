#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>

#include "queues/model/records.h"

namespace vms::jobctl {

/// A job's place in its queue: by state, then in the order in which jobs of that state start.
struct Place {
    JobState state = JobState::executing;
    std::int64_t rank = 0;
    std::uint64_t sequence = 0;
    EntryNumber entry = 0;
    auto operator<=>(const Place&) const = default;  // NOLINT(modernize-use-nullptr): a false alarm
};

/// All about an execution queue that decides which jobs suit it.
struct Offer {
    bool is_batch = false;
    bool is_closed = false;
    bool lacks_lowercase = false;
    std::uint16_t protection = 0;
    std::uint32_t owner_uic = 0;
    CharacteristicSet characteristics{};
    std::vector<Ace> acl;
    std::uint32_t size_minimum = 0;
    std::uint32_t size_maximum = 0;
    std::uint32_t form_default = 0;
    std::string stock;
    std::uint64_t forms_revision = 0;
    bool operator==(const Offer&) const = default;
};

/// Finds the first of a queue's pending jobs that suits one execution queue. It remembers how far the unsuitable
/// ones go, so each is looked at once until it or the offer changes.
class PendingSearch {
public:
    std::optional<Place> first_suitable(const std::set<Place>& places, const Offer& offer,
                                        const std::function<bool(EntryNumber)>& suits);
    void note_arrival(const Place& place);
    void note_departure(const Place& place) { arrivals_.erase(place); }

private:
    Offer offer_;
    std::optional<Place> passed_;  ///< Up to here, only the arrivals can suit.
    std::set<Place> arrivals_;
};

}  // namespace vms::jobctl
