#include "dcl/language/command_parser.h"

#include <algorithm>

#include "base/text/text.h"
#include "dcl/language/abbreviation.h"
#include "dcl/language/errors.h"
#include "dcl/language/limits.h"

namespace vms::dcl {
namespace {

constexpr std::string_view parameter_delimiters = ",+/()=";
constexpr std::string_view value_delimiters = ",/()";

bool is_file(Form form) { return form == Form::file || form == Form::file_list; }

class Parser {
public:
    Parser(const CommandSpec& spec, Scanner scanner, const Vocabulary& vocabulary)
        : spec_(spec), scanner_(scanner), vocabulary_(vocabulary), command_{&spec} {}

    Command parse() && {
        if (spec_.name.find(' ') != std::string_view::npos) {
            command_.keyword_values = values(spec_.keyword_takes, spec_.name.substr(spec_.name.find(' ') + 1));
        }
        for (const ParameterSpec& parameter : spec_.parameters) {
            qualifiers(is_file(parameter.form));
            if (scanner_.at_end()) {
                if (parameter.required) refuse(CLI$_INSFPRM);
                break;
            }
            if (parameter.form == Form::rest_of_line) {
                command_.rest_of_line = scanner_.skip_blanks().take(std::string_view::npos);
            } else {
                command_.parameters.push_back(elements(parameter.form));
            }
        }
        qualifiers(false);
        if (!scanner_.at_end()) refuse(CLI$_MAXPARM, scanner_.word());
        return std::move(command_);
    }

private:
    struct Named {
        Match<QualifierSpec> match;
        bool negated = false;
    };

    [[nodiscard]] Named find_qualifier(std::string_view name) const {
        const auto plain = match_prefix(spec_.qualifiers, name);
        if (plain.row != nullptr || plain.ambiguous) return {plain};
        if (name.starts_with("NO")) {
            const auto negative = match_abbreviation(spec_.qualifiers, name.substr(2));
            if (negative.row != nullptr || negative.ambiguous) return {negative, true};
        }
        return {match_abbreviation(spec_.qualifiers, name)};
    }

    /// `/usr/bin/env` is a path where a file is due, because `/usr` is no qualifier.
    [[nodiscard]] bool at_absolute_path() const {
        Scanner ahead = scanner_;
        ahead.skip_blanks().take(1);
        const auto match = find_qualifier(to_upper(ahead.name())).match;
        return match.row == nullptr && !match.ambiguous && ahead.peek() == '/';
    }

    void qualifiers(bool file_is_due) {
        for (;;) {
            const bool after_blank = is_blank(scanner_.peek());
            if (Scanner(scanner_).skip_blanks().peek() != '/') {
                scanner_.skip_blanks();
                return;
            }
            // The blank before a path stays, since it is what tells the path from a qualifier.
            if (file_is_due && after_blank && at_absolute_path()) return;
            scanner_.skip_blanks().take(1);
            qualifier(to_upper(scanner_.skip_blanks().name()));
        }
    }

    void qualifier(const std::string& name) {
        if (name.empty()) refuse(CLI$_NOKEYW);
        if (spec_.qualifiers.empty()) refuse(CLI$_NOQUAL, name);
        const auto [match, negated] = find_qualifier(name);
        if (match.row == nullptr) refuse(match.ambiguous ? CLI$_ABKEYW : CLI$_IVQUAL, name);
        if (negated && !match.row->negatable) refuse(CLI$_NOTNEG, name);
        // The negative of a missing feature asks for nothing.
        if (match.row->support == Support::absent && !negated) {
            refuse_unsupported(std::string(spec_.name) + '/' + std::string(match.row->name));
        }
        as_typed_.clear();
        Qualifier given{match.row->name, negated, values(negated ? Takes::nothing : match.row->takes, name)};
        if (as_typed_.size() == given.values.size()) given.as_typed = as_typed_;
        command_.qualifiers.push_back(std::move(given));
    }

    std::vector<std::string> values(Takes takes, std::string_view name) {
        Scanner ahead = scanner_;
        if (!ahead.accept(':') && !ahead.skip_blanks().accept('=')) {
            if (takes == Takes::value || takes == Takes::list) refuse(CLI$_VALREQ, name);
            return {};
        }
        if (takes == Takes::nothing) refuse(CLI$_NOVALU, name);
        scanner_ = ahead.skip_blanks();
        if (takes == Takes::entries) return entries(name);
        if (!scanner_.accept('(')) return {value(name)};
        std::vector<std::string> list = rest_of_list(name);
        if (list.size() > 1 && takes != Takes::list && takes != Takes::optional_list) refuse(CLI$_ONEVAL, name);
        return list;
    }

