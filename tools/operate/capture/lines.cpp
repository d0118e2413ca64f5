#include "operate/capture/lines.h"

#include <algorithm>

#include "base/text/text.h"
#include "base/text/unicode.h"

namespace vms::operate {
namespace {

/// No listing has longer lines, and matching takes stack in proportion.
constexpr std::size_t longest_line = 4096;

/// What a terminal would show. Logs of sessions have escape sequences, padding and typing corrections.
std::string as_shown(std::string_view text) {
    std::string shown;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (c == '\x1b') {
            const bool is_control_sequence = ++at < text.size() && text[at] == '[';
            at += is_control_sequence ? 1 : 0;
            while (at < text.size() && text[at] >= ' ' && text[at] < (is_control_sequence ? '@' : '0')) ++at;
        } else if (c == '\b') {
            if (!shown.empty()) shown.pop_back();
        } else if (text.substr(at).starts_with("\xC2\xA0")) {
            shown += ' ';
            ++at;
        } else if (c == '\t' || static_cast<unsigned char>(c) >= ' ') {
            shown += c;
        }
    }
    return shown;
}

/// The columns that a line fills, or 0 if it ends in padding, as those copied from a screen do.
std::size_t filled_width(const std::string& line) {
    if (line.ends_with("  ")) return 0;
    return std::ranges::count_if(to_utf8(line), [](char c) { return (c & 0xC0) != 0x80; });
}

/// Follows quotes and nesting through a text.
struct Nesting {
    bool in_quotes = false;
    int depth = 0;

    void pass(char c) {
        if (c == '"') in_quotes = !in_quotes;
        if (in_quotes) return;
        if (c == '(' || c == '[') ++depth;
        if ((c == ')' || c == ']') && depth > 0) --depth;
    }
    [[nodiscard]] bool is_open() const { return in_quotes || depth > 0; }
};

}  // namespace

std::string Line::trimmed() const { return std::string(trim(text)); }

std::string Line::excerpt() const {
    constexpr std::size_t longest = 100;
    const std::string whole = trimmed();
    std::size_t end = std::min(longest, whole.size());
    while (end > 0 && (whole[end] & 0xC0) == 0x80) --end;
    return end == whole.size() ? whole : whole.substr(0, end) + "...";
}

std::vector<std::string> Pattern::parts_of(const std::string& text) const {
    std::smatch match;
    if (text.size() > longest_line) return {};
    std::regex_search(text, match, expression_, std::regex_constants::match_continuous);
    return {match.begin(), match.end()};
}

const Pattern& queue_heading() {
    static const Pattern pattern(R"(\s*(?=\w+\s+(?:\w+\s+)?queue\s)(?:(Generic\s+)|Remote\s+)?)"
                                 R"((?:(Batch|Printer|Terminal|Server)\s+|(?:Logical|Output)\s+)?)"
                                 R"(queue\s+([^\s,]+)\s*(?=,|$|<|/))");
    return pattern;
}

bool is_sure_prompt(const std::string& text) {
    static const Pattern pattern(R"(\s*_?\$(\s|!|$)|(.{0,40}[$>:#\]])?\s*SH(O|OW)?\s+(QU|LOG))");
    return pattern.fits(text);
}

bool is_prompt(const std::string& text) {
    static const Pattern pattern(R"(\s*[^\s<"/(]{1,32}[$>](\s|$))");
    return is_sure_prompt(text) || pattern.fits(text);
}

bool is_fresh_start(const std::string& text) {
    static const Pattern pattern(R"(\s*(\d*\s*"[^"]+"\s*(\[.*\]\s*)?=|\(LNM\$|(Form|Characteristic) name\s+Number)"
                                 R"(|(Entry\s+Jobname|Jobname\s+Username)|%\w+-\w-))");
    return pattern.fits(text) || queue_heading().fits(text) || is_sure_prompt(text);
}

Lines::Lines(const std::string& file, std::string_view text) {
    static const Pattern own_line(R"([<=]|/[A-Z_]{3,}=|Lowercase|[\w$]+\s+\d+(\s\s|$)|[\w$]+ \(stock=\w+\)\s+\d)");
    std::vector<std::string> shown = split(text, '\n');
    std::size_t widest = 0;
    for (std::string& each : shown) widest = std::max(widest, filled_width(each = as_shown(each)));
    constexpr std::size_t narrowest_terminal = 40;
    // A terminal of an unusual width shows by the lines that it cut to one length.
    const bool is_cut = widest >= narrowest_terminal && std::ranges::count(shown, widest, filled_width) > 1;
    bool was_full = false;
    for (std::size_t i = 0; i < shown.size(); ++i) {
        const std::string& line = shown[i];
        if (trim(line).empty()) {
            was_full = false;
            continue;
        }
        if (was_full && line[0] != ' ' && line[0] != '\t' && !own_line.fits(line) && !is_fresh_start(line)) {
            lines_.back().text += line;
        } else {
            lines_.push_back({{file, i + 1}, line});
        }
        const std::size_t width = filled_width(line);
        was_full = width == 80 || width == 132 || (is_cut && width == widest);
    }
}

std::vector<Phrase> phrases_of(const std::vector<Line>& lines) {
    static const std::regex remarks(R"(\(stock=[^)]*\)|Lowercase$)", std::regex::icase);
    std::vector<Phrase> phrases;
    Nesting nesting;
    for (const Line& line : lines) {
        for (const char c : line.text) {
            if (phrases.empty() || (c == '/' && !nesting.is_open())) phrases.push_back({line.place});
            nesting.pass(c);
            if (phrases.back().text.size() < longest_line) phrases.back().text += c;
        }
    }
    // Without its blank, a count of days would run into the hours.
    static const std::regex days(R"(^(/CPU\w+=\s*\d+) +(?=\d+:))", std::regex::icase);
    for (Phrase& phrase : phrases)
        phrase.text = std::regex_replace(without_blanks(std::regex_replace(phrase.text, days, "$1-")), remarks, "");
    std::erase_if(phrases, [](const Phrase& phrase) { return phrase.text.empty(); });
    return phrases;
}

std::vector<std::string> split_outside(std::string_view text, char separator) {
    std::vector<std::string> parts(1);
    Nesting nesting;
    for (const char c : text) {
        nesting.pass(c);
        if (c == separator && !nesting.is_open()) {
            parts.emplace_back();
        } else {
            parts.back() += c;
        }
    }
    return parts;
}

bool is_unfinished(std::string_view text) {
    Nesting nesting;
    for (const char c : text) nesting.pass(c);
    return nesting.is_open();
}

std::string without_blanks(std::string_view text) {
    std::string kept;
    Nesting nesting;
    for (const char c : text) {
        nesting.pass(c);
        if (nesting.in_quotes || (c != ' ' && c != '\t')) kept += c;
    }
    return kept;
}

}  // namespace vms::operate
