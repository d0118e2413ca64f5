#pragma once

#include <string>

#include "dcl/files/streams.h"
#include "dcl/queues/query.h"

namespace vms::dcl {

/// Prints jobs under one heading, for SHOW QUEUE and SHOW ENTRY.
class JobListing {
public:
    struct Style {
        bool is_full = false;
        bool shows_files = false;
        /// The jobs come from DISPLAY_ENTRY, and each is shown with its queue.
        bool by_entry = false;
        /// Only the caller's jobs are given, so those between them are counted.
        bool counts_others = false;
    };

    JobListing(const Streams& streams, Style style) : streams_(streams), style_(style) {}

    /// `query` stands on the job, and is asked for its files.
    void add(const Description& job, const Description& queue, Query& query);

private:
    void begin_job(const Description& job, bool is_batch);
    void print_row(const Description& job, const Description& queue) const;
    void print_files(Query& query, bool is_batch) const;

    const Streams& streams_;
    Style style_;
    bool has_heading_ = false;
};

/// Why a pending job has not started, as in `queue stopped`; "" if there is no reason.
std::string pending_reason(const Description& job, const Description& queue);

}  // namespace vms::dcl
