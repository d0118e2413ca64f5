#pragma once

#include <chrono>

#include "psm/pages/file_reader.h"
#include "psm/pages/page_selector.h"
#include "psm/pipeline.h"

namespace vms::symbiont {

/// A place from which a file can be formatted again. It is what the standard symbiont stores as a checkpoint.
struct Checkpoint {
    std::uint32_t version = 1;
    std::string task;  ///< Which copy of which file.
    std::uint32_t page = 0;
    std::uint64_t device_offset = 0;
    // The record in which the page begins, if the input routine has keys, and the state before it.
    std::string key;
    Position position;
    bool follows_form_feed = false;
    VMS_FIELDS(version, task, page, device_offset, key, position, follows_form_feed)
};

/// Runs the main input routine, with all that happens at the top of a file's pages: page ranges, pauses,
/// positioning, checkpoints, page modules and headers.
class FilePrinter {
public:
    FilePrinter(const Request& request, StreamControl& stream_control, Output& output, Pipeline& pipeline);

    /// The checkpoint that a restarted task goes on from.
    [[nodiscard]] const std::optional<Checkpoint>& restart() const { return mark_; }
    void print();
    [[nodiscard]] bool is_printing() const { return input_ != nullptr; }
    [[nodiscard]] std::uint32_t record_count() const { return record_count_; }

    /// For the top of each page while `is_printing`; `pauses` if the queue is to pause before printing it.
    /// Returns whether the page is to be seen.
    bool begin_page(bool pauses);

private:
    void pass_all();
    bool obey_between_blocks();
    void report_progress(std::optional<std::string> checkpoint);
    void format_records();
    bool format_until_turn();
    void go_to(std::uint32_t page);
    bool select_page(std::uint32_t page, bool pauses);
    void print_page_top();
    void take_checkpoint(std::uint32_t page);
    void hide(bool hidden);

    const Request& request_;
    StreamControl& stream_control_;
    Output& output_;
    Pipeline& pipeline_;
    PageSelector selector_;
    Input* input_ = nullptr;
    const FileReader* reader_ = nullptr;
    CarriageDecoder decoder_;
    Position start_;
    Position before_record_;
    bool record_follows_form_feed_ = false;
    std::optional<Checkpoint> mark_;
    std::chrono::steady_clock::time_point next_checkpoint_;
    std::uint32_t record_count_ = 0;
};

}  // namespace vms::symbiont
