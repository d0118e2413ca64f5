#include "queues/queries/queries.h"

#include "queues/model/access.h"
#include "queues/queries/describe.h"
#include "queues/queries/selection.h"
#include "queues/requests/lookups.h"
#include "wire/qui_table.h"

namespace vms::jobctl {
namespace {

class PageWriter {
public:
    PageWriter(const State& state, const wire::Query& query, const wire::Caller& caller, Machine& machine)
        : state_(state),
          query_(query),
          reader_(caller.user),
          machine_(machine),
          own_job_(query.selection.this_job ? machine.job_of(caller) : 0),
          filter_(query.selection.this_job ? std::nullopt : query.filter) {}

    [[nodiscard]] EntryNumber own_job() const { return own_job_; }
    void add(std::uint32_t object);
    std::string& page() { return page_; }

private:
    template <typename Describe>
    void show(const Describe& describe, bool is_pending_job = false);
    void skip(wire::RecordHead head = {}) { page_ += wire::bytes_of(head); }
    template <typename Record, typename Describe>
    void add_if_present(const Record* record, const Describe& describe) {
        record != nullptr ? show([&](std::uint16_t item) { return describe(*record, item); }) : skip();
    }
    void add_queue(const Queue* queue);
    void add_job(const Job* job);
    void add_file(const Job* job, std::uint32_t index);
    [[nodiscard]] bool may_read(const Job& job) const {
        return job.entry == own_job_ || may_read_job(reader_, state_.queue(job.queue), job);
    }

    const State& state_;
    const wire::Query& query_;
    const wire::User& reader_;
    Machine& machine_;
    EntryNumber own_job_;
    std::optional<std::uint32_t> filter_;
    std::string page_;
};

template <typename Describe>
void PageWriter::show(const Describe& describe, bool is_pending_job) {
    const std::size_t start = page_.size();
    skip();
    for (const std::uint16_t item : query_.items) {
        const std::string value = describe(item);
        const auto size = static_cast<std::uint16_t>(std::min<std::size_t>(value.size(), UINT16_MAX));
        page_.append(wire::bytes_of(size)).append(value, 0, size);
    }
    const wire::RecordHead head{static_cast<std::uint32_t>(page_.size() - start - sizeof head), 1, is_pending_job};
    wire::bytes_of(head).copy(&page_[start], sizeof head);
}

void PageWriter::add_queue(const Queue* queue) {
    const std::uint32_t flags = filter_.value_or(0);
    if (queue == nullptr || !kind_matches(*queue, flags) || !holds_matching_job(state_.jobs_in(queue->id), flags)) {
        return skip();
    }
    show([&](std::uint16_t item) { return describe_queue(state_, reader_, *queue, item); });
}

void PageWriter::add_job(const Job* job) {
    if (job == nullptr || job->state == JobState::open) return skip();
    const Queue& queue = state_.queue(job->queue);
    const bool is_pending = job->state == JobState::pending;
    if (filter_ && query_.selection.function == QUI$_DISPLAY_JOB) {
        if (job->queue != query_.selection.parent) return skip();
        const bool is_wanted = (*filter_ & QUI$M_SEARCH_ALL_JOBS) != 0 || job->owner->user.uid == reader_.uid;
        if (!is_wanted || !state_matches(job->state, *filter_)) {
            return skip({.is_pending_job = is_pending, .blocks = is_pending ? job->blocks() : 0});
        }
    } else if (filter_ && (!kind_matches(queue, *filter_) || !state_matches(job->state, *filter_))) {
        return skip();
    }
    const bool is_accessible = may_read(*job);
    const auto describe = [&](std::uint16_t item) {
        if (!is_accessible) return describe_inaccessible_job(state_, *job, item);
        const bool is_about_queue = !wire::find_qui_item(item)->is_valid_for(QUI$_DISPLAY_JOB);
        return is_about_queue ? describe_queue(state_, reader_, queue, item) : describe_job(state_, *job, item);
    };
    show(describe, is_pending);
}

void PageWriter::add_file(const Job* job, std::uint32_t index) {
    if (job == nullptr || job->state == JobState::open || index >= job->files.size()) return skip();
    show([&](std::uint16_t item) { return may_read(*job) ? describe_file(*job, index, item) : ""; });
}

void PageWriter::add(std::uint32_t object) {
    switch (query_.selection.function) {
        case QUI$_DISPLAY_CHARACTERISTIC:
            return add_if_present(state_.characteristics.find(object), describe_characteristic);
        case QUI$_DISPLAY_FORM: return add_if_present(state_.forms.find(object), describe_form);
        case QUI$_DISPLAY_MANAGER:
            return add_if_present(state_.managers.find(object), [&](const Manager& manager, std::uint16_t item) {
                if (item != QUI$_QUEUE_DIRECTORY) return describe_manager(state_, manager, item);
                return machine_.database_directory_specification();
            });
        case QUI$_DISPLAY_ENTRY:
        case QUI$_DISPLAY_JOB: return add_job(state_.find_job(object));
        case QUI$_DISPLAY_FILE:
            return add_file(state_.find_job(own_job_ != 0 ? own_job_ : query_.selection.parent), object);
        default: return add_queue(state_.queues().find(object));
    }
}

void check(const State& state, const wire::Query& query) {
    const std::uint16_t function = query.selection.function;
    require(function == QUI$_DISPLAY_MANAGER || any_manager_runs(state), JBC$_JOBQUEDIS);
    require(query.items.size() <= QUI$K_MAX_ITEM, JBC$_INVITMCOD);
    for (const std::uint16_t code : query.items) {
        const wire::QuiItem* item = wire::find_qui_item(code);
        require(item != nullptr && item->is_valid_for(function), JBC$_INVITMCOD);
    }
}

}  // namespace

wire::QueryReply answer_query(const State& state, const wire::Query& query, const wire::Caller& caller,
                              Machine& machine) {
    constexpr std::size_t each = sizeof(std::uint32_t);
    try {
        check(state, query);
        wire::QueryReply reply{.status = JBC$_NORMAL};
        PageWriter writer(state, query, caller, machine);
        if (query.objects.empty()) {
            const std::vector<std::uint32_t> found =
                select_objects(state, caller.user, writer.own_job(), query.selection);
            reply.objects.assign(reinterpret_cast<const char*>(found.data()), found.size() * each);
        }
        std::string_view objects = query.objects.empty() ? reply.objects : query.objects;
        objects = objects.substr(0, std::min(query.page_size, wire::max_page_records) * each);
        for (; objects.size() >= each && writer.page().size() < wire::max_page_bytes; objects.remove_prefix(each)) {
            writer.add(wire::from_bytes<std::uint32_t>(objects));
        }
        reply.page = std::move(writer.page());
        return reply;
    } catch (const Failure& failure) {
        return {.status = failure.status};
    }
}

}  // namespace vms::jobctl
