#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "base/text/unicode.h"
#include "operate/common/output.h"
#include "operate/watch/snapshot.h"
#include "operate/watch/watching.h"

namespace vms::operate {
namespace {

using Labels = std::vector<std::pair<std::string_view, std::string_view>>;

/// Prometheus's text format.
class Exposition {
public:
    void begin_gauge(std::string_view name, std::string_view help) {
        name_ = fmt::format("vmscompat_{}", name);
        text_ += fmt::format("# HELP {0} {1}\n# TYPE {0} gauge\n", name_, help);
    }

    void add(const Labels& labels, std::int64_t value) {
        std::vector<std::string> pairs;
        for (const auto& [label, text] : labels) pairs.push_back(fmt::format("{}=\"{}\"", label, escaped(text)));
        text_ += fmt::format("{}{} {}\n", name_, pairs.empty() ? "" : '{' + join(pairs, ",") + '}', value);
    }

    [[nodiscard]] const std::string& text() const { return text_; }

private:
    static std::string escaped(std::string_view text) {
        std::string result;
        for (const char c : to_utf8(printable(text))) result.append(c == '"' || c == '\\' ? "\\" : "") += c;
        return result;
    }

    std::string name_;
    std::string text_;
};

std::int64_t longest_wait(const QueueView& queue, Instant now) {
    Instant earliest = now;
    for (const JobView& job : queue.jobs) {
        if (job.state == "pending" && !job.is_hidden) earliest = std::min(earliest, std::max(job.submitted, job.after));
    }
    return (now.ticks - earliest.ticks) / ticks_per_second;
}

void add_queue_metrics(Exposition& out, const Snapshot& snapshot) {
    const auto for_queues = [&](std::string_view name, std::string_view help, const auto& value_of) {
        out.begin_gauge(name, help);
        for (const QueueView& queue : snapshot.queues) {
            if (const std::optional<std::int64_t> value = value_of(queue)) out.add({{"queue", queue.name}}, *value);
        }
    };
    out.begin_gauge("queue_info", "What a queue is, and where it runs.");
    for (const QueueView& queue : snapshot.queues) {
        out.add({{"queue", queue.name}, {"kind", queue.kind}, {"node", queue.node}, {"device", queue.device}}, 1);
    }
    for_queues("queue_started", "Whether the queue is started.",
               [](const QueueView& queue) { return queue.is_started; });
    out.begin_gauge("queue_state", "The queue's present state, and each further condition.");
    for (const QueueView& queue : snapshot.queues) {
        out.add({{"queue", queue.name}, {"state", queue.state}}, 1);
        for (const std::string& condition : queue.conditions) out.add({{"queue", queue.name}, {"state", condition}}, 1);
    }
    for_queues("queue_job_limit", "Jobs that the queue may run at once.",
               [](const QueueView& queue) { return queue.job_limit; });
    out.begin_gauge("queue_jobs", "Jobs in the queue, by state.");
    for (const QueueView& queue : snapshot.queues) {
        for (std::size_t i = 0; i < counted_states.size(); ++i) {
            out.add({{"queue", queue.name}, {"state", counted_states.at(i).name}}, queue.counts.at(i));
        }
    }
    for_queues("queue_failed_jobs", "Retained jobs that ended in an error.",
               [](const QueueView& queue) { return std::ranges::count_if(queue.jobs, &JobView::has_failed); });
    for_queues("queue_pending_bytes", "The size of the pending jobs' files, in whole blocks.",
               [](const QueueView& queue) {
                   constexpr std::int64_t block_size = 512;
                   return queue.pending_blocks * block_size;
               });
    for_queues("queue_longest_wait_seconds",
               "Time since the oldest pending job was submitted, or since its after-time.",
               [&](const QueueView& queue) { return longest_wait(queue, snapshot.time); });
}

}  // namespace

int print_metrics(const Options& /*options*/) {
    const Snapshot snapshot = take_snapshot().value_or(Snapshot{});
    Exposition out;
    out.begin_gauge("up", "Whether the job controller answers.");
    out.add({}, snapshot.controller ? 1 : 0);
    out.begin_gauge("build_info", "The installed version.");
    out.add({{"version", VMSCOMPAT_VERSION}}, 1);
    if (snapshot.controller) {
        out.begin_gauge("manager_running", "Whether the queue manager is running.");
        for (const ManagerView& each : snapshot.managers) out.add({{"manager", each.name}}, each.is_running ? 1 : 0);
        add_queue_metrics(out, snapshot);
    }
    write_output(out.text());
    return EXIT_SUCCESS;
}

}  // namespace vms::operate
