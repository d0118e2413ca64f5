#pragma once

#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "queues/model/state.h"

namespace vms::jobctl {

/// What `users` and `groups` say about one login or group name.
struct AccountSettings {
    std::optional<std::uint32_t> uic;
    std::optional<std::uint32_t> uic_group;
    std::optional<std::string> account;
    std::uint64_t privileges = 0;
    Resources limits;
};

struct NodeSettings {
    std::string address;  ///< `HOST:PORT`
    std::string key;      ///< The public one, in Z85.
};

struct ClusterSettings {
    std::string database;
    std::map<std::string, NodeSettings> nodes;
    std::string listen;  ///< By default, this node's address.
    bool has_own_listen = false;
    Ticks node_timeout = 20 * ticks_per_second;
    std::string startup;
};

struct Configuration {
    std::optional<ClusterSettings> cluster;
    Policy policy;
    Ticks symbiont_time_limit = 30 * ticks_per_second;
    std::map<std::string, AccountSettings> users;
    std::map<std::string, AccountSettings> groups;
    std::map<std::string, std::vector<std::string>> logical_names;
    std::map<std::string, std::string> devices;
    std::map<std::string, std::string> identifiers;  ///< The Linux group whose members hold each.
    std::map<std::string, std::string> environment;
    bool job_cgroups = true;
    std::string pam_directory;  ///< Empty for the machine's own.
    std::uint64_t max_printed_bytes = 1024ULL << 20U;
    std::uint32_t printed_days = 0;  ///< 0 is for ever.
    std::uint64_t max_accounting_bytes = 1024ULL << 20U;
};

/// Its message starts with the file and the line.
class ConfigurationError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A file that does not exist gives the defaults. The instance's imported logical names are added.
Configuration read_configuration(const std::string& path);

}  // namespace vms::jobctl
