#pragma once

#include <libdef.h>
#include <strdef.h>

#include "base/status/status.h"

namespace vms {

/// `LIB$STOP`, for a library routine that signals its errors. The caller must hold no lock.
[[noreturn]] void stop_program(Status condition);

/// The STR$ routines signal the errors that the LIB$ routines return, so their callers do not check for any.
template <typename Work>
Status signalling(const Work& work) {
    Status error;
    try {
        return work() ? SS$_NORMAL : STR$_TRU;
    } catch (const Failure& failure) {
        error = failure.status;
    }
    stop_program(error == LIB$_INVSTRDES ? STR$_ILLSTRCLA : error == SS$_INSFMEM ? STR$_INSVIRMEM : error);
}

}  // namespace vms
