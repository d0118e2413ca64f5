#include <fmt/core.h>

#include <algorithm>
#include <clocale>

#include "base/options/usage_error.h"
#include "operate/common/output.h"
#include "operate/watch/screen.h"
#include "operate/watch/tables.h"
#include "operate/watch/watching.h"

namespace vms::operate {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using Event = Screen::Event;
using Style = Screen::Style;

/// A table, and the part of it that is in sight.
struct Pane {
    Table table;
    std::size_t first = 0;
    std::size_t height = 0;

    void scroll(std::ptrdiff_t rows) { first = std::max<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(first) + rows, 0); }

    void add_to(std::vector<Screen::Line>& lines, bool is_chosen) {
        first = std::min(first, table.rows.size() - shown());
        lines.push_back({});
        lines.push_back({table.heading, is_chosen ? Style::chosen_heading : Style::heading});
        for (std::size_t i = first; i < first + shown(); ++i) {
            lines.push_back({table.rows[i].text, table.rows[i].needs_attention ? Style::alert : Style::plain});
        }
    }

    [[nodiscard]] std::size_t shown() const { return std::min(height, table.rows.size()); }
    [[nodiscard]] std::string extent() const {
        return shown() == table.total ? std::to_string(table.total)
                                      : fmt::format("{}-{} of {}", first + 1, first + shown(), table.total);
    }
};

class View {
public:
    void show(const Snapshot& snapshot) {
        summary_ = {summary_of(snapshot), snapshot.controller ? Style::plain : Style::alert};
        queues_.table = queue_table(snapshot);
        jobs_.table = job_table(snapshot);
    }

    void show_silence() { summary_ = {std::string(no_answer), Style::alert}; }

    void obey(Event event) {
        Pane& pane = scrolls_jobs_ ? jobs_ : queues_;
        const auto page = static_cast<std::ptrdiff_t>(pane.height);
        if (event == Event::up || event == Event::down) pane.scroll(event == Event::up ? -1 : 1);
        if (event == Event::page_up || event == Event::page_down) pane.scroll(event == Event::page_up ? -page : page);
        if (event == Event::other_table) scrolls_jobs_ = !scrolls_jobs_;
    }

    /// Enough of each queue to fill the screen, and the next one.
    [[nodiscard]] std::size_t jobs_needed() const { return jobs_.first + 2 * Screen::height(); }

    void draw() {
        constexpr std::size_t fixed_lines = 6;
        const std::size_t room = std::max(Screen::height(), fixed_lines + 2) - fixed_lines;
        queues_.height = std::min(queues_.table.rows.size(), room - std::min(jobs_.table.rows.size(), room / 2));
        jobs_.height = room - queues_.height;
        std::vector<Screen::Line> lines{summary_};
        queues_.add_to(lines, !scrolls_jobs_);
        jobs_.add_to(lines, scrolls_jobs_);
        lines.resize(room + fixed_lines - 1);
        lines.push_back({fmt::format("Queues: {}  Jobs: {}    q quits, arrows scroll, Tab switches", queues_.extent(),
                                     jobs_.extent())});
        Screen::draw(lines);
    }

private:
    Screen::Line summary_;
    Pane queues_;
    Pane jobs_;
    bool scrolls_jobs_ = true;
};

void watch(Clock::duration interval) {
    constexpr int glance_ms = 10;
    constexpr auto late = 3s;
    Screen screen;
    View view;
    std::future<Snapshot> next;
    Clock::time_point due = Clock::now();
    for (bool is_late = false;;) {
        if (!next.valid() && Clock::now() >= due) next = begin_snapshot(view.jobs_needed());
        const auto pause = std::chrono::ceil<std::chrono::milliseconds>(std::max(due - Clock::now(), {}));
        const std::vector<Event> events = screen.wait(next.valid() ? glance_ms : static_cast<int>(pause.count()));
        if (std::ranges::count(events, Event::quit) != 0) return;
        for (const Event event : events) view.obey(event);
        if (next.valid() && next.wait_for(0s) == std::future_status::ready) {
            view.show(next.get());
            due = Clock::now() + interval;
            is_late = false;
        } else if (next.valid() && Clock::now() > due + late && !std::exchange(is_late, true)) {
            view.show_silence();
        } else if (events.empty()) {
            continue;
        }
        view.draw();
    }
}

int print_once() {
    const std::optional<Snapshot> snapshot = take_snapshot();
    if (!snapshot) throw std::runtime_error(std::string(no_answer));
    std::string text = summary_of(*snapshot) + '\n';
    for (const Table& table : {queue_table(*snapshot), job_table(*snapshot)}) {
        if (!table.rows.empty()) text += '\n' + table.heading + '\n';
        for (const Row& row : table.rows) text += row.text + '\n';
    }
    write_output(text);
    return snapshot->controller ? EXIT_SUCCESS : not_running_exit_code;
}

Clock::duration interval_of(const std::string& text) {
    char* end = nullptr;
    const double seconds = std::strtod(text.c_str(), &end);
    const bool is_in_range = seconds >= 0.1 && seconds <= 3600;
    if (*end != '\0' || !is_in_range) throw UsageError("--every takes 0.1 to 3600 seconds");
    return std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
}

}  // namespace

int run_top(const Options& options) {
    const Clock::duration interval = interval_of(options.every);
    std::setlocale(LC_CTYPE, "");
    if (options.once || isatty(STDOUT_FILENO) == 0 || environment_value("TERM") == "dumb") return print_once();
    watch(interval);
    return EXIT_SUCCESS;
}

}  // namespace vms::operate
