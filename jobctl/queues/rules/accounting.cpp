#include "queues/rules/accounting.h"

#include <sjcdef.h>

namespace vms::jobctl {
namespace {

using Type = AccountingRecord::Type;

std::uint32_t types_needed_for(Type type) {
    switch (type) {
        case Type::batch: return SJC$M_ACCT_PROCESS | SJC$M_ACCT_BATCH;
        case Type::login_failure: return SJC$M_ACCT_LOGIN_FAILURE;
        case Type::print: return SJC$M_ACCT_PRINT;
        default: return SJC$M_ACCT_MESSAGE;
    }
}

}  // namespace

void account_for(State& state, AccountingRecord entry) {
    const std::uint32_t needed = types_needed_for(entry.type);
    if (!state.master().accounting_on || (state.master().accounting_types & needed) != needed) return;
    entry.time = state.now;
    state.actions.emplace_back(std::move(entry));
}

void account_for_run(State& state, const Job& job, const RunOutcome& outcome) {
    const Queue& queue = state.queue(job.queue);
    // A print job carries its counts through a requeue, and gets one record at its end.
    if (!queue.is_batch() && !outcome.ran_to_end && job.abort && job.abort->then == Abort::Then::requeue) return;
    account_for(state, {.type = !queue.is_batch()      ? Type::print
                                : outcome.login_failed ? Type::login_failure
                                                       : Type::batch,
                        .user = job.owner->user,
                        .text = job.name,
                        .entry = job.entry,
                        .queue = queue.name,
                        .submitted = job.submitted,
                        .started = job.started,
                        .status = outcome.conditions.front(),
                        .usage = outcome.usage,
                        .printed = job.progress.accounting,
                        .node = queue.host()});
}

}  // namespace vms::jobctl
