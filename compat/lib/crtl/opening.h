#pragma once

#include <sys/types.h>

#include <cstdarg>
#include <string>

#include "base/linux/unique_fd.h"

namespace vms::crtl {

/// What the RMS keywords after `fopen`'s or `open`'s usual arguments ask for.
struct Keywords {
    Keywords() = default;
    /// Reads strings up to a null pointer. Fails with SS$_BADPARAM for one that DEC C would refuse.
    explicit Keywords(va_list list);

    std::string defaults;
    const char* queue = nullptr;  ///< That the file goes to when it is closed.
    bool deletes_on_close = false;
    bool keeps_existing = false;
};

struct OpenedFile {
    UniqueFd fd;
    std::string path;
};

/// Opens a file by its VMS or Linux name. O_TRUNC makes a new version, as on OpenVMS. A `mode` of 0 is the default.
OpenedFile open_file(const char* name, int flags, mode_t mode, const Keywords& keywords);

}  // namespace vms::crtl
