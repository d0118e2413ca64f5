#pragma once

#include <string>
#include <string_view>

#include "base/files/identity.h"

// Finding a file that may have been renamed.

namespace vms {

/// Where the file is now, in its own directory or one that our commands have renamed files into. Otherwise RMS$_FNF.
Result<std::string> follow_file(const BoundFile& file);

/// As `follow_file`, and then among the directories near its own, where another node or Linux may have put it.
Result<std::string> trace_file(const BoundFile& file);

/// Opens the regular file that `trace_file` finds. The descriptor closes on exec.
Result<UniqueFd> open_bound_file(const BoundFile& file, int flags);

/// For a message, what has become of a file that `trace_file` cannot find.
std::string fate_of(const BoundFile& file);

constexpr std::size_t device_id_size = 16;
constexpr std::size_t file_id_size = 6;

/// The 28 bytes of NAM$T_DVI, NAM$W_FID and NAM$W_DID.
std::string file_identification(const BoundFile& file);

/// Looks for the file in the noted places. Without a file number, looks for the directory. Otherwise SS$_NOSUCHFILE.
Result<std::string> search_for_identification(std::string_view identification);

}  // namespace vms
