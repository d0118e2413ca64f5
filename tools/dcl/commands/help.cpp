#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "dcl/commands/commands.h"
#include "dcl/language/abbreviation.h"
#include "dcl/lexicals/lexicals.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

constexpr std::size_t page_width = 78;

/// The parts of the language that are not commands.
struct Topic {
    std::string_view name;
    std::string_view text;
};

constexpr auto topics = std::to_array<Topic>({
    {"SYMBOLS", R"(NAME = 1 + 2       a local symbol, from an expression; == makes a global one
NAME := some text  the same, from text put in upper case
'NAME'             its value, anywhere in a command; in quotes, "''NAME'"
NAME :== $PROGRAM  a command that runs a program with arguments

Operators: + - * /   .EQ. .NE. .LT. .LE. .GT. .GE.   .NOT. .AND. .OR.
Add S to compare strings, as in .EQS. Odd numbers, "T..." and "Y..." are true.
$STATUS holds the result of the last command.)"},
    {"PROCEDURES", R"(@FILE [P1 ... P8]  runs FILE.COM; @FILE/OUTPUT=NAME sends its output to a file

Each command begins with $. A line without one is input for the program before
it. A final - continues a command, and ! begins a comment. An error ends the
procedure, unless ON or SET NOON says otherwise.)"},
    {"TIMES", R"(Absolute  31-DEC-2030:17:30   17:30   TODAY   TOMORROW   YESTERDAY
Delta     2-04:30:00          (days-hours:minutes:seconds)
Both      "TOMORROW+2:00"     "+0:30"   "-1-")"},
    {"FILES", R"(DEVICE:[DIRECTORY.SUB]NAME.TYPE;VERSION, in any case. * and % are wildcards,
and [...] takes in subdirectories. A Linux path works too: put it in quotes,
or begin it with ./ and leave a blank before any qualifier.)"},
});

/// After `start`, and going on beneath the first word.
void print_wrapped(const Streams& streams, std::string start, std::string_view text) {
    const std::size_t indent = start.size();
    for (const std::string& word : split(text, ' ')) {
        if (start.size() > indent && start.size() + word.size() >= page_width)
            streams.print(std::exchange(start, std::string(indent, ' ')));
        start += start.size() > indent ? ' ' + word : word;
    }
    streams.print(start.erase(start.find_last_not_of(' ') + 1));
}

void print_item(const Streams& streams, const std::string& name, std::string_view text) {
    constexpr std::size_t name_width = 28;
    if (name.size() >= name_width) streams.print("  " + name);
    print_wrapped(streams, fmt::format("  {:{}}", name.size() < name_width ? name : "", name_width), text);
}

std::string_view value_syntax(Takes takes) {
    constexpr std::array<std::string_view, 6> forms{"",          "=value",      "[=value]",
                                                    "=(values)", "[=(values)]", "[=(entries)]"};
    return forms.at(static_cast<std::size_t>(takes));
}

std::string syntax_of(const CommandSpec& spec) {
    constexpr std::array<std::string_view, 5> forms{"name", "name,...", "file", "file,...", "text"};
    std::string text = std::string(spec.name).append(value_syntax(spec.keyword_takes));
    for (const ParameterSpec& each : spec.parameters) {
        const std::string_view form = forms.at(static_cast<std::size_t>(each.form));
        text += each.required ? fmt::format(" {}", form) : fmt::format(" [{}]", form);
    }
    return text;
}

void print_command(const Streams& streams, const CommandSpec& spec, const std::string& qualifier_wanted) {
    streams.print(syntax_of(spec));
    print_wrapped(streams, "  ", spec.summary);
    std::map<std::string_view, const QualifierSpec*> present;
    std::string missing;
    for (const QualifierSpec& each : spec.qualifiers) {
        const bool names_command =
            each.takes == Takes::nothing && spec.name.find('/' + std::string(each.name)) != std::string_view::npos;
        if (names_command || !each.name.starts_with(qualifier_wanted)) continue;
        if (each.support == Support::absent) missing += fmt::format("/{} ", each.name);
        if (each.support != Support::absent) present.emplace(each.name, &each);
    }
    if (!present.empty()) streams.print("");
    for (const auto& [name, each] : present) {
        print_item(streams, fmt::format("/{}{}{}", each->negatable ? "[NO]" : "", name, value_syntax(each->takes)),
                   each->summary);
    }
    if (!missing.empty()) print_wrapped(streams, "  Not implemented: ", missing);
}

