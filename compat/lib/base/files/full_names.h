#pragma once

#include <cstdint>
#include <string>

#include "base/files/identity.h"
#include "base/files/spec_syntax.h"
#include "base/files/versioned_path.h"

namespace vms {

/// The full VMS form of a path, which need not exist. The name is in upper case unless that could mean another file.
std::string to_specification(const std::string& path, const Disk& disk = {});

/// The same for a version whose number is known.
std::string to_specification(const VersionedPath& file, std::uint32_t number, bool has_one_spelling, const Disk& disk);

/// `identify_for_good`, with the specification.
Result<BoundFile> bind_file(const std::string& path);

}  // namespace vms
