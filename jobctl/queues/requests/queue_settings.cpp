#include <algorithm>

#include "queues/model/access.h"
#include "queues/model/autostart.h"
#include "queues/model/nodes.h"
#include "queues/requests/lookups.h"
#include "queues/requests/settings.h"

namespace vms::jobctl {
namespace {

constexpr std::size_t max_generic_targets = 124;

void apply_common_item(const State& state, const wire::JobItem& item, Queue& queue) {
    const std::uint16_t code = item.code;
    switch (code) {
        case SJC$_BASE_PRIORITY: queue.base_priority = number_of(item); break;
        case SJC$_OPEN_QUEUE:
        case SJC$_CLOSE_QUEUE: queue.is_closed = code == SJC$_CLOSE_QUEUE; break;
        case SJC$_CPU_DEFAULT: queue.cpu_default = number_of(item); break;
        case SJC$_NO_CPU_DEFAULT: queue.cpu_default.reset(); break;
        case SJC$_GENERIC_QUEUE:
        case SJC$_NO_GENERIC_QUEUE: queue.is_generic = code == SJC$_GENERIC_QUEUE; break;
        case SJC$_GENERIC_SELECTION:
        case SJC$_NO_GENERIC_SELECTION: queue.generic_selection = code == SJC$_GENERIC_SELECTION; break;
        case SJC$_JOB_LIMIT: queue.job_limit = number_of(item); break;
        case SJC$_OWNER_UIC: queue.owner_uic = number_of(item); break;
        case SJC$_PROTECTION: {
            const std::uint32_t enabled = number_of(item) >> 16U;
            queue.protection = static_cast<std::uint16_t>((queue.protection & ~enabled) | (number_of(item) & enabled));
            break;
        }
        case SJC$_QUEUE_DESCRIPTION: queue.description = item.value; break;
        case SJC$_NO_QUEUE_DESCRIPTION: queue.description.clear(); break;
        case SJC$_RETAIN_ALL_JOBS: queue.retention = Retention::always; break;
        case SJC$_RETAIN_ERROR_JOBS: queue.retention = Retention::on_error; break;
        case SJC$_NO_RETAIN_JOBS: queue.retention = Retention::none; break;
        case SJC$_SWAP:
        case SJC$_NO_SWAP: queue.may_swap = code == SJC$_SWAP; break;
        default: apply_resource_item(state, item, queue.resources);
    }
}

void apply_output_item(const State& state, const wire::JobItem& item, Queue& queue) {
    const std::uint16_t code = item.code;
    switch (code) {
        case SJC$_DEFAULT_FORM_NAME:
        case SJC$_DEFAULT_FORM_NUMBER: queue.form_default = form_in(state, item); break;
        case SJC$_FORM_NAME:
        case SJC$_FORM_NUMBER: queue.mounted_form = form_in(state, item); break;
        case SJC$_DEVICE_NAME: queue.device = item.value; break;
        case SJC$_JOB_BURST:
        case SJC$_NO_JOB_BURST: queue.job_burst = code == SJC$_JOB_BURST; break;
        case SJC$_JOB_FLAG:
        case SJC$_NO_JOB_FLAG: queue.job_flag = code == SJC$_JOB_FLAG; break;
        case SJC$_JOB_TRAILER:
        case SJC$_NO_JOB_TRAILER: queue.job_trailer = code == SJC$_JOB_TRAILER; break;
        case SJC$_JOB_RESET_MODULES: queue.reset_modules = item.value; break;
        case SJC$_NO_JOB_RESET_MODULES: queue.reset_modules.clear(); break;
        case SJC$_JOB_SIZE_MAXIMUM: queue.size_maximum = number_of(item); break;
        case SJC$_NO_JOB_SIZE_MAXIMUM: queue.size_maximum = 0; break;
        case SJC$_JOB_SIZE_MINIMUM: queue.size_minimum = number_of(item); break;
        case SJC$_NO_JOB_SIZE_MINIMUM: queue.size_minimum = 0; break;
        case SJC$_JOB_SIZE_SCHEDULING:
        case SJC$_NO_JOB_SIZE_SCHEDULING: queue.size_scheduling = code == SJC$_JOB_SIZE_SCHEDULING; break;
        case SJC$_LIBRARY_SPECIFICATION: queue.library = file_name_in(item); break;
        case SJC$_NO_LIBRARY_SPECIFICATION: queue.library.clear(); break;
        case SJC$_NO_INITIAL_FF:
        case SJC$_NO_NO_INITIAL_FF: queue.no_initial_ff = code == SJC$_NO_INITIAL_FF; break;
        case SJC$_PROCESSOR: queue.processor = file_name_in(item); break;
        case SJC$_NO_PROCESSOR: queue.processor.clear(); break;
        case SJC$_RECORD_BLOCKING:
        case SJC$_NO_RECORD_BLOCKING: queue.record_blocking = code == SJC$_RECORD_BLOCKING; break;
        default: apply_page_item(item, queue.pages);
    }
}

QueueKind kind_in(const Request& request, QueueKind kind) {
    constexpr std::array<std::pair<std::uint16_t, QueueKind>, 4> kinds{{{SJC$_BATCH, QueueKind::batch},
                                                                        {SJC$_PRINTER, QueueKind::printer},
                                                                        {SJC$_TERMINAL, QueueKind::terminal},
                                                                        {SJC$_SERVER, QueueKind::server}}};
    if (kind == QueueKind::batch && request.has(SJC$_NO_BATCH)) kind = QueueKind::printer;
    if (kind == QueueKind::terminal && request.has(SJC$_NO_TERMINAL)) kind = QueueKind::printer;
    int given = 0;
    for (const auto& [code, named] : kinds) {
        if (!request.has(code)) continue;
        require(++given == 1, JBC$_INVPARVAL);
        kind = named;
    }
    return kind;
}

void apply_targets(const State& state, const Request& request, Queue& queue) {
    if (request.has(SJC$_GENERIC_TARGET) || request.has(SJC$_GENERIC_QUEUE) || !queue.is_generic) queue.targets.clear();
    for (const wire::JobItem& item : request.body.items) {
        if (item.code != SJC$_GENERIC_TARGET) continue;
        require(queue.is_generic, JBC$_INCQUETYP);
        const Queue& target = matching_queue(state, item.value, queue);
        require(target.executes() && target.id != queue.id, JBC$_INCDSTQUE);
        if (std::ranges::count(queue.targets, target.id) == 0) queue.targets.push_back(target.id);
    }
    require(queue.targets.size() <= max_generic_targets, JBC$_GEN_MAX);
}

void apply_location(const State& state, const Request& request, Queue& queue) {
    const bool is_fixed = request.has(SJC$_SCSNODE_NAME) || request.has(SJC$_DEVICE_NAME);
    if (is_fixed) queue.autostart_on.clear();
    if (request.has(SJC$_SCSNODE_NAME)) queue.node = node_called(state, request.text(SJC$_SCSNODE_NAME));
    if (request.has(SJC$_AUTOSTART_ON)) {
        require(!is_fixed, JBC$_INVPARVAL);
        queue.autostart_on = checked_autostart_list(request.text(SJC$_AUTOSTART_ON));
        queue.node.reset();
    }
    require(queue.autostart_on.empty() || !queue.is_generic, JBC$_INCQUETYP);
}

}  // namespace

void apply_queue_items(const State& state, const Request& request, Queue& queue) {
    const bool is_new = state.queues().find(queue.id) == nullptr;
    if (std::ranges::any_of(request.body.items, is_security_item)) {
        require(may_control(request.user(), queue), JBC$_NOOPER);
        apply_acl_items(request, queue.acl);
    }
    const QueueKind kind = kind_in(request, queue.kind);
    require(is_new || (kind == QueueKind::batch) == queue.is_batch(), JBC$_INCQUETYP);
    queue.kind = kind;
    queue.was_terminal &= kind == QueueKind::printer && !request.has(SJC$_PRINTER) && !request.has(SJC$_NO_TERMINAL);
    for (const wire::JobItem& item : request.body.items) {
        apply_common_item(state, item, queue);
        if (!queue.is_batch()) apply_output_item(state, item, queue);
    }
    if (is_new && !request.has(SJC$_FORM_NAME) && !request.has(SJC$_FORM_NUMBER)) {
        queue.mounted_form = queue.form_default;
    }
    queue.characteristics = characteristics_in(state, request, queue.characteristics);
    require(queue.size_maximum == 0 || queue.size_minimum <= queue.size_maximum, JBC$_INVPARVAL);
    require(!queue.is_generic || queue.assigned_to == 0, JBC$_INCQUETYP);
    apply_targets(state, request, queue);
    apply_location(state, request, queue);
}

}  // namespace vms::jobctl
