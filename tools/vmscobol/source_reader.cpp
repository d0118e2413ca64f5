#include "vmscobol/source_reader.h"

#include <algorithm>

#include "base/text/text.h"
#include "vmscobol/replacing.h"

namespace vms::cc::cobol {
namespace {

constexpr std::size_t npos = std::string_view::npos;
constexpr std::size_t sequence_width = 6;
constexpr std::size_t last_code_column = 72;
constexpr std::size_t card_width = 80;
constexpr int deepest_copy = 20;

struct SourceLine {
    char indicator = ' ';
    std::string code;
};

/// Text in terminal format may be indented just as far, so ANSI format has to show itself: by sequence numbers, by
/// an indicator in column 7, or by lines of 80 columns whose last 8 stand apart.
bool is_ansi_format(const Words& lines) {
    int numbered_less_others = 0;
    bool fits = true;
    bool shows_itself = false;
    for (const std::string& line : lines) {
        if (trim(line).empty()) continue;
        const std::string_view margin = std::string_view(line).substr(0, sequence_width);
        const bool is_numbered = margin.size() == sequence_width && margin.find_first_not_of("0123456789") == npos;
        numbered_less_others += is_numbered ? 1 : -1;
        if (margin.starts_with('\t')) continue;
        const bool has_indicator =
            line.size() <= sequence_width || std::string_view(" *-/Dd\t").find(line[sequence_width]) != npos;
        fits &= (is_numbered || margin.find_first_not_of(' ') == npos) && has_indicator;
        shows_itself |= is_numbered || line.find_first_of("*-/") == sequence_width ||
                        (line.size() == card_width && line.substr(last_code_column - 2).starts_with("  "));
    }
    return numbered_less_others > 0 || (fits && shows_itself);
}

SourceLine split_line(std::string_view line, bool is_ansi) {
    if (is_ansi) {
        const std::size_t tab = line.substr(0, sequence_width + 1).find('\t');
        if (tab != npos) return {' ', std::string(line.substr(tab))};
        if (line.size() <= sequence_width) return {};
        std::string code(line.substr(sequence_width + 1, last_code_column - sequence_width - 1));
        // A literal that is continued runs to the margin.
        code.resize(last_code_column - sequence_width - 1, ' ');
        return {to_upper(line[sequence_width]), code};
    }
    // A backslash and a letter mark a line that is compiled only on request.
    if (line.starts_with('\\')) return {'D', std::string(line.substr(std::min<std::size_t>(2, line.size())))};
    return line.find_first_of("*/-") == 0 ? SourceLine{line[0], std::string(line.substr(1))}
                                          : SourceLine{' ', std::string(line)};
}

bool starts_with_any(std::string_view code, std::initializer_list<std::string_view> words) {
    const std::string text = to_upper(trim(code));
    return std::ranges::any_of(words, [&](std::string_view word) {
        return text.starts_with(word) &&
               (text.size() == word.size() || text.find_first_of(" \t.", word.size()) == word.size());
    });
}

void continue_line(std::string& line, std::string_view more) {
    char quote = '\0';
    for (const char c : line) quote = c == quote ? '\0' : quote == '\0' && (c == '"' || c == '\'') ? c : quote;
    more.remove_prefix(std::min(more.find_first_not_of(" \t"), more.size()));
    if (quote == '\0') line.erase(line.find_last_not_of(" \t") + 1);
    line += more.substr(quote != '\0' && more.starts_with(quote) ? 1 : 0);
}

struct Reading {
    const Options& options;
    bool compiles_conditionals = false;
    int depth = 0;
};

Tokens read_tokens(const std::string& path, const Reading& reading) {
    const Options& options = reading.options;
    Words lines = split(load_source(path), '\n');
    for (std::string& line : lines) std::erase(line, '\f');
    const bool is_ansi = options.has("--ansi-format") || (!options.has("--terminal-format") && is_ansi_format(lines));
    Tokens tokens;
    std::string pending;
    Location start{path, 0};
    bool is_identifying = false;
    bool is_in_comment_entry = false;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const SourceLine line = split_line(lines[index], is_ansi);
        const Location here{path, static_cast<int>(index + 1)};
        if (std::string_view(" */-D").find(line.indicator) == npos)
            throw Error(here.report("column 7 holds no valid indicator"));
        if (line.indicator == '*' || line.indicator == '/' || trim(line.code).empty()) continue;
        if (line.indicator == 'D' && !reading.compiles_conditionals) continue;
        if (starts_with_any(line.code, {"IDENTIFICATION", "PROGRAM-ID"}))
            is_identifying = true, is_in_comment_entry = false;
        if (starts_with_any(line.code, {"ENVIRONMENT", "DATA", "PROCEDURE"}) &&
            to_upper(line.code).find("DIVISION") != npos) {
            is_identifying = is_in_comment_entry = false;
        }
        is_in_comment_entry |=
            is_identifying && starts_with_any(line.code, {"AUTHOR", "INSTALLATION", "DATE-WRITTEN", "DATE_WRITTEN",
                                                          "DATE-COMPILED", "DATE_COMPILED", "SECURITY", "REMARKS"});
        if (is_in_comment_entry) continue;
        if (line.indicator == '-') {
            continue_line(pending, line.code);
        } else {
            add_tokens(tokens, std::exchange(pending, line.code), std::exchange(start, here));
        }
    }
    add_tokens(tokens, pending, start);
    return tokens;
}

Tokens read_with_copies(const std::string& path, const Reading& reading);

Tokens take_copy(TokenStream& stream, Reading reading) {
    const Token name = stream.take();
    if (stream.next().is("FROM")) name.refuse("there is no data dictionary here; copy the record from a file");
    const auto find = [&](const std::string& file) {
        return find_included(file, name.where.file, reading.options, {".LIB", ".CPY", ".COB"});
    };
    std::optional<std::string> path;
    if (stream.take("OF") || stream.take("IN")) {
        // A text library has become a directory of its modules.
        const std::string library = stream.take().contents();
        const std::size_t start = library.find_last_of(":]>") + 1;
        path = find("[." + library.substr(start, library.find('.', start) - start) + ']' + name.contents());
    }
    if (!path) path = find(name.contents());
    if (!path) name.refuse("cannot find the file " + name.contents());
    if (reading.depth++ == deepest_copy) name.refuse("copies are nested too deeply");
    const bool replaces = stream.take("REPLACING");
    if (!replaces && !stream.next().is(".")) name.refuse("the COPY statement is not understood");
    const Replacements replacements = take_replacements(stream);
    return replaced(read_with_copies(*path, reading), replacements);
}

Tokens read_with_copies(const std::string& path, const Reading& reading) {
    Tokens tokens;
    for (TokenStream stream(read_tokens(path, reading)); !stream.at_end();) {
        if (stream.take("COPY")) {
            append(tokens, take_copy(stream, reading));
        } else {
            tokens.push_back(stream.take());
        }
    }
    return tokens;
}

/// Unless it is the decimal point, a comma between digits parts two numbers.
Tokens with_numbers_parted(const Tokens& tokens) {
    if (std::ranges::any_of(tokens, [](const Token& token) { return plain_name(token.text) == "DECIMAL-POINT"; }))
        return tokens;
    Tokens result;
    for (const Token& token : tokens) {
        for (const std::string& part : token.is_word() ? split(token.text, ',') : Words{token.text}) {
            if (!part.empty()) result.push_back({token.kind, part, token.where});
        }
    }
    return result;
}

}  // namespace

Tokens read_source(const std::string& path, const Options& options) {
    Tokens tokens = read_with_copies(path, {options, options.has("-fdebugging-line")});
    const auto asks = [](const Token& word, const Token& next) { return word.is("DEBUGGING") && next.is("MODE"); };
    if (std::ranges::adjacent_find(tokens, asks) != tokens.end()) tokens = read_with_copies(path, {options, true});
    return with_numbers_parted(with_replace_statements_done(std::move(tokens)));
}

}  // namespace vms::cc::cobol
