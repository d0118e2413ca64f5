#pragma once

#include <termios.h>

#include <string>
#include <vector>

#include "base/linux/unique_fd.h"

namespace vms::operate {

/// The whole terminal, for as long as this lives. Make it before any thread starts, since it takes over signals.
class Screen {
public:
    enum class Style { plain, heading, chosen_heading, alert };
    struct Line {
        std::string text;
        Style style = Style::plain;
    };
    enum class Event { redraw, quit, up, down, page_up, page_down, other_table };

    Screen();
    Screen(const Screen&) = delete;
    Screen& operator=(const Screen&) = delete;
    ~Screen() { leave(); }

    [[nodiscard]] static std::size_t height();
    static void draw(const std::vector<Line>& lines);
    /// The keys and signals that came within the time.
    std::vector<Event> wait(int milliseconds);

private:
    void enter() const;
    void leave() const;
    Event take_signal();

    termios modes_{};
    UniqueFd signals_;
};

}  // namespace vms::operate
