#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/files/files.h"
#include "base/status/status.h"
#include "base/time/time.h"
#include "wire/fields.h"

// $SNDJBC on the wire. The library does what needs the caller's context: logical names, files, time zone.

namespace vms::wire {

/// A BoundFile that can be sent and stored.
struct FileReference : BoundFile {
    VMS_FIELDS(path, specification, device, inode, directory_inode, birth_time, blocks, handle, modified, links,
               is_symbolic_link, was_copied_up)
    bool operator==(const FileReference& other) const { return fields() == other.fields(); }
};

struct JobItem {
    std::uint16_t code = 0;
    /// An absolute time is an Instant, and a delta negative. An output item has its buffer's length.
    std::string value;
    VMS_FIELDS(code, value)
};

struct JobRequest {
    std::uint16_t function = 0;
    std::vector<JobItem> items;
    std::optional<FileReference> file;
    bool may_delete_file = false;  ///< For an early JBC$_DELACCESS; the deletion itself has the user's rights.
    /// SJC$_LOG_SPECIFICATION or SJC$_QUEUE_DIRECTORY as a Linux path, if the caller could resolve it.
    std::string path;
    std::string home;
    VMS_FIELDS(function, items, file, may_delete_file, path, home)
};

struct JobReply {
    Status status;
    std::uint32_t entry = 0;
    std::string text;    ///< SJC$_JOB_STATUS_OUTPUT, up to any time in it.
    Instant held_until;  ///< That time, which the library shows in the caller's zone.
    std::optional<Status> completion;
    VMS_FIELDS(status, entry, text, held_until, completion)
};

}  // namespace vms::wire
