#include "dcl/language/substitution.h"

#include <algorithm>

#include "dcl/language/errors.h"
#include "dcl/language/limits.h"

namespace vms::dcl {
namespace {

/// `'NAME'` or `'F$NAME(arguments)'`. The closing apostrophe may be left off.
struct Reference {
    std::string name;
    std::string_view arguments;
    std::size_t length = 0;
};

/// `text` begins with an apostrophe.
std::optional<Reference> find_reference(std::string_view text, bool in_quotes) {
    Scanner scanner(text.substr(1));
    const bool doubled = scanner.accept('\'');
    if (in_quotes && (!doubled || !starts_name(scanner.peek()))) return std::nullopt;
    Reference reference{to_upper(scanner.name())};
    if (reference.name.starts_with("F$") && Scanner(scanner).skip_blanks().peek() == '(') {
        reference.arguments = scanner.skip_blanks().parenthesized();
    }
    scanner.accept('\'');
    reference.length = text.size() - scanner.rest().size();
    return reference;
}

class Substitution {
public:
    explicit Substitution(Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

    std::string apply(std::string_view original) {
        if (++depth_ > max_expression_depth) refuse(CLI$_COMPLX);
        std::string text(original);
        bool in_quotes = false;
        for (std::size_t at = 0; at < text.size() && (in_quotes || text[at] != '!');) {
            const auto reference =
                text[at] == '\'' ? find_reference(std::string_view(text).substr(at), in_quotes) : std::nullopt;
            if (!reference) {
                if (text[at++] == '"') in_quotes = !in_quotes;
                continue;
            }
            const std::string value = value_of(*reference);
            text.replace(at, reference->length, value);
            if (text.size() > max_command_length) refuse(CLI$_BUFOVF);
            if (in_quotes) {
                at += value.size();
                in_quotes = std::ranges::count(value, '"') % 2 == 0;
            }
        }
        --depth_;
        return text;
    }

    std::string value_of(const Reference& reference) {
        // A symbol that names itself would never end.
        if (++count_ > max_substitutions) refuse(CLI$_EXPSYN, '\'' + reference.name);
        if (reference.arguments.empty()) {
            const Value* value = vocabulary_.find_symbol(reference.name);
            return value == nullptr ? "" : value->string();
        }
        const std::string call = reference.name + apply(reference.arguments);
        Scanner scanner(call);
        return evaluate(scanner, vocabulary_).string();
    }

private:
    Vocabulary& vocabulary_;
    std::size_t count_ = 0;
    std::size_t depth_ = 0;
};

}  // namespace

std::string substitute(std::string_view text, Vocabulary& vocabulary) { return Substitution(vocabulary).apply(text); }

std::string substitute_in_comment(std::string_view comment, Vocabulary& vocabulary) {
    std::string text(comment);
    for (std::size_t at = text.find('\''); at != std::string::npos; at = text.find('\'', at + 1)) {
        const std::optional<Reference> reference = find_reference(std::string_view(text).substr(at), false);
        const bool is_verify =
            reference->name.starts_with("F$V") && std::string_view("F$VERIFY").starts_with(reference->name);
        if (is_verify && !reference->arguments.empty()) {
            text.replace(at, reference->length, Substitution(vocabulary).value_of(*reference));
        }
    }
    return text;
}

LineParts divide_line(std::string_view line) {
    bool in_quotes = false;
    std::size_t end = 0;
    while (end < line.size() && (in_quotes || line[end] != '!')) {
        // The quotes in the arguments of `"''F$FAO("!AS",X)'"` do not end the string around them.
        const auto reference = in_quotes && line[end] == '\'' ? find_reference(line.substr(end), true) : std::nullopt;
        if (line[end] == '"') in_quotes = !in_quotes;
        end += reference ? reference->length : 1;
    }
    std::size_t last = end;
    while (last > 0 && is_blank(line[last - 1])) --last;
    const bool continues = !in_quotes && last > 0 && line[last - 1] == '-';
    if (continues) end = last - 1;
    return {line.substr(0, end), line.substr(end), continues};
}

}  // namespace vms::dcl
