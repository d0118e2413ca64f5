#include "queues/rules/print_tasks.h"

#include <smbmsgdef.h>

#include "queues/rules/scheduler.h"
#include "wire/bytes.h"

namespace vms::jobctl {
namespace {

SymbiontItem time_item(std::uint16_t code, Instant time) { return {code, std::string(wire::bytes_of(to_local(time)))}; }

/// Symbionts fail on empty strings, so those are left out.
void add_text(std::vector<SymbiontItem>& items, std::uint16_t code, const std::string& text) {
    if (!text.empty()) items.push_back({code, text});
}

std::uint32_t separation_control(const Job& job, const JobFile& file, const Queue& queue) {
    const Progress& at = job.progress;
    const bool is_first = at.job_copies_done == 0 && at.file == 0 && at.file_copies_done == 0;
    const bool is_last = at.job_copies_done + 1 >= job.copies && at.file + 1 >= job.files.size() &&
                         at.file_copies_done + 1 >= file.copies;
    const auto choice = [&](PageChoice FilePages::*page) {
        if (file.pages.*page != PageChoice::unset) return file.pages.*page;
        return job.pages.*page != PageChoice::unset ? job.pages.*page : queue.pages.*page;
    };
    const auto is_due = [&](PageChoice FilePages::*page, bool is_the_one) {
        return choice(page) == PageChoice::all || (choice(page) == PageChoice::one && is_the_one);
    };
    // A job that resumes part-way begins a new stack of paper, which needs its job pages again.
    const bool opens_stack = is_first || (job.is_restarting && !job.task_sent);
    const bool has_reset = !queue.reset_modules.empty();
    return bit_if(is_due(&FilePages::burst, is_first), SMBMSG$M_FILE_BURST | SMBMSG$M_FILE_FLAG) |
           bit_if(is_due(&FilePages::flag, is_first), SMBMSG$M_FILE_FLAG) |
           bit_if(is_due(&FilePages::trailer, is_last), SMBMSG$M_FILE_TRAILER) |
           bit_if(is_due(&FilePages::trailer, true), SMBMSG$M_FILE_TRAILER_ABORT) |
           bit_if(queue.job_burst && opens_stack, SMBMSG$M_JOB_BURST | SMBMSG$M_JOB_FLAG) |
           bit_if(queue.job_flag && opens_stack, SMBMSG$M_JOB_FLAG) | bit_if(has_reset && is_last, SMBMSG$M_JOB_RESET) |
           bit_if(has_reset, SMBMSG$M_JOB_RESET_ABORT) | bit_if(queue.job_trailer && is_last, SMBMSG$M_JOB_TRAILER) |
           bit_if(queue.job_trailer, SMBMSG$M_JOB_TRAILER_ABORT) | bit_if(opens_stack, SMBMSG$M_FIRST_FILE_OF_JOB) |
           bit_if(is_last, SMBMSG$M_LAST_FILE_OF_JOB);
}

std::uint32_t print_control(const Job& job, const JobFile& file, const Queue& queue, const Form& form) {
    const bool paginates =
        file.pages.paginate.value_or(job.pages.paginate.value_or(queue.pages.paginate.value_or(true)));
    return bit_if(file.double_space, SMBMSG$M_DOUBLE_SPACE) | bit_if(file.page_header, SMBMSG$M_PAGE_HEADER) |
           bit_if(paginates, SMBMSG$M_PAGINATE) | bit_if(file.passall, SMBMSG$M_PASSALL) |
           bit_if(form.sheet_feed, SMBMSG$M_SHEET_FEED) | bit_if(form.truncate, SMBMSG$M_TRUNCATE) |
           bit_if(form.wrap, SMBMSG$M_WRAP) | bit_if(queue.record_blocking, SMBMSG$M_RECORD_BLOCKING) |
           bit_if(file.delete_after, SMBMSG$M_DELETE_FILE) | bit_if(job.needs_lowercase, SMBMSG$M_LOWERCASE_EXPLICIT) |
           bit_if(job.notify, SMBMSG$M_NOTIFY) | bit_if(job.restartable, SMBMSG$M_RESTART) |
           bit_if(job.retention == Retention::always, SMBMSG$M_JOB_RETAIN) |
           bit_if(job.retention == Retention::on_error, SMBMSG$M_JOB_ERROR_RETAIN) |
           bit_if(queue.no_initial_ff, SMBMSG$M_NO_INITIAL_FF);
}

}  // namespace

SymbiontItem number_item(std::uint16_t code, std::uint32_t value) { return {code, std::string(wire::bytes_of(value))}; }

SymbiontRequest start_stream_request(const Queue& queue) {
    SymbiontRequest request{.queue = queue.name,
                            .code = SMBMSG$K_START_STREAM,
                            .processor = queue.processor.empty() ? standard_processor : queue.processor,
                            .base_priority = queue.base_priority};
    add_text(request.items, SMBMSG$K_DEVICE_NAME, queue.device.empty() ? queue.name : queue.device);
    add_text(request.items, SMBMSG$K_EXECUTOR_QUEUE, queue.name);
    add_text(request.items, SMBMSG$K_JOB_RESET_MODULES, queue.reset_modules);
    add_text(request.items, SMBMSG$K_LIBRARY_SPECIFICATION,
             "SYS$LIBRARY:" + (queue.library.empty() ? "SYSDEVCTL" : queue.library) + ".TLB");
    return request;
}

SymbiontRequest start_task_request(const State& state, const Job& job, const Queue& queue, bool begins_paused) {
    const JobFile& file = job.files.at(job.progress.file);
    const Form& form = form_for(state, job, queue);
    std::vector<SymbiontItem> items{
        number_item(SMBMSG$K_ENTRY_NUMBER, job.entry),
        number_item(SMBMSG$K_PRIORITY, job.priority),
        number_item(SMBMSG$K_UIC, job.owner->user.uic),
        number_item(SMBMSG$K_FILE_COPIES, file.copies),
        number_item(SMBMSG$K_FILE_COUNT, job.progress.file_copies_done + 1U),
        number_item(SMBMSG$K_JOB_COPIES, job.copies),
        number_item(SMBMSG$K_JOB_COUNT, job.progress.job_copies_done + 1U),
        number_item(SMBMSG$K_FORM_LENGTH, form.length),
        number_item(SMBMSG$K_FORM_WIDTH, form.width),
        number_item(SMBMSG$K_TOP_MARGIN, form.margin_top),
        number_item(SMBMSG$K_BOTTOM_MARGIN, form.margin_bottom),
        number_item(SMBMSG$K_LEFT_MARGIN, form.margin_left),
        number_item(SMBMSG$K_RIGHT_MARGIN, form.margin_right),
        number_item(SMBMSG$K_PRINT_CONTROL, print_control(job, file, queue, form)),
        number_item(SMBMSG$K_REQUEST_CONTROL, bit_if(job.is_restarting && !job.task_sent, SMBMSG$M_RESTARTING) |
                                                  bit_if(begins_paused, SMBMSG$M_PAUSE_COMPLETE)),
        number_item(SMBMSG$K_SEPARATION_CONTROL, separation_control(job, file, queue)),
        time_item(SMBMSG$K_AFTER_TIME, std::max(job.after, job.submitted)),
        time_item(SMBMSG$K_TIME_QUEUED, job.submitted),
        {SMBMSG$K_CHARACTERISTICS, std::string(wire::bytes_of(job.characteristics))},
    };
    if (file.first_page != 0) items.push_back(number_item(SMBMSG$K_FIRST_PAGE, file.first_page));
    if (file.last_page != 0) items.push_back(number_item(SMBMSG$K_LAST_PAGE, file.last_page));
    add_text(items, SMBMSG$K_ACCOUNT_NAME, job.owner->user.account);
    add_text(items, SMBMSG$K_USER_NAME, job.owner->user.name);
    add_text(items, SMBMSG$K_JOB_NAME, job.name);
    add_text(items, SMBMSG$K_QUEUE, state.queue(job.home_queue).name);
    add_text(items, SMBMSG$K_EXECUTOR_QUEUE, queue.name);
    add_text(items, SMBMSG$K_DEVICE_NAME, queue.device.empty() ? queue.name : queue.device);
    add_text(items, SMBMSG$K_FORM_NAME, form.name);
    add_text(items, SMBMSG$K_NOTE, *job.note);
    add_text(items, SMBMSG$K_CHECKPOINT_DATA, job.checkpoint->value_or(""));
    add_text(items, SMBMSG$K_FILE_SETUP_MODULES, file.setup_modules);
    add_text(items, SMBMSG$K_FORM_SETUP_MODULES, form.setup_modules);
    add_text(items, SMBMSG$K_PAGE_SETUP_MODULES, form.page_setup_modules);
    add_text(items, SMBMSG$K_JOB_RESET_MODULES, queue.reset_modules);
    for (std::size_t index = 0; index < job.parameters.size(); ++index) {
        add_text(items, static_cast<std::uint16_t>(SMBMSG$K_PARAMETER_1 + index), job.parameters[index]);
    }
    return {.queue = queue.name,
            .code = SMBMSG$K_START_TASK,
            .items = std::move(items),
            .entry = job.entry,
            .file = file.file,
            .submitter = job.owner->user,
            .reruns = job.reruns};
}

bool step_to_next_task(Job& job) {
    Progress& at = job.progress;
    const JobFile& file = job.files.at(at.file);
    job.checkpoint = {};
    at.completed_blocks += file.file.blocks;
    at.blocks_of_task = 0;
    if (++at.file_copies_done < file.copies) return true;
    at.file_copies_done = 0;
    if (++at.file < job.files.size()) return true;
    at.file = 0;
    return ++at.job_copies_done < job.copies;
}

}  // namespace vms::jobctl
