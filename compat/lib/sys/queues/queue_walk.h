#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "wire/query.h"
#include "wire/walk_memory.h"

namespace vms {

/// A position in one list of objects (queues, a queue's jobs, ...), and the page of records around it.
class QueueWalk {
public:
    explicit QueueWalk(wire::Selection selection) : selection_(std::move(selection)) {}

    /// What one $GETQUI call asks of the walk.
    struct Step {
        std::uint32_t filter = 0;
        bool frozen = false;  ///< Report the current object again, or the first if there is none yet.
        std::vector<std::uint16_t> items;
        /// Pending jobs passed over, and their size.
        std::uint32_t intervening_jobs = 0;
        std::uint32_t intervening_blocks = 0;
    };

    enum class Outcome { found, ended, needs_page };

    /// After `needs_page`, send `next_query`, give the reply to `accept`, and try the same step again.
    Outcome take(Step& step, wire::WalkReader& memory);
    [[nodiscard]] wire::Query next_query() const;
    void accept(wire::QueryReply reply, wire::WalkReader& memory);

    [[nodiscard]] const wire::Selection& selection() const { return selection_; }
    [[nodiscard]] bool has_reported() const { return current_.has_value(); }
    [[nodiscard]] std::uint32_t current_object() const;
    /// An item of the object just found.
    [[nodiscard]] std::string_view value_of(std::uint16_t item) const;

private:
    [[nodiscard]] bool repeats(const Step& step) const { return step.frozen && current_; }
    [[nodiscard]] std::size_t wanted_index(const Step& step) const { return repeats(step) ? *current_ : next_; }
    [[nodiscard]] std::size_t object_count() const { return objects_.size() / sizeof(std::uint32_t); }
    [[nodiscard]] bool page_holds(std::size_t index) const { return index - page_start_ < record_offsets_.size(); }
    [[nodiscard]] std::string_view record_at(std::size_t index) const;
    bool add_items(const Step& step);
    Outcome ask_for_page(const Step& step, std::uint32_t size);

    wire::Selection selection_;
    bool is_listed_ = false;
    std::string objects_;
    std::optional<std::size_t> current_;
    std::size_t next_ = 0;

    std::vector<std::uint16_t> items_;  ///< All that the walk's calls have asked for.
    std::string page_;
    std::vector<std::size_t> record_offsets_;
    std::size_t page_start_ = 0;
    std::uint32_t page_size_ = 1;
    std::optional<std::uint32_t> page_filter_;
    std::uint64_t page_generation_ = 0;
    bool page_is_fresh_ = false;
    bool page_was_lost_ = false;
};

}  // namespace vms
