#include "io/channels.h"

#include <poll.h>
#include <sys/eventfd.h>

#include <cstdlib>
#include <list>
#include <map>

#include "asts/threads.h"
#include "base/linux/unique_fd.h"
#include "caller/guarded.h"

namespace vms {
namespace {

constexpr std::uint16_t channel_step = 16;

struct Pending {
    IoRequest request;
    Completion completion;
};

struct Channel {
    std::unique_ptr<Device> device;
    std::list<Pending> pending;
};

struct Channels {
    std::map<std::uint16_t, Channel> assigned;
    UniqueFd nudge{eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)};
    bool has_thread = false;
};

Channels* the_channels = nullptr;

// A forked child starts with none.
ForkSafeMutex channels_mutex([] { the_channels = nullptr; });

void finish(const Pending& pending, const IoResult& result) {
    pending.completion.finish((result.status.value() & 0xFFFFU) | std::uint32_t{result.count} << 16U, result.detail);
}

/// Reads go in their order, and so do writes, but a write that is under way holds up no other.
void advance(Channel& channel) {
    bool read_waits = false;
    bool write_waits = false;
    std::erase_if(channel.pending, [&](Pending& each) {
        bool& kind_waits = each.request.is_read() ? read_waits : write_waits;
        if (kind_waits && (each.request.is_read() || each.request.is_write())) return false;
        std::optional<IoResult> result;
        try {
            result = channel.device->attempt(each.request);
        } catch (const Failure& failure) {
            result = {failure.status};
        }
        if (result) finish(each, *result);
        kind_waits |= !result && !each.request.has_begun;
        return result.has_value();
    });
}

bool attend(Device& device) try { return device.attend(); } catch (const Failure&) {
    return false;
}

[[noreturn]] void serve(Channels& channels) {
    while (true) {
        std::vector<pollfd> sources{{channels.nudge.get(), POLLIN}};
        Ticks limit = ticks_per_day;
        std::unique_lock lock(channels_mutex);
        for (auto& [number, channel] : channels.assigned) {
            if (attend(*channel.device)) sources.push_back(channel.device->event_source(nullptr));
            advance(channel);
            for (const Pending& each : channel.pending) {
                sources.push_back(channel.device->event_source(&each.request));
                if (each.request.deadline) limit = std::min(limit, each.request.deadline->ticks - Instant::now().ticks);
            }
        }
        lock.unlock();
        poll(sources.data(), sources.size(), static_cast<int>(std::max<Ticks>(limit, 0) * 1000 / ticks_per_second) + 1);
        eventfd_t nudges = 0;
        eventfd_read(channels.nudge.get(), &nudges);
    }
}

Channel& channel_at(std::uint16_t number) {
    require(number != 0, SS$_IVCHAN);
    require(the_channels != nullptr && the_channels->assigned.contains(number), SS$_NOPRIV);
    return the_channels->assigned.at(number);
}

void cancel(Channel& channel) {
    for (Pending& each : std::exchange(channel.pending, {})) {
        try {
            channel.device->cancel(each.request);
        } catch (const Failure&) {
            // The device is gone, and the request with it.
        }
        finish(each, {SS$_ABORT});
    }
    eventfd_write(the_channels->nudge.get(), 1);
}

/// Puts terminals back as they were and deletes temporary mailboxes. The program hears nothing more.
void deassign_all() {
    const LibraryCall call;
    std::map<std::uint16_t, Channel> all;
    const std::lock_guard lock(channels_mutex);
    if (the_channels != nullptr) all.swap(the_channels->assigned);
}

}  // namespace

std::uint16_t assign_channel(std::unique_ptr<Device> device) {
    const std::lock_guard lock(channels_mutex);
    if (the_channels == nullptr) {
        the_channels = new Channels;
        std::atexit(deassign_all);
    }
    std::uint16_t number = channel_step;
    while (the_channels->assigned.contains(number)) {
        number += channel_step;
        require(number != 0, SS$_NOIOCHAN);
    }
    the_channels->assigned[number].device = std::move(device);
    return number;
}

void deassign_channel(std::uint16_t channel) {
    // Destroyed after the lock is released, since deleting a mailbox's name may wait for the controller.
    std::unique_ptr<Device> device;
    const std::lock_guard lock(channels_mutex);
    cancel(channel_at(channel));
    device = std::move(the_channels->assigned.extract(channel).mapped().device);
}

void cancel_requests(std::uint16_t channel) {
    const std::lock_guard lock(channels_mutex);
    cancel(channel_at(channel));
}

void queue_request(std::uint16_t channel, IoRequest request, const Completion& completion) {
    const std::lock_guard lock(channels_mutex);
    Channel& target = channel_at(channel);
    target.device->accept(request);
    target.pending.push_back({std::move(request), completion});
    const bool is_alone = target.pending.size() == 1;
    const bool is_plain_transfer = target.pending.back().request.is_read() || target.pending.back().request.is_write();
    advance(target);
    if (target.pending.empty() && is_alone && is_plain_transfer) return;
    if (!std::exchange(the_channels->has_thread, true))
        start_library_thread([channels = the_channels] { serve(*channels); });
    eventfd_write(the_channels->nudge.get(), 1);
}

DeviceFacts facts_of_channel(std::uint16_t channel) {
    const std::lock_guard lock(channels_mutex);
    return channel_at(channel).device->facts();
}

}  // namespace vms
