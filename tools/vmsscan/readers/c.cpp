#include <algorithm>

#include "base/text/text.h"
#include "vmsscan/readers/usage.h"

namespace vms::scan {
namespace {

struct Token {
    std::string_view text;
    int line = 0;
    bool is_in_directive = false;

    [[nodiscard]] bool is_name() const {
        return !text.empty() && is_name_character(text[0]) && (text[0] < '0' || text[0] > '9');
    }
};

/// Takes every branch of a conditional but that of `#if 0`.
class Lexer {
public:
    Lexer(std::string_view text, Usage& usage) : rest_(text), usage_(usage) {}

    std::vector<Token> tokens() && {
        for (bool begins_line = true; skip_blanks(), !rest_.empty();) {
            const bool ends_line = rest_[0] == '\n';
            const bool begins_directive = begins_line && rest_[0] == '#';
            const Token token = take_token();
            if (ends_line) is_in_directive_ = false;
            if (begins_directive) {
                read_directive();
            } else if (!ends_line && dead_depth_ == 0) {
                tokens_.push_back(token);
            }
            begins_line = ends_line;
        }
        return std::move(tokens_);
    }

private:
    std::string_view take(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        line_ += static_cast<int>(std::ranges::count(taken, '\n'));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    void skip_blanks() {
        for (;;) {
            take(rest_.find_first_not_of(" \t\f\v"));
            if (rest_.starts_with("/*")) {
                take(std::min(rest_.find("*/", 2), rest_.size()) + 2);
            } else if (rest_.starts_with("//")) {
                take(rest_.find('\n'));
            } else if (rest_.starts_with("\\\n")) {
                take(2);
            } else {
                return;
            }
        }
    }

    Token take_token() {
        std::size_t length = std::ranges::find_if_not(rest_, is_name_character) - rest_.begin();
        if (rest_.starts_with('"') || rest_.starts_with('\'')) {
            for (length = 1; length < rest_.size() && rest_[length] != rest_[0] && rest_[length] != '\n'; ++length) {
                if (rest_[length] == '\\') ++length;
            }
            if (length < rest_.size() && rest_[length] != '\n') ++length;
        }
        const int line = line_;
        return {take(rest_.starts_with("==") || rest_.starts_with("->") ? 2 : std::max<std::size_t>(length, 1)), line,
                is_in_directive_};
    }

    std::string_view take_word() {
        skip_blanks();
        return !rest_.empty() && is_name_character(rest_[0]) ? take_token().text : "";
    }

    void read_directive() {
        is_in_directive_ = true;
        const std::string_view directive = take_word();
        if (dead_depth_ > 0) {
            if (directive.starts_with("if")) ++dead_depth_;
            if (directive == "endif" || (dead_depth_ == 1 && directive.starts_with("el"))) --dead_depth_;
        } else if (directive == "include") {
            read_include();
        } else if (directive == "define") {
            const std::string name = to_upper(take_word());
            // `#define sys$qio SYS$QIO` only changes the letter case.
            if (!equal_ignoring_case(Lexer(rest_, usage_).take_word(), name)) usage_.definitions.insert(name);
        } else {
            if (directive == "if" && take_word() == "0" && (skip_blanks(), rest_.starts_with('\n'))) dead_depth_ = 1;
            // Testing for a name is no use of it.
            while (skip_blanks(), !rest_.empty() && rest_[0] != '\n') take_token();
        }
    }

    void read_include() {
        skip_blanks();
        const bool is_enclosed = rest_.starts_with('<') || rest_.starts_with('"');
        const char* ends = !is_enclosed ? " \t\f/\n" : take(1) == "<" ? ">\n" : "\"\n";
        const std::string name(trim(take(rest_.find_first_of(ends))));
        if (is_enclosed && !rest_.starts_with('\n')) take(1);
        if (!name.empty()) usage_.inclusions.push_back({Inclusion::Kind::c_header, name, line_});
    }

    std::string_view rest_;
    Usage& usage_;
    std::vector<Token> tokens_;
    int line_ = 1;
    int dead_depth_ = 0;
    bool is_in_directive_ = false;
};

/// Whether the parentheses that open at `at` are followed by a body, or by K&R declarations.
bool begins_definition(const std::vector<Token>& tokens, std::size_t at, bool is_outermost) {
    constexpr std::size_t longest_parameter_list = 1000;
    int depth = 0;
    for (const std::size_t end = std::min(at + longest_parameter_list, tokens.size() - 1); at < end; ++at) {
        depth += tokens[at].text == "(" ? 1 : tokens[at].text == ")" ? -1 : 0;
        if (depth > 0) continue;
        const Token& next = tokens[at + 1];
        return !tokens[at].is_in_directive &&
               (next.text == "{" || (is_outermost && next.is_name() && !next.is_in_directive));
    }
    return false;
}

}  // namespace

Usage read_c(std::string_view text) {
    Usage usage;
    std::vector<Token> tokens = Lexer(text, usage).tokens();
    tokens.insert(tokens.begin(), Token{});
    tokens.emplace_back();
    int depth = 0;
    for (std::size_t at = 1; at + 1 < tokens.size(); ++at) {
        const Token& token = tokens[at];
        if (!token.is_in_directive) depth = std::max(depth + (token.text == "{" ? 1 : token.text == "}" ? -1 : 0), 0);
        if (!token.is_name()) continue;
        const bool is_member = tokens[at - 1].text == "." || tokens[at - 1].text == "->";
        const bool is_call = tokens[at + 1].text == "(" && !is_member;
        const bool has_dollar = token.text.find('$') != std::string_view::npos;
        const bool is_pointer = tokens[at - 1].text == "*" && tokens[at + 1].text == ")";
        if (is_call ? begins_definition(tokens, at + 1, depth == 0)
                    : !is_member && (is_pointer || (has_dollar && tokens[at + 1].text == "="))) {
            usage.definitions.insert(to_upper(token.text));
        }
        if (is_call || has_dollar) usage.mentions.push_back({std::string(token.text), token.line, is_call});
    }
    return usage;
}

}  // namespace vms::scan
