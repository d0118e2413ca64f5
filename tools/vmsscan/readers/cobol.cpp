#include <algorithm>

#include "base/text/text.h"
#include "vmsscan/readers/usage.h"
#include "vmsscan/readers/words.h"

namespace vms::scan {
namespace {

constexpr std::size_t indicator_column = 6;

/// Each line shows its own format: ANSI by a sequence number or by a mark in column 7, and otherwise terminal.
void add_line(Words& words, std::string_view line, int number) {
    const std::string_view sequence = line.substr(0, indicator_column);
    const bool is_numbered = sequence.find_first_not_of("0123456789") == npos;
    const bool has_mark =
        line.size() > indicator_column && std::string_view("*/-").find(line[indicator_column]) != npos;
    const bool is_ansi =
        is_numbered ||
        (has_mark && std::ranges::all_of(sequence, [](char c) { return c == ' ' || is_name_character(c); }) &&
         (line[indicator_column] != '-' || trim(sequence).empty()));
    if (is_ansi) line = line.substr(std::min(indicator_column, line.size()), last_column - indicator_column);
    if (line.empty() || line[0] == '*' || line[0] == '/') return;
    const bool continues = line[0] == '-';
    if (continues) {
        line = trim(line.substr(1));
        if (line.find_first_of("\"'") == 0) line.remove_prefix(1);
        words.glue();
    }
    words.add_line(line, number, continues);
}

bool is_level_number(const Word& word) {
    return !word.is_literal && !word.text.empty() && word.text.size() <= 2 &&
           word.text.find_first_not_of("0123456789") == npos;
}

/// Unless its value is to come from the linker.
bool has_own_value(const Words& words, std::size_t at) {
    for (; at < words.size() && !words[at].is("."); ++at) {
        if (words[at].is("EXTERNAL")) return false;
    }
    return true;
}

/// Prose, such as a licence in `COPYING.LIB`, has the word too.
bool is_copy_statement(const Words& words, std::size_t name) {
    if (!words[name - 1].is("COPY")) return false;
    if (words[name].is_literal) return true;
    const std::size_t end = name + (words[name + 1].is("OF") || words[name + 1].is("IN") ? 3 : 1);
    return is_name_character(words[name].text[0]) &&
           (words[end].is(".") || words[end].is("REPLACING") || words[end + 1].is("DICTIONARY"));
}

std::string external_name(const Word& word) {
    std::string name = to_upper(trim(word.text));
    std::ranges::replace(name, '-', '_');
    return name;
}

}  // namespace

Usage read_cobol(std::string_view text) {
    Words words({.comment = "*>", .has_hyphens_in_names = true});
    int number = 0;
    for (std::string& line : split(text, '\n')) {
        std::erase(line, '\f');
        add_line(words, line, ++number);
    }
    Usage usage;
    for (std::size_t at = 0; at < words.size(); ++at) {
        const Word& word = words[at];
        const Word& before = words[at - 1];
        if (is_copy_statement(words, at)) {
            const bool is_from_dictionary = words[at + 1].is("FROM") && words[at + 2].is("DICTIONARY");
            usage.inclusions.push_back(
                {is_from_dictionary ? Inclusion::Kind::dictionary : Inclusion::Kind::file, word.text, word.line});
        } else if (before.is("EXEC") && word.is("SQL")) {
            usage.inclusions.push_back({Inclusion::Kind::sql, "EXEC SQL", word.line});
        } else if (before.is("CALL") && word.is_literal) {
            if (word.text.find('$') != npos) usage.mentions.push_back({external_name(word), word.line, true});
        } else if (before.is(".") && words[at - 2].is("PROGRAM_ID")) {
            usage.definitions.insert(external_name(word));
        } else if (word.has_dollar()) {
            if (is_level_number(before) && has_own_value(words, at)) usage.definitions.insert(word.text);
            usage.mentions.push_back({word.text, word.line, before.is("EXTERNAL")});
        }
    }
    return usage;
}

}  // namespace vms::scan
