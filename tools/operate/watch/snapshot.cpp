#include "operate/watch/snapshot.h"

#include <algorithm>
#include <cstdlib>
#include <thread>

#include "base/instance/instance.h"
#include "base/text/text.h"
#include "dcl/language/errors.h"
#include "dcl/queues/job_listing.h"
#include "dcl/queues/listing.h"
#include "wire/bytes.h"
#include "wire/endpoint.h"
#include "wire/own_items.h"

namespace vms::operate {
namespace {

using dcl::Description;

constexpr auto patience = std::chrono::seconds(10);

std::vector<std::uint16_t> wanted_items() {
    std::vector<std::uint16_t> items{wire::after_instant,
                                     QUI$_ASSIGNED_QUEUE_NAME,
                                     QUI$_CONDITION_VECTOR,
                                     QUI$_DEVICE_NAME,
                                     QUI$_ENTRY_NUMBER,
                                     QUI$_FORM_NAME,
                                     QUI$_GENERIC_TARGET,
                                     QUI$_JOB_LIMIT,
                                     QUI$_JOB_NAME,
                                     QUI$_JOB_PID,
                                     QUI$_JOB_SIZE,
                                     QUI$_JOB_STATUS,
                                     QUI$_PRIORITY,
                                     QUI$_PENDING_JOB_REASON,
                                     QUI$_QUEUE_DESCRIPTION,
                                     QUI$_PENDING_JOB_BLOCK_COUNT,
                                     QUI$_QUEUE_FLAGS,
                                     QUI$_QUEUE_NAME,
                                     QUI$_QUEUE_STATUS,
                                     QUI$_SCSNODE_NAME,
                                     wire::submission_instant,
                                     QUI$_USERNAME};
    for (const CountedState& each : counted_states) items.push_back(each.item);
    return items;
}

std::string_view group_of(const Description& job) {
    constexpr std::uint32_t running =
        QUI$M_JOB_EXECUTING | QUI$M_JOB_STARTING | QUI$M_JOB_ABORTING | QUI$M_JOB_SUSPENDED | QUI$M_JOB_STALLED;
    const auto is = [&](std::uint32_t mask) { return job.has_bit(QUI$_JOB_STATUS, mask); };
    if (is(running)) return "executing";
    if (is(QUI$M_JOB_RETAINED)) return "retained";
    if (is(QUI$M_JOB_HOLDING)) return "holding";
    return is(QUI$M_JOB_TIMED_RELEASE) ? "timed" : "pending";
}

Instant instant_of(const Description& job, std::uint16_t item) { return wire::from_bytes<Instant>(job.text(item)); }

JobView view_of_job(const Description& job, const Description& queue) {
    const std::string_view group = group_of(job);
    const std::vector<std::string> finer =
        dcl::names_of_bits(job.number(QUI$_JOB_STATUS), {{QUI$M_JOB_ABORTING, "aborting"},
                                                         {QUI$M_JOB_SUSPENDED, "suspended"},
                                                         {QUI$M_JOB_STALLED, "stalled"},
                                                         {QUI$M_JOB_STARTING, "starting"}});
    JobView view{.entry = job.number(QUI$_ENTRY_NUMBER),
                 .is_hidden = job.has_bit(QUI$_JOB_STATUS, QUI$M_JOB_INACCESSIBLE),
                 .name = job.text(QUI$_JOB_NAME),
                 .user = std::string(trim(job.text(QUI$_USERNAME))),
                 .state = finer.empty() ? std::string(group) : finer.front(),
                 .pending_reason = group == "pending" ? dcl::pending_reason(job, queue) : "",
                 .priority = job.number(QUI$_PRIORITY),
                 .blocks = job.number(QUI$_JOB_SIZE),
                 .pid = job.number(QUI$_JOB_PID),
                 .submitted = instant_of(job, wire::submission_instant),
                 .after = instant_of(job, wire::after_instant)};
    // A job that was given no after-time reports the time of its submission.
    if (group != "timed" && (view.is_hidden || view.after <= view.submitted)) view.after = {};
    view.group = std::ranges::find(counted_states, group, &CountedState::name) - counted_states.begin();
    if (group == "retained" && !view.is_hidden) view.status = job.number(QUI$_CONDITION_VECTOR);
    return view;
}

QueueView view_of_queue(const Description& queue) {
    const std::string assigned_to = queue.text(QUI$_ASSIGNED_QUEUE_NAME);
    const bool executes = assigned_to.empty() && !queue.has_bit(QUI$_QUEUE_FLAGS, QUI$M_QUEUE_GENERIC);
    QueueView view{.name = queue.text(QUI$_QUEUE_NAME),
                   .kind = dcl::queue_kind(queue),
                   .conditions = dcl::queue_states(queue),
                   .is_started = !queue.has_bit(QUI$_QUEUE_STATUS, QUI$M_QUEUE_STOPPED),
                   .description = queue.text(QUI$_QUEUE_DESCRIPTION),
                   .targets = split(assigned_to.empty() ? queue.text(QUI$_GENERIC_TARGET) : assigned_to, ','),
                   .pending_blocks = queue.number(QUI$_PENDING_JOB_BLOCK_COUNT)};
    // A running queue that only passes jobs on is listed with no state.
    const bool has_state = !view.conditions.empty() && view.conditions.front() != "closed";
    view.state = has_state ? view.conditions.front() : "started";
    if (has_state) view.conditions.erase(view.conditions.begin());
    if (executes) {
        view.node = queue.text(QUI$_SCSNODE_NAME);
        view.device = queue.text(QUI$_DEVICE_NAME);
        view.form = queue.text(QUI$_FORM_NAME);
        view.job_limit = queue.number(QUI$_JOB_LIMIT);
    }
    for (std::size_t i = 0; i < counted_states.size(); ++i) view.counts.at(i) = queue.number(counted_states.at(i).item);
    return view;
}

void add_queues(Snapshot& snapshot, std::size_t most_jobs) {
    dcl::Query query(wanted_items());
    query.for_each(QUI$_DISPLAY_QUEUE, {.name = "*"}, [&](const Description& queue) {
        QueueView& view = snapshot.queues.emplace_back(view_of_queue(queue));
        while (view.jobs.size() < most_jobs) {
            const Result<Description> job =
                query.next(QUI$_DISPLAY_JOB, {QUI$M_SEARCH_WILDCARD | QUI$M_SEARCH_ALL_JOBS});
            // The queue may have been deleted since it was described.
            if (job.status() == JBC$_NOSUCHQUE || job.status() == JBC$_NOQUECTX) return;
            if (!job.ok()) return dcl::Query::expect_end_of_walk(QUI$_DISPLAY_JOB, job.status());
            view.jobs.push_back(view_of_job(*job, queue));
        }
    });
}

Snapshot look(std::size_t most_jobs) {
    const wire::Endpoint endpoint(Instance::current(), wire::controller_socket);
    Snapshot snapshot{.controller = endpoint.server()};
    if (!snapshot.controller) {
        if (errno == EACCES) throw std::system_error(errno, std::generic_category(), Instance::current().root());
        return snapshot;
    }
    try {
        dcl::Query().for_each(QUI$_DISPLAY_MANAGER, {.name = "*"}, [&](const Description& manager) {
            snapshot.managers.push_back(
                {manager.text(QUI$_MANAGER_NAME), manager.has_bit(QUI$_MANAGER_STATUS, QUI$M_MANAGER_RUNNING)});
        });
        add_queues(snapshot, most_jobs);
    } catch (const dcl::CommandError& error) {
        if (!endpoint.is_served()) return {};
        if (error.status != dcl::inhibited(JBC$_JOBQUEDIS)) throw;
    }
    return snapshot;
}

}  // namespace

std::future<Snapshot> begin_snapshot(std::size_t most_jobs_a_queue) {
    // The controller may be stopped between two of our calls, and is to stay so. Set once, before any thread.
    [[maybe_unused]] static const int once = setenv("VMS_NO_START", "1", 1);
    std::packaged_task<Snapshot(std::size_t)> task(look);
    std::future<Snapshot> result = task.get_future();
    std::thread(std::move(task), most_jobs_a_queue).detach();
    return result;
}

std::optional<Snapshot> take_snapshot() {
    std::future<Snapshot> result = begin_snapshot();
    const Instant began = Instant::now();
    while (result.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
        // The library would wait for a controller that has gone to come back.
        if (!wire::Endpoint(Instance::current(), wire::controller_socket).is_served()) return Snapshot{};
        if (Instant::now() > began.after(patience.count() * ticks_per_second)) return std::nullopt;
    }
    return result.get();
}

}  // namespace vms::operate
