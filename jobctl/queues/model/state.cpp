#include "queues/model/state.h"

namespace vms::jobctl {
namespace {

Instant deadline_of(const Job& job) {
    if (job.state == JobState::timed) return job.after;
    return job.state == JobState::retained ? job.retained_until : Instant{};
}

bool orders_by_size(const Queue& queue) { return !queue.is_batch() && queue.size_scheduling; }

}  // namespace

std::uint32_t Job::blocks() const {
    std::uint64_t total = 0;
    for (const JobFile& each : files) total += std::uint64_t{each.file.blocks} * each.copies;
    return static_cast<std::uint32_t>(std::min<std::uint64_t>(total * copies, UINT32_MAX));
}

std::vector<EntryNumber> QueueJobs::entries(JobState state) const {
    std::vector<EntryNumber> found;
    for (auto at = places.lower_bound({state}); at != places.end() && at->state == state; ++at) {
        found.push_back(at->entry);
    }
    return found;
}

std::vector<EntryNumber> QueueJobs::all_entries() const {
    std::vector<EntryNumber> found;
    found.reserve(places.size());
    for (const Place& place : places) found.push_back(place.entry);
    return found;
}

Master& State::edit_master() {
    if (!earlier_master_) earlier_master_ = master_;
    return master_;
}

void State::put_queue(Queue queue) {
    const QueueId id = queue.id;
    const Queue* earlier = queues_.find(id);
    const bool reorders = earlier != nullptr && orders_by_size(*earlier) != orders_by_size(queue);
    const QueueJobs& jobs = queue_jobs_[id];
    const std::vector<EntryNumber> moving = reorders ? jobs.entries(JobState::pending) : std::vector<EntryNumber>();
    for (const EntryNumber entry : moving) unindex(job(entry));
    feeders_.erase(id);
    if (!queue.executes()) feeders_.insert(id);
    queues_.put(std::move(queue));
    for (const EntryNumber entry : moving) index(job(entry));
    unscheduled_.insert(id);
}

Queue& State::edit_queue(QueueId id) {
    unscheduled_.insert(id);
    return queues_.edit(id);
}

void State::change_state(QueueId id, RunState to, QueueReason reason) {
    const RunState from = std::exchange(edit_queue(id).state, to);
    if (from != to) transitions_.emplace_back(QueueTransition{id, from, to, reason});
}

void State::erase_queue(QueueId id) {
    queues_.erase(id);
    queue_jobs_.erase(id);
    feeders_.erase(id);
    for (const QueueId feeder : feeders_) jobs_in(feeder).searches.erase(id);
    unscheduled_.erase(id);
}

const Job* State::find_job(EntryNumber entry) const {
    const auto found = jobs_.find(entry);
    return found != jobs_.end() ? &found->second : nullptr;
}

const Job* State::open_job_of(ClientId client) const {
    const auto found = open_jobs_.find(client);
    return found != open_jobs_.end() ? &job(found->second) : nullptr;
}

std::size_t State::queued_files_of(uid_t user) const {
    const auto found = submitters_.find(user);
    return found != submitters_.end() ? found->second.queued_files : 0;
}

void State::put_job(Job job) {
    const EntryNumber entry = job.entry;
    Shared<JobOwner>& latest = submitters_[job.owner->user.uid].latest;
    if (*latest != *job.owner) latest = job.owner;
    job.owner = latest;
    if (const Job* earlier = find_job(entry)) unindex(*earlier);
    index(jobs_.insert_or_assign(entry, std::move(job)).first->second);
}

void State::change_state(Job& job, JobState to, JobReason reason) {
    const JobState from = std::exchange(job.state, to);
    if (from != to) transitions_.emplace_back(JobTransition{job.entry, from, to, reason});
}

void State::erase_job(EntryNumber entry) {
    unindex(job(entry));
    jobs_.erase(entry);
}

Place State::place_of(const Job& job) const {
    Place place{job.state, 0, job.sequence, job.entry};
    if (job.state == JobState::timed) place.rank = job.after.ticks;
    if (job.state == JobState::pending) {
        place.rank = std::int64_t{UINT8_MAX - job.priority} << 32;
        if (orders_by_size(queue(job.queue))) place.rank += job.blocks();
    }
    return place;
}

void State::index(const Job& job) {
    QueueJobs& jobs = queue_jobs_.at(job.queue);
    const Place place = place_of(job);
    jobs.places.insert(place);
    submitters_[job.owner->user.uid].queued_files += job.files.size();
    ++jobs.counts.at(static_cast<std::size_t>(job.state));
    if (job.state == JobState::pending) {
        jobs.pending_blocks += job.blocks();
        for (auto& [target, search] : jobs.searches) search.note_arrival(place);
        unscheduled_.insert(job.queue);
    }
    if (job.state == JobState::open) open_jobs_[job.submitter] = job.entry;
    if (deadline_of(job) != Instant{}) deadlines_.emplace(deadline_of(job), job.entry);
    earlier_jobs_.try_emplace(job.entry);
}

void State::unindex(const Job& job) {
    QueueJobs& jobs = queue_jobs_.at(job.queue);
    const Place place = place_of(job);
    jobs.places.erase(place);
    submitters_[job.owner->user.uid].queued_files -= job.files.size();
    --jobs.counts.at(static_cast<std::size_t>(job.state));
    if (job.state == JobState::pending) {
        jobs.pending_blocks -= job.blocks();
        for (auto& [target, search] : jobs.searches) search.note_departure(place);
    }
    if (job.state == JobState::executing) unscheduled_.insert(job.queue);
    if (job.state == JobState::open) open_jobs_.erase(job.submitter);
    deadlines_.erase({deadline_of(job), job.entry});
    earlier_jobs_.try_emplace(job.entry, job);
}

std::optional<std::pair<Instant, EntryNumber>> State::next_deadline() const {
    return deadlines_.empty() ? std::nullopt : std::optional(*deadlines_.begin());
}

void State::reschedule_all() {
    for (const auto& [id, queue] : queues_.by_id()) unscheduled_.insert(id);
}

void State::keep_changes() {
    forms.keep_changes();
    characteristics.keep_changes();
    managers.keep_changes();
    nodes.keep_changes();
    queues_.keep_changes();
    earlier_jobs_.clear();
    transitions_.clear();
    earlier_master_.reset();
}

void State::undo_changes() {
    // A job's place depends on its queue, so the jobs leave first and come back last.
    for (const auto& [entry, earlier] : earlier_jobs_) {
        if (find_job(entry) != nullptr) erase_job(entry);
    }
    for (const auto& [id, earlier] : queues_.changed()) {
        feeders_.erase(id);
        queue_jobs_.try_emplace(id);
        if (!earlier) queue_jobs_.erase(id);
        if (earlier && !earlier->executes()) feeders_.insert(id);
    }
    queues_.undo_changes();
    for (const auto& [entry, earlier] : earlier_jobs_) {
        if (earlier) put_job(*earlier);
    }
    forms.undo_changes();
    characteristics.undo_changes();
    managers.undo_changes();
    nodes.undo_changes();
    master_ = earlier_master_.value_or(master_);
    actions.clear();
    keep_changes();
    unscheduled_.clear();
    reschedule_all();
}

}  // namespace vms::jobctl
