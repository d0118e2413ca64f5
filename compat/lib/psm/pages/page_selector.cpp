#include "psm/pages/page_selector.h"

#include <smbmsgdef.h>

#include <limits>

#include "base/text/text.h"

namespace vms::symbiont {
namespace {

constexpr std::uint32_t no_last_page = std::numeric_limits<std::uint32_t>::max();

/// A search ignores case, and takes any run of blanks and tabs for one blank.
void append_folded(std::string& folded, std::string_view text) {
    for (const char c : text) {
        const char next = c == '\t' ? ' ' : to_upper(c);
        if (next != ' ' || !folded.ends_with(' ')) folded += next;
    }
}

}  // namespace

bool asks_for_positioning(const Items& request) {
    return request.any_bit(SMBMSG$K_REQUEST_CONTROL, SMBMSG$M_TOP_OF_FILE | SMBMSG$M_PAUSE_COMPLETE) ||
           request.number(SMBMSG$K_RELATIVE_PAGE) != 0 || request.number(SMBMSG$K_ALIGNMENT_PAGES) != 0 ||
           !request.text(SMBMSG$K_SEARCH_STRING).empty();
}

PageSelector::PageSelector(std::uint32_t first_page, std::uint32_t last_page)
    : first_page_(std::max(first_page, 1U)),
      last_page_(last_page == 0 ? no_last_page : last_page),
      target_(first_page_) {}

void PageSelector::skip_to(std::uint32_t page) { target_ = std::max(page, first_page_); }

void PageSelector::reposition(const Items& request, std::uint32_t page) {
    const auto asks = [&](std::uint32_t bit) { return request.any_bit(SMBMSG$K_REQUEST_CONTROL, bit); };
    if (!asks_for_positioning(request)) return;
    const std::int64_t base = asks(SMBMSG$M_TOP_OF_FILE) ? first_page_ : std::max(page, target_);
    target_ = std::clamp<std::int64_t>(base + request.number<std::int32_t>(SMBMSG$K_RELATIVE_PAGE), first_page_,
                                       no_last_page);
    must_go_back_ = target_ < page;
    alignment_pages_ = request.number(SMBMSG$K_ALIGNMENT_PAGES);
    masks_ = asks(SMBMSG$M_ALIGNMENT_MASK);
    pauses_at_target_ = asks(SMBMSG$M_PAUSE_COMPLETE) || is_aligning();
    search_origin_ = page;
    found_on_.reset();
    wanted_.clear();
    append_folded(wanted_, request.text(SMBMSG$K_SEARCH_STRING));
}

PageSelector::Action PageSelector::at_top_of(std::uint32_t page) {
    page_ = page;
    recent_text_.clear();
    if (std::exchange(must_go_back_, false)) return Action::go_back;
    if (found_on_ || page > last_page_) return at_end();
    if (page < target_ || is_searching()) return Action::hide;
    if (is_aligning()) {
        if (page - target_ >= alignment_pages_) return at_end();
        return masks_ ? Action::print_masked : Action::print;
    }
    return std::exchange(pauses_at_target_, false) ? Action::pause : Action::print;
}

PageSelector::Action PageSelector::at_end() {
    if (is_searching()) return end_search();
    return std::exchange(alignment_pages_, 0) != 0 ? Action::go_back : Action::finish;
}

void PageSelector::search(std::string_view text) {
    if (!is_searching() || page_ < target_ || found_on_) return;
    append_folded(recent_text_, text);
    if (recent_text_.find(wanted_) != std::string::npos) found_on_ = page_;
    if (recent_text_.size() > wanted_.size()) recent_text_.erase(0, recent_text_.size() - wanted_.size());
}

PageSelector::Action PageSelector::end_search() {
    // A search that finds nothing must not cost the rest of the file, so the queue pauses where it was.
    if (!found_on_) {
        pauses_at_target_ = true;
        alignment_pages_ = 0;
    }
    skip_to(found_on_.value_or(search_origin_));
    found_on_.reset();
    wanted_.clear();
    return Action::go_back;
}

}  // namespace vms::symbiont