void print_contents(const Streams& streams) {
    std::set<std::string> verbs;
    for (const CommandSpec& each : command_table().commands()) {
        if (each.support != Support::absent) verbs.emplace(Scanner(each.name).name());
    }
    streams.print("Type HELP and a command, as in HELP SUBMIT, HELP SHOW QUEUE or HELP PRINT/FORM.");
    streams.print("");
    print_wrapped(streams, "Commands:  ", join({verbs.begin(), verbs.end()}, " "));
    std::string names = "LEXICALS";
    for (const Topic& each : topics) names.append(" ").append(each.name);
    print_wrapped(streams, "Topics:    ", names);
}

bool print_lexicals(const Streams& streams, std::string_view prefix) {
    std::map<std::string, std::string_view> found;
    for (const Lexical& each : lexical_table()) {
        if (each.support != Support::absent && each.name.starts_with(prefix))
            found[fmt::format("{}({})", each.name, each.arguments)] = each.summary;
    }
    for (const auto& [call, summary] : found) print_item(streams, call, summary);
    return !found.empty();
}

std::vector<std::string> words_of(std::string text) {
    std::ranges::replace(text, '/', ' ');
    return Scanner(text).words();
}

/// How many of the words, from the first, abbreviate those of a command's name.
std::size_t words_in_common(const std::vector<std::string>& typed, const std::vector<std::string>& name) {
    std::size_t count = 0;
    while (count < std::min(typed.size(), name.size()) && name[count].starts_with(typed[count])) ++count;
    return count;
}

/// Shows the command that the words name, and lists those that they begin. A word left over is a qualifier.
bool print_commands(const Streams& streams, const std::vector<std::string>& typed) {
    const CommandSpec* best = nullptr;
    std::size_t best_length = 0;
    std::map<std::string, const CommandSpec*> others;
    for (const CommandSpec& each : command_table().commands()) {
        const std::vector<std::string> name = words_of(std::string(each.name));
        const std::size_t common = words_in_common(typed, name);
        if (common == typed.size()) others.emplace(each.name, &each);
        if (common == name.size() && (common > best_length || typed == name))
            std::tie(best, best_length) = std::pair(&each, common);
    }
    if (best != nullptr && (best_length == typed.size() || others.empty())) {
        others.erase(std::string(best->name));
        if (best->support == Support::absent) streams.print(fmt::format("{} is not implemented.", best->name));
        if (best->support != Support::absent)
            print_command(streams, *best, best_length < typed.size() ? typed[best_length] : "");
        if (!others.empty()) streams.print("");
    }
    for (const auto& [name, spec] : others) {
        if (spec->support != Support::absent) print_item(streams, name, spec->summary);
    }
    return best != nullptr || !others.empty();
}

Completion help(Interpreter& interpreter, const Command& command) {
    const Streams& streams = interpreter.streams();
    const std::vector<std::string> typed = words_of(std::string(command.rest_of_line));
    if (typed.empty()) {
        print_contents(streams);
        return {utility_success};
    }
    const bool names_lexicals = std::string_view("LEXICALS").starts_with(typed.front()) && typed.front().size() > 1;
    if (typed.back().starts_with("F$") ? print_lexicals(streams, typed.back())
        : names_lexicals               ? print_lexicals(streams, "")
                                       : print_commands(streams, typed)) {
        return {utility_success};
    }
    const Topic* topic = match_prefix(topics, typed.front()).row;
    if (topic == nullptr) refuse(CLI$_IVKEYW, join(typed, " "));
    for (const std::string& line : split(topic->text, '\n')) streams.print(line);
    return {utility_success};
}

}  // namespace

std::vector<CommandSpec> help_commands() {
    return {{"HELP", help, "Explains a command, a lexical function or a topic.", {optional(Form::rest_of_line)}}};
}

}  // namespace vms::dcl
