#include "vmscobol/tokens.h"

#include <algorithm>
#include <cctype>

#include "base/text/text.h"

namespace vms::cc::cobol {
namespace {

using Kind = Token::Kind;

bool is_digit(char c) { return std::isdigit(static_cast<unsigned char>(c)) != 0; }

std::size_t literal_size(std::string_view text, std::size_t open, const Location& where) {
    std::size_t end = open;
    while (end < text.size() && text[end] == text[open]) {
        end = text.find(text[open], end + 1);
        if (end++ == std::string_view::npos) throw Error(where.report("a literal has no end"));
    }
    return end;
}

std::size_t word_size(std::string_view text) {
    std::size_t size = 0;
    for (; size < text.size(); ++size) {
        const char c = text[size];
        const bool is_in_number =
            size + 1 < text.size() && is_digit(text[size + 1]) && text.find_first_not_of("+-.,0123456789") > size;
        if ((c == '.' || c == ',') ? !is_in_number
                                   : std::string_view(" \t;():\"'=<>").find(c) != std::string_view::npos)
            break;
    }
    return size;
}

}  // namespace

bool Token::is_any(std::initializer_list<std::string_view> choices) const {
    return std::ranges::any_of(choices, [&](std::string_view choice) { return is(choice); });
}

bool Token::is_number() const {
    return is_word() && text.find_first_not_of("+-.,0123456789") == std::string::npos && is_digit(text.back());
}

std::string Token::contents() const {
    if (!is_literal()) return text;
    const std::size_t open = text.find(text.back());
    return text.substr(open + 1, text.size() - open - 2);
}

std::string Token::external_name() const {
    std::string name = to_upper(trim(contents()));
    std::ranges::replace(name, '-', '_');
    if (name.empty() || !std::ranges::all_of(name, is_name_character))
        refuse(text + " cannot be the name of a routine");
    return name;
}

std::string plain_name(std::string_view word) {
    std::string name(word);
    std::ranges::replace(name, '_', '-');
    return name;
}

bool expects_picture(const Tokens& tokens) {
    const std::size_t count = tokens.size() - (!tokens.empty() && tokens.back().is("IS") ? 1 : 0);
    return count > 0 && tokens[count - 1].is_any({"PIC", "PICTURE"});
}

void add_tokens(Tokens& tokens, std::string_view line, const Location& where) {
    for (std::string_view gap = " "; !(line = trim(line)).empty() && !line.starts_with("*>");) {
        std::size_t size = word_size(line);
        Kind kind = Kind::word;
        if (expects_picture(tokens) && !equal_ignoring_case(line.substr(0, size), "IS") && !line.starts_with("==")) {
            kind = Kind::picture;
            size = std::min({line.find_first_of(" \t"), line.find("=="), line.size()});
            if (size > 1 && std::string_view(".,;").find(line[size - 1]) != std::string_view::npos) --size;
        } else if (size < 2 && line.substr(size).find_first_of("\"'") == 0) {
            kind = Kind::literal;
            size = literal_size(line, size, where);
        } else if (size == 0) {
            kind = Kind::mark;
            size = line.find_first_of("=<>") == 0 && line.substr(1).find_first_of("=>") == 0 ? 2 : 1;
        }
        const std::string_view text = line.substr(0, size);
        if (text != "," && text != ";")
            tokens.push_back({kind, kind == Kind::literal ? std::string(text) : to_upper(text), where, gap});
        line.remove_prefix(size);
        const bool is_spaced = line.find_first_of(" \t") == 0 || text == ";" || (text == "," && !gap.empty());
        gap = is_spaced ? " " : text == "," ? "," : "";
    }
}

Tokens tokens_of(std::string_view text, const Location& where) {
    Tokens tokens;
    add_tokens(tokens, text, where);
    return tokens;
}

std::string text_of(const Tokens& tokens) {
    std::string text;
    for (const Token& token : tokens) text += token.text + ' ';
    return text;
}

TokenStream::TokenStream(Tokens tokens)
    : tokens_(std::move(tokens)), end_{Kind::mark, ".", tokens_.empty() ? Location() : tokens_.back().where} {}

const Token& TokenStream::next(std::size_t ahead) const {
    return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead] : end_;
}

Token TokenStream::take() { return at_end() ? end_ : tokens_[at_++]; }

bool TokenStream::take(std::string_view word) {
    if (!next().is(word)) return false;
    take();
    return true;
}

Tokens TokenStream::take_sentence() {
    Tokens sentence;
    do {
        sentence.push_back(take());
    } while (!sentence.back().is("."));
    return sentence;
}

Tokens TokenStream::take_operand() {
    Tokens operand{take()};
    if (operand[0].is_any({"FUNCTION", "ALL"})) operand.push_back(take());
    while (operand[0].is_word() && next().is_any({"OF", "IN"})) append(operand, {take(), take()});
    for (int depth = 0; depth > 0 || (operand[0].is_word() && next().is("("));) {
        if (next().is(".")) operand[0].refuse("a closing parenthesis is missing");
        depth += next().is("(") ? 1 : next().is(")") ? -1 : 0;
        operand.push_back(take());
    }
    return operand;
}

}  // namespace vms::cc::cobol
