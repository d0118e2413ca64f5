#include "vmsscan/dcl_commands.h"

#include <algorithm>

#include "catalogue/catalogue.h"
#include "dcl/commands/commands.h"
#include "dcl/language/abbreviation.h"
#include "dcl/language/assignment.h"
#include "dcl/lexicals/lexicals.h"
#include "driver/system_names.h"
#include "vmsscan/items.h"
#include "vmsscan/programs.h"

namespace vms::scan {
namespace {

using dcl::Scanner;

/// For one command, since a symbol may stand for text that uses it.
constexpr int most_expansions = 100;

/// The quoted words among a call's arguments, by position.
std::vector<std::string> quoted_arguments(Scanner scanner) {
    std::vector<std::string> arguments(1);
    scanner.take(1);
    while (!scanner.skip_blanks().rest().empty() && scanner.peek() != ')') {
        if (scanner.peek() == '"') {
            const bool stands_alone = arguments.back().empty();
            const std::string text = to_upper(trim(scanner.quoted()));
            arguments.back() = stands_alone ? text : "?";
        } else if (scanner.accept(',')) {
            arguments.emplace_back();
        } else {
            scanner.peek() == '(' ? scanner.parenthesized() : scanner.take(1);
            arguments.back() = "?";
        }
    }
    return arguments;
}

/// The commands of a PIPE.
std::vector<std::string> pipe_segments(std::string_view text) {
    std::vector<std::string> segments(1);
    bool in_quotes = false;
    int depth = 0;  // Of a command's own parentheses.
    for (const char c : text) {
        in_quotes ^= c == '"';
        std::string& last = segments.back();
        const bool follows_blank = last.empty() || dcl::is_blank(last.back());
        const bool is_and = c == '&' && last.ends_with('&');
        const bool is_subshell = (c == '(' && trim(last).empty()) || (c == ')' && depth == 0);
        // Joined to a word, a semicolon begins a version and an ampersand is a substitution.
        if (!in_quotes && (c == '|' || (c == ';' && follows_blank) || is_and || is_subshell)) {
            if (is_and) last.pop_back();
            segments.emplace_back();
            continue;
        }
        if (!in_quotes) depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        last += c;
    }
    return segments;
}

/// An item's name may be abbreviated.
std::string spelled_out(const std::string& name) {
    const cc::SystemConstant* row = dcl::match_prefix(cc::system_constants(), name).row;
    return row != nullptr ? std::string(row->name) : name;
}

class Judge {
public:
    Judge(const std::string& file, const Procedure& procedure, const Symbols& globals, const Site& site)
        : file_(file), procedure_(procedure), globals_(globals), site_(site) {}

    std::vector<Finding> findings() && {
        for (const CommandText& command : procedure_.commands) {
            command_ = &command;
            for (std::string_view text = command.text; !text.empty(); text = clause_of(text)) {
                verb_offset_ = command.text.size() - text.size();
                expansions_left_ = most_expansions;
                judge_command(text);
            }
            judge_lexicals();
        }
        return std::move(findings_);
    }

private:
    /// `rest` is what follows the place in the command. A place in a symbol's expansion counts as the verb's.
    void add(Verdict verdict, std::string_view rest) {
        const std::size_t size = command_->text.size();
        const std::size_t offset = std::max(size - std::min(rest.size(), size), verb_offset_);
        findings_.push_back({std::move(verdict), file_, command_->line_at(offset)});
    }

    [[nodiscard]] const std::vector<std::string>* meanings_of(const std::string& verb) const {
        for (const Symbols* symbols : {&procedure_.symbols, &procedure_.global_symbols, &globals_}) {
            if (const auto found = symbols->find(verb); found != symbols->end()) return &found->second;
        }
        return nullptr;
    }

    /// For text that another command holds, or that a symbol stands for.
    void judge_inner(std::string_view text) {
        if (text.empty() || expansions_left_-- <= 0) return;
        for (; !text.empty(); text = clause_of(text)) judge_command(text);
    }

    /// `'NAME'` in the verb's place gives the verb, or else nothing or a `!`, to switch the line on or off.
    void judge_substitution(Scanner scanner) {
        const std::vector<std::string>* meanings = meanings_of(to_upper(scanner.name()));
        scanner.accept('\'');
        if (meanings == nullptr) return;
        for (const std::string& meaning : *meanings) {
            const std::string text = (trim(meaning) == "!" ? "" : meaning) + std::string(scanner.rest());
            if (trim(meaning) == "!") {
                judge_inner(text);
            } else {
                judge_meaning(text);
            }
        }
    }

