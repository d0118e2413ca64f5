#pragma once

#include <functional>
#include <vector>

#include "psm/input.h"
#include "psm/output.h"
#include "psm/pages/formatter.h"

namespace vms::symbiont {

/// What one of the symbiont's own input routines gives, other than the main one.
struct StandardText {
    std::vector<std::string> records;
    bool has_lines = false;  ///< Implied carriage control, not embedded.
    std::string modules;     ///< To follow it; separated by commas.
};

/// Takes records from input routines through the input filter and the formatter to the output, for one task.
class Pipeline final : public Formatter::Client {
public:
    Pipeline(StreamControl& stream_control, Output& output, const Position& position,
             std::function<void()> on_new_page);

    /// Runs an input routine other than the main one. `standard` is called only if the program leaves it the work.
    void run_routine(std::uint32_t routine, const Layout& layout, const std::function<StandardText()>& standard);
    void print(Record record);
    void pass_through(std::string_view data);
    /// Writes out everything formatted so far.
    void flush() { formatter_.flush(); }

    /// From here on, output goes to `reader` and not to the device; an empty function ends that.
    void divert(std::function<void(std::string_view)> reader);
    [[nodiscard]] bool is_diverted() const { return static_cast<bool>(diversion_); }
    void mask_letters(bool masked);
    /// For a task that was cut short: drops what is unwritten, and starts afresh from where the paper is.
    void recover();

    Formatter& formatter() { return formatter_; }
    /// No margins and no pagination, as for separation pages and modules.
    [[nodiscard]] Layout bare_layout() const;
    [[nodiscard]] Layout form_layout() const;

private:
    void write(std::string_view data, DataKind kind) override;
    void begin_page() override { on_new_page_(); }
    void include_modules(std::string_view names) override;
    void include_module(std::string_view name);
    Record filtered(const Record& record, Exchange& storage);

    StreamControl& stream_control_;
    Output& output_;
    Formatter formatter_;
    std::function<void()> on_new_page_;
    std::function<void(std::string_view)> diversion_;
    bool has_filter_;
    bool blocks_records_;
    bool paper_is_marked_;  ///< By what has really been written, not by what is formatted.
    int module_depth_ = 0;
};

}  // namespace vms::symbiont
