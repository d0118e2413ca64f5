#include <quidef.h>
#include <smbmsgdef.h>

#include "queues/queries/describe.h"
#include "queues/rules/scheduler.h"
#include "wire/codec.h"
#include "wire/own_items.h"

namespace vms::jobctl {
namespace {

std::string quadword(Ticks ticks) { return ticks != 0 ? std::string(wire::bytes_of(ticks)) : ""; }

std::uint32_t executing_status(const Job& job, const Queue& queue) {
    const bool is_starting = !queue.is_batch() && job.task_sent && !job.task_acknowledged &&
                             job.progress.completed_blocks == 0 && !job.abort;
    return (is_starting ? QUI$M_JOB_STARTING : QUI$M_JOB_EXECUTING) |
           bit_if(job.abort.has_value(), QUI$M_JOB_ABORTING) |
           bit_if(job.abort && job.abort->then == Abort::Then::requeue, QUI$M_JOB_REQUEUE) |
           bit_if(queue.state == RunState::paused && !job.abort, QUI$M_JOB_SUSPENDED) |
           bit_if((queue.stream.device_status & SMBMSG$M_STALLED) != 0, QUI$M_JOB_STALLED);
}

std::uint32_t job_status(const State& state, const Job& job) {
    switch (job.state) {
        case JobState::executing: return executing_status(job, state.queue(job.queue));
        case JobState::pending: return QUI$M_JOB_PENDING;
        case JobState::timed: return QUI$M_JOB_TIMED_RELEASE;
        case JobState::holding: return QUI$M_JOB_HOLDING;
        default: return QUI$M_JOB_RETAINED;
    }
}

std::uint32_t page_flags(PageChoice choice, std::uint32_t all, std::uint32_t one, std::uint32_t given) {
    return bit_if(choice == PageChoice::all, all) | bit_if(choice == PageChoice::one, one) |
           bit_if(choice != PageChoice::unset, given);
}

std::uint32_t job_flags(const Job& job, const Queue& queue) {
    const Resources& resources = job.resources;
    const FilePages& pages = job.pages;
    return bit_if(resources.cpu_limit.has_value(), QUI$M_JOB_CPU_LIMIT) |
           bit_if(resources.ws_default.has_value(), QUI$M_JOB_WSDEFAULT) |
           bit_if(resources.ws_extent.has_value(), QUI$M_JOB_WSEXTENT) |
           bit_if(resources.ws_quota.has_value(), QUI$M_JOB_WSQUOTA) |
           bit_if(resources.rad.has_value(), QUI$M_JOB_RAD) |
           page_flags(pages.burst, QUI$M_JOB_FILE_BURST, QUI$M_JOB_FILE_BURST_ONE, QUI$M_JOB_FILE_BURST_EXP) |
           page_flags(pages.flag, QUI$M_JOB_FILE_FLAG, QUI$M_JOB_FILE_FLAG_ONE, QUI$M_JOB_FILE_FLAG_EXP) |
           page_flags(pages.trailer, QUI$M_JOB_FILE_TRAILER, QUI$M_JOB_FILE_TRAILER_ONE, QUI$M_JOB_FILE_TRAILER_EXP) |
           bit_if(pages.paginate == true, QUI$M_JOB_FILE_PAGINATE) |
           bit_if(pages.paginate.has_value(), QUI$M_JOB_FILE_PAGINATE_EXP) |
           bit_if(job.log_delete, QUI$M_JOB_LOG_DELETE) | bit_if(!job.has_log, QUI$M_JOB_LOG_NULL) |
           bit_if(job.log_spool && queue.is_batch(), QUI$M_JOB_LOG_SPOOL) |
           bit_if(job.needs_lowercase, QUI$M_JOB_LOWERCASE) | bit_if(job.notify, QUI$M_JOB_NOTIFY) |
           bit_if(job.restartable, QUI$M_JOB_RESTART) |
           bit_if(job.retention == Retention::always, QUI$M_JOB_RETENTION) |
           bit_if(job.retention == Retention::on_error, QUI$M_JOB_ERROR_RETENTION);
}

std::uint32_t file_flags(const JobFile& file) {
    const FilePages& pages = file.pages;
    return page_flags(pages.burst, QUI$M_FILE_BURST, 0, QUI$M_FILE_BURST_EXP) |
           page_flags(pages.flag, QUI$M_FILE_FLAG, 0, QUI$M_FILE_FLAG_EXP) |
           page_flags(pages.trailer, QUI$M_FILE_TRAILER, 0, QUI$M_FILE_TRAILER_EXP) |
           bit_if(pages.paginate == true, QUI$M_FILE_PAGINATE) |
           bit_if(pages.paginate.has_value(), QUI$M_FILE_PAGINATE_EXP) | bit_if(file.delete_after, QUI$M_FILE_DELETE) |
           bit_if(file.double_space, QUI$M_FILE_DOUBLE_SPACE) | bit_if(file.page_header, QUI$M_FILE_PAGE_HEADER) |
           bit_if(file.passall, QUI$M_FILE_PASSALL);
}

}  // namespace

std::string describe_job(const State& state, const Job& job, std::uint16_t item) {
    if (item >= QUI$_PARAMETER_1 && item <= QUI$_PARAMETER_8) {
        const std::size_t index = item - QUI$_PARAMETER_1;
        return index < job.parameters.size() ? job.parameters[index] : "";
    }
    const auto queue = [&]() -> const Queue& { return state.queue(job.queue); };
    switch (item) {
        case QUI$_ACCOUNT_NAME: return job.owner->user.account;
        case wire::after_instant:
        case QUI$_AFTER_TIME: return quadword(std::max(job.after, job.submitted).ticks);
        case QUI$_CHARACTERISTICS: return std::string(wire::bytes_of(job.characteristics));
        case QUI$_CHECKPOINT_DATA: return job.checkpoint->value_or("");
        case QUI$_CLI: return *job.cli;
        case QUI$_COMPLETED_BLOCKS: return longword(job.progress.completed_blocks + job.progress.blocks_of_task);
        case QUI$_CONDITION_VECTOR: return std::string(wire::bytes_of(job.conditions));
        case QUI$_ENTRY_NUMBER: return longword(job.entry);
        case QUI$_FILE_COUNT: return longword(job.files.size());
        case QUI$_FORM_NAME:
        case QUI$_FORM_STOCK: return queue().is_batch() ? "" : describe_form(form_for(state, job, queue()), item);
        case QUI$_JOB_COMPLETION_QUEUE: return *job.completion_queue;
        case QUI$_JOB_COMPLETION_TIME: return quadword(job.completed.ticks);
        case QUI$_JOB_COPIES: return longword(job.copies);
        case QUI$_JOB_COPIES_DONE: return longword(job.progress.job_copies_done);
        case QUI$_JOB_FLAGS: return longword(job_flags(job, queue()));
        case QUI$_JOB_NAME: return job.name;
        case QUI$_JOB_PID: return longword(job.pid);
        case QUI$_JOB_RETENTION_TIME: return quadword(job.retention_time);
        case QUI$_JOB_SIZE: return longword(job.blocks());
        case QUI$_JOB_STATUS: return longword(job_status(state, job));
        case QUI$_LOG_QUEUE: return *job.log_queue;
        case QUI$_LOG_SPECIFICATION: return *job.log_specification;
        case QUI$_NOTE: return *job.note;
        case QUI$_OPERATOR_REQUEST: return *job.operator_request;
        case QUI$_PENDING_JOB_REASON: return longword(pending_reasons(state, job));
        case QUI$_PRIORITY: return byte_if_small(job.priority);
        case QUI$_QUEUE_NAME: return queue().name;
        case QUI$_REQUEUE_QUEUE_NAME:
            return job.abort && job.abort->destination != 0 ? state.queue(job.abort->destination).name : "";
        case QUI$_RESTART_QUEUE_NAME: return state.queue(job.home_queue).name;
        case wire::submission_instant:
        case QUI$_SUBMISSION_TIME: return quadword(job.submitted.ticks);
        case QUI$_UIC: return longword(job.owner->user.uic);
        case QUI$_USERNAME: return job.owner->user.name;
        default: return describe_resources(job.resources, item);
    }
}

std::string describe_inaccessible_job(const State& state, const Job& job, std::uint16_t item) {
    if (item == QUI$_JOB_STATUS) return longword(job_status(state, job) | QUI$M_JOB_INACCESSIBLE);
    const bool is_public = item == QUI$_AFTER_TIME || item == wire::after_instant || item == QUI$_COMPLETED_BLOCKS ||
                           item == QUI$_ENTRY_NUMBER || item == QUI$_JOB_SIZE;
    return is_public ? describe_job(state, job, item) : "";
}

std::string describe_file(const Job& job, std::size_t index, std::uint16_t item) {
    const JobFile& file = job.files.at(index);
    const bool is_current = index == job.progress.file;
    const bool is_executing = job.state == JobState::executing;
    switch (item) {
        case QUI$_FILE_COPIES: return longword(file.copies);
        case QUI$_FILE_COPIES_DONE:
            if (index < job.progress.file || job.progress.job_copies_done >= job.copies) return longword(file.copies);
            return longword(is_current ? job.progress.file_copies_done : 0);
        case QUI$_FILE_FLAGS: return longword(file_flags(file));
        // The library turns this into the 28 bytes, and remembers where they lead.
        case QUI$_FILE_IDENTIFICATION: return wire::encode(file.file);
        case QUI$_FILE_SETUP_MODULES: return file.setup_modules;
        case QUI$_FILE_SPECIFICATION: return file.file.specification;
        case QUI$_FILE_STATUS:
            return longword(bit_if(is_current && is_executing, QUI$M_FILE_EXECUTING) |
                            bit_if(is_current && !is_executing && *job.checkpoint, QUI$M_FILE_CHECKPOINTED));
        case QUI$_FIRST_PAGE: return longword(file.first_page);
        case QUI$_LAST_PAGE: return longword(file.last_page);
        default: return {};
    }
}

}  // namespace vms::jobctl
