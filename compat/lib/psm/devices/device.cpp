#include "psm/devices/device.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <smbmsgdef.h>
#include <sys/stat.h>
#include <sys/statvfs.h>

#include <chrono>

#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/status/status.h"
#include "base/text/text.h"
#include "psm/devices/kinds.h"

namespace vms::symbiont {
namespace {

constexpr int first_retry_ms = 50;
constexpr int max_retry_doublings = 5;
constexpr int patience_ms = 2000;

std::unique_ptr<Device> open_target(const std::string& target, const std::string& queue, DeviceWaits& waits) {
    if (target.empty()) throw BadTarget{"its device is neither in the configuration nor a system logical name"};
    const std::optional<DeviceTarget> parsed = DeviceTarget::parse(target);
    if (!parsed) throw BadTarget{fmt::format("{} is not {}", target, DeviceTarget::forms)};
    using enum DeviceTarget::Kind;
    switch (parsed->kind) {
        case text: return open_directory(parsed->place, Rendering::as_printed, queue, waits);
        case pdf: return open_directory(parsed->place, Rendering::pdf, queue, waits);
        case file: return open_file(parsed->place, waits);
        case tcp: return open_tcp(*parsed, waits);
        case cups: return open_cups(parsed->place, Rendering::pdf, queue, waits);
        default: return open_cups(parsed->place, Rendering::as_printed, queue, waits);
    }
}

bool would_crowd_instance(int fd, std::size_t size) {
    constexpr std::uint64_t usual_margin = 16 << 20;
    struct statvfs disk {};
    if (fstatvfs(fd, &disk) != 0 || disk.f_blocks == 0) return false;
    if (disk.f_bavail * disk.f_frsize >= size + std::min(usual_margin, disk.f_blocks * disk.f_frsize / 8)) return false;
    struct stat file {};
    struct stat root {};
    return fstat(fd, &file) == 0 && stat(Instance::current().root().c_str(), &root) == 0 && file.st_dev == root.st_dev;
}

}  // namespace

void tell_controllers_log(std::string_view line) { (void)write_all(STDERR_FILENO, printable(line) + '\n'); }

void DeviceWaits::retry_later(std::string_view why, int& failures) {
    stall(why);
    ready(-1, 0, first_retry_ms << std::min(failures++, max_retry_doublings));
}

void DeviceWaits::await(int fd, short events, std::string_view why) {
    const auto limit = std::chrono::steady_clock::now() + std::chrono::milliseconds(patience_ms);
    while (!ready(fd, events, patience_ms)) {
        if (std::chrono::steady_clock::now() >= limit) stall(why);
    }
}

std::uint32_t Device::status() const { return SMBMSG$M_LOWERCASE; }

std::unique_ptr<Device> open_device(const std::string& target, const std::string& queue, DeviceWaits& waits) {
    try {
        return open_target(target, queue, waits);
    } catch (const BadTarget& bad) {
        tell_controllers_log(fmt::format("queue {} cannot print: {}", queue, bad.reason));
        fail(SS$_NOSUCHDEV);
    }
}

std::string spool_directory() {
    std::string path = Instance::current().path("spool");
    (void)make_directories(path, S_IRWXU);
    return path;
}

UniqueFd make_scratch_file() {
    std::string path = spool_directory() + "/scratchXXXXXX";
    UniqueFd file(mkostemp(path.data(), O_CLOEXEC));
    if (!file.is_open()) throw BadTarget{path + ": " + error_text(errno)};
    unlink(path.c_str());
    return file;
}

void write_at(int fd, std::uint64_t offset, std::string_view data, DeviceWaits& waits) {
    int failures = 0;
    while (!data.empty()) {
        if (would_crowd_instance(fd, data.size())) {
            waits.retry_later("the disk that holds the queues is nearly full", failures);
            continue;
        }
        const ssize_t count = pwrite(fd, data.data(), data.size(), static_cast<off_t>(offset));
        if (count < 0) {
            waits.retry_later("cannot write its output: " + error_text(errno), failures);
            continue;
        }
        offset += count;
        data.remove_prefix(count);
    }
    if (failures != 0) waits.flow();
}

}  // namespace vms::symbiont