    /// Returns whether DCL could obey what a symbol stands for.
    bool judge_meaning(std::string_view text) {
        Scanner scanner(text);
        if (scanner.skip_blanks().accept('$')) {
            add_program(judge_image(scanner.skip_blanks().word("/"), site_), text);
        } else if (scanner.accept('@')) {
            add_program(judge_file(scanner.skip_blanks().word("/"), site_), text);
        } else if (!judge_verb(text)) {
            return false;
        }
        judge_inner(clause_of(text));
        return true;
    }

    void judge_command(std::string_view text) {
        Scanner scanner(text);
        if (dcl::parse_assignment(scanner)) return;
        if (scanner.skip_blanks().accept('\'')) return judge_substitution(scanner);
        if (scanner.accept('@')) return add_program(judge_file(scanner.skip_blanks().word("/"), site_), text);
        const std::string verb = to_upper(scanner.name());
        if (verb.empty() || !dcl::starts_name(verb[0]) || scanner.peek() == '\'') return;
        const std::vector<std::string>* meanings = meanings_of(verb);
        bool is_judged = false;
        for (const std::string& meaning : meanings != nullptr ? *meanings : std::vector<std::string>())
            is_judged |= judge_meaning(meaning + std::string(scanner.rest()));
        if (is_judged || judge_verb(text) || meanings != nullptr) return;
        add({Kind::command, verb, Support::absent,
             "It is no command here, and no scanned procedure makes it a symbol."},
            text);
    }

    void add_program(const std::optional<Verdict>& verdict, std::string_view place) {
        if (verdict) add(*verdict, place);
    }

    /// The programs and commands that a command runs. `scanner` is past its verb.
    void judge_operands(std::string_view command, Scanner scanner) {
        while (scanner.skip_blanks().accept('/')) {
            scanner.skip_blanks().word("/(");
            if (scanner.peek() == '(') scanner.parenthesized();
        }
        const std::string_view rest = scanner.rest();
        if (command == "MCR") add_program(judge_image(scanner.word("/"), site_), rest);
        if (command == "RUN") add_program(judge_file(scanner.word("/"), site_), rest);
        if (command == "SPAWN") judge_inner(scanner.peek() == '"' ? scanner.quoted() : std::string(rest));
        if (command != "PIPE") return;
        for (const std::string& segment : pipe_segments(rest)) judge_inner(segment);
    }

    /// Returns whether DCL knows the verb.
    bool judge_verb(std::string_view text) {
        Scanner scanner(text);
        const std::string verb = to_upper(scanner.skip_blanks().name());
        const Scanner after_verb = scanner;
        try {
            const dcl::CommandSpec* spec = dcl::command_table().find(verb, scanner);
            if (spec == nullptr) return false;
            add({Kind::command, std::string(spec->name), support_of(*spec), note_on(*spec),
                 spec->support == Support::full},
                text);
            if (spec->support != Support::absent) judge_qualifiers(*spec, scanner);
            judge_operands(spec->name, scanner);
        } catch (const dcl::CommandError& error) {
            const std::string keyword = to_upper(Scanner(after_verb).skip_blanks().name());
            // A substitution may supply what is missing.
            if (keyword.empty() && text.find('\'') != std::string_view::npos) return true;
            if (error.status == CLI$_ABVERB) return false;
            add({Kind::command, keyword.empty() ? verb : verb + ' ' + keyword, Support::absent, error.lines.front()},
                text);
        }
        return true;
    }

    void judge_qualifiers(const dcl::CommandSpec& spec, Scanner scanner) {
        // In an expression or another command, a slash is none of this command's.
        const auto rest = std::ranges::find(spec.parameters, dcl::Form::rest_of_line, &dcl::ParameterSpec::form);
        std::ptrdiff_t words_left = rest == spec.parameters.end() ? PTRDIFF_MAX : rest - spec.parameters.begin();
        while (!scanner.skip_blanks().at_end()) {
            const std::string_view here = scanner.rest();
            const bool is_qualifier = scanner.accept('/');
            if (!is_qualifier && words_left-- == 0) return;
            const std::string name = is_qualifier ? to_upper(scanner.skip_blanks().name()) : "";
            if (!name.empty() && scanner.peek() != '\'') judge_qualifier(spec, name, here);
            if (Scanner ahead = scanner; ahead.skip_blanks().accept('=')) scanner = ahead.skip_blanks();
            if (const auto* row = dcl::match_prefix(spec.qualifiers, name).row;
                !name.empty() && row != nullptr && row->name == "PROCESSOR")
                add_program(judge_symbiont(Scanner(scanner).word("/"), site_), here);
            while (scanner.word("/("), scanner.peek() == '(') scanner.parenthesized();
        }
    }

