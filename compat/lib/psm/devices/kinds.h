#pragma once

#include "base/instance/device_target.h"
#include "base/linux/unique_fd.h"
#include "base/status/status.h"
#include "psm/devices/device.h"

// Each kind of device is opened with the PLACE of its target.

namespace vms::symbiont {

/// Why a target cannot be used.
struct BadTarget {
    std::string reason;
};

enum class Rendering { as_printed, pdf };

std::unique_ptr<Device> open_directory(const std::string& path, Rendering rendering, const std::string& queue,
                                       DeviceWaits& waits);
std::unique_ptr<Device> open_file(const std::string& path, DeviceWaits& waits);
std::unique_ptr<Device> open_tcp(const DeviceTarget& target, DeviceWaits& waits);
std::unique_ptr<Device> open_cups(const std::string& destination, Rendering rendering, const std::string& queue,
                                  DeviceWaits& waits);

/// The instance's directory for output that is on its way, closed to other users.
std::string spool_directory();

/// A file there that has no name.
UniqueFd make_scratch_file();

/// Writes a line in the controller's log.
void tell_controllers_log(std::string_view line);

/// Stalls the queue for as long as the disk refuses, or has little more room than the queues themselves need.
void write_at(int fd, std::uint64_t offset, std::string_view data, DeviceWaits& waits);

}  // namespace vms::symbiont
