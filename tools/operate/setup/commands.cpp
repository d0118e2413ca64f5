// Steps as DCL.

#include <fmt/core.h>
#include <lnmdef.h>

#include <regex>

#include "base/text/text.h"
#include "dcl/queues/listing.h"
#include "operate/setup/steps.h"
#include "wire/name_tables.h"

namespace vms::operate {
namespace {

using Action = Step::Action;

constexpr std::size_t line_width = 100;

bool needs_no_quotes(const std::string& text) {
    static const std::regex plain(R"(([A-Z0-9$_:.]|=[A-Z0-9$_]|-[A-Z0-9$_])+|\[[A-Z0-9$_,]+\])");
    return std::regex_match(text, plain);
}

std::string in_quotes(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

/// One command, and the assignments that have to come before it.
class Command {
public:
    Command(const std::string& own_node, std::string verb) : own_node_(own_node), words_{std::move(verb)} {}

    void add_parameter(const std::string& text) { words_.push_back(element(text)); }

    void add_qualifier(const dcl::Qualifier& qualifier) {
        words_.push_back(fmt::format("/{}{}", qualifier.negated ? "NO" : "", qualifier.name));
        const bool is_place = qualifier.name == "ON" || qualifier.name == "AUTOSTART_ON";
        const std::vector<std::string>& values = qualifier.values;
        for (const std::string& value : values) {
            const std::string text = is_place                       ? place(value)
                                     : qualifier.name == "SEPARATE" ? separator(value)
                                                                    : element(value);
            if (&value == values.data()) {
                words_.back() += (values.size() > 1 || text.ends_with(')') ? "=(" : "=") + text;
            } else {
                words_.push_back(text);
            }
            words_.back() += &value != &values.back() ? "," : values.size() > 1 || text.ends_with(')') ? ")" : "";
        }
    }

    void add_equivalences(const std::vector<Equivalence>& values) {
        for (const Equivalence& value : values) {
            const std::vector<std::string> attributes =
                dcl::names_of_bits(value.attributes, {{LNM$M_CONCEALED, "CONCEALED"}, {LNM$M_TERMINAL, "TERMINAL"}});
            words_.push_back(element(value.text));
            if (!attributes.empty()) words_.back() += "/TRANSLATION_ATTRIBUTES=(" + join(attributes, ",") + ')';
            if (&value != &values.back()) words_.back() += ',';
        }
    }

    [[nodiscard]] std::string text() const {
        std::string text = assignments_;
        std::string line = "$";
        for (const std::string& word : words_) {
            if (line.size() + word.size() > line_width && &word != words_.data())
                text += std::exchange(line, "     ") + " -\n";
            line += (word.starts_with('/') || !line.ends_with(',') ? " " : "") + word;
        }
        return text + line + '\n';
    }

private:
    /// Quotes keep neither control characters nor two apostrophes, which ask for a substitution. Those are put into
    /// a symbol by their codes, and `&` passes its value on without looking at it.
    std::string element(const std::string& text, bool follows_node = false, bool may_quote = true) {
        std::string safe = printable(text);
        for (std::size_t at = 0; (at = safe.find("''", at)) != std::string::npos;) safe[++at] = '?';
        if (safe == text && (may_quote || text.empty() || needs_no_quotes(text))) {
            const std::string word = needs_no_quotes(text) || (follows_node && text.empty()) ? text : in_quotes(text);
            return follows_node ? "'NODE'::" + word : word;
        }
        const std::string symbol = fmt::format("TEXT{}", ++symbol_count_);
        assignments_ += fmt::format("$ {} = {}\n", symbol, in_quotes(safe));
        for (std::size_t at = 0; at < text.size(); ++at) {
            if (safe[at] != text[at]) assignments_ += fmt::format("$ {}[{},8] = {}\n", symbol, at * 8, text[at] & 0xFF);
        }
        if (follows_node) assignments_ += fmt::format("$ {0} = NODE + \"::\" + {0}\n", symbol);
        return '&' + symbol;
    }

    std::string place(const std::string& text) {
        const bool is_here = !own_node_.empty() && text.starts_with(own_node_ + "::");
        // A device that is typed in quotes would keep them, unless it has some of its own.
        const bool may_quote = text.find('"') != std::string::npos;
        return element(is_here ? text.substr(own_node_.size() + 2) : text, is_here, may_quote);
    }

    std::string separator(const std::string& text) {
        constexpr std::string_view reset = "RESET=";
        if (!text.starts_with(reset)) return element(text);
        std::vector<std::string> modules = split(text.substr(reset.size()), ',');
        for (std::string& module : modules) module = element(module);
        return fmt::format("{}({})", reset, join(modules, ","));
    }

    const std::string& own_node_;
    std::vector<std::string> words_;
    std::string assignments_;
    int symbol_count_ = 0;
};

std::string verb_of(const Step& step) {
    switch (step.action) {
        case Action::add_manager:
            return fmt::format(
                R"(IF F$GETQUI("DISPLAY_MANAGER","MANAGER_NAME",{}) .EQS. "" THEN START/QUEUE/MANAGER/ADD)",
                in_quotes(step.name));
        case Action::define_characteristic: return "DEFINE/CHARACTERISTIC";
        case Action::define_form: return "DEFINE/FORM";
        case Action::stop_queue:
            return fmt::format(R"(IF F$GETQUI("DISPLAY_QUEUE","QUEUE_NAME",{}) .NES. "" THEN STOP/QUEUE/NEXT)",
                               in_quotes(step.name));
        case Action::initialize_queue: return "INITIALIZE/QUEUE";
        case Action::assign_queue: return "ASSIGN/QUEUE";
        case Action::clear_acl: return "SET SECURITY/CLASS=QUEUE/ACL/DELETE=ALL";
        case Action::add_ace: return "SET SECURITY/CLASS=QUEUE/ACL=" + step.operand;
        case Action::define_name:
            return fmt::format(
                "DEFINE/{}{}/NOLOG",
                wire::is_clusterwide(step.definition.table) ? "TABLE=" + step.definition.table : "SYSTEM",
                step.definition.mode <= PSL$C_EXEC ? "/EXECUTIVE_MODE" : "");
        case Action::enable_autostart: return "ENABLE AUTOSTART/QUEUES";
        case Action::start_queue: return "START/QUEUE";
        default: return "STOP/QUEUE";
    }
}

}  // namespace

std::string as_commands(const Steps& steps, const std::string& own_node) {
    std::string text;
    for (const Step& step : steps) {
        Command command(own_node, verb_of(step));
        if (step.action == Action::assign_queue) command.add_parameter(step.operand);
        if (step.action != Action::add_manager && step.action != Action::enable_autostart)
            command.add_parameter(step.name);
        if (step.action == Action::define_characteristic || step.action == Action::define_form)
            command.add_parameter(step.operand);
        for (const dcl::Qualifier& qualifier : step.qualifiers) command.add_qualifier(qualifier);
        command.add_equivalences(step.definition.values);
        text += command.text();
    }
    return text;
}

}  // namespace vms::operate
