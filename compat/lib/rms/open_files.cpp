#include "rms/open_files.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <sjcdef.h>

#include <array>
#include <limits>
#include <map>

#include "base/linux/fork_safe_mutex.h"
#include "client/controller_link.h"
#include "sys/queues/job_request_reader.h"
#include "wire/codec.h"

namespace vms {
namespace {

ForkSafeMutex mutex;
// Never destroyed: exit handlers close files.
auto& open_files = *new std::map<std::uint16_t, std::shared_ptr<OpenFile>>;

/// Each is a shared lock on a byte far beyond any data. It conflicts with the one whose number differs by 1.
enum class Claim : std::uint8_t { reads, forbids_reading, writes, forbids_writing };

struct flock lock_for(int claim, short type) {
    return {.l_type = type, .l_whence = SEEK_SET, .l_start = std::numeric_limits<off_t>::max() - 8 + claim, .l_len = 1};
}

void claim(int fd, Claim wanted) {
    struct flock own = lock_for(static_cast<int>(wanted), F_RDLCK);
    struct flock rival = lock_for(static_cast<int>(wanted) ^ 1, F_WRLCK);
    // A file system without locks is no reason to refuse the file.
    const bool has_locks = fcntl(fd, F_OFD_SETLK, &own) == 0 && fcntl(fd, F_OFD_GETLK, &rival) == 0;
    require(!has_locks || rival.l_type == F_UNLCK, RMS$_FLK);
}

}  // namespace

std::uint16_t add_open_file(std::shared_ptr<OpenFile> file) {
    const std::lock_guard lock(mutex);
    std::uint16_t identifier = 1;
    while (open_files.contains(identifier)) require(++identifier != 0, RMS$_DME);
    open_files[identifier] = std::move(file);
    return identifier;
}

std::shared_ptr<OpenFile> find_open_file(std::uint16_t identifier, Status if_unknown) {
    const std::lock_guard lock(mutex);
    require(open_files.contains(identifier), if_unknown);
    return open_files[identifier];
}

void remove_open_file(std::uint16_t identifier) {
    const std::lock_guard lock(mutex);
    open_files.erase(identifier);
}

void claim_file(int fd, std::uint8_t access, std::uint8_t sharing) {
    const bool writes = (access & (FAB$M_PUT | FAB$M_UPD | FAB$M_DEL | FAB$M_TRN)) != 0;
    if ((sharing & FAB$M_NIL) != 0 || (sharing == 0 && writes)) {
        sharing = 0;
    } else if (sharing == 0) {
        sharing = FAB$M_SHRGET;
    }
    claim(fd, Claim::reads);
    if (writes) claim(fd, Claim::writes);
    if (sharing == 0) claim(fd, Claim::forbids_reading);
    if ((sharing & (FAB$M_SHRPUT | FAB$M_SHRUPD | FAB$M_SHRDEL | FAB$M_UPI)) == 0) claim(fd, Claim::forbids_writing);
}

Status submit_file(const std::string& path, const char* queue, bool deletes) {
    const auto text_item = [](std::uint16_t code, std::string_view text) {
        return Item{static_cast<std::uint16_t>(text.size()), code, Address::of(text.data())};
    };
    std::vector items{text_item(SJC$_QUEUE, queue), text_item(SJC$_FILE_SPECIFICATION, path)};
    if (deletes) items.push_back({0, SJC$_DELETE_FILE});
    const std::string reply =
        call_controller(wire::Service::sndjbc, wire::encode(read_job_request(SJC$_ENTER_FILE, items)));
    return wire::decode<wire::JobReply>(reply).value_or(wire::JobReply{.status = SS$_PROTOCOL}).status;
}

}  // namespace vms
