// SHOW LOGICAL, of whole tables or single names, with or without /FULL:
//
//     (LNM$SYSTEM_TABLE)
//       "NAME" [exec] = "FIRST" [concealed,terminal]
//             = "SECOND"
//     1  "NAME" = "VALUE" (LNM$SYSTEM_TABLE)

#include <lnmdef.h>

#include "base/text/text.h"
#include "operate/capture/lines.h"

namespace vms::operate {
namespace {

/// The groups are the text, its attributes and its table.
const Pattern& whole_value() {
    static const Pattern pattern(R"re([^=]*=\s*"(.*)"\s*(\[[a-z_,\s]*\])?\s*(?:\(([\w$\s]+)\))?\s*$)re");
    return pattern;
}

/// Some versions double the quotation marks inside a value.
std::string with_single_quotes(const std::string& text) {
    std::string single;
    for (std::size_t at = 0; at < text.size(); ++at) {
        single += text[at];
        if (text[at] == '"' && text[++at] != '"') return text;
    }
    return single;
}

/// `text` begins after the name. Takes the lines that it was broken over.
bool add_value(std::string text, Lines& lines, ListedName& name) {
    static const Pattern tail(R"(\s*(\[[a-z_,]+\]\s*)?(\(LNM\$\w+\))?\s*$)");
    while (lines.peek() != nullptr) {
        const std::string& next = lines.peek()->text;
        // A table in parentheses is the next heading, unless this name is listed by itself.
        const bool is_tail = tail.fits(next) && (name.table.empty() || trim(next).starts_with('['));
        if (whole_value().fits(text) ? !is_tail : is_fresh_start(next)) break;
        text += lines.take().text;
    }
    const std::vector<std::string> parts = whole_value().parts_of(text);
    if (parts.empty()) return false;
    const std::string attributes = to_lower(without_blanks(parts[2]));
    const auto bit_for = [&](const char* word, std::uint32_t mask) {
        return attributes.find(word) != std::string::npos ? mask : 0;
    };
    name.values.push_back(
        {with_single_quotes(parts[1]), bit_for("concealed", LNM$M_CONCEALED) | bit_for("terminal", LNM$M_TERMINAL)});
    if (!parts[3].empty()) name.table = to_upper(without_blanks(parts[3]));
    return true;
}

}  // namespace

bool read_name(Lines& lines, std::string& table, Capture& capture, Remarks& remarks) {
    static const Pattern table_heading(R"(\s*\(([\w$]+)\)\s*(\[.*)?$)");
    static const Pattern table_facts(R"(\s*\[(Protection|Owner|kernel|exec|super|user|shareable|no protection|Quota))");
    static const Pattern start(R"re(\s*\d*\s*"([^"]+)"\s*(?=\[[a-z_,]*\]?\s*(=|$)|=|$))re");
    static const Pattern next_value(R"(\s*=(\s*"|\s*$))");
    if (const std::vector<std::string> heading = table_heading.parts_of(lines.peek()->text); !heading.empty()) {
        table = to_upper(heading[1]);
        do lines.take();
        while (lines.peek() != nullptr && table_facts.fits(lines.peek()->text));
        return true;
    }
    const std::vector<std::string> parts = start.parts_of(lines.peek()->text);
    if (parts.empty()) return false;
    const Line& first = lines.take();
    ListedName name{{first.place, parts[1]}, table};
    bool is_whole = add_value(first.text.substr(parts[0].size()), lines, name);
    while (is_whole && lines.peek() != nullptr && next_value.fits(lines.peek()->text)) {
        is_whole = add_value(lines.take().text, lines, name);
    }
    if (is_whole) {
        capture.names.push_back(std::move(name));
    } else {
        remarks.fail(first.place, "logical name " + name.name + " is not carried over: its value is cut short");
    }
    return true;
}

}  // namespace vms::operate
