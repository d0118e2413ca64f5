#include "psm/file_printer.h"

#include <fmt/core.h>
#include <psmdef.h>
#include <smbmsgdef.h>

#include "psm/pages/banners.h"
#include "wire/codec.h"

namespace vms::symbiont {
namespace {

using Action = PageSelector::Action;
using Clock = std::chrono::steady_clock;

constexpr auto checkpoint_interval = std::chrono::milliseconds(250);

/// Leaves the record being formatted, at the top of a page.
struct Turn {
    Action action;
};

std::string task_identity(const Request& request, const Items& items) {
    return fmt::format("{:x}.{}.{}", request.file.inode, items.number(SMBMSG$K_JOB_COUNT),
                       items.number(SMBMSG$K_FILE_COUNT));
}

std::vector<std::string> parameters_of(const Items& items) {
    std::vector<std::string> parameters;
    for (int code = SMBMSG$K_PARAMETER_1; code <= SMBMSG$K_PARAMETER_8; ++code) parameters.push_back(items.text(code));
    return parameters;
}

}  // namespace

FilePrinter::FilePrinter(const Request& request, StreamControl& stream_control, Output& output, Pipeline& pipeline)
    : request_(request),
      stream_control_(stream_control),
      output_(output),
      pipeline_(pipeline),
      selector_(stream_control.items().number(SMBMSG$K_FIRST_PAGE), stream_control.items().number(SMBMSG$K_LAST_PAGE)),
      mark_(wire::decode<Checkpoint>(stream_control.items().text(SMBMSG$K_CHECKPOINT_DATA))) {
    // Another symbiont's checkpoint, or another task's, is no reason to skip anything.
    const bool is_ours = mark_ && mark_->version == Checkpoint().version;
    if (!is_ours || mark_->task != task_identity(request, stream_control.items())) mark_.reset();
}

void FilePrinter::print() {
    const Items& items = stream_control_.items();
    const bool passes_all = items.any_bit(SMBMSG$K_PRINT_CONTROL, SMBMSG$M_PASSALL);
    const int fd = request_.input.get();
    FileReader reader(fd, passes_all ? PSM$K_CC_INTERNAL : carriage_control_type(fd, parameters_of(items)));
    Input input(stream_control_, PSM$K_MAIN_INPUT, reader, [this] { pipeline_.flush(); });
    input.open();
    input_ = &input;
    reader_ = &reader;
    next_checkpoint_ = Clock::now() + checkpoint_interval;
    try {
        passes_all ? pass_all() : format_records();
    } catch (...) {
        input_ = nullptr;
        throw;
    }
    input_ = nullptr;
    input.close();
}

void FilePrinter::pass_all() {
    obey_between_blocks();
    for (RawRecord raw; input_->read(raw); ++record_count_) {
        pipeline_.pass_through(raw.data);
        if (stream_control_.pause_is_asked() || Clock::now() >= next_checkpoint_) report_progress(std::nullopt);
        if (stream_control_.pause_is_asked()) stream_control_.pause();
        if (obey_between_blocks()) input_->rewind();
    }
}

/// With no pages to count, the top of the file is the only place to go to. Returns whether to go there.
bool FilePrinter::obey_between_blocks() {
    bool rewinds = false;
    while (const std::optional<Items> resumption = stream_control_.take_resumption()) {
        rewinds |= resumption->any_bit(SMBMSG$K_REQUEST_CONTROL, SMBMSG$M_TOP_OF_FILE);
        // Nor can it be aligned, and the operator does not expect the file itself.
        if (resumption->number(SMBMSG$K_ALIGNMENT_PAGES) != 0) stream_control_.pause();
    }
    stream_control_.answer_resumption();
    return rewinds;
}

void FilePrinter::format_records() {
    Position& position = pipeline_.formatter().position();
    pipeline_.formatter().layout() = pipeline_.form_layout();
    // Positioning happens at the top of a page, so the first must have one.
    if (stream_control_.has_resumption()) position.page_open = false;
    position.page = position.page_open ? 1 : 0;
    position.opening = Position::Opening::start;
    start_ = position;
    if (mark_) {
        selector_.skip_to(mark_->page);
        go_to(mark_->page);
    } else if (position.page_open && selector_.target() > 1) {
        hide(true);
    }
    while (format_until_turn()) go_to(selector_.target());
    if (pipeline_.is_diverted()) position = {};
    position.lines_owed = 0;
    position.control_string = Position::ControlString::none;
    hide(false);
    pipeline_.mask_letters(false);
}

/// Returns whether to go back.
bool FilePrinter::format_until_turn() {
    Formatter& formatter = pipeline_.formatter();
    try {
        for (RawRecord raw; input_->read(raw); ++record_count_) {
            before_record_ = formatter.position();
            record_follows_form_feed_ = decoder_.follows_form_feed();
            pipeline_.print(decoder_.decode(raw));
        }
    } catch (const Turn& turn) {
        hide(true);
        return turn.action == Action::go_back;
    }
    if (pipeline_.is_diverted()) pipeline_.flush();
    if (selector_.at_end() == Action::finish) return false;
    if (formatter.position().page_open) formatter.format({"\f"});
    return true;
}

void FilePrinter::go_to(std::uint32_t page) {
    hide(true);
    const bool by_key = mark_ && mark_->page <= page && input_->position_to(mark_->key);
    if (!by_key) input_->rewind();
    pipeline_.formatter().position() = by_key ? mark_->position : start_;
    decoder_ = CarriageDecoder(by_key && mark_->follows_form_feed);
    // The first page may have been begun by what came before the file, and then no top of page announces it.
    if (!by_key && page == 1) pipeline_.formatter().position() = {};
}

bool FilePrinter::begin_page(bool pauses) {
    const bool is_seen = select_page(pipeline_.formatter().position().page, pauses);
    if (!pipeline_.formatter().position().ran_over) print_page_top();
    return is_seen;
}

bool FilePrinter::select_page(std::uint32_t page, bool pauses) {
    if (pipeline_.is_diverted()) pipeline_.flush();
    while (true) {
        if (const std::optional<Items> request = stream_control_.take_resumption())
            selector_.reposition(*request, page);
        const Action action = selector_.at_top_of(page);
        if (action == Action::go_back || action == Action::finish) throw Turn{action};
        hide(action == Action::hide);
        if (action == Action::hide) return false;
        stream_control_.answer_resumption();
        const bool must_pause =
            std::exchange(pauses, false) || action == Action::pause || stream_control_.pause_is_asked();
        if (!selector_.is_aligning() && (must_pause || Clock::now() >= next_checkpoint_)) take_checkpoint(page);
        if (!must_pause) {
            pipeline_.mask_letters(action == Action::print_masked);
            return true;
        }
        pipeline_.flush();
        stream_control_.pause();
    }
}

void FilePrinter::print_page_top() {
    const Items& items = stream_control_.items();
    Formatter& formatter = pipeline_.formatter();
    const Layout form = formatter.layout();
    // Nothing at the top of a page may begin another page.
    formatter.layout() = {.left_margin = form.left_margin, .usable_columns = form.usable_columns};
    if (const std::string modules = items.text(SMBMSG$K_PAGE_SETUP_MODULES);
        !modules.empty() || is_replaced(PSM$K_PAGE_SETUP)) {
        pipeline_.run_routine(PSM$K_PAGE_SETUP, {}, [&] { return StandardText{.modules = modules}; });
    }
    formatter.skip_lines(form.top_margin);
    formatter.position().page_used = false;
    if (items.any_bit(SMBMSG$K_PRINT_CONTROL, SMBMSG$M_PAGE_HEADER)) {
        const std::uint32_t page = formatter.position().page;
        pipeline_.run_routine(PSM$K_PAGE_HEADER, formatter.layout(), [&] {
            return StandardText{{page_header(items, request_.input.get(), form.usable_columns, page), ""}, true};
        });
        formatter.start_fresh_line();
    }
    formatter.layout() = form;
}

void FilePrinter::take_checkpoint(std::uint32_t page) {
    pipeline_.flush();
    const std::optional<std::uint64_t> device_offset = output_.secure();
    mark_ = {.task = task_identity(request_, stream_control_.items()),
             .page = page,
             .device_offset = device_offset.value_or(0),
             .key = input_->key().value_or(""),
             .position = before_record_,
             .follows_form_feed = record_follows_form_feed_};
    report_progress(device_offset ? std::optional(wire::encode(*mark_)) : std::nullopt);
}

void FilePrinter::report_progress(std::optional<std::string> checkpoint) {
    constexpr std::uint64_t block_size = 512;
    const auto blocks =
        static_cast<std::uint32_t>(std::min<std::uint64_t>(reader_->bytes_read() / block_size, UINT32_MAX));
    stream_control_.report({.code = SMBMSG$K_TASK_STATUS, .checkpoint = std::move(checkpoint), .blocks_done = blocks});
    next_checkpoint_ = Clock::now() + checkpoint_interval;
}

void FilePrinter::hide(bool hidden) {
    if (hidden == pipeline_.is_diverted()) return;
    std::function<void(std::string_view)> reader;
    if (hidden) reader = [this](std::string_view text) { selector_.search(text); };
    pipeline_.divert(std::move(reader));
}

}  // namespace vms::symbiont
