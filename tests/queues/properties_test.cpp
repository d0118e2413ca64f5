// Random requests and events against the model, from fixed seeds, with its invariants checked at each step.

#include <deque>
#include <random>

#include "queues/model.h"
#include "queues/rules/print_streams.h"
#include "queues/rules/scheduler.h"
#include "wire/sjc_table.h"

using namespace vms;
using namespace vms::test;

namespace {

/// What processes and symbionts know, kept apart from the model and fed only by its actions.
struct World {
    std::map<EntryNumber, bool> processes;  ///< Whether each has been told to abort.
    std::map<std::string, std::deque<std::uint16_t>> unanswered;
    std::set<std::string> printing;
    std::set<EntryNumber> owed_an_end;  ///< Accepted, and neither ended nor retained.
};

bool is_possible(const JobTransition& change) {
    using enum JobState;
    const bool waits = change.to == pending || change.to == timed || change.to == holding;
    switch (change.reason) {
        case JobReason::submitted: return change.from == open && waits;
        case JobReason::altered: return change.from != executing && waits;
        case JobReason::time_reached: return change.from == timed && change.to == pending;
        case JobReason::clock_set_back: return change.from == pending && change.to == timed;
        case JobReason::started: return change.from == pending && change.to == executing;
        case JobReason::ended: return change.from == executing && change.to == retained;
        default: return change.from == executing && waits;
    }
}

class Trial {
public:
    explicit Trial(unsigned seed) : random_(seed) {
        m_.must(SJC$_DEFINE_CHARACTERISTIC, {{SJC$_CHARACTERISTIC_NAME, "A"}, {SJC$_CHARACTERISTIC_NUMBER, 1}});
        m_.must(SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "A"}, {SJC$_FORM_NUMBER, 1}});
        m_.batch_queue("B1", {SJC$_CREATE_START, {SJC$_JOB_LIMIT, 2}});
        m_.batch_queue("B2");
        m_.batch_queue("BG", {SJC$_CREATE_START, SJC$_GENERIC_QUEUE});
        m_.print_queue("P1");
        m_.print_queue("P2");
        m_.must(SJC$_CREATE_QUEUE,
                {{SJC$_QUEUE, "PG"}, SJC$_CREATE_START, SJC$_GENERIC_QUEUE, {SJC$_GENERIC_TARGET, "P1"}});
        m_.state.actions.clear();
        m_.state.keep_changes();
    }

    void step() {
        const World world_before = world_;
        const std::string before = m_.snapshot();
        const auto kind = below(10);
        if (kind < 6) {
            request(before);
        } else if (kind < 9) {
            below(2) == 0 ? end_a_process() : answer_as_symbiont();
        } else {
            m_.pass(below(20));
        }
        // A commit can fail at any step.
        if (below(20) == 0) {
            m_.state.undo_changes();
            world_ = world_before;
            CHECK(before == m_.snapshot());
            m_.pass(0);
        }
        observe_actions();
        check_invariants();
        check_transitions();
        m_.state.keep_changes();
    }

    [[nodiscard]] int starts() const { return starts_; }

