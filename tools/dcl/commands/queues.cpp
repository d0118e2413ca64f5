#include "dcl/commands/commands.h"
#include "dcl/queues/deletion.h"
#include "dcl/queues/queue_qualifiers.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

JobRequest request_about(std::uint16_t function, const std::string& queue) {
    return JobRequest(function).add(SJC$_QUEUE, queue);
}

void add_alignment(const QualifierUse& given) {
    std::string pages = "1";
    for (const std::string& text : given.values) {
        if (parse_integer(text)) {
            pages = text;
        } else if (choose_keyword(text, {"MASK"}) == "MASK") {
            given.request.add(SJC$_ALIGNMENT_MASK);
        }
    }
    given.add_number(SJC$_ALIGNMENT_PAGES, pages);
}

template <int direction>
void add_page_move(const QualifierUse& given) {
    const std::uint32_t pages = given.values.empty() ? 1 : given.number(given.value(), 0, INT32_MAX);
    given.request.add_number(SJC$_RELATIVE_PAGE, direction * pages);
}

const ItemQualifiers& start_qualifiers() {
    static const ItemQualifiers rows =
        queue_setting_qualifiers() + stopped_queue_qualifiers() +
        ItemQualifiers{
            custom_item("ALIGN", Takes::optional_list, "Prints a number of alignment pages; MASK hides their text.",
                        add_alignment),
            custom_item("BACKWARD", Takes::optional_value, "Resumes this many pages earlier.", add_page_move<-1>),
            custom_item("FORWARD", Takes::optional_value, "Resumes this many pages later.", add_page_move<1>),
            switch_item("NEXT", "Aborts the paused job and goes on to the next.", SJC$_NEXT_JOB),
            string_item("SEARCH", "Resumes at the next page with this text.", SJC$_SEARCH_STRING),
            switch_item("TOP_OF_FILE", "Resumes at the start of the file.", SJC$_TOP_OF_FILE)};
    return rows;
}

const ItemQualifiers& alteration_qualifiers() {
    static const ItemQualifiers rows = queue_setting_qualifiers();
    return rows;
}

template <std::uint16_t function, const ItemQualifiers& (*qualifiers)()>
Completion configure(Interpreter& interpreter, const Command& command) {
    command.forbid_together("BATCH", "DEVICE");
    command.forbid_together("AUTOSTART_ON", "ON");
    command.forbid_together("AUTOSTART_ON", "GENERIC");
    command.forbid_together("CLOSE", "OPEN");
    command.forbid_together("BACKWARD", "FORWARD");
    JobRequest request = request_about(function, command.word(0));
    add_items(request, qualifiers(), command);
    if (command.has("START")) request.add(SJC$_CREATE_START);
    return request.carry_out(interpreter.streams());
}

template <std::uint16_t function>
Completion act_on_queue(Interpreter& interpreter, const Command& command) {
    return request_about(function, command.word(0)).carry_out(interpreter.streams());
}

template <std::uint16_t function>
Completion redirect(Interpreter& interpreter, const Command& command) {
    return request_about(function, command.word(1))
        .add(SJC$_DESTINATION_QUEUE, command.word(0))
        .carry_out(interpreter.streams());
}

Completion delete_queue(Interpreter& interpreter, const Command& command) {
    return delete_object(interpreter.streams(), command, request_about(SJC$_DELETE_QUEUE, command.word(0)),
                         command.word(0));
}

}  // namespace

std::vector<CommandSpec> queue_commands() {
    const ParameterSpec queue{Form::word};
    return {
        utility({"INITIALIZE/QUEUE",
                 configure<SJC$_CREATE_QUEUE, creation_qualifiers>,
                 "Makes a queue, or changes one that is stopped.",
                 {queue},
                 specs_of(creation_qualifiers(), {negatable("START").about("Also starts the queue.")})}),
        utility({"START/QUEUE",
                 configure<SJC$_START_QUEUE, start_qualifiers>,
                 "Starts a stopped queue, or resumes a paused one.",
                 {queue},
                 specs_of(start_qualifiers())}),
        utility({"SET QUEUE",
                 configure<SJC$_ALTER_QUEUE, alteration_qualifiers>,
                 "Changes a queue's settings.",
                 {queue},
                 specs_of(alteration_qualifiers())}),
        utility({"STOP/QUEUE", act_on_queue<SJC$_PAUSE_QUEUE>, "Pauses a queue and its running jobs.", {queue}}),
        utility(
            {"STOP/QUEUE/NEXT", act_on_queue<SJC$_STOP_QUEUE>, "Stops a queue once its running jobs end.", {queue}}),
        utility({"STOP/QUEUE/RESET",
                 act_on_queue<SJC$_RESET_QUEUE>,
                 "Stops a queue and its running jobs at once.",
                 {queue}}),
        utility(
            {"DELETE/QUEUE", delete_queue, "Removes a stopped queue and its jobs.", {queue}, {log_deletion_qualifier}}),
        utility({"ASSIGN/QUEUE",
                 redirect<SJC$_ASSIGN_QUEUE>,
                 "Makes the second queue pass its jobs to the first.",
                 {queue, queue}}),
        utility({"DEASSIGN/QUEUE", act_on_queue<SJC$_DEASSIGN_QUEUE>, "Undoes ASSIGN/QUEUE.", {queue}}),
        utility({"ASSIGN/MERGE",
                 redirect<SJC$_MERGE_QUEUE>,
                 "Moves the waiting jobs of the second queue to the first.",
                 {queue, queue}}),
    };
}

}  // namespace vms::dcl
