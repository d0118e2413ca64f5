#pragma once

#include <memory>
#include <string>

#include "base/files/file_spec.h"
#include "rms/record_file.h"

namespace vms {

/// What a FAB's internal file identifier stands for. It has one record stream, whose identifier is the same.
struct OpenFile {
    std::unique_ptr<RecordFile> records;
    FoundFile identity;
    std::uint8_t access = 0;  ///< FAB$B_FAC
    std::uint32_t options = 0;
    bool is_disk_file = false;
    bool shares_writing = false;
    bool is_connected = false;
    std::optional<std::int64_t> current_record;
    bool is_after_find = false;
};

/// Fails with RMS$_DME if there are 65,535 already.
std::uint16_t add_open_file(std::shared_ptr<OpenFile> file);
std::shared_ptr<OpenFile> find_open_file(std::uint16_t identifier, Status if_unknown);
void remove_open_file(std::uint16_t identifier);

/// Prints the file, or runs it in batch, as FAB$M_SPL and FAB$M_SCF ask.
Status submit_file(const std::string& path, const char* queue, bool deletes);

}  // namespace vms
