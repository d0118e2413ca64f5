#include "dcl/queues/job_listing.h"

#include <fmt/core.h>

#include <array>

#include "base/messages/messages.h"
#include "base/text/text.h"
#include "dcl/language/limits.h"
#include "dcl/language/times.h"
#include "dcl/queues/listing.h"
#include "wire/bytes.h"

namespace vms::dcl {
namespace {

constexpr std::size_t detail_indent = 9;

bool is_batch_queue(const Description& queue) { return queue.has_bit(QUI$_QUEUE_FLAGS, QUI$M_QUEUE_BATCH); }

/// A process that was stopped from outside leaves the status 0, which counts as completion.
bool ended_in_error(const Description& job) {
    const Status status = job.number(QUI$_CONDITION_VECTOR);
    return job.has_bit(QUI$_JOB_STATUS, QUI$M_JOB_RETAINED) && !status.ok() && status != 0;
}

std::string state_of(const Description& job, const Description& queue, bool with_reason) {
    const auto is = [&](std::uint32_t mask) { return job.has_bit(QUI$_JOB_STATUS, mask); };
    if (is(QUI$M_JOB_ABORTING)) return "Aborting";
    if (is(QUI$M_JOB_SUSPENDED)) return "Suspended";
    if (is(QUI$M_JOB_STALLED)) return "Stalled";
    if (is(QUI$M_JOB_STARTING)) return "Starting";
    if (is(QUI$M_JOB_HOLDING)) return "Holding";
    if (is(QUI$M_JOB_TIMED_RELEASE)) return "Holding until " + time_text(job.time(QUI$_AFTER_TIME));
    if (is(QUI$M_JOB_RETAINED)) return ended_in_error(job) ? "Retained on error" : "Retained on completion";
    if (is(QUI$M_JOB_EXECUTING)) {
        if (is_batch_queue(queue) || queue.text(QUI$_QUEUE_FLAGS).empty()) return "Executing";
        return queue.has_bit(QUI$_QUEUE_STATUS, QUI$M_QUEUE_SERVER) ? "Processing" : "Printing";
    }
    const std::string reason = with_reason ? pending_reason(job, queue) : "";
    return reason.empty() ? "Pending" : "Pending (" + reason + ')';
}

std::string parameters_of(const Description& job) {
    std::vector<std::string> values;
    for (std::size_t i = 0; i < max_parameters; ++i) values.push_back('"' + job.text(QUI$_PARAMETER_1 + i) + '"');
    while (!values.empty() && values.back() == "\"\"") values.pop_back();
    return join(values, ",");
}

std::string retention_of(const Description& job) {
    if (job.has_bit(QUI$_JOB_FLAGS, QUI$M_JOB_RETENTION)) return "ALWAYS";
    if (job.has_bit(QUI$_JOB_FLAGS, QUI$M_JOB_ERROR_RETENTION)) return "ERROR";
    const SystemTime until = job.time(QUI$_JOB_RETENTION_TIME);
    if (until.ticks == 0) return "";
    return fmt::format("UNTIL=\"{}\"", until.is_delta() ? '+' + typed_delta_text(-until.ticks) : time_text(until));
}

/// `/FLAG`, `/FLAG=ONE` or `/NOFLAG`, if the job or file has made the choice.
void add_choice(QualifierLine& line, std::string_view name, std::uint32_t flags, std::uint32_t is_explicit,
                std::uint32_t all, std::uint32_t one = 0) {
    line.add_if((flags & is_explicit) != 0,
                fmt::format("/{}{}{}", (flags & (all | one)) != 0 ? "" : "NO", name, (flags & one) != 0 ? "=ONE" : ""));
}

QualifierLine settings_of(const Description& job, bool is_batch) {
    const std::uint32_t flags = job.number(QUI$_JOB_FLAGS);
    const auto has = [&](std::uint32_t mask) { return (flags & mask) != 0; };
    QualifierLine line(detail_indent, "Submitted " + time_text(job.time(QUI$_SUBMISSION_TIME)));
    add_choice(line, "BURST", flags, QUI$M_JOB_FILE_BURST_EXP, QUI$M_JOB_FILE_BURST, QUI$M_JOB_FILE_BURST_ONE);
    line.add_list("/CHAR", job.characteristics());
    line.add_text("/CLI", job.text(QUI$_CLI));
    line.add_if(has(QUI$M_JOB_CPU_LIMIT), "/CPU=" + cpu_limit_text(job.number(QUI$_CPU_LIMIT)));
    add_choice(line, "FEED", flags, QUI$M_JOB_FILE_PAGINATE_EXP, QUI$M_JOB_FILE_PAGINATE);
    add_choice(line, "FLAG", flags, QUI$M_JOB_FILE_FLAG_EXP, QUI$M_JOB_FILE_FLAG, QUI$M_JOB_FILE_FLAG_ONE);
    line.add_text("/FORM", form_text(job.text(QUI$_FORM_NAME), job.text(QUI$_FORM_STOCK)));
    line.add_number_if(job.number(QUI$_JOB_COPIES) > 1, "/JOB_COUNT", job.number(QUI$_JOB_COPIES));
    line.add_if(is_batch && !has(QUI$M_JOB_LOG_DELETE), "/KEEP");
    line.add_text("/LOG", job.text(QUI$_LOG_SPECIFICATION));
    line.add_if(is_batch && has(QUI$M_JOB_LOG_NULL), "/NOLOG");
    line.add_if(has(QUI$M_JOB_LOWERCASE), "/LOWERCASE");
    line.add_quoted("/NOTE", job.text(QUI$_NOTE));
    line.add_if(has(QUI$M_JOB_NOTIFY), "/NOTIFY");
    line.add_quoted("/OPERATOR", job.text(QUI$_OPERATOR_REQUEST));
    line.add_list("/PARAM", parameters_of(job));
    line.add_if(is_batch && !has(QUI$M_JOB_LOG_SPOOL), "/NOPRINT");
    line.add_text("/PRINT", has(QUI$M_JOB_LOG_SPOOL) ? job.text(QUI$_LOG_QUEUE) : "");
    line.add_number_if(true, "/PRIORITY", job.number(QUI$_PRIORITY));
    line.add_number_if(has(QUI$M_JOB_RAD), "/RAD", job.number(QUI$_RAD));
    if (job.has_bit(QUI$_JOB_STATUS, QUI$M_JOB_REQUEUE)) {
        const std::string destination = job.text(QUI$_REQUEUE_QUEUE_NAME);
        line.add_text("/REQUEUE", destination.empty() ? job.text(QUI$_RESTART_QUEUE_NAME) : destination);
    }
    line.add_text("/RESTART", is_batch && has(QUI$M_JOB_RESTART) ? job.text(QUI$_RESTART_QUEUE_NAME) : "");
    line.add_if(!is_batch && !has(QUI$M_JOB_RESTART), "/NORESTART");
    line.add_quoted("/RESTART_VALUE", is_batch ? job.text(QUI$_CHECKPOINT_DATA) : "");
    line.add_text("/RETAIN", retention_of(job));
    add_choice(line, "TRAILER", flags, QUI$M_JOB_FILE_TRAILER_EXP, QUI$M_JOB_FILE_TRAILER, QUI$M_JOB_FILE_TRAILER_ONE);
    line.add_working_set(job);
    return line;
}

QualifierLine file_line(const Description& file, bool is_batch) {
    const std::uint32_t flags = file.number(QUI$_FILE_FLAGS);
    const std::uint32_t first = file.number(QUI$_FIRST_PAGE);
    const std::uint32_t last = file.number(QUI$_LAST_PAGE);
    QualifierLine line(detail_indent, "File: " + file.text(QUI$_FILE_SPECIFICATION));
    line.add_if(file.has_bit(QUI$_FILE_STATUS, QUI$M_FILE_EXECUTING), is_batch ? "(executing)" : "(printing)");
    line.add_if(file.has_bit(QUI$_FILE_STATUS, QUI$M_FILE_CHECKPOINTED), "(checkpointed)");
    add_choice(line, "BURST", flags, QUI$M_FILE_BURST_EXP, QUI$M_FILE_BURST);
    line.add_number_if(file.number(QUI$_FILE_COPIES) > 1, "/COPIES", file.number(QUI$_FILE_COPIES));
    line.add_if((flags & QUI$M_FILE_DELETE) != 0, "/DELETE");
    add_choice(line, "FEED", flags, QUI$M_FILE_PAGINATE_EXP, QUI$M_FILE_PAGINATE);
    add_choice(line, "FLAG", flags, QUI$M_FILE_FLAG_EXP, QUI$M_FILE_FLAG);
    line.add_if((flags & QUI$M_FILE_PAGE_HEADER) != 0, "/HEADER");
    line.add_if(first != 0 || last != 0,
                fmt::format("/PAGES=({},{})", std::max(first, 1U), last != 0 ? std::to_string(last) : "\"\""));
    line.add_if((flags & QUI$M_FILE_PASSALL) != 0, "/PASSALL");
    line.add_list("/SETUP", file.text(QUI$_FILE_SETUP_MODULES));
    line.add_if((flags & QUI$M_FILE_DOUBLE_SPACE) != 0, "/SPACE");
    add_choice(line, "TRAILER", flags, QUI$M_FILE_TRAILER_EXP, QUI$M_FILE_TRAILER);
    return line;
}

}  // namespace

std::string pending_reason(const Description& job, const Description& queue) {
    const std::uint32_t reasons = job.number(QUI$_PENDING_JOB_REASON);
    const std::vector<std::string> mismatches =
        names_of_bits(reasons, {{QUI$M_PEND_NO_ACCESS, "no access to queue"},
                                {QUI$M_PEND_CHAR_MISMATCH, "characteristics mismatch"},
                                {QUI$M_PEND_STOCK_MISMATCH, "stock type mismatch"},
                                {QUI$M_PEND_JOB_SIZE_MAX, "job size too large"},
                                {QUI$M_PEND_JOB_SIZE_MIN, "job size too small"},
                                {QUI$M_PEND_LOWERCASE_MISMATCH, "lowercase mismatch"}});
    const std::vector<std::string> states = queue_states(queue);
    if ((reasons & QUI$M_PEND_QUEUE_STATE) != 0 && !states.empty()) {
        return queue.has_bit(QUI$_QUEUE_STATUS, QUI$M_QUEUE_STOP_PENDING) ? "queue stop pending"
                                                                          : "queue " + states.front();
    }
    if (!mismatches.empty()) return mismatches.front();
    if ((reasons & QUI$M_PEND_QUEUE_BUSY) != 0) return "queue busy";
    return reasons != 0 ? "queue stopped" : "";
}

void JobListing::add(const Description& job, const Description& queue, Query& query) {
    const bool is_batch = is_batch_queue(queue);
    begin_job(job, is_batch);
    print_row(job, queue);
    if (job.has_bit(QUI$_JOB_STATUS, QUI$M_JOB_INACCESSIBLE)) return;
    if (ended_in_error(job)) {
        char lead = '%';
        for (const Status status : wire::from_bytes<std::array<std::uint32_t, 3>>(job.text(QUI$_CONDITION_VECTOR))) {
            if (status != 0)
                streams_.print("       " + find_message(status).line(message_part::all, std::exchange(lead, '-')));
        }
    }
    if (style_.by_entry) {
        const std::vector<std::string> states = queue_states(queue);
        streams_.print(fmt::format("         On {}{} queue {}", states.empty() ? "" : states.front() + ' ',
                                   queue_kind(queue), job.text(QUI$_QUEUE_NAME)));
    }
    if (style_.is_full) settings_of(job, is_batch).print(streams_);
    if (style_.is_full || style_.shows_files) print_files(query, is_batch);
    if (job.has_bit(QUI$_JOB_STATUS, QUI$M_JOB_RETAINED)) {
        streams_.print(fmt::format("         Completed {} on queue {}", time_text(job.time(QUI$_JOB_COMPLETION_TIME)),
                                   job.text(QUI$_JOB_COMPLETION_QUEUE)));
    }
}

void JobListing::begin_job(const Description& job, bool is_batch) {
    const bool is_first = !std::exchange(has_heading_, true);
    if (is_first ? !style_.by_entry : style_.by_entry || style_.is_full || style_.shows_files) streams_.print("");
    if (is_first) {
        const bool has_blocks = style_.by_entry || !is_batch;
        streams_.print(fmt::format("  Entry  Jobname         Username     {:6}  Status", has_blocks ? "Blocks" : ""));
        streams_.print(fmt::format("  -----  -------         --------     {:6}  ------", has_blocks ? "------" : ""));
    }
    const std::uint32_t others = job.number(QUI$_INTERVENING_JOBS);
    if (others == 0 || !style_.counts_others) return;
    const std::uint32_t blocks = job.number(QUI$_INTERVENING_BLOCKS);
    streams_.print(fmt::format("         ({} intervening job{}{})", others, others == 1 ? "" : "s",
                               is_batch ? "" : fmt::format(" containing {} block{}", blocks, blocks == 1 ? "" : "s")));
}

void JobListing::print_row(const Description& job, const Description& queue) const {
    constexpr std::size_t name_width = 15;
    const bool is_hidden = job.has_bit(QUI$_JOB_STATUS, QUI$M_JOB_INACCESSIBLE);
    const std::string name = is_hidden ? "no privilege" : job.text(QUI$_JOB_NAME);
    std::string start = fmt::format("{:7}  {}", job.number(QUI$_ENTRY_NUMBER), name);
    if (name.size() > name_width) streams_.print(std::exchange(start, ""));
    start.resize(detail_indent + name_width, ' ');
    const bool has_blocks = !is_batch_queue(queue) && !queue.text(QUI$_QUEUE_FLAGS).empty();
    streams_.print(fmt::format("{} {:12} {:>6}  {}", start, is_hidden ? name : job.text(QUI$_USERNAME),
                               has_blocks ? std::to_string(job.number(QUI$_JOB_SIZE)) : "",
                               state_of(job, queue, style_.is_full)));
}

void JobListing::print_files(Query& query, bool is_batch) const {
    query.for_each(QUI$_DISPLAY_FILE, {}, [&](const Description& file) { file_line(file, is_batch).print(streams_); });
}

}  // namespace vms::dcl
