#include "operate/setup/plan.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "dcl/language/command_parser.h"
#include "dcl/language/errors.h"
#include "dcl/queues/form_qualifiers.h"
#include "dcl/queues/queue_qualifiers.h"

namespace vms::operate {
namespace {

/// A listing is read with DCL's grammar, but nothing in it is a symbol or a function.
class NoVocabulary : public dcl::Vocabulary {
public:
    [[nodiscard]] const dcl::Value* find_symbol(std::string_view name) const override {
        dcl::refuse(CLI$_IVCHAR, name);
    }
    [[nodiscard]] const dcl::Lexical& find_lexical(std::string_view name) const override {
        dcl::refuse(CLI$_IVCHAR, name);
    }
    dcl::Value call(const dcl::Lexical& lexical, const dcl::Arguments& /*arguments*/) override {
        dcl::refuse(CLI$_IVCHAR, lexical.name);
    }
};

/// The text of the message, without its code.
std::string reason_in(const dcl::CommandError& error) {
    const std::string& message = error.lines.front();
    const std::size_t start = message.find(", ") + 2;
    return message.substr(start, message.find(" - ", start) - start);
}

bool differ_in_phrases(const Listed& earlier, const Listed& later) {
    return !earlier.phrases.empty() &&
           !std::ranges::equal(earlier.phrases, later.phrases, {}, &Phrase::text, &Phrase::text);
}

}  // namespace

bool differ(const ListedNumber& earlier, const ListedNumber& later) {
    return earlier.number != later.number || differ_in_phrases(earlier, later);
}

bool differ(const ListedQueue& earlier, const ListedQueue& later) {
    return earlier.kind != later.kind || earlier.is_generic != later.is_generic || earlier.on != later.on ||
           earlier.assigned_to != later.assigned_to || differ_in_phrases(earlier, later);
}

const Step* Plan::find(Step::Action action, const std::string& name) const {
    const auto found =
        std::ranges::find_if(steps, [&](const Step& each) { return each.action == action && each.name == name; });
    return found != steps.end() ? &*found : nullptr;
}

void Plan::give_up(const Place& place, const std::string& what, const std::string& why) const {
    remarks.fail(place, fmt::format("{} is not carried over: {}", what, why));
}

void Plan::leave_out(const Step& step, const Place& place, const std::string& what, const std::string& why) const {
    const char* noun = step.action == Step::Action::define_form ? "form" : "queue";
    remarks.warn(place, fmt::format("{} {}: {} is not carried over: {}", noun, step.name, what, why));
}

bool Plan::accepts_name(const Listed& listed, const std::string& noun) const {
    constexpr std::size_t longest_name = 31;
    std::string why;
    if (listed.name.size() > longest_name || !std::ranges::all_of(listed.name, is_name_character)) {
        why = "a name has at most 31 letters, digits, $ and _";
    } else if (const std::vector<std::string> values = translate(listed.name);
               !values.empty() && values.front() != listed.name) {
        why = "here that is a logical name for " + values.front();
    }
    if (!why.empty()) give_up(listed.place, noun + ' ' + listed.name, why);
    return why.empty();
}

std::optional<dcl::Qualifier> Plan::parse(const Step& step, const Phrase& phrase) const {
    static const dcl::CommandSpec form{.qualifiers = dcl::specs_of(dcl::form_qualifiers())};
    static const dcl::CommandSpec queue{.qualifiers = dcl::specs_of(dcl::creation_qualifiers())};
    try {
        const dcl::Command command = dcl::parse_command(step.action == Step::Action::define_form ? form : queue,
                                                        dcl::Scanner(phrase.text), NoVocabulary());
        if (command.qualifiers.size() == 1) return command.qualifiers.front();
        dcl::refuse(CLI$_IVQUAL);
    } catch (const dcl::CommandError& error) {
        leave_out(step, phrase.place, phrase.text, reason_in(error));
        return std::nullopt;
    }
}

void Plan::add_checked(Step& step, const dcl::Qualifier& qualifier, const Place& place) const {
    try {
        check_qualifier(step.action, qualifier);
        step.remove(qualifier.name);
        step.qualifiers.push_back(qualifier);
    } catch (const dcl::CommandError& error) {
        leave_out(step, place, fmt::format("/{}", qualifier.name), reason_in(error));
    }
}

}  // namespace vms::operate
