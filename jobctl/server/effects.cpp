#include "server/effects.h"

#include "exec/loop/operator_log.h"
#include "exec/notices/accounting_file.h"
#include "exec/notices/terminals.h"

namespace vms::jobctl {

void record(const Instance& instance, const Action& action) {
    if (const auto* entry = std::get_if<AccountingRecord>(&action)) append_accounting(instance, *entry);
    if (std::holds_alternative<NewAccountingFile>(action)) start_new_accounting_file(instance);
    if (const auto* message = std::get_if<TellOperator>(&action)) tell_operator(message->text);
    if (const auto* notice = std::get_if<Notify>(&action)) notify_terminals(*notice);
}

void redo_outbox(const Instance& instance, Outbox& outbox, FileDeleter& deleter) {
    std::vector<AccountingRecord> records;
    for (const OutboxEntry& entry : outbox.take_loaded()) {
        if (entry.accounting) records.push_back(*entry.accounting);
        if (entry.deletion) deleter.redo(*entry.deletion);
    }
    append_missing_accounting(instance, records);
}

}  // namespace vms::jobctl
