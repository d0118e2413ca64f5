#include "psm/pages/formatter.h"

#include <psmdef.h>

#include <algorithm>
#include <utility>

#include "base/text/text.h"
#include "psm/devices/characters.h"

namespace vms::symbiont {
namespace {

using Opening = Position::Opening;
using ControlString = Position::ControlString;

constexpr std::size_t flush_size = 1 << 16;
constexpr std::string_view string_terminator = "\x1B\\";
constexpr std::string_view vms_command = "\x1B]VMS;";
constexpr char eight_bit_dcs = '\x90';
constexpr char eight_bit_terminator = '\x9C';

char masked(char c) {
    if (c >= '0' && c <= '9') return '9';
    return to_upper(c) != to_lower(c) ? 'X' : c;
}

}  // namespace

void Formatter::format(const Record& record) {
    repeat(record.control.leading_count, record.control.leading);
    for (std::string_view rest = record.data; !rest.empty();) {
        if (at_.control_string != ControlString::none) {
            rest.remove_prefix(pass_control_string(rest));
        } else if (const std::size_t plain = plain_length(rest); plain != 0) {
            place(rest.substr(0, plain));
            rest.remove_prefix(plain);
        } else {
            rest.remove_prefix(format_special(rest));
        }
    }
    repeat(record.control.trailing_count, record.control.trailing);
    if (buffer_.size() >= flush_size) flush();
}

void Formatter::flush() {
    if (buffer_.empty()) return;
    try {
        client_.write(buffer_, DataKind::formatted);
    } catch (...) {
        discard();
        throw;
    }
    discard();
}

void Formatter::end_line_if_started() {
    if (at_.control_string != ControlString::none) {
        pass_control_string("\n");
    } else if (at_.line_started) {
        advance();
    }
}

void Formatter::start_fresh_line() {
    if (!at_top()) advance();
}

void Formatter::skip_lines(std::uint32_t count) {
    while (count-- > 0) advance();
}

void Formatter::repeat(std::uint8_t count, char character) {
    for (; count > 0; --count) {
        const std::string_view text = character == 0 ? "\r\n" : std::string_view(&character, 1);
        if (at_.control_string != ControlString::none) {
            pass_control_string(text);
        } else if (character == '\n' || character == 0) {
            line_feed();
        } else {
            format_special(text);
        }
    }
}

std::size_t Formatter::format_special(std::string_view text) {
    const char first = text.front();
    switch (first) {
        case '\r': carriage_return(); return 1;
        case '\v':
        case '\n': line_feed(); return 1;
        case '\f': form_feed(); return 1;
        case '\t': tab(); return 1;
        case '\b':
            if (at_.column == 0) return 1;
            --at_.column;
            buffer_ += first;
            return 1;
        case escape_character:
        case eight_bit_csi:
        case eight_bit_dcs: return format_escape(text);
        default: break;
    }
    if (static_cast<unsigned char>(first) < ' ' || first == '\x7F') {
        emit_control(text.substr(0, 1));
        return 1;
    }
    const std::size_t length = character_length(text);
    if (make_room()) {
        buffer_ += letters_ == Letters::masked ? "X" : text.substr(0, length);
        ++at_.column;
    }
    return length;
}

std::size_t Formatter::format_escape(std::string_view text) {
    if (text.front() == eight_bit_dcs || text.starts_with("\x1BP")) {
        const std::size_t length = text.front() == eight_bit_dcs ? 1 : 2;
        emit_control(text.substr(0, length), DataKind::control);
        at_.control_string = ControlString::passed;
        return length;
    }
    if (!text.starts_with(vms_command)) {
        const std::size_t length = escape_length(text);
        emit_control(text.substr(0, length));
        return length;
    }
    const std::string_view function = text.substr(vms_command.size(), 2);
    const std::size_t start = vms_command.size() + function.size();
    if (function.starts_with('2')) {
        emit_control("");
        at_.control_string = ControlString::unwrapped;
        return function == "2;" ? start : vms_command.size() + 1;
    }
    require(function == "1;", PSM$_INVVMSOSC);
    const std::size_t end = text.find(string_terminator);
    require(end != std::string_view::npos, PSM$_OSCTOOLON);
    emit_control("");
    client_.include_modules(text.substr(start, end - start));
    return end + string_terminator.size();
}

std::size_t Formatter::pass_control_string(std::string_view text) {
    const bool is_passed = at_.control_string == ControlString::passed;
    std::size_t end = text.find(string_terminator);
    std::size_t used = end == std::string_view::npos ? text.size() : end + string_terminator.size();
    if (const std::size_t early = text.substr(0, end).find(eight_bit_terminator); is_passed && early < end) {
        end = early;
        used = early + 1;
    }
    if (end != std::string_view::npos) at_.control_string = ControlString::none;
    flush();
    client_.write(text.substr(0, is_passed ? used : end), DataKind::control);
    return used;
}

void Formatter::place(std::string_view text) {
    while (!text.empty() && make_room()) {
        const bool is_limited = layout_.overflow != Layout::Overflow::pass;
        const std::string_view part = is_limited ? text.substr(0, layout_.usable_columns - at_.column) : text;
        buffer_ += part;
        if (letters_ != Letters::as_given) {
            const auto added = buffer_.end() - static_cast<std::ptrdiff_t>(part.size());
            std::transform(added, buffer_.end(), added,
                           [this](char c) { return letters_ == Letters::masked ? masked(c) : to_upper(c); });
        }
        at_.column += part.size();
        text.remove_prefix(part.size());
    }
}

/// Brings the carriage to where the next character goes. False if that is to be dropped.
bool Formatter::make_room() {
    if (at_.column >= layout_.usable_columns) {
        if (layout_.overflow == Layout::Overflow::truncate) return false;
        if (layout_.overflow == Layout::Overflow::wrap) advance();
    }
    if (at_.line_started) return true;
    pay_owed_lines();
    open_page();
    if (layout_.left_margin != 0) buffer_.append(layout_.left_margin, ' ');
    at_.line_started = at_.page_used = true;
    at_.opening = Opening::past;
    return true;
}

void Formatter::tab() {
    if (!make_room()) return;
    const std::size_t distance = tab_width - at_.column % tab_width;
    if (layout_.overflow != Layout::Overflow::pass && at_.column + distance > layout_.usable_columns) {
        at_.column = layout_.usable_columns;
        return;
    }
    // The device's tab stops count from its own first column, not from the margin.
    layout_.left_margin % tab_width == 0 ? buffer_.append(1, '\t') : buffer_.append(distance, ' ');
    at_.column += distance;
}

void Formatter::carriage_return() {
    if (at_.page_open && at_.lines_owed == 0) buffer_ += '\r';
    at_.column = 0;
    at_.line_started = false;
}

void Formatter::line_feed() {
    const bool is_first = at_.opening == Opening::start;
    at_.opening = is_first ? Opening::after_line_feed : Opening::past;
    if (is_first && at_top()) return;
    advance();
    // Double spacing's blank line is not carried to the top of the next page.
    if (layout_.double_space && at_.lines_owed != 1) advance();
}

void Formatter::advance() {
    if (at_.line_started) carriage_return();
    open_page();
    at_.page_used = true;
    if (at_.lines_owed != 0 || at_.line + 1 >= layout_.usable_lines) {
        ++at_.lines_owed;
        return;
    }
    buffer_ += '\n';
    if (++at_.line >= layout_.page_length) {
        at_.page_open = false;
        at_.ran_over = true;
    }
}

void Formatter::form_feed() {
    if (std::exchange(at_.opening, Opening::past) != Opening::past && at_top()) return;
    open_page();
    eject();
}

void Formatter::eject() {
    if (at_.line_started) carriage_return();
    buffer_ += '\f';
    at_.lines_owed = 0;
    at_.page_open = at_.ran_over = false;
}

void Formatter::pay_owed_lines() {
    while (at_.lines_owed != 0) {
        std::uint64_t left = at_.lines_owed - 1;
        eject();
        open_page();
        for (; left != 0 && at_.lines_owed == 0; --left) advance();
        at_.lines_owed += left;
    }
}

void Formatter::open_page() {
    if (at_.page_open) return;
    ++at_.page;
    at_.line = 0;
    at_.page_open = true;
    at_.page_used = false;
    if (buffer_.size() >= flush_size) flush();
    client_.begin_page();
}

void Formatter::emit_control(std::string_view bytes, DataKind kind) {
    if (layout_.controls_open_page) {
        pay_owed_lines();
        open_page();
    }
    if (kind == DataKind::formatted) {
        buffer_ += bytes;
    } else {
        flush();
        client_.write(bytes, kind);
    }
}

}  // namespace vms::symbiont
