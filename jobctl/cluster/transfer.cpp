#include "cluster/transfer.h"

#include <fmt/core.h>

#include "cluster/node_links.h"
#include "exec/batch/batch_runner.h"
#include "queues/model/autostart.h"
#include "queues/model/nodes.h"
#include "queues/rules/startup.h"
#include "server/name_service.h"
#include "store/backup.h"
#include "store/database_files.h"
#include "store/postgres_store.h"
#include "store/stored_state.h"

namespace vms::jobctl {
namespace {

/// The number that the first node of a database gets.
constexpr std::uint32_t first_node = 1;

template <typename Record, typename Change>
std::string revised(std::string_view body, const Change& change) {
    auto record = decode_record<Record>(body);
    change(record);
    return wire::encode(record);
}

/// A single machine calls itself "", and its callers have no node.
std::string for_cluster(RecordKind kind, std::string_view body, const std::string& node) {
    switch (kind) {
        case RecordKind::manager:
            return revised<Manager>(body, [&](Manager& manager) {
                if (std::exchange(manager.autostart_enabled, false)) manager.autostart_nodes = {node};
            });
        case RecordKind::queue:
            return revised<Queue>(body, [&](Queue& queue) {
                if (queue.node && queue.node->empty()) queue.node = node;
            });
        case RecordKind::job: return revised<Job>(body, [](Job& job) { job.submitter.node = first_node; });
        case RecordKind::receipt:
            return revised<Receipt>(body, [](Receipt& receipt) { receipt.client.node = first_node; });
        case RecordKind::ending:
            return revised<RecentEndings::Ending>(body, [](auto& ending) { ending.job.submitter.node = first_node; });
        default: return std::string(body);
    }
}

std::string for_single_machine(RecordKind kind, std::string_view body, const std::string& node) {
    switch (kind) {
        case RecordKind::manager:
            return revised<Manager>(body, [&](Manager& manager) {
                manager.autostart_enabled = is_autostart_enabled(manager, node);
                manager.autostart_nodes.clear();
            });
        case RecordKind::queue:
            return revised<Queue>(body, [&](Queue& queue) {
                if (queue.node == node) queue.node = "";
            });
        case RecordKind::job: return revised<Job>(body, [](Job& job) { job.submitter.node = 0; });
        default: return std::string(body);
    }
}

}  // namespace

std::string machine_name(const std::string& boot_id, const Lease& lease) {
    return fmt::format("{}/{}", boot_id, lease.holder());
}

Migrated migrate(const Instance& instance, const Configuration& configuration) {
    const std::string& node = configuration.policy.node;
    const std::string path = DatabaseFiles::path_for(instance);
    check_call(access(path.c_str(), F_OK) == 0, path);
    // They have no lease, so the cluster could not stop them.
    if (!running_jobs(instance).empty()) {
        throw std::runtime_error("batch jobs are still running; wait for them to end, and try again");
    }
    Migrated migrated{.kept_as = path + ".migrated"};
    std::vector<RecordChange> records;
    State state({});
    SqliteStore(path).load([&](RecordKind kind, std::uint64_t id, std::string_view body) {
        records.push_back({kind, id, for_cluster(kind, body, node)});
        if (is_in_model(kind)) load_record(state, kind, body);
    });
    records.push_back({RecordKind::node, first_node, wire::encode(Node{first_node, node, true})});
    records.push_back({RecordKind::link, first_node,
                       wire::encode(Link{.machine = machine_name(state.master().boot_id, Lease(instance))})});
    std::uint64_t count = 0;
    for (const wire::NameChange& name : NameService::clusterwide_names_of(instance)) {
        records.push_back({RecordKind::logical_name, count++, wire::encode(name)});
    }
    std::ranges::stable_sort(records, {}, &RecordChange::kind);

    PostgresStore store(configuration.cluster->database);
    if (!store.take_leadership(node)) throw StoreError("a queue manager is using the database " + store.name());
    if (store.is_empty()) {
        store.commit(records);
    } else {
        // An earlier try may have got as far as the commit.
        std::size_t next = 0;
        bool is_same = true;
        store.load([&](RecordKind kind, std::uint64_t id, std::string_view body) {
            is_same = is_same && next < records.size() && records[next].kind == kind && records[next].id == id &&
                      records[next].body == body;
            ++next;
        });
        if (!is_same || next != records.size()) {
            throw StoreError(fmt::format(
                "the database {} has queues already; migrate into an empty one, before any node starts", store.name()));
        }
    }
    store.publish_node_list(leading_node_list(state.managers.by_id()));
    check_call(rename(path.c_str(), migrated.kept_as.c_str()) == 0, path);
    unlink((path + ".reserve").c_str());
    sync_directory_of(path);
    migrated.queue_count = state.queues().by_id().size();
    migrated.job_count = state.jobs().size();
    return migrated;
}

void back_up_cluster(const Configuration& configuration, const std::string& path) {
    std::vector<RecordChange> records;
    PostgresStore(configuration.cluster->database).load([&](RecordKind kind, std::uint64_t id, std::string_view body) {
        if (is_in_model(kind)) records.push_back({kind, id, for_single_machine(kind, body, configuration.policy.node)});
    });
    write_backup(records, path);
}

}  // namespace vms::jobctl
