#pragma once

#include <cstdint>
#include <string_view>

#include "base/files/files.h"

// A symbiont may be root, and its task's file is a user's, who could put a link in its place. So the file that was
// checked stays open, and is what the program gets when it opens that name.

namespace vms {

void hold_task_file(std::uint32_t stream, const BoundFile& file, int fd);
void release_task_file(std::uint32_t stream);

/// Not open unless `name` is a held file's specification, path or identification.
UniqueFd open_task_file(std::string_view name, int flags);

}  // namespace vms
