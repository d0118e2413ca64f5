#include "base/text/text.h"
#include "vmsscan/readers/usage.h"
#include "vmsscan/readers/words.h"

namespace vms::scan {
namespace {

constexpr std::size_t margin = 6;

/// Lines for debugging count as code.
void add_fixed_line(Words& words, std::string_view line, int number) {
    if (trim(line).empty() || line.find_first_of("Cc*!") == 0) return;
    const std::size_t tab = line.substr(0, margin).find('\t');
    const std::string_view label = line.substr(0, std::min(tab, margin - 1));
    // An included file may be in free form, whatever its type says.
    if (label.find_first_not_of(" 0123456789", label.find_first_of("Dd") == 0 ? 1 : 0) != npos) {
        return words.add_line(line, number, line.starts_with('&'));
    }
    const std::size_t mark = tab != npos ? tab + 1 : margin - 1;
    if (mark >= line.size()) return;
    const bool continues =
        tab != npos ? line[mark] >= '1' && line[mark] <= '9' : line[mark] != ' ' && line[mark] != '0';
    words.add_line(line.substr(tab != npos && !continues ? mark : mark + 1), number, continues);
    if (tab == npos && line.size() == last_column && is_name_character(line.back())) words.glue();
}

Words words_of(std::string_view text, bool is_free_form) {
    Words words({.comment = "!"});
    int number = 0;
    bool continues = false;
    for (std::string& line : split(text, '\n')) {
        std::erase(line, '\f');
        is_free_form ? words.add_line(line, ++number, continues) : add_fixed_line(words, line, ++number);
        continues = trim(line).ends_with('&');
    }
    return words;
}

/// `($SJCDEF)`, `LIBRARY(MEMBER)/LIST` or `FILE/NOLIST`
Inclusion inclusion_of(const Word& literal) {
    std::string name(trim(literal.text));
    const std::size_t slash = name.rfind('/');
    const std::string qualifier = slash == npos ? "" : to_upper(trim(name.substr(slash + 1)));
    if (!qualifier.empty() &&
        (std::string_view("LIST").starts_with(qualifier) || std::string_view("NOLIST").starts_with(qualifier))) {
        name = trim(name.substr(0, slash));
    }
    const std::size_t open = name.ends_with(')') ? name.rfind('(') : npos;
    if (open == npos) return {Inclusion::Kind::file, name, literal.line};
    return {Inclusion::Kind::fortran_module, to_upper(trim(name.substr(open + 1, name.size() - open - 2))),
            literal.line};
}

}  // namespace

Usage read_fortran(std::string_view text, bool is_free_form) {
    const Words words = words_of(text, is_free_form);
    Usage usage;
    for (std::size_t at = 0; at < words.size(); ++at) {
        const Word& word = words[at];
        const Word& before = words[at - 1];
        if (word.is_literal && before.is("INCLUDE")) usage.inclusions.push_back(inclusion_of(word));
        if (word.is_literal && before.is("DICTIONARY"))
            usage.inclusions.push_back({Inclusion::Kind::dictionary, word.text, word.line});
        if (!word.has_dollar()) continue;
        if (before.is("SUBROUTINE") || before.is("FUNCTION") || before.is("ENTRY") ||
            (words[at + 1].is("=") && !words[at + 2].is("="))) {
            usage.definitions.insert(word.text);
        }
        usage.mentions.push_back(
            {word.text, word.line, before.is("CALL") || before.is("EXTERNAL") || words[at + 1].is("(")});
    }
    return usage;
}

}  // namespace vms::scan
