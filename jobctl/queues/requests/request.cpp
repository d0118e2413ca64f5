#include "queues/requests/request.h"

#include "base/text/text.h"
#include "queues/requests/handlers.h"
#include "queues/rules/scheduler.h"
#include "wire/sjc_table.h"

namespace vms::jobctl {
namespace {

using wire::SjcType;

Status bad_name_status(const wire::SjcItem& spec) {
    if (spec.code == SJC$_DESTINATION_QUEUE) return JBC$_INVDSTQUE;
    switch (spec.type) {
        case SjcType::form_name: return JBC$_INVFORNAM;
        case SjcType::characteristic_name: return JBC$_INVCHANAM;
        case SjcType::manager_name: return JBC$_INVQMANNAM;
        default: return JBC$_INVQUENAM;
    }
}

void check_value(const wire::SjcItem& spec, const wire::JobItem& item) {
    const auto in_range = [&](std::size_t value) { return value >= spec.least && value <= spec.most; };
    switch (spec.type) {
        case SjcType::longword:
            require(item.value.size() == sizeof(std::uint32_t), JBC$_INVPARLEN);
            require(in_range(number_of(item)), JBC$_INVPARVAL);
            break;
        case SjcType::time:
            require(item.value.size() == sizeof(Ticks), JBC$_INVPARLEN);
            require(wire::from_bytes<Ticks>(item.value) != INT64_MIN, JBC$_INVPARVAL);
            break;
        case SjcType::longword_output: require(number_of(item) == sizeof(std::uint32_t), JBC$_INVPARLEN); break;
        default: require(in_range(item.value.size()), JBC$_INVPARLEN);
    }
    if (spec.is_name()) require(is_name(item.value), bad_name_status(spec));
}

using Handler = Answer (*)(State&, const Request&);

Handler handler_for(std::uint16_t function) {
    switch (function) {
        case SJC$_ABORT_JOB: return abort_job;
        case SJC$_ADD_FILE: return add_file;
        case SJC$_ALTER_JOB: return alter_job;
        case SJC$_ALTER_QUEUE: return alter_queue;
        case SJC$_ASSIGN_QUEUE: return assign_queue;
        case SJC$_BATCH_CHECKPOINT: return batch_checkpoint;
        case SJC$_BATCH_SERVICE: return batch_service;
        case SJC$_CLOSE_DELETE: return close_delete;
        case SJC$_CLOSE_JOB: return close_job;
        case SJC$_CREATE_JOB: return create_job;
        case SJC$_CREATE_QUEUE: return create_queue;
        case SJC$_DEASSIGN_QUEUE: return deassign_queue;
        case SJC$_DEFINE_CHARACTERISTIC: return define_characteristic;
        case SJC$_DEFINE_FORM: return define_form;
        case SJC$_DELETE_CHARACTERISTIC: return delete_characteristic;
        case SJC$_DELETE_FORM: return delete_form;
        case SJC$_DELETE_JOB: return delete_job;
        case SJC$_DELETE_QUEUE: return delete_queue;
        case SJC$_DELETE_QUEUE_MANAGER: return delete_queue_manager;
        case SJC$_DISABLE_AUTOSTART: return disable_autostart;
        case SJC$_ENABLE_AUTOSTART: return enable_autostart;
        case SJC$_ENTER_FILE: return enter_file;
        case SJC$_MERGE_QUEUE: return merge_queue;
        case SJC$_PAUSE_QUEUE: return pause_queue;
        case SJC$_RESET_QUEUE: return reset_queue;
        case SJC$_START_ACCOUNTING: return start_accounting;
        case SJC$_START_QUEUE: return start_queue;
        case SJC$_START_QUEUE_MANAGER: return start_queue_manager;
        case SJC$_STOP_ACCOUNTING: return stop_accounting;
        case SJC$_STOP_ALL_QUEUES_ON_NODE: return stop_all_queues_on_node;
        case SJC$_STOP_QUEUE: return stop_queue;
        case SJC$_STOP_QUEUE_MANAGER: return stop_queue_manager;
        case SJC$_SYNCHRONIZE_JOB: return synchronize_job;
        case SJC$_WRITE_ACCOUNTING: return write_accounting;
        default: fail(JBC$_INVFUNCOD);
    }
}

bool needs_running_manager(std::uint16_t function) {
    constexpr std::array<std::uint16_t, 5> exempt{SJC$_START_QUEUE_MANAGER, SJC$_DELETE_QUEUE_MANAGER,
                                                  SJC$_START_ACCOUNTING, SJC$_STOP_ACCOUNTING, SJC$_WRITE_ACCOUNTING};
    return std::ranges::count(exempt, function) == 0;
}

bool adds_to_database(std::uint16_t function) {
    constexpr std::array<std::uint16_t, 7> adding{SJC$_ENTER_FILE,      SJC$_CREATE_JOB,  SJC$_ADD_FILE,
                                                  SJC$_CREATE_QUEUE,    SJC$_DEFINE_FORM, SJC$_DEFINE_CHARACTERISTIC,
                                                  SJC$_WRITE_ACCOUNTING};
    return std::ranges::count(adding, function) != 0;
}

}  // namespace

Request::Request(wire::JobRequest message, const wire::Caller& sender, Machine& surroundings)
    : body(std::move(message)), caller(sender), machine(surroundings) {
    const wire::SjcFunction* function = wire::find_sjc_function(body.function);
    require(function != nullptr, JBC$_INVFUNCOD);
    std::erase_if(body.items, [&](const wire::JobItem& item) {
        const wire::SjcItem* spec = wire::find_sjc_item(item.code);
        require(spec != nullptr, JBC$_INVITMCOD);
        if (spec->type == SjcType::obsolete || !spec->is_valid_for(body.function)) {
            remark = spec->type == SjcType::obsolete ? JBC$_NOTMEANINGFUL : JBC$_ITMREMOVED;
            return true;
        }
        check_value(*spec, item);
        return false;
    });
    for (const std::uint16_t code : function->required) require(code == 0 || has(code), JBC$_MISREQPAR);
}

const wire::JobItem* Request::find(std::uint16_t code) const {
    const auto found = std::find_if(body.items.rbegin(), body.items.rend(),
                                    [&](const wire::JobItem& item) { return item.code == code; });
    return found != body.items.rend() ? &*found : nullptr;
}

const std::string& Request::text(std::uint16_t code) const {
    const wire::JobItem* item = find(code);
    if (item == nullptr) fail(JBC$_MISREQPAR);
    return item->value;
}

std::uint32_t Request::number(std::uint16_t code) const { return wire::from_bytes<std::uint32_t>(text(code)); }

Answer handle_request(State& state, wire::JobRequest message, const wire::Caller& caller, Machine& machine) {
    try {
        const Handler handler = handler_for(message.function);
        require(!needs_running_manager(message.function) || any_manager_runs(state), JBC$_JOBQUEDIS);
        const Request request(std::move(message), caller, machine);
        require(!adds_to_database(request.body.function) || machine.has_room_for_more(), JBC$_NOQUESPACE);
        Answer answer = handler(state, request);
        if (answer.reply.status == JBC$_NORMAL && !answer.reply.completion) answer.reply.status = request.remark;
        schedule(state);
        return answer;
    } catch (const Failure& failure) {
        return {.reply = {.status = failure.status}};
    }
}

}  // namespace vms::jobctl
