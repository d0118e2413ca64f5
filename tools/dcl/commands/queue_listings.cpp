#include "dcl/commands/commands.h"
#include "dcl/language/abbreviation.h"
#include "dcl/language/interrupts.h"
#include "dcl/queues/acl.h"
#include "dcl/queues/job_listing.h"
#include "dcl/queues/queue_listing.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

/// The flags for a qualifier's keywords; without any, for all of them.
std::uint32_t flags_of(const Qualifier* given, const std::vector<BitName>& keywords) {
    std::uint32_t flags = 0;
    if (given == nullptr) return flags;
    for (const std::string& word : given->values) flags |= choose_row(keywords, word).mask;
    for (const BitName& each : keywords) flags |= given->values.empty() ? each.mask : 0;
    return flags;
}

std::uint32_t queue_kinds(const Command& command) {
    return (command.has("BATCH") ? QUI$M_SEARCH_BATCH : 0) | (command.has("GENERIC") ? QUI$M_SEARCH_GENERIC : 0) |
           flags_of(command.find("DEVICE"), {{QUI$M_SEARCH_PRINTER, "PRINTER"},
                                             {QUI$M_SEARCH_SERVER, "SERVER"},
                                             {QUI$M_SEARCH_TERMINAL, "TERMINAL"}});
}

std::uint32_t job_states(const Command& command) {
    return flags_of(command.find("BY_JOB_STATUS"), {{QUI$M_SEARCH_EXECUTING_JOBS, "EXECUTING"},
                                                    {QUI$M_SEARCH_HOLDING_JOBS, "HOLDING"},
                                                    {QUI$M_SEARCH_PENDING_JOBS, "PENDING"},
                                                    {QUI$M_SEARCH_RETAINED_JOBS, "RETAINED"},
                                                    {QUI$M_SEARCH_TIMED_RELEASE_JOBS, "TIMED_RELEASE"}});
}

void print_queue(const Streams& streams, const Command& command, const Description& queue, Query& query) {
    streams.print(queue_heading(queue));
    const std::string description = queue.text(QUI$_QUEUE_DESCRIPTION);
    if (!description.empty() && !command.has("BRIEF")) streams.print("  <" + description + '>');
    if (command.has("FULL")) {
        queue_settings(queue).print(streams);
        for (const std::string& entry : acl_of(queue)) streams.print(ace_indent + entry);
        if (queue.has_bit(QUI$_QUEUE_FLAGS, QUI$M_SECURITY_INACCESSIBLE))
            streams.print("  Access to security information denied.");
    }
    if (command.has("SUMMARY")) {
        streams.print("");
        streams.print(job_summary(queue));
        return;
    }
    const bool shows_all = command.has("ALL_JOBS");
    JobListing listing(streams, {.is_full = command.has("FULL"),
                                 .shows_files = command.has("FILES"),
                                 .counts_others = !shows_all && !command.has("BY_JOB_STATUS")});
    query.for_each(QUI$_DISPLAY_JOB, {job_states(command) | (shows_all ? QUI$M_SEARCH_ALL_JOBS : 0)},
                   [&](const Description& job) {
                       check_interrupt();
                       listing.add(job, queue, query);
                   });
}

Completion show_queues(Interpreter& interpreter, const Command& command) {
    command.forbid_together("BRIEF", "FULL");
    Streams& streams = interpreter.streams();
    const Streams::Redirection redirection = redirect_output(streams, command);
    const std::string name = command.parameters.empty() ? "*" : command.word(0);
    // A queue that is asked for by name is shown even if it has no such jobs.
    const Search search{queue_kinds(command) | (has_wildcard(name) ? job_states(command) : 0), name};
    Query query;
    bool is_first = true;
    query.for_each(QUI$_DISPLAY_QUEUE, search, [&](const Description& queue) {
        if (!std::exchange(is_first, false)) streams.print("");
        print_queue(streams, command, queue, query);
    });
    if (is_first) refuse(inhibited(JBC$_NOSUCHQUE));
    return {utility_success};
}

Completion show_entries(Interpreter& interpreter, const Command& command) {
    command.forbid_together("BRIEF", "FULL");
    Streams& streams = interpreter.streams();
    const Streams::Redirection redirection = redirect_output(streams, command);
    JobListing listing(streams,
                       {.is_full = command.has("FULL"), .shows_files = command.has("FILES"), .by_entry = true});
    Status status = utility_success;
    for (const std::string& word :
         command.parameters.empty() ? std::vector<std::string>{"*"} : command.parameters.front()) {
        Search search{queue_kinds(command) | job_states(command)};
        if (parse_integer(word)) {
            search.number = parse_number(word);
        } else {
            search.name = word;
            search.username = command.value("USER_NAME").value_or("");
        }
        Query query;
        const std::size_t count = query.for_each(QUI$_DISPLAY_ENTRY, search, [&](const Description& job) {
            check_interrupt();
            listing.add(job, job, query);
            interpreter.locals().set("$ENTRY", std::to_string(job.number(QUI$_ENTRY_NUMBER)));
        });
        if (count != 0) continue;
        status = inhibited(JBC$_NOSUCHENT);
        streams.print("");
        streams.report({first_message(status)});
    }
    return {status};
}

}  // namespace

std::vector<CommandSpec> queue_listing_commands() {
    const auto with_common = [](std::vector<QualifierSpec> qualifiers) {
        qualifiers.insert(
            qualifiers.end(),
            {flag("BATCH").about("Only batch queues."), flag("BRIEF").about("The short form."),
             valued("BY_JOB_STATUS", Takes::optional_list)
                 .about("Only jobs that are EXECUTING, HOLDING, PENDING, RETAINED or TIMED_RELEASE."),
             valued("DEVICE", Takes::optional_list).about("Only output queues, or PRINTER, SERVER or TERMINAL ones."),
             flag("FILES").about("Also each job's files."), flag("FULL").about("Every setting, and each job's files."),
             flag("GENERIC").about("Only generic queues."), output_qualifier});
        return qualifiers;
    };
    return {
        utility({"SHOW QUEUE",
                 show_queues,
                 "Lists queues and your jobs in them.",
                 {optional(Form::word)},
                 with_common({flag("ALL_JOBS").about("Every user's jobs."),
                              flag("SUMMARY").about("Counts the jobs instead.")})}),
        utility({"SHOW ENTRY",
                 show_entries,
                 "Lists jobs by number or name; by default all of yours.",
                 {optional(Form::word_list)},
                 with_common({valued("USER_NAME").about("Another user's jobs.")})}),
    };
}

}  // namespace vms::dcl
