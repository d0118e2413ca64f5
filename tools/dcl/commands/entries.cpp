#include <shrdef.h>

#include "base/messages/messages.h"
#include "dcl/commands/commands.h"
#include "dcl/language/interrupts.h"
#include "dcl/queues/deletion.h"
#include "dcl/queues/job_qualifiers.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

/// All are checked before any is used.
std::vector<std::uint32_t> entry_numbers(const std::vector<std::string>& words) {
    std::vector<std::uint32_t> numbers;
    numbers.reserve(words.size());
    for (const std::string& word : words) numbers.push_back(parse_number(word));
    return numbers;
}

/// Sends the request once for each entry. A failure does not stop the rest, and is the command's status.
Completion for_each_entry(const Streams& streams, const JobRequest& request, const std::vector<std::string>& entries) {
    Completion result{inhibited(JBC$_NORMAL)};
    for (const std::uint32_t entry : entry_numbers(entries)) {
        const Completion each = JobRequest(request).add_number(SJC$_ENTRY_NUMBER, entry).carry_out(streams);
        if (result.status.ok()) result = each;
    }
    return result;
}

void add_release(const QualifierUse& given) { given.request.add(SJC$_NO_HOLD).add(SJC$_NO_AFTER_TIME); }

const ItemQualifiers& entry_alteration_qualifiers() {
    static const ItemQualifiers rows =
        any_job_qualifiers() + batch_job_qualifiers() + print_job_qualifiers() + print_file_qualifiers() +
        print_page_qualifiers() +
        ItemQualifiers{
            switch_item("NOCHECKPOINT", "Makes the job start again from its beginning.", SJC$_NO_CHECKPOINT_DATA),
            switch_item("NODELETE", "Keeps files that were to be deleted.", SJC$_NO_DELETE_FILE),
            custom_item("RELEASE", Takes::nothing, "Lifts a hold and an /AFTER time, or runs a retained job again.",
                        add_release),
            string_item("REQUEUE", "Moves the job to another queue.", SJC$_DESTINATION_QUEUE)};
    return rows;
}

Completion set_entry(Interpreter& interpreter, const Command& command) {
    command.forbid_together("HOLD", "RELEASE");
    JobRequest request(SJC$_ALTER_JOB);
    add_items(request, entry_alteration_qualifiers(), command);
    const Qualifier* entries = command.find("ENTRY");
    if (entries == nullptr) return for_each_entry(interpreter.streams(), request, command.parameters.front());
    if (!command.parameters.empty()) request.add(SJC$_QUEUE, command.word(0));
    return for_each_entry(interpreter.streams(), request, entries->values);
}

Completion delete_entry(Interpreter& interpreter, const Command& command) {
    Completion result{inhibited(JBC$_NORMAL)};
    for (const std::uint32_t entry : entry_numbers(command.find("ENTRY")->values)) {
        JobRequest request(SJC$_DELETE_JOB);
        request.add_number(SJC$_ENTRY_NUMBER, entry);
        if (!command.parameters.empty()) request.add(SJC$_QUEUE, command.word(0));
        const Completion each = delete_object(interpreter.streams(), command, request, std::to_string(entry));
        if (!each.status.ok()) result = each;
    }
    return result;
}

const ItemQualifiers& abort_qualifiers() {
    const auto add_requeue = [](const QualifierUse& given) {
        given.request.add(SJC$_REQUEUE);
        if (!given.values.empty()) given.add_text(SJC$_DESTINATION_QUEUE, given.value());
    };
    static const ItemQualifiers rows{custom_item("REQUEUE", Takes::optional_value,
                                                 "Puts the job back, in this queue or the one named.", add_requeue),
                                     hold_qualifier(), priority_qualifier()};
    return rows;
}

Completion abort_job(Interpreter& interpreter, const Command& command) {
    command.forbid_together("ABORT", "REQUEUE");
    for (const std::string_view name : {"HOLD", "PRIORITY"}) {
        if (command.has(name) && !command.has("REQUEUE")) refuse(CLI$_CONFLICT, name);
    }
    JobRequest request(SJC$_ABORT_JOB);
    add_items(request, abort_qualifiers(), command);
    if (!command.parameters.empty()) request.add(SJC$_QUEUE, command.word(0));
    if (const Qualifier* entries = command.find("ENTRY"))
        return for_each_entry(interpreter.streams(), request, entries->values);
    if (command.parameters.empty()) refuse(CLI$_INSFPRM);
    return request.carry_out(interpreter.streams());
}

Completion synchronize(Interpreter& interpreter, const Command& command) {
    JobRequest request(SJC$_SYNCHRONIZE_JOB);
    const std::optional<std::string> entry = command.value("ENTRY");
    if (!entry && command.parameters.empty()) refuse(CLI$_INSFPRM);
    entry ? request.add_number(SJC$_ENTRY_NUMBER, parse_number(*entry)) : request.add(SJC$_JOB_NAME, command.word(0));
    if (!entry || command.has("QUEUE")) request.add(SJC$_QUEUE, command.value("QUEUE").value_or("SYS$BATCH"));
    const Status status = await_unless_interrupted([request] { return request.send().status; });
    // The job's message went to its log, so it is shown here even if its status says that it has been.
    if (!status.ok()) interpreter.streams().report({message_line(status.value() & ~STS$M_INHIB_MSG)});
    return {inhibited(status)};
}

}  // namespace

std::vector<CommandSpec> entry_commands() {
    const QualifierSpec entries = valued("ENTRY", Takes::list).about("The jobs' entry numbers.");
    const ParameterSpec queue = optional(Form::word);
    std::vector<CommandSpec> rows{
        utility({"SET ENTRY",
                 set_entry,
                 "Changes jobs that are not running.",
                 {{Form::word_list}},
                 specs_of(entry_alteration_qualifiers())}),
        utility({"SET QUEUE/ENTRY",
                 set_entry,
                 "An older form of SET ENTRY.",
                 {queue},
                 specs_of(entry_alteration_qualifiers(), {entries})}),
        utility({"DELETE/ENTRY",
                 delete_entry,
                 "Removes jobs, aborting any that run.",
                 {queue},
                 {entries, log_deletion_qualifier}}),
        utility({"SYNCHRONIZE",
                 synchronize,
                 "Waits for the end of a job, named or numbered, and takes its status.",
                 {optional(Form::word)},
                 {valued("ENTRY").about("The job's entry number."),
                  valued("QUEUE").about("Where a named job is; by default SYS$BATCH.")}}),
    };
    const auto qualifiers =
        specs_of(abort_qualifiers(), {entries, flag("ABORT").about("Aborts the job that is printing."), flag("QUEUE")});
    for (const std::string_view name :
         {"STOP/QUEUE/ABORT", "STOP/QUEUE/ENTRY", "STOP/QUEUE/REQUEUE", "STOP/ABORT", "STOP/ENTRY", "STOP/REQUEUE"}) {
        rows.push_back(
            utility({name, abort_job, "Aborts a running job, or puts it back to run again.", {queue}, qualifiers}));
    }
    return rows;
}

}  // namespace vms::dcl
