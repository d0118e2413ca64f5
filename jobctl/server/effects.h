#pragma once

#include <jbcmsgdef.h>

#include "base/instance/instance.h"
#include "exec/loop/operator_log.h"
#include "server/file_deleter.h"
#include "server/outbox.h"

namespace vms::jobctl {

/// Does the action if it is one that a caller expects to find done as soon as it has its reply.
void record(const Instance& instance, const Action& action);

/// Does what a crash may have prevented.
void redo_outbox(const Instance& instance, Outbox& outbox, FileDeleter& deleter);

/// For work on the database as a whole, whose failure only the operator can mend.
template <typename Work>
Status logging_store_errors(const Work& work) {
    try {
        work();
        return SS$_NORMAL;
    } catch (const StoreError& error) {
        tell_operator(error.what(), Urgency::error);
        return JBC$_QMANNOTSTARTED;
    }
}

}  // namespace vms::jobctl
