#include "cluster/commands.h"

#include <fmt/core.h>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "cluster/registry.h"
#include "cluster/transfer.h"
#include "config/keys.h"
#include "exec/run_files/controller_lock.h"
#include "store/backup.h"
#include "store/database_files.h"

namespace vms::jobctl {
namespace {

Configuration cluster_configuration(const Instance& instance) {
    Configuration configuration = read_configuration(instance.configuration_file());
    if (!configuration.cluster) throw std::runtime_error(instance.configuration_file() + " has no cluster setting");
    return configuration;
}

void show_key(const Instance& instance) {
    check_call(make_directories(instance.root(), instance.root() == Instance::system_root ? 0755 : 0700),
               instance.root());
    fmt::print("{}\n", make_keys(instance).public_key);
}

std::string state_of(const Snapshot& snapshot, const std::string& node) {
    if (!snapshot.is_member(node)) return "down";
    const Snapshot::Entry& entry = snapshot.nodes.at(node);
    if (!entry.is_live()) return fmt::format("silent for {} s", entry.age / ticks_per_second);
    return snapshot.has_working_manager() && snapshot.manager == node ? "up, queue manager" : "up";
}

void show_nodes(const Instance& instance) {
    ClusterSettings settings = *cluster_configuration(instance).cluster;
    const Snapshot snapshot = Registry(settings.database).read_snapshot();
    for (const auto& [name, entry] : snapshot.nodes)
        settings.nodes.try_emplace(name, NodeSettings{"(not listed here)"});
    for (const auto& [name, node] : settings.nodes) {
        fmt::print("{:<6}  {:<21}  {}\n", printable(name), node.address, state_of(snapshot, name));
    }
}

void expel(const Instance& instance, const std::string& node) {
    Registry registry(cluster_configuration(instance).cluster->database);
    const Snapshot snapshot = registry.read_snapshot();
    if (!snapshot.is_member(node)) throw std::runtime_error(node + " is not in the cluster");
    const Snapshot::Entry& entry = snapshot.nodes.at(node);
    if (entry.age <= entry.timeout || !registry.expel(node, entry)) {
        throw std::runtime_error(
            fmt::format("{} has been heard from in the last {} seconds", node, entry.timeout / ticks_per_second));
    }
}

void migrate_queues(const Instance& instance) {
    const Configuration configuration = cluster_configuration(instance);
    check_call(instance.is_system() || instance.make_private_directories(), instance.run_directory());
    const UniqueFd lock = try_lock_instance(instance);
    if (!lock.is_open()) throw std::runtime_error("stop the job controller before you migrate its database");
    const Migrated migrated = migrate(instance, configuration);
    fmt::print("Moved {} queue{} and {} job{} into PostgreSQL.\nThe old database is kept as {}.\n",
               migrated.queue_count, migrated.queue_count == 1 ? "" : "s", migrated.job_count,
               migrated.job_count == 1 ? "" : "s", printable(migrated.kept_as));
}

}  // namespace

int run_cluster_command(const Instance& instance, std::span<const std::string> words) {
    const auto is = [&](std::string_view command, std::size_t count) {
        return words.size() == count && words.front() == command;
    };
    if (is("key", 1)) {
        show_key(instance);
    } else if (is("nodes", 1)) {
        show_nodes(instance);
    } else if (is("migrate", 1)) {
        migrate_queues(instance);
    } else if (is("expel", 2)) {
        expel(instance, to_upper(words[1]));
    } else {
        fmt::print(stderr, "jobctl: cluster needs key, nodes, migrate or expel NODE\n");
        return 2;
    }
    return EXIT_SUCCESS;
}

int back_up_queues(const Instance& instance, const std::string& path) {
    // A faulty configuration must not keep anyone from saving the queues of a single machine.
    const bool is_single = access(DatabaseFiles::path_for(instance).c_str(), F_OK) == 0;
    const Configuration configuration = is_single ? Configuration{} : read_configuration(instance.configuration_file());
    configuration.cluster ? back_up_cluster(configuration, path) : back_up(instance, path);
    return EXIT_SUCCESS;
}

}  // namespace vms::jobctl
