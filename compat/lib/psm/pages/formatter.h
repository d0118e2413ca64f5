#pragma once

#include <cstdint>
#include <limits>
#include <string>

#include "psm/devices/device.h"
#include "psm/pages/records.h"
#include "wire/fields.h"

namespace vms::symbiont {

struct Layout {
    enum class Overflow { pass, truncate, wrap };
    static constexpr std::uint32_t unlimited = std::numeric_limits<std::uint32_t>::max();

    std::uint32_t page_length = unlimited;
    std::uint32_t usable_lines = unlimited;  ///< A form feed comes before text below these.
    std::uint32_t top_margin = 0;
    std::uint32_t left_margin = 0;
    std::uint32_t usable_columns = unlimited;  ///< Between the margins.
    Overflow overflow = Overflow::pass;
    bool double_space = false;
    /// An escape sequence belongs to the page that follows it, and begins that page.
    bool controls_open_page = false;
};

/// Where the paper is. With a record's key, this is enough to format again from that record.
struct Position {
    /// How far an input routine has come: at the top of a page, its first line feed and form feed are dropped.
    enum class Opening : std::uint8_t { start, after_line_feed, past };
    enum class ControlString : std::uint8_t { none, passed, unwrapped };

    std::uint32_t page = 0;
    std::uint32_t line = 0;
    std::uint64_t column = 0;
    std::uint64_t lines_owed = 0;  ///< Line feeds past the last usable line, which matter only if text follows.
    bool page_open = false;
    bool page_used = false;
    bool line_started = false;
    bool ran_over = false;  ///< The page began at the fold, not at a form feed.
    Opening opening = Opening::start;
    ControlString control_string = ControlString::none;
    VMS_FIELDS(page, line, column, lines_owed, page_open, page_used, line_started, ran_over, opening, control_string)
};

/// Turns records into the stream of characters that a printer takes.
class Formatter {
public:
    class Client {
    public:
        virtual void write(std::string_view data, DataKind kind) = 0;
        /// Something is about to go on a new page. This may use the formatter, for a header.
        virtual void begin_page() = 0;
        /// The input holds `ESC ] VMS;1;names ESC \`. This may use the formatter too.
        virtual void include_modules(std::string_view names) = 0;

    protected:
        ~Client() = default;
    };

    enum class Letters { as_given, upper_case, masked };

    Formatter(Client& client, const Position& position) : client_(client), at_(position) {}

    void format(const Record& record);
    void flush();
    void discard() { buffer_.clear(); }

    /// Ends a line that has text on it, or that is part of a control string.
    void end_line_if_started();
    /// Goes to a line with nothing on it.
    void start_fresh_line();
    void skip_lines(std::uint32_t count);

    Position& position() { return at_; }
    Layout& layout() { return layout_; }
    void set_letters(Letters letters) { letters_ = letters; }

private:
    void repeat(std::uint8_t count, char character);
    std::size_t format_special(std::string_view text);
    std::size_t format_escape(std::string_view text);
    std::size_t pass_control_string(std::string_view text);
    void place(std::string_view text);
    bool make_room();
    void tab();
    void carriage_return();
    void line_feed();
    void advance();
    void form_feed();
    void eject();
    void pay_owed_lines();
    void open_page();
    void emit_control(std::string_view bytes, DataKind kind = DataKind::formatted);
    [[nodiscard]] bool at_top() const { return !at_.page_open || !at_.page_used; }

    Client& client_;
    Position at_;
    Layout layout_;
    Letters letters_ = Letters::as_given;
    std::string buffer_;
};

}  // namespace vms::symbiont
