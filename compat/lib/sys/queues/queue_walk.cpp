#include "sys/queues/queue_walk.h"

#include <algorithm>

#include "wire/bytes.h"

namespace vms {

using wire::from_bytes;
using wire::RecordHead;

std::uint32_t QueueWalk::current_object() const {
    return from_bytes<std::uint32_t>(std::string_view(objects_).substr(current_.value() * sizeof(std::uint32_t)));
}

std::string_view QueueWalk::record_at(std::size_t index) const {
    return std::string_view(page_).substr(record_offsets_.at(index - page_start_));
}

std::string_view QueueWalk::value_of(std::uint16_t item) const {
    std::string_view rest = record_at(current_.value()).substr(sizeof(RecordHead));
    for (const std::uint16_t code : items_) {
        const auto size = from_bytes<std::uint16_t>(rest);
        if (code == item) return rest.substr(sizeof size, size);
        rest = rest.substr(sizeof size + size);
    }
    return {};
}

bool QueueWalk::add_items(const Step& step) {
    const std::size_t known = items_.size();
    for (const std::uint16_t item : step.items) {
        if (std::ranges::find(items_, item) == items_.end()) items_.push_back(item);
    }
    return items_.size() != known;
}

QueueWalk::Outcome QueueWalk::ask_for_page(const Step& step, std::uint32_t size) {
    record_offsets_.clear();
    page_start_ = wanted_index(step);
    page_size_ = std::min(size, wire::max_page_records);
    page_filter_ = repeats(step) ? std::nullopt : std::optional(step.filter);
    return Outcome::needs_page;
}

QueueWalk::Outcome QueueWalk::take(Step& step, wire::WalkReader& memory) {
    constexpr std::uint32_t first_page_size = 4;
    constexpr std::uint32_t growth = 4;
    const bool is_fresh = std::exchange(page_is_fresh_, false);
    if (is_listed_ && wanted_index(step) >= object_count()) return Outcome::ended;
    // A page is used only while nothing has changed, so pages shrink when the queues are busy.
    if (add_items(step) || !is_listed_ || (!is_fresh && !memory.is_current(page_generation_))) {
        return ask_for_page(step, first_page_size);
    }
    if (repeats(step)) {
        if (page_holds(*current_) && from_bytes<RecordHead>(record_at(*current_)).is_shown != 0) return Outcome::found;
        return is_fresh ? Outcome::ended : ask_for_page(step, 1);
    }
    if (page_filter_ != step.filter) return ask_for_page(step, first_page_size);
    for (; next_ < object_count(); ++next_) {
        if (!page_holds(next_)) return ask_for_page(step, page_size_ * growth);
        const auto head = from_bytes<RecordHead>(record_at(next_));
        if (head.is_shown != 0) {
            if (head.is_pending_job == 0) step.intervening_jobs = step.intervening_blocks = 0;
            current_ = next_++;
            return Outcome::found;
        }
        step.intervening_jobs += head.is_pending_job;
        step.intervening_blocks += head.blocks;
    }
    return Outcome::ended;
}

wire::Query QueueWalk::next_query() const {
    constexpr std::size_t each = sizeof(std::uint32_t);
    return {.selection = selection_,
            .filter = page_filter_,
            .items = items_,
            .objects = objects_.substr(page_start_ * each, page_size_ * each),
            .page_size = page_size_,
            .shared_page = !page_was_lost_};
}

void QueueWalk::accept(wire::QueryReply reply, wire::WalkReader& memory) {
    if (!std::exchange(is_listed_, true)) objects_ = std::move(reply.objects);
    std::optional<std::string> page = reply.location ? memory.read(*reply.location) : std::move(reply.page);
    page_was_lost_ = !page;
    page_is_fresh_ = page.has_value();
    page_ = std::move(page).value_or("");
    page_generation_ = reply.generation;
    for (std::size_t at = 0; at + sizeof(RecordHead) <= page_.size();) {
        record_offsets_.push_back(at);
        at += sizeof(RecordHead) + from_bytes<RecordHead>(std::string_view(page_).substr(at)).size;
    }
}

}  // namespace vms
