#include <fmt/chrono.h>

#include <nlohmann/json.hpp>

#include "base/instance/instance.h"
#include "base/text/unicode.h"
#include "operate/common/output.h"
#include "operate/watch/snapshot.h"
#include "operate/watch/watching.h"

namespace vms::operate {
namespace {

using Json = nlohmann::ordered_json;

constexpr int format_version = 1;

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(to_utf8(text)); }

template <typename Number>
Json number_or_null(const std::optional<Number>& number) {
    return number ? Json(*number) : Json();
}

Json time_or_null(Instant time) {
    return time.ticks == 0 ? Json() : Json(fmt::format("{:%FT%T}Z", fmt::gmtime(time.to_timespec().tv_sec)));
}

Json to_json(const QueueView& queue) {
    Json counts;
    for (std::size_t i = 0; i < counted_states.size(); ++i) {
        counts[std::string(counted_states.at(i).name)] = queue.counts.at(i);
    }
    return {{"name", queue.name},
            {"kind", queue.kind},
            {"state", queue.state},
            {"conditions", queue.conditions},
            {"description", text_or_null(queue.description)},
            {"node", text_or_null(queue.node)},
            {"device", text_or_null(queue.device)},
            {"form", text_or_null(queue.form)},
            {"targets", queue.targets},
            {"job_limit", number_or_null(queue.job_limit)},
            {"job_counts", counts}};
}

Json to_json(const JobView& job, const QueueView& queue) {
    return {{"entry", job.entry},
            {"name", text_or_null(job.name)},
            {"user", text_or_null(job.user)},
            {"queue", queue.name},
            {"state", job.state},
            {"pending_reason", text_or_null(job.pending_reason)},
            {"priority", job.is_hidden ? Json() : Json(job.priority)},
            {"blocks", job.blocks},
            {"pid", job.pid == 0 ? Json() : Json(job.pid)},
            {"submitted", time_or_null(job.submitted)},
            {"after", time_or_null(job.after)},
            {"status", number_or_null(job.status)}};
}

/// ASCII alone, so that no user's text can steer a terminal.
std::string to_line(const Json& json) { return json.dump(-1, ' ', true); }

/// An array with a line for each element, which a long one does not have to be held as a tree for.
class Rows {
public:
    void add(const Json& row) { text_.append(text_.empty() ? "\n    " : ",\n    ").append(to_line(row)); }
    [[nodiscard]] std::string text() const { return '[' + text_ + (text_.empty() ? "]" : "\n  ]"); }

private:
    std::string text_;
};

}  // namespace

int print_status(const Options& /*options*/) {
    const std::optional<Snapshot> snapshot = take_snapshot();
    if (!snapshot) throw std::runtime_error(std::string(no_answer));
    Rows managers;
    Rows queues;
    Rows jobs;
    for (const ManagerView& each : snapshot->managers)
        managers.add({{"name", each.name}, {"running", each.is_running}});
    for (const QueueView& queue : snapshot->queues) {
        queues.add(to_json(queue));
        for (const JobView& job : queue.jobs) jobs.add(to_json(job, queue));
    }
    const Instance& instance = Instance::current();
    const Json controller{{"version", format_version},
                          {"running", snapshot->controller.has_value()},
                          {"pid", number_or_null(snapshot->controller)},
                          {"root", to_utf8(instance.root())},
                          {"instance", instance.is_system() ? "system" : "private"},
                          {"time", time_or_null(snapshot->time)}};
    std::string text = "{\n";
    for (const auto& member : controller.items())
        text += fmt::format("  \"{}\": {},\n", member.key(), to_line(member.value()));
    write_output(fmt::format("{}  \"managers\": {},\n  \"queues\": {},\n  \"jobs\": {}\n}}\n", text, managers.text(),
                             queues.text(), jobs.text()));
    return snapshot->controller ? EXIT_SUCCESS : not_running_exit_code;
}

}  // namespace vms::operate