private:
    std::uint32_t below(std::size_t limit) { return random_() % limit; }
    template <typename Range>
    auto pick(const Range& range) {
        return *std::next(range.begin(), below(range.size()));
    }

    In random_item(const wire::SjcItem& spec) {
        static const std::vector<std::string> queues{"B1", "B2", "BG", "P1", "P2", "PG"};
        if (spec.code == SJC$_ENTRY_NUMBER)
            return {spec.code, m_.state.jobs().empty() ? 1 : pick(m_.state.jobs()).first};
        if (spec.code == SJC$_AUTOSTART_ON) return {spec.code, "HERE::"};
        if (spec.code == SJC$_USERNAME) return {spec.code, "BOB"};
        switch (spec.type) {
            case wire::SjcType::flag: return spec.code;
            case wire::SjcType::longword: return {spec.code, below(4)};
            case wire::SjcType::longword_output: return {spec.code, 4};
            case wire::SjcType::time: return {spec.code, delta_seconds(1 + below(60))};
            case wire::SjcType::queue_name: return {spec.code, pick(queues)};
            default: return {spec.code, "A"};
        }
    }

    void request(const std::string& before) {
        static const std::vector<std::uint16_t> common{SJC$_ENTER_FILE,  SJC$_ENTER_FILE, SJC$_ENTER_FILE,
                                                       SJC$_START_QUEUE, SJC$_ALTER_JOB,  SJC$_START_QUEUE_MANAGER};
        const std::uint16_t function = below(3) != 0 ? pick(common) : pick(wire::sjc_functions()).code;
        Items items;
        for (const wire::SjcItem& spec : wire::sjc_items()) {
            const bool is_usual =
                spec.code == SJC$_ENTRY_NUMBER || spec.code == SJC$_FILE_SPECIFICATION ||
                (spec.code == SJC$_QUEUE && function != SJC$_ALTER_JOB && function != SJC$_ABORT_JOB) ||
                spec.code == SJC$_REQUEUE ||
                std::ranges::count(wire::find_sjc_function(function)->required, spec.code) != 0;
            if (spec.is_valid_for(function) && (is_usual ? below(10) != 0 : below(40) == 0))
                items.push_back(random_item(spec));
        }
        m_.file_blocks = below(4);
        const Status status = m_.send_as(below(4) == 0 ? alice : root, function, items);
        const bool is_refused = !status.ok() && status != JBC$_NOTALLREQUE;
        if (is_refused || m_.last.wait == Answer::Wait::retry_when_settled) {
            CHECK(before == m_.snapshot() && m_.state.actions.empty());
        } else if (function == SJC$_ENTER_FILE || function == SJC$_CLOSE_JOB) {
            CHECK(world_.owed_an_end.insert(m_.last.reply.entry).second);
        }
    }

    void end_a_process() {
        if (world_.processes.empty()) return;
        const auto [entry, was_aborted] = pick(world_.processes);
        world_.processes.erase(entry);
        was_aborted&& below(4) != 0 ? m_.stopped(entry) : m_.finish(entry, below(3));
    }

    void answer_as_symbiont() {
        const std::string queue = below(2) == 0 ? "P1" : below(4) != 0 ? "P2" : "SYS$PRINT";
        std::deque<std::uint16_t>& unanswered = world_.unanswered[queue];
        if (below(60) == 0) {
            unanswered.clear();
            world_.printing.erase(queue);
            return symbiont_lost(m_.state, queue, JBC$_SYMDEL);
        }
        if (unanswered.empty() && world_.printing.erase(queue) != 0) return m_.report(queue, SMBMSG$K_TASK_COMPLETE);
        if (unanswered.empty()) return;
        const std::uint16_t code = unanswered.front();
        unanswered.pop_front();
        if (code == SMBMSG$K_START_TASK) CHECK(world_.printing.insert(queue).second);
        if (code == SMBMSG$K_STOP_TASK || code == SMBMSG$K_RESET_STREAM) world_.printing.erase(queue);
        m_.report(queue, code);
    }

    /// A job may overtake one that was ahead of it in line only if that one could not run there.
    void check_order(const StartBatch& start) {
        const Job& started = m_.state.job(start.entry);
        const Queue& queue = m_.state.queue(started.queue);
        CHECK(!started.hold && started.after <= m_.state.now && queue.state == RunState::running);
        CHECK(m_.state.jobs_in(queue.id).count(JobState::executing) <= queue.job_limit);
        for (const EntryNumber entry : m_.state.jobs_in(queue.id).entries(JobState::pending)) {
            const Job& waiting = m_.state.job(entry);
            const bool is_ahead =
                std::pair(-waiting.priority, waiting.sequence) < std::pair(-started.priority, started.sequence);
            CHECK(!is_ahead || pending_reasons(m_.state, waiting) != QUI$M_PEND_QUEUE_BUSY);
        }
    }

    void observe_actions() {
        for (const Action& action : std::exchange(m_.state.actions, {})) {
            if (const auto* start = std::get_if<StartBatch>(&action)) {
                CHECK(world_.processes.emplace(start->entry, false).second);
                check_order(*start);
                ++starts_;
            } else if (const auto* order = std::get_if<OrderBatch>(&action)) {
                world_.processes.at(order->entry) |= order->order == BatchOrder::abort;
            } else if (const auto* message = std::get_if<SymbiontRequest>(&action)) {
                world_.unanswered[message->queue].push_back(message->code);
            } else if (const auto* ended = std::get_if<JobEnded>(&action)) {
                CHECK(!world_.processes.contains(ended->entry));
                world_.owed_an_end.erase(ended->entry);
            }
        }
    }

    void check_invariants() {
        const State& state = m_.state;
        for (const EntryNumber entry : world_.owed_an_end) CHECK(state.job(entry).state != JobState::retained);
        std::size_t listed = 0;
        for (const auto& [id, queue] : state.queues().by_id()) {
            listed += state.jobs_in(id).places.size();
            const std::uint32_t executing = state.jobs_in(id).count(JobState::executing);
            CHECK_EQUAL(state.jobs_in(id).entries(JobState::executing).size(), std::size_t{executing});
            CHECK(executing == 0 || (queue.executes() && queue.state != RunState::stopped));
            CHECK(queue.is_batch() || executing <= 1);
        }
        CHECK_EQUAL(state.jobs().size(), listed);
        for (const auto& [entry, job] : state.jobs()) {
            const bool has_process = job.state == JobState::executing && state.queue(job.queue).is_batch();
            CHECK_EQUAL(has_process, world_.processes.contains(entry));
            CHECK(job.state != JobState::pending || pending_reasons(state, job) != 0);
            CHECK(job.state != JobState::timed || job.after > state.now);
            CHECK(state.queues().find(job.home_queue) != nullptr);
        }
    }

    /// Every change of state is reported, once and in order, with a reason that fits it.
    void check_transitions() {
        const State& state = m_.state;
        std::map<QueueId, RunState> queues;
        std::map<EntryNumber, JobState> jobs;
        for (const auto& [id, earlier] : state.queues().changed()) queues[id] = earlier.value_or(Queue()).state;
        for (const auto& [entry, earlier] : state.changed_jobs()) jobs[entry] = earlier.value_or(Job()).state;
        for (const Transition& each : state.transitions()) {
            if (const auto* queue = std::get_if<QueueTransition>(&each)) {
                CHECK_EQUAL(queue->from, std::exchange(queues.at(queue->queue), queue->to));
                CHECK(queue->from != RunState::stopped || queue->reason <= QueueReason::autostart);
            } else {
                const auto& job = std::get<JobTransition>(each);
                CHECK_EQUAL(job.from, std::exchange(jobs.at(job.entry), job.to));
                CHECK(is_possible(job));
            }
        }
        for (const auto& [id, last] : queues)
            CHECK(state.queues().find(id) == nullptr || state.queue(id).state == last);
        for (const auto& [entry, last] : jobs)
            CHECK(state.find_job(entry) == nullptr || state.job(entry).state == last);
    }

    std::mt19937 random_;
    Model m_;
    World world_;
    int starts_ = 0;
};

}  // namespace

TEST(randomRequestsKeepTheInvariants) {
    const char* wanted = std::getenv("VMS_TEST_SEEDS");
    const int seeds = wanted != nullptr ? std::atoi(wanted) : 16;
    int starts = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        Trial trial(seed);
        for (int step = 0; step < 300; ++step) {
            try {
                trial.step();
            } catch (...) {
                std::printf("seed %d, step %d\n", seed, step);
                throw;
            }
        }
        starts += trial.starts();
    }
    CHECK(starts > 4 * seeds);
}
