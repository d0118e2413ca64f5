// A process takes streams from the moment it is started. Their requests wait until SMB$INITIALIZE says how many it
// can serve, and those beyond that number move to another process.

#include "exec/symbionts/symbiont_host.h"

#include <fmt/core.h>
#include <jbcmsgdef.h>
#include <smbmsgdef.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <list>

#include "base/instance/device_target.h"
#include "base/linux/io.h"
#include "base/messages/messages.h"
#include "exec/loop/operator_log.h"
#include "exec/symbionts/symbiont_launch.h"
#include "exec/symbionts/symbiont_socket.h"

namespace vms::jobctl {
namespace {

using OrderKind = wire::SymbiontOrder::Kind;

struct Stream {
    std::string queue;
    std::vector<SymbiontRequest> unsent;
    std::map<std::uint16_t, EventLoop::Watch> owed;  ///< Each unanswered request that has a time limit.
    bool has_task = false;
    bool stalled = false;

    [[nodiscard]] bool is_closing() const {
        return owed.contains(SMBMSG$K_STOP_STREAM) || owed.contains(SMBMSG$K_RESET_STREAM);
    }
};

struct Process {
    pid_t pid = 0;
    std::string image;
    std::string route;  ///< None until SMB$INITIALIZE.
    std::size_t stream_limit = SMBMSG$K_ARCH_MAX_STREAMS;
    std::map<std::uint32_t, Stream> streams;
    EventLoop::Watch ended;
    EventLoop::Watch deadline;  ///< For initialising, and later for exiting.

    /// A symbiont exits with its last stream, so one whose streams are all closing takes no more.
    [[nodiscard]] bool has_room() const {
        return streams.size() < stream_limit &&
               std::ranges::any_of(streams, [](const auto& each) { return !each.second.is_closing(); });
    }
};

/// Empty for a request that a symbiont may take any time over.
std::string_view name_if_timed(std::uint16_t request) {
    switch (request) {
        case SMBMSG$K_START_STREAM: return "START_STREAM";
        case SMBMSG$K_STOP_STREAM: return "STOP_STREAM";
        case SMBMSG$K_RESET_STREAM: return "RESET_STREAM";
        case SMBMSG$K_STOP_TASK: return "STOP_TASK";
        default: return {};
    }
}

std::string describe_end(int wait_status) {
    if (WIFEXITED(wait_status)) return fmt::format("exited with code {}", WEXITSTATUS(wait_status));
    return fmt::format("was ended by signal {} ({})", WTERMSIG(wait_status), strsignal(WTERMSIG(wait_status)));
}

}  // namespace

class SymbiontHost::Processes {
public:
    Processes(Surroundings surroundings, Listener listener)
        : around_(std::move(surroundings)),
          listener_(std::move(listener)),
          socket_(around_.loop, around_.instance, [this] { receive(); }) {}

    ~Processes() { end_all(); }

    void end_all() {
        for (const auto& [pid, process] : processes_) kill(-pid, SIGKILL);
        for (const auto& [pid, process] : processes_) waitpid(pid, nullptr, 0);
        processes_.clear();
        failed_starts_.clear();
    }

    void send(const SymbiontRequest& request) {
        for (auto& [pid, process] : processes_) {
            for (auto& [index, stream] : process.streams) {
                if (stream.queue == request.queue) return deliver(process, index, request);
            }
        }
        if (request.code == SMBMSG$K_START_STREAM) open_stream(request);
    }

private:
    void open_stream(const SymbiontRequest& request) {
        const Result<std::string> image = find_symbiont_image(request.processor, around_.translate_image_name);
        if (!image.ok()) return cannot_start(request, image.status(), message_line(image.status()));
        auto shared = std::ranges::find_if(
            processes_, [&](const auto& each) { return each.second.image == *image && each.second.has_room(); });
        if (shared == processes_.end()) {
            const pid_t pid = start_symbiont(*image, around_.instance, request.base_priority);
            if (pid < 0) return cannot_start(request, JBC$_SYMCREPRC, error_text(errno));
            shared = processes_.emplace(pid, Process{.pid = pid, .image = *image}).first;
            shared->second.ended = around_.loop.when_ended(pid, [this, pid] { bury(pid); });
            set_deadline(shared->second, "did not call SMB$INITIALIZE in time");
            if (listener_.on_start) listener_.on_start(pid);
        }
        Process& process = shared->second;
        std::uint32_t index = 0;
        while (process.streams.contains(index)) ++index;
        process.streams[index].queue = request.queue;
        deliver(process, index, request);
    }