    void judge_qualifier(const dcl::CommandSpec& spec, const std::string& word, std::string_view place) {
        auto match = dcl::match_prefix(spec.qualifiers, word);
        if (match.ambiguous) return;
        // The negative of a missing feature asks for nothing.
        if (match.row == nullptr && word.starts_with("NO") &&
            dcl::match_abbreviation(spec.qualifiers, word.substr(2)).row != nullptr)
            return;
        match = dcl::match_abbreviation(spec.qualifiers, word);
        if (match.row != nullptr && match.row->support == Support::full) return;
        add({Kind::qualifier,
             std::string(spec.name) + '/' + (match.row != nullptr ? std::string(match.row->name) : word),
             match.row != nullptr ? match.row->support : Support::absent},
            place);
    }

    void judge_lexicals() {
        verb_offset_ = 0;
        // The ends of the calls that are substituted into strings, innermost last.
        std::vector<std::size_t> call_ends;
        bool in_quotes = false;
        for (Scanner scanner(command_->text); !scanner.rest().empty();) {
            if (!call_ends.empty() && scanner.rest().size() <= call_ends.back()) {
                call_ends.pop_back();
                in_quotes = true;
            }
            const bool is_substituted = in_quotes && scanner.rest().starts_with("''");
            if (is_substituted) scanner.take(2);
            const std::string_view here = scanner.rest();
            const std::string name = to_upper(scanner.name());
            if (name.empty() && !is_substituted && scanner.take(1) == "\"") in_quotes = !in_quotes;
            if (!name.starts_with("F$") || (in_quotes && !is_substituted) || scanner.skip_blanks().peek() != '(')
                continue;
            judge_lexical(name, scanner, here);
            if (!is_substituted) continue;
            call_ends.push_back(scanner.rest().size() - Scanner(scanner).parenthesized().size());
            in_quotes = false;
        }
    }

    void judge_lexical(const std::string& word, Scanner arguments, std::string_view place) {
        struct ItemArgument {
            std::string_view function;
            std::size_t position;
            const char* prefix;
        };
        static constexpr ItemArgument item_arguments[] = {{"F$GETDVI", 1, "DVI$_"},
                                                          {"F$GETJPI", 1, "JPI$_"},
                                                          {"F$GETSYI", 0, "SYI$_"},
                                                          {"F$GETQUI", 0, "QUI$_"},
                                                          {"F$GETQUI", 1, "QUI$_"}};
        const dcl::Lexical* row = dcl::match_prefix(dcl::lexical_table(), word).row;
        add({Kind::lexical, row != nullptr ? std::string(row->name) : word,
             row != nullptr ? row->support : Support::absent, row != nullptr ? std::string(row->note) : ""},
            place);
        for (const ItemArgument& each : item_arguments) {
            if (row == nullptr || row->name != each.function) continue;
            const std::vector<std::string> words = quoted_arguments(arguments);
            const std::string item = each.position < words.size() ? words[each.position] : "";
            if (item.empty() || !std::ranges::all_of(item, is_name_character)) continue;
            // F$GETQUI's other words are single bits of its items, and F$GETDVI answers EXISTS itself.
            const Verdict verdict = *judge_item(spelled_out(each.prefix + item));
            if (verdict.support != Support::absent || (each.function != "F$GETQUI" && item != "EXISTS"))
                add(verdict, place);
        }
    }

    const std::string& file_;
    const Procedure& procedure_;
    const Symbols& globals_;
    const Site& site_;
    int expansions_left_ = 0;
    const CommandText* command_ = nullptr;
    std::size_t verb_offset_ = 0;
    std::vector<Finding> findings_;
};

}  // namespace

std::vector<Finding> judge_procedure(const std::string& file, const Procedure& procedure, const Symbols& globals,
                                     const Site& site) {
    return Judge(file, procedure, globals, site).findings();
}

}  // namespace vms::scan
