#include <fmt/core.h>

#include <algorithm>
#include <deque>

#include "dcl/commands/commands.h"
#include "dcl/runtime/file_utility.h"

namespace vms::dcl {
namespace {

class Matcher {
public:
    explicit Matcher(const Command& command)
        : strings_(command.parameters[1]),
          is_exact_(command.has("EXACT")),
          rule_(choose_keyword(command.value("MATCH").value_or("OR"), {"AND", "EQV", "NAND", "NOR", "OR", "XOR"})) {
        for (std::string& each : strings_) each = folded(each);
    }

    [[nodiscard]] bool matches(const std::string& line) const {
        const std::string text = folded(line);
        const auto found = std::ranges::count_if(
            strings_, [&](const std::string& each) { return text.find(each) != std::string::npos; });
        const bool all = found == std::ssize(strings_);
        if (rule_ == "OR" || rule_ == "NOR") return (found > 0) == (rule_ == "OR");
        if (rule_ == "AND" || rule_ == "NAND") return all == (rule_ == "AND");
        return (all || found == 0) == (rule_ == "EQV");
    }

private:
    [[nodiscard]] std::string folded(const std::string& text) const { return is_exact_ ? text : to_upper(text); }

    std::vector<std::string> strings_;
    bool is_exact_;
    std::string_view rule_;
};

/// The lines to show around a match.
struct Window {
    std::size_t before = 0;
    std::size_t after = 0;
    bool names_only = false;
};

Window window_of(const Command& command) {
    Window window;
    if (command.has("WINDOW")) {
        std::vector<std::size_t> sizes;
        for (const std::string& text : command.find("WINDOW")->values) {
            if (parse_number(text) < 0 || sizes.size() == 2) refuse_value(Facility::search, "WINDOW", text);
            sizes.push_back(parse_number(text));
        }
        const std::size_t size = sizes.empty() ? 5 : sizes.front();
        window = sizes.size() == 2 ? Window{size, sizes.back()}
                                   : Window{size == 0 ? 0 : (size - 1) / 2, size / 2, size == 0};
    }
    if (command.has("REMAINING")) window.after = SIZE_MAX;
    return window;
}

/// Returns whether anything matched.
bool search_file(const Streams& streams, const Command& command, int input, const std::string& name, bool has_heading) {
    const Matcher matcher(command);
    const Window window = window_of(command);
    const bool separates = !command.negates("HEADING") && command.has("WINDOW");
    std::deque<std::string> recent;
    std::size_t number = 0;
    std::size_t last_shown = 0;
    std::size_t owed = 0;
    LineReader reader(input);
    while (const std::optional<std::string> line = reader.next()) {
        recent.push_back(command.has("NUMBERS") ? fmt::format("{:6}\t{}", number + 1, *line) : *line);
        ++number;
        const bool is_match = matcher.matches(*line);
        if (!is_match && owed == 0) {
            if (recent.size() > window.before) recent.pop_front();
            continue;
        }
        if (window.names_only) {
            streams.print(name);
            return true;
        }
        if (last_shown == 0 && has_heading)
            write_text(streams.output(), fmt::format("\n{:*<30}\n{}\n\n", "", printable(name)));
        if (last_shown != 0 && separates && number - recent.size() > last_shown) streams.print("***************");
        for (const std::string& each : std::exchange(recent, {})) write_text(streams.output(), each + '\n');
        last_shown = number;
        owed = is_match ? window.after : owed - 1;
    }
    return last_shown != 0;
}

Completion search(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    FileUtility utility(interpreter, command, Facility::search);
    const std::vector<Operand> inputs = utility.find_inputs(".LIS", {SHR$_OPENIN, STS$K_WARNING});
    if (inputs.empty()) return {with_severity(utility.completion().status, STS$K_ERROR)};
    const bool has_headings = !command.negates("HEADING") && (inputs.size() > 1 || has_wildcard(command.word(0)));
    bool found = false;
    {
        const Streams::Redirection redirection = redirect_output(streams, command);
        utility.for_each(inputs, [&](const Operand& operand) {
            if (operand.file.is_directory) return;
            found = search_file(streams, command, utility.open(operand).fd(), operand.name, has_headings) || found;
        });
    }
    if (!utility.completion().status.ok()) return utility.completion();
    if (!found && !command.negates("WARNINGS")) streams.report({first_message(SEARCH$_NOMATCHES)});
    return {found ? SS$_NORMAL : SEARCH$_NOMATCHES};
}

}  // namespace

std::vector<CommandSpec> search_commands() {
    return {utility(
        {"SEARCH",
         search,
         "Shows the lines of files that hold any of some strings.",
         {{Form::file_list}, {Form::word_list}},
         with_absent(with_selection(
                         {negatable("EXACT").about("Tells upper case from lower."),
                          negatable("HEADING").about("Names each of several files."),
                          negatable("HIGHLIGHT", Takes::optional_value).about("Ignored: lines are shown as they are."),
                          valued("MATCH").about("How the strings combine: OR, AND, NOR, NAND, XOR or EQV."),
                          negatable("NUMBERS").about("Shows line numbers."), output_qualifier,
                          negatable("REMAINING").about("Shows all from the first match on."),
                          negatable("WARNINGS").about("Says when nothing matches."),
                          negatable("WINDOW", Takes::optional_list)
                              .about("Lines around a match: a total, or (before,after). 0 gives file names only.")}),
                     "CONFIRM FORMAT KEY LIMIT LOG PAGE SKIP STATISTICS WILDCARD_MATCHING")})};
}

}  // namespace vms::dcl