    void cannot_start(const SymbiontRequest& request, Status status, std::string_view why) {
        tell_operator(fmt::format("queue {} stopped: cannot run the symbiont SYS$SYSTEM:{}.EXE: {}", request.queue,
                                  request.processor, why));
        const auto notice = failed_starts_.emplace(failed_starts_.end());
        *notice = around_.loop.after(0, [this, notice, status, queue = request.queue] {
            failed_starts_.erase(notice);
            listener_.on_lost(queue, status);
        });
    }

    void deliver(Process& process, std::uint32_t index, const SymbiontRequest& request) {
        Stream& stream = process.streams.at(index);
        if (process.route.empty()) return stream.unsent.push_back(request);
        wire::SymbiontOrder order{.stream = static_cast<std::uint8_t>(index),
                                  .code = request.code,
                                  .entry = request.entry,
                                  .file = request.file,
                                  .submitter = request.submitter,
                                  .reruns = request.reruns,
                                  .output_limit = request.submitter.uid != geteuid() ? around_.output_limit : 0};
        std::string device_name;
        for (const SymbiontItem& item : request.items) {
            order.items.push_back({item.code, item.value});
            if (item.code == SMBMSG$K_DEVICE_NAME) device_name = item.value;
        }
        if (request.code == SMBMSG$K_START_STREAM) {
            order.device_target = find_device_target(device_name, request.queue, around_.instance, around_.devices,
                                                     around_.translate_system_name);
            if (is_telnet_symbiont(request.processor)) {
                const std::string address =
                    telnet_target(order.device_target.empty() ? device_name : order.device_target);
                if (!address.empty() && !DeviceTarget::parse(order.device_target)) order.device_target = address;
            }
        }
        stream.has_task |= request.code == SMBMSG$K_START_TASK;
        if (request.code == SMBMSG$K_STOP_TASK && !stream.has_task) return;
        if (!name_if_timed(request.code).empty() && !stream.owed.contains(request.code)) {
            await_answer(process, stream, request.code);
        }
        socket_.send(process.route, order);
    }

    void await_answer(Process& process, Stream& stream, std::uint16_t request) {
        stream.owed[request] = around_.loop.after(around_.reply_time_limit, [this, &process, &stream, request] {
            // Trailer pages wait for a stalled device; RESET_STREAM is the operator's way out.
            if (stream.stalled && request == SMBMSG$K_STOP_TASK) return await_answer(process, stream, request);
            end(process, fmt::format("did not answer {} for {} in time", name_if_timed(request), stream.queue));
        });
    }

    void set_deadline(Process& process, const char* offence) {
        process.deadline =
            around_.loop.after(around_.reply_time_limit, [this, &process, offence] { end(process, offence); });
    }

    void receive() {
        constexpr int most_at_once = 64;
        for (int count = 0; count < most_at_once; ++count) {
            const std::optional<SymbiontSocket::Arrival> arrival = socket_.receive();
            if (!arrival) return;
            hear(*arrival);
        }
    }

    void hear(const SymbiontSocket::Arrival& arrival) {
        const auto sender = processes_.find(arrival.sender);
        if (sender == processes_.end()) return socket_.send(arrival.route, {.kind = OrderKind::refusal});
        Process& process = sender->second;
        const std::optional<wire::SymbiontNotice>& notice = arrival.notice;
        if (!notice || (notice->stream_limit != 0) != process.route.empty()) {
            return end(process, "sent a malformed message", JBC$_INVMSG);
        }
        if (process.route.empty()) return initialise(process, arrival.route, notice->stream_limit);
        if (notice->code < SMBMSG$K_PAUSE_TASK || notice->code > SMBMSG$K_TASK_STATUS) {
            return end(process, fmt::format("sent the unknown request code {}", notice->code), JBC$_INVMSG);
        }
        socket_.send(process.route, {.kind = OrderKind::confirmation});
        if (process.streams.contains(notice->stream)) pass_on(process, *notice);
    }