    std::vector<std::string> entries(std::string_view name) {
        Scanner inside = scanner_;
        const bool is_list = inside.accept('(') && inside.skip_blanks().peek() == '(';
        if (is_list) scanner_ = inside;
        std::vector<std::string> list;
        do {
            if (scanner_.skip_blanks().peek() != '(') refuse(CLI$_NOPAREN, name);
            if (!list.emplace_back(scanner_.parenthesized()).ends_with(')')) refuse(CLI$_NOPAREN, name);
        } while (is_list && scanner_.skip_blanks().accept(','));
        if (is_list && !scanner_.accept(')')) refuse(CLI$_NOPAREN, name);
        return list;
    }

    std::vector<std::string> rest_of_list(std::string_view name) {
        if (++depth_ > max_expression_depth) refuse(CLI$_COMPLX);
        std::vector<std::string> list;
        do {
            list.push_back(value(name));
        } while (scanner_.skip_blanks().accept(','));
        if (!scanner_.accept(')')) refuse(CLI$_NOPAREN, name);
        --depth_;
        return list;
    }

    /// A keyword's own list, as in `RESET=(A,B)`, comes back as `RESET=A,B`.
    std::string value(std::string_view name) {
        const std::string_view rest = scanner_.skip_blanks().rest();
        std::optional<std::string> text = element(value_delimiters, starts_path(rest));
        if (!text) refuse(CLI$_VALREQ, name);
        as_typed_.emplace_back(rest.substr(0, rest.size() - scanner_.rest().size()));
        if (text->ends_with('=') && scanner_.accept('(')) *text += join(rest_of_list(name), ",");
        return *text;
    }

    std::vector<std::string> elements(Form form) {
        std::vector<std::string> list;
        for (;;) {
            std::optional<std::string> text = element(parameter_delimiters, is_file(form));
            if (!text && scanner_.at_end()) refuse(CLI$_INSFPRM);
            if (!text) refuse(CLI$_PARMDEL, scanner_.word());
            list.push_back(*text);
            const char separator = Scanner(scanner_).skip_blanks().peek();
            if (form == Form::word || form == Form::file) {
                if (separator == ',' || separator == '+') refuse(separator == ',' ? CLI$_NOLIST : CLI$_NOCCAT);
                return list;
            }
            const std::size_t first_local = command_.qualifiers.size();
            const std::size_t next = command_.parameters.size() + 1;
            qualifiers(next < spec_.parameters.size() && is_file(spec_.parameters[next].form));
            for (std::size_t i = first_local; i < command_.qualifiers.size(); ++i) {
                command_.qualifiers[i].position = {command_.parameters.size(), list.size() - 1};
            }
            if (!scanner_.accept(',') && !scanner_.accept('+')) return list;
        }
    }

    /// Nothing if a delimiter comes first; `""` is an element.
    std::optional<std::string> element(std::string_view delimiters, bool names_file) {
        const std::size_t before = scanner_.skip_blanks().rest().size();
        std::string text;
        if (scanner_.peek() == '&' && starts_name(scanner_.peek(1))) {
            scanner_.take(1);
            if (const Value* value = vocabulary_.find_symbol(to_upper(scanner_.name()))) text = value->string();
        }
        text += names_file && text.empty() ? take_file_name(scanner_, delimiters) : scanner_.word(delimiters);
        if (scanner_.rest().size() == before) return std::nullopt;
        if (text.size() > (names_file ? max_file_name_length : max_element_length)) refuse(CLI$_TKNOVF, text);
        return text;
    }

    const CommandSpec& spec_;
    Scanner scanner_;
    const Vocabulary& vocabulary_;
    Command command_;
    std::vector<std::string> as_typed_;
    std::size_t depth_ = 0;
};

}  // namespace

Command parse_command(const CommandSpec& spec, Scanner scanner, const Vocabulary& vocabulary) {
    return Parser(spec, scanner, vocabulary).parse();
}

bool starts_path(std::string_view text) {
    if (text.starts_with('/') || text.starts_with("./") || text.starts_with("../")) return true;
    // `jobs/nightly.com` is one too, because no qualifier's name has a dot.
    const auto is_plain = [](char c) { return is_name_character(c) || c == '-' || c == '.' || c == '/'; };
    const std::string_view word(text.begin(), std::ranges::find_if_not(text, is_plain));
    return word.find('.', word.find('/')) != std::string_view::npos;
}

std::string take_file_name(Scanner& scanner, std::string_view delimiters) {
    if (!starts_path(scanner.rest())) return scanner.word(delimiters);
    return scanner.word(delimiters == value_delimiters ? ",)" : ",", [](char c) { return c; });
}

}  // namespace vms::dcl
