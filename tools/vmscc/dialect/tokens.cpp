#include "vmscc/dialect/tokens.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmscc/dialect/directives.h"

namespace vms::cc {
namespace {

using Kind = Token::Kind;

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_name_part(char c) { return is_name_character(c) || static_cast<unsigned char>(c) >= 0x80; }

std::size_t quoted_length(std::string_view text) {
    std::size_t at = 1;
    while (at < text.size() && text[at] != text.front() && text[at] != '\n') at += text[at] == '\\' ? 2 : 1;
    return std::min(at < text.size() && text[at] == text.front() ? at + 1 : at, text.size());
}

std::size_t number_length(std::string_view text) {
    std::size_t at = 1;
    const auto is_exponent_sign = [&] {
        return (text[at] == '+' || text[at] == '-') && (to_lower(text[at - 1]) == 'e' || to_lower(text[at - 1]) == 'p');
    };
    while (at < text.size() && (is_name_part(text[at]) || text[at] == '.' || is_exponent_sign())) ++at;
    return at;
}

/// Longer operators come out in pieces, which no rewrite minds.
std::size_t operator_length(std::string_view text) {
    const char second = text.size() > 1 ? text[1] : '\0';
    const bool is_pair = (second == '=' && std::string_view("=!<>+-*/%&|^").find(text[0]) != std::string_view::npos) ||
                         (second == text[0] && std::string_view("&|+-<>").find(second) != std::string_view::npos);
    return is_pair || text.starts_with("->") ? 2 : 1;
}

std::pair<Kind, std::size_t> measure(std::string_view text) {
    const char first = text.front();
    if (first == '"' || first == '\'') return {first == '"' ? Kind::string : Kind::character, quoted_length(text)};
    if (is_digit(first) || (first == '.' && text.size() > 1 && is_digit(text[1]))) {
        return {Kind::number, number_length(text)};
    }
    if (is_name_part(first)) return {Kind::name, std::ranges::find_if_not(text, is_name_part) - text.begin()};
    return {Kind::punctuation, operator_length(text)};
}

}  // namespace

bool Token::is_any(std::initializer_list<std::string_view> words) const { return std::ranges::count(words, text) != 0; }

Tokens::Tokens(std::string_view preprocessed) : tokens_(1) {
    tokens_.reserve(preprocessed.size() / 4);
    Directives directives;
    for (std::size_t at = 0; true;) {
        const std::size_t lead_start = at;
        std::size_t copied = at;
        std::string changed_lead;
        while (at < preprocessed.size()) {
            if (preprocessed[at] == '#' && (at == 0 || preprocessed[at - 1] == '\n')) {
                const std::string_view line = preprocessed.substr(at, preprocessed.find('\n', at) - at);
                changed_lead.append(preprocessed.substr(copied, at - copied)).append(directives.rewrite(line));
                copied = at += line.size();
            } else if (std::isspace(static_cast<unsigned char>(preprocessed[at])) != 0) {
                if (preprocessed[at++] == '\n') ++directives.line;
            } else {
                break;
            }
        }
        Token& token = tokens_.emplace_back(Token{.is_system = directives.in_system_header(),
                                                  .externs_are_values = directives.externs_are_values(),
                                                  .line = directives.line,
                                                  .file = directives.file,
                                                  .lead = preprocessed.substr(copied, at - copied)});
        if (copied != lead_start) token.lead = owned_.emplace_back(changed_lead.append(token.lead));
        if (at == preprocessed.size()) break;
        const auto [kind, length] = measure(preprocessed.substr(at));
        token.kind = kind;
        token.text = preprocessed.substr(at, length);
        at += length;
    }
    pair_brackets();
}

/// A bracket that is never closed reaches to the end; the compiler will report it.
void Tokens::pair_brackets() {
    std::vector<std::size_t> open;
    for (std::size_t at = 1; at < end(); ++at) {
        if (tokens_[at].opens()) {
            open.push_back(at);
            tokens_[at].partner = end();
        } else if (tokens_[at].is_any({")", "]", "}"}) && !open.empty()) {
            tokens_[at].partner = open.back();
            tokens_[open.back()].partner = at;
            open.pop_back();
        }
    }
}

void Tokens::erase(std::size_t from, std::size_t to) {
    for (std::size_t at = from; at < std::min(to, end()); ++at) {
        tokens_[at].text = {};
        tokens_[at].before = tokens_[at].after = {};
    }
}

std::string Tokens::spelling(std::size_t from, std::size_t to) const {
    std::string result;
    for (std::size_t at = from; at < std::min(to, end()); ++at) {
        const Token& token = tokens_[at];
        result.append(token.lead.empty() ? "" : " ").append(token.before).append(token.text).append(token.after);
    }
    return result;
}

std::string Tokens::text(std::string_view prelude) const {
    std::string result;
    for (const Token& token : tokens_) {
        result.append(token.lead).append(&token == &tokens_[1] ? prelude : "");
        result.append(token.before).append(token.text).append(token.after);
    }
    return result;
}

void Tokens::refuse(std::size_t at, std::string_view problem) const {
    throw Error(fmt::format("{}:{}: error: {}", printable((*this)[at].file), (*this)[at].line, problem));
}

std::vector<std::size_t> argument_bounds(const Tokens& tokens, std::size_t open) {
    const std::size_t close = tokens[open].partner;
    std::vector<std::size_t> bounds{open + 1};
    for (std::size_t at = open + 1; at < close; at = tokens.next(at)) {
        if (tokens[at].is(",")) bounds.push_back(at + 1);
    }
    if (close > open + 1) bounds.push_back(close + 1);
    return bounds;
}

}  // namespace vms::cc
