#include "server/effects.h"

#include <fmt/core.h>

#include "base/linux/user_rights.h"
#include "base/messages/messages.h"
#include "exec/loop/operator_log.h"
#include "exec/notices/accounting_file.h"
#include "exec/notices/terminals.h"

namespace vms::jobctl {
namespace {

Status carry_out(const DeleteFile& deletion) {
    return with_rights_of(deletion.user.uid, deletion.user.gid, [&] { return delete_file(deletion.file); });
}

}  // namespace

void record(const Instance& instance, const Action& action) {
    if (const auto* entry = std::get_if<AccountingRecord>(&action)) append_accounting(instance, *entry);
    if (std::holds_alternative<NewAccountingFile>(action)) start_new_accounting_file(instance);
    if (const auto* message = std::get_if<TellOperator>(&action)) tell_operator(message->text);
    if (const auto* notice = std::get_if<Notify>(&action)) notify_terminals(*notice);
    if (const auto* doomed = std::get_if<DeleteFile>(&action)) {
        const Status status = carry_out(*doomed);
        if (!status.ok()) tell_operator(fmt::format("cannot delete {}: {}", doomed->file.path, message_line(status)));
    }
}

void redo_outbox(const Instance& instance, Outbox& outbox) {
    std::vector<AccountingRecord> records;
    for (const OutboxEntry& entry : outbox.take_loaded()) {
        if (entry.accounting) records.push_back(*entry.accounting);
        // It is most likely gone already.
        if (entry.deletion) (void)carry_out(*entry.deletion);
    }
    append_missing_accounting(instance, records);
}

}  // namespace vms::jobctl
