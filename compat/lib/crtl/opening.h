#pragma once

#include <sys/types.h>

#include <cstdarg>
#include <cstdint>
#include <string>

#include "base/files/spec_syntax.h"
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
    bool maximizes_version = false;
    bool supersedes = false;
    std::uint8_t sharing = 0;  ///< FAB$B_SHR
};

struct OpenedFile {
    UniqueFd fd;
    std::string path;
    Disk disk;
};

/// Opens a file by its VMS or Linux name. O_TRUNC makes a new version, as on OpenVMS. A `mode` of 0 is the default.
OpenedFile open_file(const char* name, int flags, mode_t mode, const Keywords& keywords);

/// The device by which the file now open on a descriptor was reached.
void note_disk(int fd, const Disk& disk);
Disk disk_of_descriptor(int fd);

bool is_opened_by_name(int fd);

bool may_remove_open_files();

}  // namespace vms::crtl
