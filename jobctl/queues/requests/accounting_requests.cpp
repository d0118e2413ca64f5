#include "queues/model/nodes.h"
#include "queues/requests/handlers.h"
#include "queues/rules/accounting.h"

namespace vms::jobctl {

Answer start_accounting(State& state, const Request& request) {
    require_operator(request);
    if (request.has(SJC$_ACCOUNTING_TYPES)) {
        state.edit_master().accounting_types |= request.number(SJC$_ACCOUNTING_TYPES);
    } else {
        state.edit_master().accounting_on = true;
    }
    if (request.has(SJC$_NEW_VERSION)) state.actions.emplace_back(NewAccountingFile{node_of(state, request.caller)});
    return {};
}

Answer stop_accounting(State& state, const Request& request) {
    require_operator(request);
    if (request.has(SJC$_ACCOUNTING_TYPES)) {
        state.edit_master().accounting_types &= ~request.number(SJC$_ACCOUNTING_TYPES);
    } else {
        state.edit_master().accounting_on = false;
    }
    return {};
}

Answer write_accounting(State& state, const Request& request) {
    account_for(state, {.type = AccountingRecord::Type::message,
                        .user = request.user(),
                        .text = request.text(SJC$_ACCOUNTING_MESSAGE),
                        .node = node_of(state, request.caller)});
    return {};
}

}  // namespace vms::jobctl
