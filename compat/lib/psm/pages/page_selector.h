#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "smb/items.h"

namespace vms::symbiont {

/// For the items of a RESUME_TASK.
bool asks_for_positioning(const Items& request);

/// Decides which of a file's pages reach the paper. Page ranges, restarts, positioning, searches and alignment all
/// come down to formatting some pages without printing them, and to going back.
class PageSelector {
public:
    enum class Action {
        print,
        print_masked,
        hide,
        pause,    ///< Then ask again.
        go_back,  ///< Format again from `target()` or from before it.
        finish,
    };

    /// A last page of 0 is the end of the file.
    PageSelector(std::uint32_t first_page, std::uint32_t last_page);

    void skip_to(std::uint32_t page);
    /// Takes the items of a RESUME_TASK that came at the top of `page`.
    void reposition(const Items& request, std::uint32_t page);
    Action at_top_of(std::uint32_t page);
    /// `finish` or `go_back`.
    Action at_end();

    [[nodiscard]] std::uint32_t target() const { return target_; }
    [[nodiscard]] bool is_aligning() const { return alignment_pages_ != 0; }
    [[nodiscard]] bool is_searching() const { return !wanted_.empty(); }
    /// Takes the hidden text of the page last begun.
    void search(std::string_view text);

private:
    Action end_search();

    std::uint32_t first_page_;
    std::uint32_t last_page_;
    std::uint32_t target_;
    std::uint32_t page_ = 0;
    std::uint32_t alignment_pages_ = 0;
    bool masks_ = false;
    bool pauses_at_target_ = false;
    bool must_go_back_ = false;

    std::string wanted_;
    std::string recent_text_;
    std::uint32_t search_origin_ = 0;
    std::optional<std::uint32_t> found_on_;
};

}  // namespace vms::symbiont
