#pragma once

#include <sys/types.h>

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "base/files/file_spec.h"
#include "base/instance/instance.h"

namespace vms::jobctl {

/// The path of `SYS$SYSTEM:processor.EXE`. Anything but a plain file name gives RMS$_FNM.
Result<std::string> find_symbiont_image(std::string_view processor, const Translator& translate);

/// Starts the image in a session of its own, to be killed when the calling thread ends. Its standard output and
/// error are the operator's log. Returns -1 and sets errno if it cannot.
pid_t start_symbiont(const std::string& image, const Instance& instance, std::uint32_t base_priority);

/// What a queue's device name stands for, such as `tcp:printer:9100`; empty if nothing.
std::string find_device_target(std::string_view device_name, std::string_view queue, const Instance& instance,
                               const std::map<std::string, std::string>& devices, const Translator& translate);

}  // namespace vms::jobctl
