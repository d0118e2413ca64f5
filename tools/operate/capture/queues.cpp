// SHOW QUEUE: a heading, a description in angle brackets, qualifiers, an access control list, and jobs.

#include <algorithm>
#include <array>

#include "base/text/text.h"
#include "operate/capture/lines.h"

namespace vms::operate {
namespace {

constexpr std::array states{
    "IDLE",      "BUSY",     "AVAILABLE", "PAUSED",      "PAUSING",           "RESUMING",
    "STALLED",   "STARTING", "STOPPED",   "STOPPING",    "DISABLED",          "ALIGNING",
    "RESETTING", "REMOTE",   "SERVER",    "STOPPENDING", "AUTOSTARTINACTIVE", "DEVICEUNAVAILABLE"};

bool is_state(const std::string& word) { return std::ranges::count(states, to_upper(word)) != 0; }

/// A queue's lines, up to its access control list or its jobs.
class Block {
public:
    explicit Block(const Line& first) { add(first); }

    [[nodiscard]] bool goes_on_with(const Line& line) const {
        static const Pattern next_part(R"(\s*([</]|Lowercase\b|\(stock=))");
        static const Pattern value(R"(\s*=[\w(\[])");
        static const Pattern open_heading(R"(.*(,|\b(mounted|form|on|to|assigned|autostart|device|stop))\s*$)");
        static const Pattern rest_of_heading(R"(\s*(,|mounted form\b|assigned to\b|on \w+::))");
        if (is_fresh_start(line.text) && (!is_in_description() || !line.trimmed().ends_with('>'))) return false;
        if (is_in_description() || next_part.fits(line.text) || is_late_form(line)) return true;
        if (!settings.empty())
            return is_unfinished(settings_text_) || value.fits(line.text) || trim(settings_text_).ends_with('=');
        return description.empty() &&
               (is_unfinished(heading) || open_heading.fits(heading) || rest_of_heading.fits(line.text));
    }

    void add(Line line) {
        static const Pattern qualifiers(R"(\s*/(AUTOSTART_ON|BASE_PRIORITY|OWNER|GENERIC|CHAR|DEFAULT)=)");
        if (is_in_description() && qualifiers.fits(line.text)) description += '>';
        if ((description.empty() && settings.empty()) || is_late_form(line)) heading += take_heading(line.text);
        if (settings.empty() && (is_in_description() || trim(line.text).starts_with('<'))) add_description(line.text);
        if (trim(line.text).empty()) return;
        settings_text_ += line.text;
        settings.push_back(std::move(line));
    }

    std::string heading;
    std::string description;  ///< With its brackets.
    std::vector<Line> settings;

private:
    [[nodiscard]] bool is_in_description() const { return !description.empty() && !description.ends_with('>'); }

    /// When the heading is too long for one line, the description may come between its halves.
    [[nodiscard]] bool is_late_form(const Line& line) const {
        static const Pattern form(R"(\s*mounted form\b)");
        return settings.empty() && !is_in_description() && form.fits(line.text);
    }

    /// A capture that has been through a word processor may have the rest on the same line.
    std::string take_heading(std::string& text) const {
        std::size_t end = 0;
        for (bool in_quotes = std::ranges::count(heading, '"') % 2 != 0; end < text.size(); ++end) {
            if (text[end] == '"') in_quotes = !in_quotes;
            const bool begins_word = end == 0 || text[end - 1] == ' ' || text[end - 1] == '\t';
            if (!in_quotes && begins_word && (text[end] == '<' || text[end] == '/')) break;
        }
        std::string taken = text.substr(0, end);
        text.erase(0, end);
        return taken;
    }

    void add_description(std::string& text) {
        text = trim(text);
        const std::size_t closing = text.ends_with('>') ? std::string::npos : text.rfind("> /");
        const std::size_t end = closing == std::string::npos ? text.size() : closing + 1;
        description.append(description.empty() ? "" : " ").append(text, 0, end);
        text.erase(0, end);
    }

