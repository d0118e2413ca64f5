#pragma once

#include <memory>

#include "psm/devices/device.h"
#include "psm/stream_control.h"

namespace vms::symbiont {

/// The output filter and the output routine: the program's where it has them, else the queue's device.
class Output {
public:
    Output(StreamControl& stream_control, std::size_t buffer_size)
        : stream_control_(stream_control), buffer_size_(buffer_size) {}

    /// Returns the device status.
    std::uint32_t open(const std::string& device_target);
    void close();

    void begin_task(const Document& document, std::optional<std::uint64_t> resume_at);
    void write(std::string_view data, DataKind kind);
    /// See `Device::secure`.
    std::optional<std::uint64_t> secure();
    void end_task(void (Device::*ending)());
    void cancel();
    void abandon_job();

    std::uint32_t take_write_count() { return std::exchange(writes_, 0); }

private:
    void write_buffer(std::string_view data, DataKind kind);
    Device& device_for_task();

    StreamControl& stream_control_;
    std::size_t buffer_size_;
    std::string target_;
    std::unique_ptr<Device> device_;
    bool is_open_ = false;
    std::optional<Document> document_;  ///< Until the device has been told of it.
    std::optional<std::uint64_t> resume_at_;
    std::uint32_t writes_ = 0;
};

}  // namespace vms::symbiont
