#pragma once

#include <atomic>
#include <deque>
#include <mutex>

#include "psm/devices/device.h"
#include "psm/user_routines.h"
#include "smb/items.h"
#include "smb/link.h"

namespace vms::symbiont {

// These unwind a task when the controller sends STOP_TASK or RESET_STREAM.
struct TaskStopped {};
struct StreamReset {};

/// A print stream's dealings with the job controller and with the program's routines. Whatever a task waits for,
/// it waits here, so it can always be stopped.
class StreamControl final : public DeviceWaits {
public:
    StreamControl(std::uint32_t index, std::size_t work_area_size);

    // Any thread may call these three.
    void post(Request request);
    void complete_pending(Status status);
    /// As the program's routines see it.
    [[nodiscard]] std::string item(std::uint16_t code) const;

    /// Waits for a request while there is no task.
    Request next_request();
    /// Makes a request's items the current ones, and tells the program's routines about it.
    Status announce(const Request& request);
    void report(wire::SymbiontNotice notice) const;
    void set_device_status(std::uint32_t status) { device_status_ = status; }
    [[nodiscard]] std::uint32_t device_status() const { return device_status_; }
    [[nodiscard]] const Items& items() const { return items_; }
    UserRoutines& routines() { return routines_; }

    /// Throws if the task is to stop.
    void check() {
        if (has_news_) obey();
    }
    /// The status of a routine that returned PSM$_PENDING.
    Status await_completion(std::uint32_t routine);

    [[nodiscard]] bool pause_is_asked() const { return pause_asked_; }
    /// Answers PAUSE_TASK, or tells of a pause of the symbiont's own, and waits for RESUME_TASK.
    void pause();
    /// The items of a RESUME_TASK that has yet to be acted on.
    std::optional<Items> take_resumption() { return std::exchange(resumption_, std::nullopt); }
    [[nodiscard]] bool has_resumption() const { return resumption_.has_value(); }
    void answer_resumption();
    /// Returns STOP_TASK's condition, if the task was stopped.
    std::optional<Status> end_task();

    bool ready(int fd, short events, int milliseconds) override;
    bool must_stop() override;
    void stall(std::string_view why) override;
    void flow() override;
    void pause_here() override;
    void note_lost_output() override;
    void watch_connection(int fd) override { connection_ = fd; }

private:
    std::optional<Request> take();
    bool sleep(int fd, short events, int milliseconds);
    void wake();
    void read_requests();
    void obey();
    std::optional<Status> take_completion();

    std::uint32_t index_;
    UserRoutines routines_;
    UniqueFd wakeups_;
    std::atomic<bool> has_news_ = false;

    mutable std::mutex mutex_;
    std::deque<Request> requests_;
    std::deque<Status> completions_;
    Items items_;  ///< Changed under the lock, by the stream's thread alone.

    Items stream_items_;
    std::deque<Request> deferred_;
    std::uint32_t device_status_ = 0;
    std::size_t abandoned_completions_ = 0;
    std::optional<Items> resumption_;
    std::optional<Status> stop_condition_;
    int connection_ = -1;
    bool stop_is_new_ = false;
    bool reset_asked_ = false;
    bool pause_asked_ = false;
    bool paused_ = false;
    bool owes_resumption_ = false;
};

}  // namespace vms::symbiont
