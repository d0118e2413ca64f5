#pragma once

#include <fabdef.h>

#include <cstdint>
#include <optional>

// What a Linux file cannot say about its records is in the extended attributes `user.vms.record_format` and
// `user.vms.carriage_control`.

namespace vms {

struct RecordFormat {
    std::uint8_t kind = FAB$C_STMLF;
    std::uint8_t attributes = FAB$M_CR;
    std::uint16_t longest = 0;
    /// Each record follows a word with its length, as on OpenVMS: for variable ones that cannot be lines.
    bool is_counted = false;
};

std::optional<RecordFormat> stored_format(int fd);
bool is_marked_as_fortran(int fd);

/// Returns whether the file system keeps it.
bool store_format(int fd, const RecordFormat& format);

}  // namespace vms
