#include "exec/run_file.h"

#include <unistd.h>

#include "wire/codec.h"

namespace vms::jobctl {

RunRecord read_run_record(int fd) {
    std::string bytes(run_file_size, '\0');
    if (pread(fd, bytes.data(), bytes.size(), 0) <= 0) return {};
    return wire::decode<RunRecord>(bytes).value_or(RunRecord{});
}

bool write_run_record(int fd, RunRecord record) {
    // A log whose name does not fit is left where it is, unprinted.
    if (wire::encode(record).size() > run_file_size) record.log.reset();
    const std::string bytes = wire::encode(record);
    return pwrite(fd, bytes.data(), bytes.size(), 0) == std::ssize(bytes);
}

}  // namespace vms::jobctl
