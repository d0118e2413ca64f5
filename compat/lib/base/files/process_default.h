#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/files/default_record.h"
#include "base/status/status.h"

namespace vms {

/// The default device and directory, as SHOW DEFAULT has them.
struct ProcessDefault {
    /// Fails with the RMS status if SYS$DISK has been given a bad value.
    static ProcessDefault current(const FileTranslator& translate);

    std::string device;
    std::string directory;
    /// The places that it stands for, if it is a search list.
    std::vector<std::string> members;
    bool exists = false;
};

/// What SET DEFAULT makes of a device, a directory, both, or a Linux path. Changes nothing. Fails with the RMS status.
DefaultRecord default_after(std::string_view spec, const FileTranslator& translate);

/// Makes it the working directory, for Linux programs. If it does not exist, that becomes a directory which has been
/// removed, so that they do not work on the files of the old one.
Status enter_directory(const DefaultRecord& record, const FileTranslator& translate);

}  // namespace vms
