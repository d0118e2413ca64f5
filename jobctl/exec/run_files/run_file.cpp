#include "exec/run_files/run_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstring>
#include <system_error>

#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/linux/proc.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

/// Set aside when the file is made, so that a full disk cannot lose the outcome. The launch follows.
constexpr std::size_t record_size = 4096;

/// One byte, with room for one descriptor.
struct DescriptorMessage {
    char byte = 0;
    iovec data{&byte, sizeof byte};
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(int))> control{};
    msghdr header{.msg_iov = &data, .msg_iovlen = 1, .msg_control = control.data(), .msg_controllen = control.size()};
};

}  // namespace

const std::string& process_space() {
    // A namespace's number is soon used again, but not with the same start of its first process.
    static const std::string name = [] {
        struct stat space {};
        stat("/proc/self/ns/pid", &space);
        return fmt::format("{}{}/{}", boot_id(), space.st_ino, read_process_stat(1).value_or(ProcessStat()).started);
    }();
    return name;
}

UniqueFd create_run_file(const std::string& path, const Launch& launch) {
    UniqueFd file(open(path.c_str(), O_RDWR | O_CREAT | O_TRUNC | O_CLOEXEC, 0600));
    if (!file.is_open() || flock(file.get(), LOCK_EX | LOCK_NB) != 0 ||
        !write_all(file.get(), std::string(record_size, '\0') + wire::encode(launch))) {
        throw std::system_error(errno, std::generic_category(), path);
    }
    return file;
}

std::optional<Launch> read_launch(int fd) {
    const std::string contents = load_contents(fd);
    return wire::decode<Launch>(std::string_view(contents).substr(std::min(record_size, contents.size())));
}

RunRecord read_run_record(int fd) {
    std::string bytes(record_size, '\0');
    if (pread(fd, bytes.data(), bytes.size(), 0) <= 0) return {};
    return wire::decode<RunRecord>(bytes).value_or(RunRecord{});
}

bool write_run_record(int fd, RunRecord record) {
    // A log whose name does not fit is left where it is, unprinted.
    if (wire::encode(record).size() > record_size) record.log.reset();
    return write_at(fd, 0, wire::encode(record));
}

bool send_run_file(int socket, int fd) {
    DescriptorMessage message;
    cmsghdr* part = CMSG_FIRSTHDR(&message.header);
    part->cmsg_len = CMSG_LEN(sizeof fd);
    part->cmsg_level = SOL_SOCKET;
    part->cmsg_type = SCM_RIGHTS;
    std::memcpy(CMSG_DATA(part), &fd, sizeof fd);
    return sendmsg(socket, &message.header, MSG_NOSIGNAL | MSG_DONTWAIT) > 0;
}

UniqueFd receive_run_file(int socket) {
    DescriptorMessage message;
    int fd = -1;
    if (recvmsg(socket, &message.header, MSG_CMSG_CLOEXEC) > 0 && message.header.msg_controllen != 0) {
        std::memcpy(&fd, CMSG_DATA(CMSG_FIRSTHDR(&message.header)), sizeof fd);
    }
    return UniqueFd(fd);
}

}  // namespace vms::jobctl
