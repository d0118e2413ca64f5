#include "psm/stream_control.h"

#include <fmt/core.h>
#include <poll.h>
#include <psmdef.h>
#include <smbmsgdef.h>
#include <sys/eventfd.h>

#include <array>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "psm/devices/kinds.h"
#include "psm/pages/page_selector.h"

namespace vms::symbiont {
namespace {

constexpr int forever = -1;

std::uint32_t function_for(std::uint16_t request) {
    switch (request) {
        case SMBMSG$K_PAUSE_TASK: return PSM$K_PAUSE_TASK;
        case SMBMSG$K_RESET_STREAM: return PSM$K_RESET_STREAM;
        case SMBMSG$K_RESUME_TASK: return PSM$K_RESUME_TASK;
        case SMBMSG$K_START_STREAM: return PSM$K_START_STREAM;
        case SMBMSG$K_START_TASK: return PSM$K_START_TASK;
        case SMBMSG$K_STOP_STREAM: return PSM$K_STOP_STREAM;
        default: return PSM$K_STOP_TASK;
    }
}

}  // namespace

StreamControl::StreamControl(std::uint32_t index, std::size_t work_area_size)
    : index_(index), routines_(index + 1, work_area_size), wakeups_(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) {
    require(wakeups_.is_open(), SS$_EXQUOTA);
}

void StreamControl::post(Request request) {
    const std::lock_guard lock(mutex_);
    requests_.push_back(std::move(request));
    has_news_ = true;
    wake();
}

void StreamControl::complete_pending(Status status) {
    const std::lock_guard lock(mutex_);
    completions_.push_back(status);
    wake();
}

std::string StreamControl::item(std::uint16_t code) const {
    const std::lock_guard lock(mutex_);
    return items_.text(code);
}

Request StreamControl::next_request() {
    reset_asked_ = false;
    while (deferred_.empty()) {
        if (std::optional<Request> request = take()) return std::move(*request);
        sleep(-1, 0, forever);
    }
    Request request = std::move(deferred_.front());
    deferred_.pop_front();
    return request;
}

Status StreamControl::announce(const Request& request) {
    {
        const std::lock_guard lock(mutex_);
        if (request.code == SMBMSG$K_START_STREAM) stream_items_ = Items(request.items);
        if (request.code == SMBMSG$K_START_STREAM || request.code == SMBMSG$K_START_TASK) items_ = stream_items_;
        items_.add(request.items);
    }
    return routines_.signal_all(function_for(request.code));
}

void StreamControl::report(wire::SymbiontNotice notice) const {
    notice.stream = index_;
    notify_controller(notice);
}

Status StreamControl::await_completion(std::uint32_t routine) {
    try {
        while (true) {
            if (const std::optional<Status> status = take_completion()) return *status;
            ready(-1, 0, forever);
        }
    } catch (...) {
        ++abandoned_completions_;
        if (routine == PSM$K_OUTPUT) {
            (void)routines_.signal(routine, PSM$K_CANCEL);
            // The routine may be using its buffer until it reports the cancelled write.
            while (!reset_asked_ && !take_completion() && abandoned_completions_ != 0) {
                sleep(-1, 0, forever);
                read_requests();
            }
        }
        throw;
    }
}

void StreamControl::pause() {
    answer_resumption();
    if (std::exchange(pause_asked_, false)) {
        report({.code = SMBMSG$K_PAUSE_TASK});
    } else {
        report({.code = SMBMSG$K_TASK_STATUS, .device_status = device_status_ | SMBMSG$M_PAUSE_TASK});
    }
    for (paused_ = true; paused_;) ready(-1, 0, forever);
}

void StreamControl::pause_here() {
    if (stop_condition_) throw TaskStopped{};
    pause();
    answer_resumption();
}

void StreamControl::note_lost_output() {
    connection_ = -1;
    report({.code = SMBMSG$K_TASK_STATUS, .has_lost_output = true});
}

void StreamControl::answer_resumption() {
    if (std::exchange(owes_resumption_, false)) report({.code = SMBMSG$K_RESUME_TASK});
}

std::optional<Status> StreamControl::end_task() {
    flow();
    answer_resumption();
    // The end of a task is the top of a page too.
    if (std::exchange(pause_asked_, false) && !reset_asked_) report({.code = SMBMSG$K_PAUSE_TASK});
    resumption_.reset();
    stop_is_new_ = paused_ = false;
    return std::exchange(stop_condition_, std::nullopt);
}

bool StreamControl::ready(int fd, short events, int milliseconds) {
    const bool is_ready = !has_news_ && sleep(fd, events, milliseconds);
    check();
    return is_ready;
}

bool StreamControl::must_stop() {
    read_requests();
    return stop_is_new_ || reset_asked_;
}

void StreamControl::stall(std::string_view why) {
    // A stopped task does not wait for a device in order to print its trailer.
    if (stop_condition_) throw TaskStopped{};
    if ((device_status_ & SMBMSG$M_STALLED) != 0) return;
    tell_controllers_log(fmt::format("queue {} stalled: {}", items_.text(SMBMSG$K_EXECUTOR_QUEUE), why));
    device_status_ |= SMBMSG$M_STALLED;
    report({.code = SMBMSG$K_TASK_STATUS, .device_status = device_status_});
}

void StreamControl::flow() {
    if ((device_status_ & SMBMSG$M_STALLED) == 0) return;
    device_status_ &= ~SMBMSG$M_STALLED;
    report({.code = SMBMSG$K_TASK_STATUS, .device_status = device_status_});
}

std::optional<Request> StreamControl::take() {
    const std::lock_guard lock(mutex_);
    has_news_ = requests_.size() > 1;
    if (requests_.empty()) return std::nullopt;
    Request request = std::move(requests_.front());
    requests_.pop_front();
    return request;
}

bool StreamControl::sleep(int fd, short events, int milliseconds) {
    std::array<pollfd, 3> sources{{{fd, events, 0}, {wakeups_.get(), POLLIN, 0}, {connection_, 0, 0}}};
    poll(sources.data(), sources.size(), milliseconds);
    if (sources[2].revents != 0) note_lost_output();
    eventfd_t count = 0;
    if (sources[1].revents != 0) eventfd_read(wakeups_.get(), &count);
    return sources[0].revents != 0;
}

void StreamControl::wake() { eventfd_write(wakeups_.get(), 1); }

void StreamControl::read_requests() {
    while (std::optional<Request> request = take()) {
        const std::uint16_t code = request->code;
        if (code == SMBMSG$K_PAUSE_TASK) {
            (void)announce(*request);
            paused_ ? report({.code = code}) : void(pause_asked_ = true);
        } else if (code == SMBMSG$K_RESUME_TASK) {
            (void)announce(*request);
            // A pause for a banner's sheet of paper comes before the file's first page has been positioned.
            if (!resumption_ || asks_for_positioning(Items(request->items))) resumption_ = Items(request->items);
            owes_resumption_ = true;
            // A task that never came to rest may be far from the top of a page.
            if (!paused_) answer_resumption();
            pause_asked_ = paused_ = false;
        } else if (code == SMBMSG$K_STOP_TASK) {
            (void)announce(*request);
            stop_is_new_ |= !stop_condition_;
            stop_condition_ = items_.has(SMBMSG$K_STOP_CONDITION) ? items_.number(SMBMSG$K_STOP_CONDITION) : SS$_ABORT;
            pause_asked_ = paused_ = false;
        } else {
            reset_asked_ |= code == SMBMSG$K_RESET_STREAM;
            deferred_.push_back(std::move(*request));
        }
    }
    if (stop_is_new_ || reset_asked_) has_news_ = true;
}

void StreamControl::obey() {
    read_requests();
    if (reset_asked_) throw StreamReset{};
    if (std::exchange(stop_is_new_, false)) throw TaskStopped{};
}

std::optional<Status> StreamControl::take_completion() {
    const std::lock_guard lock(mutex_);
    for (; abandoned_completions_ != 0 && !completions_.empty(); --abandoned_completions_) completions_.pop_front();
    if (completions_.empty()) return std::nullopt;
    const Status status = completions_.front();
    completions_.pop_front();
    return status;
}

}  // namespace vms::symbiont
