#include "vmscc/dialect/joined_words.h"

#include <algorithm>
#include <array>

#include "base/text/text.h"

namespace vms::cc {
namespace {

constexpr std::string_view joint = "/**/";

/// Beside one of these the comment is a blank, as in standard C.
constexpr std::array keywords{"auto",   "case",     "char",   "const",   "do",     "double", "else",
                              "enum",   "extern",   "float",  "goto",    "int",    "long",   "register",
                              "return", "short",    "signed", "sizeof",  "static", "struct", "typedef",
                              "union",  "unsigned", "void",   "volatile"};

std::string_view first_word(std::string_view text) {
    return {text.begin(), std::ranges::find_if_not(text, is_name_character)};
}

std::string_view last_word(std::string_view text) {
    return {std::find_if_not(text.rbegin(), text.rend(), is_name_character).base(), text.end()};
}

bool defines_macro_with_parameters(std::string_view line) {
    line = trim(line);
    if (!line.starts_with('#')) return false;
    line = trim(line.substr(1));
    const std::string_view directive = first_word(line);
    line = trim(line.substr(directive.size()));
    return directive == "define" && line.substr(first_word(line).size()).starts_with('(');
}

}  // namespace

bool WordJoiner::joins(std::string_view left, std::string_view right) const {
    const auto is_part = [](std::string_view word) { return !word.empty() && std::ranges::count(keywords, word) == 0; };
    return is_part(left) && is_part(right) && (parameters_.contains(left) || parameters_.contains(right));
}

std::string WordJoiner::with_words_joined(std::string_view text) const {
    std::string result;
    for (char quote = '\0'; !text.empty();) {
        std::size_t length = quote != '\0' && text.front() == '\\' ? 2 : 1;
        if (quote == '\0' && text.starts_with("/*")) length = std::min(text.find("*/", 2), text.size()) + 2;
        if (text.front() == quote) {
            quote = '\0';
        } else if (quote == '\0' && (text.front() == '"' || text.front() == '\'')) {
            quote = text.front();
        }
        const std::string_view piece = text.substr(0, length);
        text.remove_prefix(piece.size());
        result += piece == joint && joins(last_word(result), first_word(text)) ? " ## " : piece;
    }
    return result;
}

std::optional<std::string> WordJoiner::rewrite(std::string_view line) {
    std::size_t at = 0;
    if (place_ == Place::outside) {
        if (!defines_macro_with_parameters(line)) return std::nullopt;
        place_ = Place::parameters;
        parameters_.clear();
        at = line.find('(');
    }
    while (place_ == Place::parameters && at < line.size()) {
        if (line[at] == ')') place_ = Place::body;
        const std::string_view word = first_word(line.substr(at));
        parameters_.emplace(word);
        at += std::max<std::size_t>(word.size(), 1);
    }
    if (!line.ends_with('\\')) place_ = Place::outside;
    return std::string(line.substr(0, at)) + with_words_joined(line.substr(at));
}

}  // namespace vms::cc
