#include "queues/model.h"

#include "queues/queries/describe.h"
#include "queues/rules/print_streams.h"
#include "queues/rules/scheduler.h"
#include "queues/rules/startup.h"
#include "wire/codec.h"

namespace vms::test {

wire::User with(wire::User user, std::uint64_t privileges) {
    user.privileges = privileges;
    return user;
}

Model::Model() {
    state.now = Instant::from_timespec({1'800'000'000, 0});
    create_first_queues(state);
    state.keep_changes();
}

Result<JobOwner> Model::find_owner(const wire::Caller& sender, const std::optional<std::string>& username) {
    if (!username) return JobOwner{sender.user, "/home", user_limits};
    for (const wire::User& user : {root, alice, bob, carol}) {
        if (user.name == username) return JobOwner{user, "/home/" + user.name, user_limits};
    }
    return Status{JBC$_INVPARVAL};
}

NameMeanings Model::meanings_of(const std::string& name) {
    NameMeanings meanings{.is_configured = name == "PAYROLL" || name == "NIGHT", .is_group = name == "PLANT"};
    for (const wire::User& user : {root, alice, bob, carol}) {
        if (user.name == name) meanings.user = user.uid;
    }
    return meanings;
}

Status Model::send(std::uint16_t function, const Items& items) {
    wire::JobRequest request{.function = function, .may_delete_file = true};
    for (const In& item : items) {
        request.items.push_back({item.code, item.value});
        if (item.code == SJC$_FILE_SPECIFICATION)
            request.file = {{.path = "/work/" + item.value, .blocks = file_blocks}};
    }
    last = handle_request(state, request, caller, *this);
    return last.reply.status;
}

Status Model::send_as(const wire::User& user, std::uint16_t function, const Items& items) {
    const wire::User usual = std::exchange(caller.user, user);
    const Status status = send(function, items);
    caller.user = usual;
    return status;
}

void Model::must(std::uint16_t function, const Items& items) { CHECK_STATUS(JBC$_NORMAL, send(function, items)); }

void Model::batch_queue(const std::string& name, const Items& items) {
    must(SJC$_CREATE_QUEUE, Items{{SJC$_QUEUE, name}, SJC$_BATCH} + items);
}

void Model::print_queue(const std::string& name, const Items& items, std::uint32_t device_status) {
    must(SJC$_CREATE_QUEUE, Items{{SJC$_QUEUE, name}, SJC$_CREATE_START} + items);
    report(name, SMBMSG$K_START_STREAM, {.device_status = device_status});
    take<SymbiontRequest>();
}

EntryNumber Model::enter(const std::string& queue, const Items& items) { return enter_as(caller.user, queue, items); }

EntryNumber Model::enter_as(const wire::User& user, const std::string& queue, const Items& items) {
    CHECK_STATUS(JBC$_NORMAL, send_as(user, SJC$_ENTER_FILE,
                                      Items{{SJC$_QUEUE, queue}, {SJC$_FILE_SPECIFICATION, "job.com"}} + items));
    return last.reply.entry;
}

void Model::finish(EntryNumber entry, Status status) {
    end_run(state, entry, {.conditions = {status}, .ran_to_end = true});
    schedule(state);
}

void Model::stopped(EntryNumber entry) {
    end_run(state, entry, {.conditions = {JBC$_JOBABORT}});
    schedule(state);
}

void Model::report(const std::string& queue, std::uint16_t code, SymbiontReport details) {
    details.queue = queue;
    details.code = code;
    symbiont_reported(state, details);
}

void Model::pass(double seconds) { advance_time(state, state.now.after(-delta_seconds(seconds).ticks)); }

Entries Model::jobs(const std::string& queue, JobState job_state) const {
    return state.jobs_in(state.queues().by_name().at(queue)).entries(job_state);
}

std::uint32_t Model::queue_item(const std::string& queue, std::uint16_t item) const {
    return wire::from_bytes<std::uint32_t>(
        describe_queue(state, root, state.queue(state.queues().by_name().at(queue)), item));
}

std::string Model::job_text(EntryNumber entry, std::uint16_t item) const {
    return describe_job(state, state.job(entry), item);
}

std::uint32_t Model::job_item(EntryNumber entry, std::uint16_t item) const {
    return wire::from_bytes<std::uint32_t>(job_text(entry, item));
}

std::string Model::snapshot() const {
    std::string all = wire::encode(state.master());
    const auto add = [&](const auto& catalog) {
        for (const auto& [name, id] : catalog.by_name()) all += wire::encode(catalog.at(id));
    };
    add(state.managers);
    add(state.forms);
    add(state.characteristics);
    add(state.queues());
    for (const auto& [id, queue] : state.queues().by_id()) {
        for (const EntryNumber entry : state.jobs_in(id).all_entries()) all += wire::encode(state.job(entry));
    }
    return all;
}

}  // namespace vms::test
