// SHOW QUEUE/FORM and SHOW QUEUE/CHARACTERISTICS: tables of names and numbers.

#include "base/text/text.h"
#include "operate/capture/lines.h"

namespace vms::operate {
namespace {

/// Passes the table's heading, and returns its indent.
std::optional<std::size_t> take_heading(Lines& lines, const Pattern& heading) {
    static const Pattern rule(R"(\s*-+(\s+-+)*\s*$)");
    if (!heading.fits(lines.peek()->text)) return std::nullopt;
    const std::size_t margin = lines.take().indent();
    if (lines.peek() != nullptr && rule.fits(lines.peek()->text)) lines.take();
    return margin;
}

std::optional<ListedNumber> take_row(Lines& lines, Remarks& remarks) {
    static const Pattern row(R"(\s*([\w$]+)\s*(?:\(stock=([^)]*)\))?\s+(\d+)(?:\s+(.*))?$)");
    static const Pattern long_name(R"(\s*[\w$]+\s*\(stock=[^)]*\)\s*$|\s*[\w$]{25,}\s*$)");
    while (lines.peek() != nullptr && !is_fresh_start(lines.peek()->text)) {
        if (!long_name.fits(lines.peek()->text) && !row.fits(lines.peek()->text)) {
            if (is_prompt(lines.peek()->text)) break;
            // A broadcast in the midst of a table does not end it.
            pass_over(lines, remarks);
            continue;
        }
        Line line = lines.take();
        // A name that would run into the number has a line to itself.
        if (lines.peek() != nullptr && long_name.fits(line.text) && row.fits(line.text + ' ' + lines.peek()->text)) {
            line.text += ' ' + lines.take().text;
        }
        if (const std::vector<std::string> parts = row.parts_of(line.text); !parts.empty()) {
            return ListedNumber{
                {line.place, to_upper(parts[1])}, parts[3], to_upper(parts[2]), std::string(trim(parts[4]))};
        }
        remarks.fail(line.place, "not carried over, because no number follows: " + line.excerpt());
    }
    return std::nullopt;
}

void read_rest_of_form(Lines& lines, std::size_t margin, ListedNumber& form) {
    static const Pattern qualifier(R"(\s*/(LENGTH|MARGIN|PAGE_SETUP|SETUP|STOCK|WIDTH)=)");
    std::vector<Line> settings;
    std::string settings_text;
    if (const std::size_t inline_settings = form.description.find("/LENGTH="); inline_settings != std::string::npos) {
        settings_text = form.description.substr(inline_settings);
        settings.push_back({form.place, settings_text});
        form.description = std::string(trim(form.description.substr(0, inline_settings)));
    }
    while (lines.peek() != nullptr && !is_fresh_start(lines.peek()->text)) {
        const Line& line = *lines.peek();
        const bool goes_on =
            line.trimmed().starts_with('/') || line.trimmed().starts_with('=') || is_unfinished(settings_text);
        if (settings.empty() ? qualifier.fits(line.text) : goes_on) {
            settings.push_back(line);
            settings_text += line.text;
        } else if (settings.empty() && line.indent() > margin) {
            form.description.append(form.description.empty() ? "" : " ").append(line.trimmed());
        } else {
            break;
        }
        lines.take();
    }
    form.phrases = phrases_of(settings);
}

}  // namespace

bool read_forms(Lines& lines, Capture& capture, Remarks& remarks) {
    static const Pattern heading(R"(\s*Form name\s+Number(\s+Description)?\s*$)");
    const std::optional<std::size_t> margin = take_heading(lines, heading);
    if (!margin) return false;
    while (std::optional<ListedNumber> form = take_row(lines, remarks)) {
        read_rest_of_form(lines, *margin, *form);
        capture.forms.push_back(*std::move(form));
    }
    return true;
}

bool read_characteristics(Lines& lines, Capture& capture, Remarks& remarks) {
    static const Pattern heading(R"(\s*Characteristic name\s+Number\s*$)");
    if (!take_heading(lines, heading)) return false;
    while (std::optional<ListedNumber> row = take_row(lines, remarks)) {
        if (row->description.empty()) {
            capture.characteristics.push_back(*std::move(row));
        } else {
            remarks.warn(row->place, "not understood, so not carried over: " + row->name + ' ' + row->number + ' ' +
                                         row->description);
        }
    }
    return true;
}

}  // namespace vms::operate
