#pragma once

#include "io/device.h"
#include "sys/events/event_flags.h"

// A process's channels and their requests. One that cannot finish at once is left to a library thread.
// A channel number that is not assigned fails with SS$_IVCHAN or SS$_NOPRIV, as on OpenVMS.

namespace vms {

std::uint16_t assign_channel(std::unique_ptr<Device> device);
void deassign_channel(std::uint16_t channel);
void cancel_requests(std::uint16_t channel);
void queue_request(std::uint16_t channel, IoRequest request, const Completion& completion);
DeviceFacts facts_of_channel(std::uint16_t channel);

}  // namespace vms
