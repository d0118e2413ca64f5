#include "operate/watch/screen.h"

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/signalfd.h>

#include <algorithm>
#include <array>
#include <csignal>

#include "base/linux/io.h"
#include "operate/watch/tables.h"

namespace vms::operate {
namespace {

using Event = Screen::Event;

constexpr std::string_view own_page_no_cursor_no_wrap = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[2J";
constexpr std::string_view as_before = "\x1b[m\x1b[?7h\x1b[?25h\x1b[?1049l";

struct Key {
    std::string_view bytes;
    Event event;
};

constexpr Key keys[] = {{"q", Event::quit},         {"Q", Event::quit},          {"\x04", Event::quit},
                        {"\t", Event::other_table}, {"\x1b[A", Event::up},       {"\x1bOA", Event::up},
                        {"k", Event::up},           {"\x1b[B", Event::down},     {"\x1bOB", Event::down},
                        {"j", Event::down},         {"\x1b[5~", Event::page_up}, {"\x1b[6~", Event::page_down},
                        {" ", Event::page_down}};

winsize window() {
    winsize size{};
    ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
    return size.ws_row > 0 && size.ws_col > 0 ? size : winsize{24, 80};
}

std::vector<Event> read_keys() {
    std::array<char, 256> buffer{};
    const ssize_t count = read(STDIN_FILENO, buffer.data(), buffer.size());
    if (count <= 0) return {Event::quit};
    std::vector<Event> events;
    for (std::string_view rest(buffer.data(), count); !rest.empty();) {
        const Key* key = std::ranges::find_if(keys, [&](const Key& each) { return rest.starts_with(each.bytes); });
        events.push_back(key != std::end(keys) ? key->event : Event::redraw);
        rest.remove_prefix(key != std::end(keys) ? key->bytes.size() : 1);
    }
    return events;
}

}  // namespace

Screen::Screen() {
    sigset_t wanted;
    sigemptyset(&wanted);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGWINCH}) sigaddset(&wanted, signal);
    sigprocmask(SIG_BLOCK, &wanted, nullptr);
    signals_ = UniqueFd(signalfd(-1, &wanted, SFD_CLOEXEC));
    tcgetattr(STDIN_FILENO, &modes_);
    enter();
}

void Screen::enter() const {
    termios single_keys = modes_;
    single_keys.c_lflag &= ~(ICANON | ECHO);
    single_keys.c_cc[VMIN] = 1;
    single_keys.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &single_keys);
    (void)write_all(STDOUT_FILENO, own_page_no_cursor_no_wrap);
}

void Screen::leave() const {
    (void)write_all(STDOUT_FILENO, as_before);
    tcsetattr(STDIN_FILENO, TCSANOW, &modes_);
}

std::size_t Screen::height() { return window().ws_row; }

void Screen::draw(const std::vector<Line>& lines) {
    constexpr std::array styles{"", "\x1b[1;4m", "\x1b[7m", "\x1b[1;31m"};
    const bool has_colour = environment_value("NO_COLOR").empty();
    const winsize size = window();
    std::string text = "\x1b[H";
    for (std::size_t row = 0; row < size.ws_row; ++row) {
        const Line line = row < lines.size() ? lines[row] : Line{};
        text += line.style == Style::alert && !has_colour ? "\x1b[1m" : styles.at(static_cast<std::size_t>(line.style));
        text += fit(line.text, size.ws_col) + (row + 1 < size.ws_row ? "\x1b[m\r\n" : "\x1b[m");
    }
    (void)write_all(STDOUT_FILENO, text);
}

Event Screen::take_signal() {
    signalfd_siginfo signal{};
    if (read(signals_.get(), &signal, sizeof signal) <= 0 || signal.ssi_signo == SIGWINCH) return Event::redraw;
    if (signal.ssi_signo != SIGTSTP) return Event::quit;
    leave();
    raise(SIGSTOP);
    enter();
    return Event::redraw;
}

std::vector<Event> Screen::wait(int milliseconds) {
    const int keyboard = isatty(STDIN_FILENO) != 0 ? STDIN_FILENO : -1;
    std::array<pollfd, 2> sources{{{signals_.get(), POLLIN}, {keyboard, POLLIN}}};
    if (poll(sources.data(), sources.size(), milliseconds) <= 0) return {};
    return sources[0].revents != 0 ? std::vector{take_signal()} : read_keys();
}

}  // namespace vms::operate
