#include <fmt/core.h>

#include "base/text/text.h"
#include "dcl/commands/commands.h"
#include "dcl/queues/deletion.h"
#include "dcl/queues/form_qualifiers.h"
#include "dcl/queues/listing.h"
#include "dcl/runtime/interpreter.h"

// Forms and characteristics: the names that match jobs to queues.

namespace vms::dcl {
namespace {

Completion define_form(Interpreter& interpreter, const Command& command) {
    command.forbid_together("TRUNCATE", "WRAP");
    JobRequest request(SJC$_DEFINE_FORM);
    request.add(SJC$_FORM_NAME, command.word(0)).add_number(SJC$_FORM_NUMBER, parse_number(command.word(1)));
    add_items(request, form_qualifiers(), command);
    return request.carry_out(interpreter.streams());
}

Completion define_characteristic(Interpreter& interpreter, const Command& command) {
    return JobRequest(SJC$_DEFINE_CHARACTERISTIC)
        .add(SJC$_CHARACTERISTIC_NAME, command.word(0))
        .add_number(SJC$_CHARACTERISTIC_NUMBER, parse_number(command.word(1)))
        .carry_out(interpreter.streams());
}

template <std::uint16_t function, std::uint16_t name_item>
Completion delete_definition(Interpreter& interpreter, const Command& command) {
    return delete_object(interpreter.streams(), command, JobRequest(function).add(name_item, command.word(0)),
                         command.word(0));
}

/// The name has a line to itself if it would run into the number.
void print_numbered(const Streams& streams, std::string name, std::uint32_t number, const std::string& rest) {
    constexpr std::size_t name_width = 32;
    if (name.size() > name_width) streams.print(std::exchange(name, ""));
    streams.print(fmt::format("{:{}}{:11}{}", name, name_width, number, rest));
}

QualifierLine settings_of(const Description& form) {
    std::vector<std::string> sides;
    for (const Margin& margin : margins) {
        if (form.number(margin.item) != 0) sides.push_back(fmt::format("{}={}", margin.side, form.number(margin.item)));
    }
    QualifierLine line(4);
    line.add_number_if(true, "/LENGTH", form.number(QUI$_FORM_LENGTH));
    line.add_list("/MARGIN", join(sides, ","));
    line.add_list("/PAGE_SETUP", form.text(QUI$_PAGE_SETUP_MODULES));
    line.add_list("/SETUP", form.text(QUI$_FORM_SETUP_MODULES));
    line.add_if(form.has_bit(QUI$_FORM_FLAGS, QUI$M_FORM_SHEET_FEED), "/SHEET_FEED");
    line.add_text("/STOCK", form.text(QUI$_FORM_STOCK));
    line.add_if(form.has_bit(QUI$_FORM_FLAGS, QUI$M_FORM_TRUNCATE), "/TRUNCATE");
    line.add_number_if(true, "/WIDTH", form.number(QUI$_FORM_WIDTH));
    line.add_if(form.has_bit(QUI$_FORM_FLAGS, QUI$M_FORM_WRAP), "/WRAP");
    return line;
}

Search named_or_numbered(const Command& command) {
    if (command.parameters.empty()) return {.name = "*"};
    if (const std::optional<std::int32_t> number = parse_integer(command.word(0))) return {.number = *number};
    return {.name = command.word(0)};
}

Completion show_forms(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    const Streams::Redirection redirection = redirect_output(streams, command);
    bool is_first = true;
    Query().for_each(QUI$_DISPLAY_FORM, named_or_numbered(command), [&](const Description& form) {
        if (std::exchange(is_first, false)) {
            streams.print("Form name                            Number   Description");
            streams.print("---------                            ------   -----------");
        } else if (command.has("FULL")) {
            streams.print("");
        }
        print_numbered(streams, form_text(form.text(QUI$_FORM_NAME), form.text(QUI$_FORM_STOCK)),
                       form.number(QUI$_FORM_NUMBER), "   " + form.text(QUI$_FORM_DESCRIPTION));
        if (command.has("FULL")) settings_of(form).print(streams);
    });
    if (is_first) refuse(inhibited(JBC$_NOSUCHFORM));
    return {utility_success};
}

Completion show_characteristics(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    const Streams::Redirection redirection = redirect_output(streams, command);
    bool is_first = true;
    Query().for_each(QUI$_DISPLAY_CHARACTERISTIC, named_or_numbered(command), [&](const Description& each) {
        if (std::exchange(is_first, false)) {
            streams.print("Characteristic name                  Number");
            streams.print("-------------------                  ------");
        }
        print_numbered(streams, each.text(QUI$_CHARACTERISTIC_NAME), each.number(QUI$_CHARACTERISTIC_NUMBER), "");
    });
    if (is_first) refuse(inhibited(JBC$_NOSUCHCHAR));
    return {utility_success};
}

}  // namespace

std::vector<CommandSpec> form_commands() {
    const ParameterSpec word{Form::word};
    const std::vector<QualifierSpec> showing{flag("BRIEF"), flag("FULL").about("Also shows a form's settings."),
                                             output_qualifier};
    return {
        utility({"DEFINE/FORM",
                 define_form,
                 "Defines a form by name and number, or changes one.",
                 {word, word},
                 specs_of(form_qualifiers())}),
        utility(
            {"DEFINE/CHARACTERISTIC", define_characteristic, "Gives a name to a number from 0 to 127.", {word, word}}),
        utility({"DELETE/FORM",
                 delete_definition<SJC$_DELETE_FORM, SJC$_FORM_NAME>,
                 "Removes a form that nothing uses.",
                 {word},
                 {log_deletion_qualifier}}),
        utility({"DELETE/CHARACTERISTIC",
                 delete_definition<SJC$_DELETE_CHARACTERISTIC, SJC$_CHARACTERISTIC_NAME>,
                 "Removes a characteristic that nothing uses.",
                 {word},
                 {log_deletion_qualifier}}),
        utility({"SHOW QUEUE/FORM", show_forms, "Lists forms.", {optional(Form::word)}, showing}),
        utility({"SHOW QUEUE/CHARACTERISTICS",
                 show_characteristics,
                 "Lists characteristics.",
                 {optional(Form::word)},
                 showing}),
    };
}

}  // namespace vms::dcl
