#include "queues/requests/lookups.h"

#include "base/text/text.h"
#include "queues/model/access.h"
#include "queues/model/nodes.h"

namespace vms::jobctl {
namespace {

template <typename Record>
const Record& or_status(const Record* record, Status missing) {
    if (record == nullptr) fail(missing);
    return *record;
}

}  // namespace

bool any_manager_runs(const State& state) {
    return std::ranges::any_of(state.managers.by_id(),
                               [&](const auto& each) { return is_available(state, each.second); });
}

void require_running_manager(const State& state, const Queue& queue) {
    require(is_available(state, state.managers.at(queue.manager)), JBC$_JOBQUEDIS);
}

void require_operator(const Request& request) { require(request.user().has_any(PRV$M_OPER), JBC$_NOOPER); }

const Queue& named_queue(const State& state, const Request& request) {
    const Queue& queue = or_status(state.queues().find(request.text(SJC$_QUEUE)), JBC$_NOSUCHQUE);
    require_running_manager(state, queue);
    return queue;
}

const Queue& managed_queue(const State& state, const Request& request) {
    const Queue& queue = named_queue(state, request);
    require(may_manage(request.user(), queue), JBC$_NOPRIV);
    return queue;
}

const Queue& matching_queue(const State& state, const std::string& name, const Queue& source) {
    const Queue& queue = or_status(state.queues().find(name), JBC$_NODSTQUE);
    require(queue.is_batch() == source.is_batch(), JBC$_INCDSTQUE);
    require(queue.manager == source.manager, JBC$_TWOQMGRS);
    return queue;
}

const Queue& open_destination(const State& state, const Request& request, const Queue& source) {
    const Queue& queue = matching_queue(state, request.text(SJC$_DESTINATION_QUEUE), source);
    require(may_submit(request.user(), queue), JBC$_NOPRIV);
    require(!queue.is_closed || queue.id == source.id, JBC$_QUE_CLOSED);
    return queue;
}

std::string manager_name(const Request& request) {
    return request.has(SJC$_QUEUE_MANAGER_NAME) ? request.text(SJC$_QUEUE_MANAGER_NAME) : default_manager_name;
}

const Manager& running_manager(const State& state, const Request& request) {
    const Manager& manager = or_status(state.managers.find(manager_name(request)), JBC$_NOSUCHQMGR);
    require(is_available(state, manager), JBC$_JOBQUEDIS);
    return manager;
}

std::uint32_t form_in(const State& state, const wire::JobItem& item) {
    const bool by_name = item.code == SJC$_FORM_NAME || item.code == SJC$_DEFAULT_FORM_NAME;
    return or_status(by_name ? state.forms.find(item.value) : state.forms.find(number_of(item)), JBC$_NOSUCHFORM).id;
}

CharacteristicSet characteristics_in(const State& state, const Request& request, CharacteristicSet unchanged) {
    std::optional<CharacteristicSet> given;
    for (const wire::JobItem& item : request.body.items) {
        if (item.code == SJC$_NO_CHARACTERISTICS) given.emplace();
        if (item.code != SJC$_CHARACTERISTIC_NAME && item.code != SJC$_CHARACTERISTIC_NUMBER) continue;
        const Characteristic* found = item.code == SJC$_CHARACTERISTIC_NAME
                                          ? state.characteristics.find(item.value)
                                          : state.characteristics.find(number_of(item));
        const std::uint32_t number = or_status(found, JBC$_NOSUCHCHAR).id;
        if (!given) given.emplace();
        given->at(number / 64) |= std::uint64_t{1} << (number % 64);
    }
    return given.value_or(unchanged);
}

}  // namespace vms::jobctl