    std::string settings_text_;
};

void read_heading(const std::string& text, ListedQueue& queue, Remarks& remarks) {
    static const Pattern place(R"((?:on|(?=\w{1,6}::))(.+))");
    static const Pattern form(R"(mountedform([^(]+))");
    static const Pattern target(R"(assignedto(.+))");
    for (std::string part : split_outside(without_blanks(text), ',')) {
        // Some listings have no comma between the state and the place.
        for (const std::string state : states) {
            if (to_upper(part).starts_with(state + "ON")) part.erase(0, state.size());
        }
        if (part.empty() || is_state(part)) continue;
        if (equal_ignoring_case(part, "closed")) {
            queue.is_closed = true;
        } else if (const auto mounted = form.parts_of(part); !mounted.empty()) {
            queue.mounted_form = to_upper(mounted[1]);
        } else if (const auto assigned = target.parts_of(part); !assigned.empty()) {
            queue.assigned_to = to_upper(assigned[1]);
        } else if (const auto on = place.parts_of(part); !on.empty()) {
            queue.on = on[1];
        } else {
            remarks.warn(queue.place, "queue " + queue.name + ": not understood, so not carried over: " + part);
        }
    }
}

void read_security(Lines& lines, ListedQueue& queue, Remarks& remarks) {
    static const Pattern entry(R"(\s*\((IDENTIFIER|ALARM|ALARM_JOURNAL|AUDIT)=)");
    static const Pattern denied(R"(\s*Access to security information denied)");
    while (lines.peek() != nullptr && (entry.fits(lines.peek()->text) || denied.fits(lines.peek()->text))) {
        Line line = lines.take();
        while (is_unfinished(line.text) && lines.peek() != nullptr && !is_fresh_start(lines.peek()->text)) {
            line.text += lines.take().trimmed();
        }
        if (denied.fits(line.text)) {
            queue.hides_security = true;
            remarks.warn(line.place, "queue " + queue.name +
                                         ": its owner and protection were hidden, so they are not carried over");
        } else {
            queue.acl.push_back({line.place, line.trimmed()});
        }
    }
}

void read_jobs(Lines& lines, Remarks& remarks) {
    static const Pattern summary(R"(\s*Job summary:)");
    static const Pattern heading(R"(\s*(?:(Entry)\s+Jobname|Jobname\s+Username))");
    static const Pattern numbered_row(R"(\s{0,8}\d+\s\s)");
    static const Pattern detail(R"(\s*([-/%(]|(Submitted|File:|Completed)\s))");
    static const Pattern settings(R"(\s*/(BASE_PRIORITY|OWNER|GENERIC)\b)");
    if (lines.peek() != nullptr && summary.fits(lines.peek()->text)) lines.take();
    const std::vector<std::string> columns =
        lines.peek() != nullptr ? heading.parts_of(lines.peek()->text) : std::vector<std::string>{};
    if (columns.empty()) return;
    const std::size_t margin = lines.take().indent();
    for (const Line* line = nullptr; (line = lines.peek()) != nullptr; lines.take()) {
        const bool is_detail = detail.fits(line->text);
        const bool is_message = is_detail && line->trimmed().starts_with('%');
        if (settings.fits(line->text) || (is_fresh_start(line->text) && !is_message)) return;
        // Before VMS V5.5 the name came first.
        const bool is_row = columns[1].empty() ? line->indent() == margin && !is_detail : numbered_row.fits(line->text);
        if (is_row) remarks.warn(line->place, "jobs are not carried over: " + line->excerpt());
        if (!is_row && !is_detail && line->indent() < margin + 1) return;
    }
}

}  // namespace

bool read_queue(Lines& lines, Capture& capture, Remarks& remarks) {
    const std::vector<std::string> title = queue_heading().parts_of(lines.peek()->text);
    if (title.empty()) return false;
    Line first = lines.take();
    ListedQueue& queue = capture.queues.emplace_back();
    queue.place = first.place;
    queue.name = to_upper(title[3]);
    queue.is_generic = !title[1].empty();
    queue.kind = title[2].empty() ? "PRINTER" : to_upper(title[2]);
    first.text.erase(0, title[0].size());
    Block block(first);
    while (lines.peek() != nullptr && block.goes_on_with(*lines.peek())) block.add(lines.take());
    read_heading(block.heading, queue, remarks);
    if (!block.description.empty()) {
        queue.description =
            block.description.substr(1, block.description.size() - (block.description.ends_with('>') ? 2 : 1));
    }
    queue.phrases = phrases_of(block.settings);
    read_security(lines, queue, remarks);
    read_jobs(lines, remarks);
    return true;
}

}  // namespace vms::operate
