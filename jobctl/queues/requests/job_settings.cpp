#include "queues/model/access.h"
#include "queues/requests/lookups.h"
#include "queues/requests/settings.h"

namespace vms::jobctl {
namespace {

bool is_parameter(const wire::JobItem& item) { return item.code >= SJC$_PARAMETER_1 && item.code <= SJC$_PARAMETER_8; }

Instant release_time(const State& state, const wire::JobItem& item) {
    const auto ticks = wire::from_bytes<Ticks>(item.value);
    return ticks < 0 ? state.now.after(-ticks) : Instant{ticks > state.now.ticks ? ticks : 0};
}

void set_retention(Job& job, Retention retention, Ticks time = 0) {
    job.retention = retention;
    job.retention_time = time;
}

void apply_common_item(const State& state, const wire::JobItem& item, Job& job) {
    const std::uint16_t code = item.code;
    switch (code) {
        case SJC$_AFTER_TIME: job.after = release_time(state, item); break;
        case SJC$_NO_AFTER_TIME: job.after = {}; break;
        case SJC$_NO_CHECKPOINT_DATA:
            job.checkpoint = {};
            job.progress = {};
            ++job.reruns;
            break;
        case SJC$_HOLD:
        case SJC$_NO_HOLD: job.hold = code == SJC$_HOLD; break;
        case SJC$_JOB_DEFAULT_RETAIN: set_retention(job, Retention::none); break;
        case SJC$_JOB_ERROR_RETAIN: set_retention(job, Retention::on_error); break;
        case SJC$_JOB_RETAIN: set_retention(job, Retention::always); break;
        case SJC$_JOB_RETAIN_TIME: set_retention(job, Retention::none, wire::from_bytes<Ticks>(item.value)); break;
        case SJC$_JOB_NAME: job.name = item.value; break;
        case SJC$_NOTE: job.note = item.value; break;
        case SJC$_NO_NOTE: job.note = {}; break;
        case SJC$_NOTIFY:
        case SJC$_NO_NOTIFY: job.notify = code == SJC$_NOTIFY; break;
        case SJC$_NO_PARAMETERS: job.parameters.clear(); break;
        case SJC$_RESTART:
        case SJC$_NO_RESTART: job.restartable = code == SJC$_RESTART; break;
        default: break;
    }
    if (is_parameter(item)) {
        const std::size_t index = code - SJC$_PARAMETER_1;
        job.parameters.resize(std::max(job.parameters.size(), index + 1));
        job.parameters[index] = item.value;
    }
}

void check_log_queue(const State& state, const std::string& name, const Job& job) {
    const Queue* queue = state.queues().find(name);
    if (queue == nullptr) fail(JBC$_NODSTQUE);
    require(!queue->is_batch(), JBC$_INCDSTQUE);
    require(may_submit(job.owner->user, *queue), JBC$_NOPRIV);
}

void apply_batch_item(const State& state, const Request& request, const wire::JobItem& item, Job& job) {
    const std::uint16_t code = item.code;
    switch (code) {
        case SJC$_CLI: job.cli = file_name_in(item); break;
        case SJC$_NO_CLI: job.cli = {}; break;
        case SJC$_LOG_DELETE:
        case SJC$_NO_LOG_DELETE: job.log_delete = code == SJC$_LOG_DELETE; break;
        case SJC$_LOG_QUEUE:
            check_log_queue(state, item.value, job);
            job.log_queue = item.value;
            break;
        case SJC$_LOG_SPECIFICATION:
        case SJC$_NO_LOG_SPECIFICATION:
            job.has_log = code == SJC$_LOG_SPECIFICATION;
            job.log_specification = job.has_log ? item.value : std::string();
            job.log_path = job.has_log ? request.body.path : "";
            break;
        case SJC$_LOG_SPOOL:
        case SJC$_NO_LOG_SPOOL: job.log_spool = code == SJC$_LOG_SPOOL; break;
        default: apply_resource_item(state, item, job.resources);
    }
}

void apply_page_range_item(const wire::JobItem& item, std::uint32_t& first, std::uint32_t& last) {
    if (item.code == SJC$_FIRST_PAGE) first = number_of(item);
    if (item.code == SJC$_NO_FIRST_PAGE) first = 0;
    if (item.code == SJC$_LAST_PAGE) last = number_of(item);
    if (item.code == SJC$_NO_LAST_PAGE) last = 0;
}

void apply_print_item(const State& state, const wire::JobItem& item, Job& job) {
    switch (item.code) {
        case SJC$_FORM_NAME:
        case SJC$_FORM_NUMBER: job.form = form_in(state, item); break;
        case SJC$_JOB_COPIES: job.copies = static_cast<std::uint8_t>(number_of(item)); break;
        case SJC$_LOWERCASE:
        case SJC$_NO_LOWERCASE: job.needs_lowercase = item.code == SJC$_LOWERCASE; break;
        case SJC$_OPERATOR_REQUEST: job.operator_request = item.value; break;
        case SJC$_NO_OPERATOR_REQUEST: job.operator_request = {}; break;
        default: apply_page_item(item, job.pages); apply_page_range_item(item, job.first_page, job.last_page);
    }
}

Status apply_priority(const State& state, const Request& request, Job& job) {
    if (!request.has(SJC$_PRIORITY)) return JBC$_NORMAL;
    const std::uint32_t wanted = request.number(SJC$_PRIORITY);
    const std::uint32_t cap = request.user().has_any(PRV$M_OPER | PRV$M_ALTPRI)
                                  ? wanted
                                  : std::max(state.policy.default_priority, state.policy.max_priority);
    job.priority = static_cast<std::uint8_t>(std::min(wanted, cap));
    return wanted > cap ? JBC$_PRIOSMALL : JBC$_NORMAL;
}

}  // namespace

Status apply_job_items(const State& state, const Request& request, Job& job) {
    if (std::ranges::any_of(request.body.items, is_parameter)) job.parameters.clear();
    const bool is_batch = state.queue(job.queue).is_batch();
    for (const wire::JobItem& item : request.body.items) {
        apply_common_item(state, item, job);
        is_batch ? apply_batch_item(state, request, item, job) : apply_print_item(state, item, job);
    }
    job.characteristics = characteristics_in(state, request, job.characteristics);
    return apply_priority(state, request, job);
}

void apply_file_items(const Request& request, JobFile& file) {
    for (const wire::JobItem& item : request.body.items) {
        const std::uint16_t code = item.code;
        switch (code) {
            case SJC$_DELETE_FILE:
            case SJC$_NO_DELETE_FILE: file.delete_after = code == SJC$_DELETE_FILE; break;
            case SJC$_DOUBLE_SPACE:
            case SJC$_NO_DOUBLE_SPACE: file.double_space = code == SJC$_DOUBLE_SPACE; break;
            case SJC$_FILE_COPIES: file.copies = static_cast<std::uint8_t>(number_of(item)); break;
            case SJC$_FILE_SETUP_MODULES: file.setup_modules = item.value; break;
            case SJC$_NO_FILE_SETUP_MODULES: file.setup_modules.clear(); break;
            case SJC$_PAGE_HEADER:
            case SJC$_NO_PAGE_HEADER: file.page_header = code == SJC$_PAGE_HEADER; break;
            case SJC$_PASSALL:
            case SJC$_NO_PASSALL: file.passall = code == SJC$_PASSALL; break;
            default: apply_page_item(item, file.pages); apply_page_range_item(item, file.first_page, file.last_page);
        }
    }
    require(file.last_page == 0 || file.first_page <= file.last_page, JBC$_INVPARVAL);
}

}  // namespace vms::jobctl