    void initialise(Process& process, const std::string& route, std::uint32_t stream_limit) {
        process.route = route;
        process.stream_limit = std::min<std::size_t>(stream_limit, process.stream_limit);
        process.deadline = nullptr;
        socket_.send(route, {.kind = OrderKind::confirmation});
        std::vector<SymbiontRequest> surplus;
        for (auto& [index, stream] : process.streams) {
            for (const SymbiontRequest& request : std::exchange(stream.unsent, {})) {
                index < stream_limit ? deliver(process, index, request) : surplus.push_back(request);
            }
        }
        process.streams.erase(process.streams.lower_bound(stream_limit), process.streams.end());
        for (const SymbiontRequest& request : surplus) send(request);
    }

    void pass_on(Process& process, const wire::SymbiontNotice& notice) {
        Stream& stream = process.streams.at(notice.stream);
        const SymbiontReport report{.queue = stream.queue,
                                    .code = static_cast<std::uint16_t>(notice.code),
                                    .accounting = {notice.pages, notice.reads, notice.writes},
                                    .checkpoint = notice.checkpoint,
                                    .device_status = notice.device_status,
                                    .errors = notice.errors,
                                    .blocks_done = notice.blocks_done,
                                    .has_lost_output = notice.has_lost_output};
        if (notice.device_status) stream.stalled = (*notice.device_status & SMBMSG$M_STALLED) != 0;
        if (report.code == SMBMSG$K_START_STREAM) stream.owed.erase(report.code);
        if (report.code == SMBMSG$K_STOP_TASK || report.code == SMBMSG$K_TASK_COMPLETE) {
            stream.has_task = false;
            stream.owed.erase(SMBMSG$K_STOP_TASK);
        }
        if (report.code == SMBMSG$K_STOP_STREAM || report.code == SMBMSG$K_RESET_STREAM) {
            const bool was_asked = stream.is_closing();
            process.streams.erase(notice.stream);
            if (process.streams.empty()) set_deadline(process, "did not exit after its last stream");
            if (!was_asked) return lose(report.queue, process, "closed the stream unasked", JBC$_INVMSG);
        }
        listener_.on_report(report);
    }

    void lose(const std::string& queue, const Process& process, std::string_view what, Status why) const {
        tell_operator(
            fmt::format("queue {} stopped: symbiont {} (process {}) {}", queue, process.image, process.pid, what));
        listener_.on_lost(queue, why);
    }

    void end(Process& process, const std::string& offence, Status why = JBC$_SYMDEL) {
        kill(-process.pid, SIGKILL);
        process.deadline = nullptr;
        const auto streams = std::exchange(process.streams, {});
        if (streams.empty()) tell_operator(fmt::format("symbiont {} {}, and was ended", process.image, offence));
        for (const auto& [index, stream] : streams) lose(stream.queue, process, offence + ", and was ended", why);
    }

    void bury(pid_t pid) {
        const Process process = std::move(processes_.extract(pid).mapped());
        // What it started for an unfinished task must not go on beside the task's next run.
        if (!process.streams.empty()) kill(-pid, SIGKILL);
        int wait_status = 0;
        waitpid(pid, &wait_status, 0);
        for (const auto& [index, stream] : process.streams) {
            if (stream.is_closing() && wait_status == 0) {
                listener_.on_report({.queue = stream.queue, .code = SMBMSG$K_STOP_STREAM});
            } else {
                lose(stream.queue, process, describe_end(wait_status), JBC$_SYMDEL);
            }
        }
    }

    Surroundings around_;
    Listener listener_;
    SymbiontSocket socket_;
    std::map<pid_t, Process> processes_;
    std::list<EventLoop::Watch> failed_starts_;
};

SymbiontHost::SymbiontHost(Surroundings surroundings, Listener listener)
    : processes_(std::make_unique<Processes>(std::move(surroundings), std::move(listener))) {}

SymbiontHost::~SymbiontHost() = default;

void SymbiontHost::send(const SymbiontRequest& request) { processes_->send(request); }

void SymbiontHost::end_all() { processes_->end_all(); }

}  // namespace vms::jobctl
