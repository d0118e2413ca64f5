#include <quidef.h>
#include <smbmsgdef.h>

#include "base/text/text.h"
#include "queues/model/access.h"
#include "queues/model/nodes.h"
#include "queues/queries/describe.h"
#include "wire/own_items.h"

namespace vms::jobctl {
namespace {

std::uint32_t run_state_bit(const State& state, const Queue& queue) {
    const std::uint32_t executing = state.jobs_in(queue.id).count(JobState::executing);
    switch (queue.state) {
        case RunState::stopped: return QUI$M_QUEUE_STOPPED;
        case RunState::starting: return QUI$M_QUEUE_STARTING;
        case RunState::pausing: return QUI$M_QUEUE_PAUSING;
        case RunState::paused: return QUI$M_QUEUE_PAUSED;
        case RunState::resuming: return QUI$M_QUEUE_RESUMING;
        case RunState::stopping: return QUI$M_QUEUE_STOPPING;
        case RunState::resetting: return QUI$M_QUEUE_STOPPING | QUI$M_QUEUE_RESETTING;
        default: break;
    }
    if ((queue.stream.device_status & SMBMSG$M_STALLED) != 0) return QUI$M_QUEUE_STALLED;
    if (executing == 0) return QUI$M_QUEUE_IDLE;
    return executing < queue.capacity() ? QUI$M_QUEUE_AVAILABLE : QUI$M_QUEUE_BUSY;
}

std::uint32_t output_flags(const Queue& queue) {
    const FilePages& pages = queue.pages;
    return bit_if(pages.burst == PageChoice::all, QUI$M_QUEUE_FILE_BURST) |
           bit_if(pages.burst == PageChoice::one, QUI$M_QUEUE_FILE_BURST_ONE) |
           bit_if(pages.flag == PageChoice::all, QUI$M_QUEUE_FILE_FLAG) |
           bit_if(pages.flag == PageChoice::one, QUI$M_QUEUE_FILE_FLAG_ONE) |
           bit_if(pages.trailer == PageChoice::all, QUI$M_QUEUE_FILE_TRAILER) |
           bit_if(pages.trailer == PageChoice::one, QUI$M_QUEUE_FILE_TRAILER_ONE) |
           bit_if(pages.paginate.value_or(true), QUI$M_QUEUE_FILE_PAGINATE) |
           bit_if(queue.job_burst, QUI$M_QUEUE_JOB_BURST) | bit_if(queue.job_flag, QUI$M_QUEUE_JOB_FLAG) |
           bit_if(queue.job_trailer, QUI$M_QUEUE_JOB_TRAILER) |
           bit_if(queue.size_scheduling, QUI$M_QUEUE_JOB_SIZE_SCHED) |
           bit_if(queue.record_blocking, QUI$M_QUEUE_RECORD_BLOCKING) |
           bit_if(queue.no_initial_ff, QUI$M_QUEUE_NO_INITIAL_FF) |
           bit_if(queue.kind == QueueKind::printer, QUI$M_QUEUE_PRINTER) |
           bit_if(queue.kind == QueueKind::terminal, QUI$M_QUEUE_TERMINAL);
}

std::uint32_t queue_flags(const wire::User& reader, const Queue& queue) {
    const Resources& resources = queue.resources;
    return (queue.is_batch() ? QUI$M_QUEUE_BATCH | bit_if(queue.may_swap, QUI$M_QUEUE_SWAP) : output_flags(queue)) |
           bit_if(queue.is_generic, QUI$M_QUEUE_GENERIC) |
           bit_if(queue.generic_selection && !queue.is_generic, QUI$M_QUEUE_GENERIC_SELECTION) |
           bit_if(queue.cpu_default.has_value(), QUI$M_QUEUE_CPU_DEFAULT) |
           bit_if(resources.cpu_limit.has_value(), QUI$M_QUEUE_CPU_LIMIT) |
           bit_if(resources.ws_default.has_value(), QUI$M_QUEUE_WSDEFAULT) |
           bit_if(resources.ws_extent.has_value(), QUI$M_QUEUE_WSEXTENT) |
           bit_if(resources.ws_quota.has_value(), QUI$M_QUEUE_WSQUOTA) |
           bit_if(resources.rad.has_value(), QUI$M_QUEUE_RAD) |
           bit_if(queue.retention == Retention::always, QUI$M_QUEUE_RETAIN_ALL) |
           bit_if(queue.retention == Retention::on_error, QUI$M_QUEUE_RETAIN_ERROR) |
           bit_if(!queue.autostart_on.empty(), QUI$M_QUEUE_AUTOSTART) |
           bit_if(!queue.acl.empty(), QUI$M_QUEUE_ACL_SPECIFIED) |
           bit_if(!may_read_security(reader, queue), QUI$M_SECURITY_INACCESSIBLE);
}

std::string target_names(const State& state, const Queue& queue) {
    std::vector<std::string> names;
    names.reserve(queue.targets.size());
    for (const QueueId id : queue.targets) names.push_back(state.queue(id).name);
    return join(names, ",");
}

std::string acl_lines(const Queue& queue) {
    std::string lines;
    for (const Ace& ace : queue.acl) lines += ace.text() + '\n';
    return lines;
}

std::string describe_forms_of(const State& state, const Queue& queue, std::uint16_t item) {
    if (queue.is_batch()) return {};
    switch (item) {
        case QUI$_DEFAULT_FORM_NAME: return state.forms.at(queue.form_default).name;
        case QUI$_DEFAULT_FORM_NUMBER: return longword(queue.form_default);
        case QUI$_DEFAULT_FORM_STOCK: return state.forms.at(queue.form_default).stock;
        default: return describe_form(state.forms.at(queue.mounted_form), item);
    }
}

}  // namespace

std::uint32_t queue_status(const State& state, const Queue& queue) {
    const std::uint32_t device = queue.stream.device_status;
    const bool still_has_jobs = queue.state != RunState::stopping && queue.state != RunState::resetting;
    return run_state_bit(state, queue) | bit_if(queue.is_closed, QUI$M_QUEUE_CLOSED) |
           bit_if(queue.stop_pending && still_has_jobs, QUI$M_QUEUE_STOP_PENDING) |
           bit_if(!queue.autostart_on.empty() && !queue.autostart_active, QUI$M_QUEUE_AUTOSTART_INACTIVE) |
           bit_if(queue.stream.is_aligning, QUI$M_QUEUE_ALIGNING) |
           bit_if(queue.kind == QueueKind::server, QUI$M_QUEUE_SERVER) |
           bit_if((device & SMBMSG$M_LOWERCASE) != 0, QUI$M_QUEUE_LOWERCASE) |
           bit_if((device & SMBMSG$M_REMOTE) != 0, QUI$M_QUEUE_REMOTE) |
           bit_if((device & SMBMSG$M_UNAVAILABLE) != 0, QUI$M_QUEUE_UNAVAILABLE);
}

std::string describe_resources(const Resources& resources, std::uint16_t item) {
    switch (item) {
        case QUI$_CPU_LIMIT: return longword(resources.cpu_limit.value_or(0));
        case QUI$_WSDEFAULT: return longword(resources.ws_default.value_or(0));
        case QUI$_WSEXTENT: return longword(resources.ws_extent.value_or(0));
        case QUI$_WSQUOTA: return longword(resources.ws_quota.value_or(0));
        case QUI$_RAD: return longword(resources.rad.value_or(UINT32_MAX));
        default: return {};
    }
}

std::string describe_queue(const State& state, const wire::User& reader, const Queue& queue, std::uint16_t item) {
    const QueueJobs& jobs = state.jobs_in(queue.id);
    switch (item) {
        case wire::acl_text: return may_read_security(reader, queue) ? acl_lines(queue) : "";
        case QUI$_ASSIGNED_QUEUE_NAME: return queue.assigned_to != 0 ? state.queue(queue.assigned_to).name : "";
        case QUI$_AUTOSTART_ON: return queue.autostart_on;
        case QUI$_BASE_PRIORITY: return byte_if_small(queue.base_priority);
        case QUI$_CHARACTERISTICS: return std::string(wire::bytes_of(queue.characteristics));
        case QUI$_CPU_DEFAULT: return longword(queue.cpu_default.value_or(0));
        case QUI$_DEFAULT_FORM_NAME:
        case QUI$_DEFAULT_FORM_NUMBER:
        case QUI$_DEFAULT_FORM_STOCK:
        case QUI$_FORM_NAME:
        case QUI$_FORM_STOCK: return describe_forms_of(state, queue, item);
        case QUI$_DEVICE_NAME: return queue.device;
        case QUI$_EXECUTING_JOB_COUNT: return longword(jobs.count(JobState::executing));
        case QUI$_GENERIC_TARGET: return target_names(state, queue);
        case QUI$_HOLDING_JOB_COUNT: return longword(jobs.count(JobState::holding));
        case QUI$_JOB_LIMIT: return byte_if_small(queue.capacity());
        case QUI$_JOB_RESET_MODULES: return queue.reset_modules;
        case QUI$_JOB_SIZE_MAXIMUM: return longword(queue.size_maximum);
        case QUI$_JOB_SIZE_MINIMUM: return longword(queue.size_minimum);
        case QUI$_LIBRARY_SPECIFICATION: return queue.library;
        case QUI$_MANAGER_NAME: return state.managers.at(queue.manager).name;
        case QUI$_OWNER_UIC: return may_read_security(reader, queue) ? longword(queue.owner_uic) : "";
        case QUI$_PENDING_JOB_BLOCK_COUNT: return longword(std::min<std::uint64_t>(jobs.pending_blocks, UINT32_MAX));
        case QUI$_PENDING_JOB_COUNT: return longword(jobs.count(JobState::pending));
        case QUI$_PROCESSOR: return queue.processor;
        case QUI$_PROTECTION:
            return std::string(may_read_security(reader, queue) ? wire::bytes_of(queue.protection) : "");
        case QUI$_QUEUE_DESCRIPTION: return queue.description;
        case QUI$_QUEUE_FLAGS: return longword(queue_flags(reader, queue));
        case QUI$_QUEUE_NAME: return queue.name;
        case QUI$_QUEUE_STATUS: return longword(queue_status(state, queue));
        case QUI$_RETAINED_JOB_COUNT: return longword(jobs.count(JobState::retained));
        case QUI$_SCSNODE_NAME: return queue.node == "" ? state.policy.node : queue.node.value_or("");
        case QUI$_TIMED_RELEASE_JOB_COUNT: return longword(jobs.count(JobState::timed));
        default: return describe_resources(queue.resources, item);
    }
}

std::string describe_form(const Form& form, std::uint16_t item) {
    switch (item) {
        case QUI$_FORM_DESCRIPTION: return form.description;
        case QUI$_FORM_FLAGS:
            return longword(bit_if(form.sheet_feed, QUI$M_FORM_SHEET_FEED) |
                            bit_if(form.truncate, QUI$M_FORM_TRUNCATE) | bit_if(form.wrap, QUI$M_FORM_WRAP));
        case QUI$_FORM_LENGTH: return longword(form.length);
        case QUI$_FORM_MARGIN_BOTTOM: return longword(form.margin_bottom);
        case QUI$_FORM_MARGIN_LEFT: return longword(form.margin_left);
        case QUI$_FORM_MARGIN_RIGHT: return longword(form.margin_right);
        case QUI$_FORM_MARGIN_TOP: return longword(form.margin_top);
        case QUI$_FORM_NAME: return form.name;
        case QUI$_FORM_NUMBER: return longword(form.id);
        case QUI$_FORM_SETUP_MODULES: return form.setup_modules;
        case QUI$_FORM_STOCK: return form.stock;
        case QUI$_FORM_WIDTH: return longword(form.width);
        case QUI$_PAGE_SETUP_MODULES: return form.page_setup_modules;
        default: return {};
    }
}

std::string describe_characteristic(const Characteristic& characteristic, std::uint16_t item) {
    if (item == QUI$_CHARACTERISTIC_NAME) return characteristic.name;
    return item == QUI$_CHARACTERISTIC_NUMBER ? longword(characteristic.id) : "";
}

std::string describe_manager(const State& state, const Manager& manager, std::uint16_t item) {
    switch (item) {
        case QUI$_MANAGER_NAME: return manager.name;
        case QUI$_MANAGER_NODES: return manager.nodes;
        case QUI$_MANAGER_STATUS:
            if (is_available(state, manager)) return longword(QUI$M_MANAGER_RUNNING);
            return longword(manager.is_running ? QUI$M_MANAGER_START_PENDING : QUI$M_MANAGER_STOPPED);
        case QUI$_SCSNODE_NAME: return is_available(state, manager) ? state.policy.node : "";
        default: return {};
    }
}

}  // namespace vms::jobctl
