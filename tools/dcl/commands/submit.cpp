#include <fmt/core.h>
#include <shrdef.h>

#include <algorithm>

#include "dcl/commands/commands.h"
#include "dcl/files/file_list.h"
#include "dcl/files/file_names.h"
#include "dcl/queues/job_listing.h"
#include "dcl/queues/job_qualifiers.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

/// What sets SUBMIT and PRINT apart.
struct JobKind {
    Facility facility;
    std::string_view default_queue;
    std::string_view default_type;
    ItemQualifiers for_job;
    ItemQualifiers for_files;
    /// For the job if they follow the verb, else for the file that they follow.
    ItemQualifiers for_either;
};

ItemQualifiers with_submitter(const ItemQualifiers& rows) {
    // /USER comes first, since the log's name depends on it.
    return ItemQualifiers{string_item("USER", "Enters the job for another user; needs CMKRNL.", SJC$_USERNAME)} +
           any_job_qualifiers() + rows;
}

ItemQualifier delete_qualifier() {
    return switch_item("DELETE", "Deletes a file once the job is done with it.", SJC$_DELETE_FILE, SJC$_NO_DELETE_FILE);
}

const JobKind& batch_kind() {
    static const JobKind kind{
        Facility::submit, "SYS$BATCH", ".COM", with_submitter(batch_job_qualifiers()), {delete_qualifier()}};
    return kind;
}

const JobKind& print_kind() {
    static const JobKind kind{Facility::print,
                              "SYS$PRINT",
                              ".LIS",
                              with_submitter(print_job_qualifiers()),
                              print_file_qualifiers() + ItemQualifiers{delete_qualifier()},
                              print_page_qualifiers()};
    return kind;
}

/// The last mention that follows this element of the list or, without one, the verb.
const Qualifier* placed_at(const Command& command, std::string_view name, std::optional<std::size_t> element) {
    const Qualifier* found = command.find_for(name, 0, element.value_or(SIZE_MAX));
    return found != nullptr && found->position.has_value() == element.has_value() ? found : nullptr;
}

struct JobFile {
    std::string name;
    JobRequest request{SJC$_ADD_FILE};
};

/// Every file is found and every value checked before there is a job, so a refusal leaves nothing behind.
std::vector<JobFile> files_of(const Command& command, const JobKind& kind) {
    std::vector<JobFile> files;
    FileList list{std::string(kind.default_type)};
    const FileSelection selection(command);
    for (std::size_t i = 0; i < command.parameters.front().size(); ++i) {
        const FileList::Element element = list.next(command.parameters.front()[i], selection);
        if (!element.files.ok()) {
            throw utility_message(kind.facility, SHR$_OPENIN, STS$K_SEVERE, {element.name}, element.files.status());
        }
        for (const FoundFile& file : *element.files) {
            // With its number, since a newer version may take its path before the job is entered.
            const std::string path = VersionedPath(file.path).numbered(file.version);
            JobRequest& request =
                files.emplace_back(JobFile{file.specification}).request.add(SJC$_FILE_SPECIFICATION, path);
            for (const ItemQualifier& row : kind.for_files) {
                add_item(request, row, command.find_for(row.spec.name, 0, i), kind.facility);
            }
            for (const ItemQualifier& row : kind.for_either) {
                add_item(request, row, placed_at(command, row.spec.name, i), kind.facility);
            }
        }
    }
    return files;
}

JobRequest job_of(const Command& command, const JobKind& kind) {
    JobRequest request(SJC$_CREATE_JOB);
    request.add(SJC$_QUEUE, command.value("QUEUE").value_or(std::string(kind.default_queue)));
    add_items(request, kind.for_job, command, kind.facility);
    for (const ItemQualifier& row : kind.for_either) {
        add_item(request, row, placed_at(command, row.spec.name, std::nullopt), kind.facility);
    }
    return request;
}

void explain_pending(const Streams& streams, std::uint32_t entry) {
    const Result<Description> job = Query().next(QUI$_DISPLAY_ENTRY, {.number = entry});
    const std::string reason = job.ok() ? pending_reason(*job, *job) : "";
    if (reason.empty()) return;
    streams.print(
        fmt::format("     pending status caused by {}{}", reason, reason.starts_with("queue") ? " state" : ""));
}

Completion enter_job(Interpreter& interpreter, const Command& command, const JobKind& kind, const JobRequest& job) {
    const Streams& streams = interpreter.streams();
    const auto failure = [&](Status cause) {
        return utility_message(kind.facility, SUBMIT$_CREJOB, STS$K_SEVERE, {}, cause);
    };
    const std::vector<JobFile> files = files_of(command, kind);
    const JobRequest::Reply created = job.send();
    const std::optional<std::string> user = command.value("USER");
    if (user && created.status == JBC$_INVPARVAL) refuse_value(kind.facility, "USER", *user);
    if (!created.status.ok()) throw failure(created.status);
    for (const JobFile& file : files) {
        const Status added = file.request.send().status;
        if (added.ok()) continue;
        (void)JobRequest(SJC$_CLOSE_DELETE).send();
        if ((added.value() & STS$M_FAC_NO) == (JBC$_NORMAL & STS$M_FAC_NO)) throw failure(added);
        throw utility_message(kind.facility, SHR$_OPENIN, STS$K_SEVERE, {file.name}, added);
    }
    const JobRequest::Reply closed = JobRequest(SJC$_CLOSE_JOB).send();
    if (!closed.status.ok()) throw failure(closed.status);

    interpreter.locals().set("$ENTRY", std::to_string(created.entry));
    if (created.status.severity() == STS$K_INFO) streams.report({first_message(created.status)});
    if (!command.negates("IDENTIFY")) {
        streams.print(closed.text);
        if (closed.text.ends_with(") pending")) explain_pending(streams, created.entry);
    }
    return {utility_success};
}

Completion submit(Interpreter& interpreter, const Command& command) {
    JobRequest job = job_of(command, batch_kind());
    // A log is deleted once it is printed, so one that is not printed is kept.
    if (command.find("KEEP") == nullptr && !command.negates("PRINTER")) job.add(SJC$_LOG_DELETE);
    if (command.has("NAME") && command.find("LOG_FILE") == nullptr && !command.has("USER")) {
        add_log_file(job, ".LOG", true);
    }
    return enter_job(interpreter, command, batch_kind(), job);
}

Completion print(Interpreter& interpreter, const Command& command) {
    JobRequest job = job_of(command, print_kind());
    if (const auto device = command.value("DEVICE"); device && !command.has("QUEUE")) job.add(SJC$_QUEUE, *device);
    return enter_job(interpreter, command, print_kind(), job);
}

CommandSpec job_command(CommandSpec spec, const JobKind& kind) {
    spec.parameters = {{Form::file_list}};
    spec.qualifiers.push_back(valued("QUEUE").about("The queue; by default SYS$BATCH or SYS$PRINT."));
    spec.qualifiers.push_back(negatable("IDENTIFY").about("Shows the job's entry number and state."));
    spec.qualifiers = specs_of(kind.for_job + kind.for_files + kind.for_either,
                               with_absent(with_selection(spec.qualifiers), "CONFIRM REMOTE"));
    return utility(spec);
}

}  // namespace

std::vector<CommandSpec> submit_commands() {
    return {
        job_command({"SUBMIT", submit, "Enters procedures as one batch job, and sets $ENTRY."}, batch_kind()),
        job_command({"PRINT",
                     print,
                     "Enters files as one print job, and sets $ENTRY.",
                     {},
                     {valued("DEVICE").about("An older name for /QUEUE.")}},
                    print_kind()),
    };
}

}  // namespace vms::dcl
