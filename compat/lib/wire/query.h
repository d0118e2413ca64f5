#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/status/status.h"
#include "wire/fields.h"

// $GETQUI on the wire. The controller keeps no context. A walk first gets the numbers of all its objects,
// then pages of their records, so it meets each object once however the queues change meanwhile.

namespace vms::wire {

/// Which objects a walk covers.
struct Selection {
    std::uint16_t function = 0;
    std::string name;
    std::optional<std::uint32_t> number;
    std::string username;
    std::string job_name;
    std::uint32_t parent = 0;  ///< The queue of a job walk, or the job of a file walk.
    bool this_job = false;
    VMS_FIELDS(function, name, number, username, job_name, parent, this_job)

    bool operator==(const Selection&) const = default;
};

struct Query {
    Selection selection;
    std::optional<std::uint32_t> filter;  ///< QUI$M_SEARCH_ flags that a record must satisfy.
    std::vector<std::uint16_t> items;
    std::string objects;  ///< Longwords. If empty, the reply lists the selection, and the page starts there.
    std::uint32_t page_size = 1;
    bool shared_page = true;  ///< Whether the page may come through shared memory.
    VMS_FIELDS(selection, filter, items, objects, page_size, shared_page)
};

struct PageLocation {
    std::uint32_t slot = 0;
    std::uint64_t stamp = 0;
    std::uint32_t size = 0;
    VMS_FIELDS(slot, stamp, size)
};

struct QueryReply {
    Status status;
    std::string objects;
    std::uint64_t generation = 0;  ///< The page is current for as long as the shared generation equals this.
    std::string page;
    std::optional<PageLocation> location;
    VMS_FIELDS(status, objects, generation, page, location)
};

constexpr std::uint32_t max_page_records = 8192;
constexpr std::size_t max_page_bytes = 256UL * 1024;

/// A page has one of these for each object. If it is shown, a counted value for each item follows.
struct RecordHead {
    std::uint32_t size = 0;  ///< Of the values.
    std::uint16_t is_shown = 0;
    std::uint16_t is_pending_job = 0;
    std::uint32_t blocks = 0;
};

}  // namespace vms::wire
