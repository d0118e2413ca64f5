#include "config/configuration.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>
#include <functional>
#include <libconfig.h++>
#include <set>

#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/linux/whole_file.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "config/keys.h"
#include "store/postgres_connection.h"

namespace vms::jobctl {
namespace {

using libconfig::Setting;

struct BadSetting {
    const Setting& setting;
    std::string problem;
};

/// libconfig itself refuses only the very same spelling.
BadSetting given_twice(const Setting& setting, std::string_view name) {
    return {setting, fmt::format("{} is given twice; letter case does not count", name)};
}

void expect(bool condition, const Setting& setting, const std::string& wanted) {
    if (condition) return;
    const Setting& named = setting.getName() != nullptr ? setting : setting.getParent();
    throw BadSetting{setting,
                     fmt::format("{} must be {}", named.getName() != nullptr ? named.getName() : "this", wanted)};
}

std::uint32_t number_in(const Setting& setting, std::uint32_t least, std::uint32_t most) {
    const bool is_integer = setting.getType() == Setting::TypeInt || setting.getType() == Setting::TypeInt64;
    const long long value = is_integer ? static_cast<long long>(setting) : -1;
    expect(value >= least && value <= most, setting, fmt::format("a whole number from {} to {}", least, most));
    return static_cast<std::uint32_t>(value);
}

std::string text_in(const Setting& setting, std::size_t longest = 255) {
    std::string text = setting.getType() == Setting::TypeString ? setting.c_str() : "";
    expect(!text.empty() && text.size() <= longest, setting,
           fmt::format("a quoted string of 1 to {} characters", longest));
    return text;
}

/// One string, or a list of them.
void for_each_text(const Setting& setting, const std::function<void(const Setting&)>& use) {
    if (!setting.isArray() && !setting.isList()) return use(setting);
    for (const Setting& element : setting) use(element);
}

using Readers = std::map<std::string, std::function<void(const Setting&)>>;

/// A misspelt setting is an error, since ignoring it could leave a limit or a privilege silently unset.
void read_group(const Setting& group, const Readers& readers) {
    expect(group.isGroup(), group, "made of groups in braces: { name = ...; }");
    std::set<std::string> seen;
    for (const Setting& setting : group) {
        if (!seen.insert(to_lower(setting.getName())).second) throw given_twice(setting, setting.getName());
        const auto reader = readers.find(to_lower(setting.getName()));
        if (reader == readers.end()) throw BadSetting{setting, fmt::format("unknown setting {}", setting.getName())};
        reader->second(setting);
    }
}

/// Reads a list of groups, each of which has a `name`.
template <typename Value>
void read_named(const Setting& list, std::map<std::string, Value>& values, Readers (*readers_for)(Value&)) {
    expect(list.isList(), list, "a list in parentheses: ( { name = ...; }, ... )");
    for (const Setting& group : list) {
        std::string name;
        Value value;
        Readers readers = readers_for(value);
        readers["name"] = [&](const Setting& setting) { name = text_in(setting); };
        read_group(group, readers);
        if (name.empty()) throw BadSetting{group, "this entry has no name"};
        if (!values.emplace(name, value).second) throw BadSetting{group, name + " is listed twice"};
    }
}

std::uint64_t privilege_in(const Setting& setting) {
    static const std::map<std::string, std::uint64_t> privileges{
        {"ALL", wire::all_privileges}, {"ALTPRI", PRV$M_ALTPRI}, {"BYPASS", PRV$M_BYPASS}, {"CMKRNL", PRV$M_CMKRNL},
        {"GRPNAM", PRV$M_GRPNAM},      {"GRPPRV", PRV$M_GRPPRV}, {"OPER", PRV$M_OPER},     {"READALL", PRV$M_READALL},
        {"PRMMBX", PRV$M_PRMMBX},      {"SYSLCK", PRV$M_SYSLCK}, {"SYSNAM", PRV$M_SYSNAM}, {"SYSPRV", PRV$M_SYSPRV}};
    const auto found = privileges.find(to_upper(text_in(setting)));
    expect(found != privileges.end(), setting,
           "from ALTPRI, BYPASS, CMKRNL, GRPNAM, GRPPRV, OPER, PRMMBX, READALL, SYSLCK, SYSNAM, SYSPRV and ALL");
    return found->second;
}

std::uint32_t uic_in(const Setting& setting, bool group_only) {
    unsigned group = 0;
    unsigned member = 0;
    int length = 0;
    const std::string text = text_in(setting);
    group_only ? std::sscanf(text.c_str(), "%6o%n", &group, &length)
               : std::sscanf(text.c_str(), "[%6o,%6o]%n", &group, &member, &length);
    expect(length == std::ssize(text) && group >= 1 && group <= 037776 && member <= 0177776, setting,
           group_only ? "an octal number in quotes, such as \"200\"" : "in octal, such as \"[200,1]\"");
    return group_only ? group : group << 16U | member;
}

Readers shared_readers(AccountSettings& to) {
    constexpr std::uint32_t longest_cpu_seconds = UINT32_MAX / 100;
    return {{"account", [&](const Setting& from) { to.account = to_upper(text_in(from, 8)); }},
            {"privileges",
             [&](const Setting& from) {
                 for_each_text(from, [&](const Setting& each) { to.privileges |= privilege_in(each); });
             }},
            {"cpu_seconds",
             [&](const Setting& from) { to.limits.cpu_limit = number_in(from, 0, longest_cpu_seconds) * 100; }},
            {"wsdefault", [&](const Setting& from) { to.limits.ws_default = number_in(from, 1, 65535); }},
            {"wsextent", [&](const Setting& from) { to.limits.ws_extent = number_in(from, 1, 65535); }},
            {"wsquota", [&](const Setting& from) { to.limits.ws_quota = number_in(from, 1, 65535); }}};
}

Readers user_readers(AccountSettings& to) {
    Readers readers = shared_readers(to);
    readers["uic"] = [&](const Setting& from) { to.uic = uic_in(from, false); };
    return readers;
}

Readers group_readers(AccountSettings& to) {
    Readers readers = shared_readers(to);
    readers["uic_group"] = [&](const Setting& from) { to.uic_group = uic_in(from, true); };
    return readers;
}

Readers logical_name_readers(std::vector<std::string>& to) {
    return {{"value", [&](const Setting& from) {
                 for_each_text(from, [&](const Setting& each) { to.push_back(text_in(each)); });
             }}};
}

void read_logical_names(const Setting& list, Configuration& to) {
    std::map<std::string, std::vector<std::string>> given;
    read_named(list, given, logical_name_readers);
    std::set<std::string> seen;
    for (auto& [name, values] : given) {
        if (!seen.insert(to_upper(name)).second) throw given_twice(list, name);
        if (values.empty()) throw BadSetting{list, "the logical name " + name + " has no value"};
        to.logical_names[to_upper(name)] = std::move(values);
    }
}

void read_devices(const Setting& group, Configuration& to) {
    expect(group.isGroup(), group, "a group in braces: { LPA0 = \"...\"; }");
    for (const Setting& device : group) {
        if (!to.devices.emplace(to_upper(device.getName()), text_in(device, 4095)).second)
            throw given_twice(device, device.getName());
    }
}

Readers identifier_readers(std::string& to) {
    return {{"group", [&](const Setting& from) { to = text_in(from); }}};
}

void read_identifiers(const Setting& list, Configuration& to) {
    std::map<std::string, std::string> given;
    read_named(list, given, identifier_readers);
    for (const auto& [name, group] : given) {
        expect(name.size() <= 31 && is_name(name), list,
               "named with up to 31 letters, digits, $ and _, which " + name + " is not");
        if (group.empty()) throw BadSetting{list, "the identifier " + name + " has no group"};
        if (!to.identifiers.emplace(to_upper(name), group).second) throw given_twice(list, name);
    }
}

void read_environment(const Setting& group, Configuration& to) {
    Readers readers;
    for (const char* name : {"PATH", "TZ", "LANG", "LC_ALL"})
        readers[to_lower(name)] = [&to, name](const Setting& from) { to.environment[name] = text_in(from, 4095); };
    read_group(group, readers);
}

bool truth_in(const Setting& setting) {
    expect(setting.getType() == Setting::TypeBoolean, setting, "true or false");
    return static_cast<bool>(setting);
}

std::uint64_t bytes_in_megabytes(const Setting& setting) {
    return std::uint64_t{number_in(setting, 1, INT32_MAX)} << 20U;
}

std::string node_name_in(const Setting& setting) {
    std::string name = to_upper(text_in(setting, 6));
    expect(is_name(name), setting, "made of letters and digits");
    return name;
}

std::string address_in(const Setting& setting) {
    std::string address = text_in(setting);
    const std::size_t colon = address.find_last_of(':');
    const std::string digits = colon != std::string::npos ? address.substr(colon + 1) : "";
    const int port = digits.size() <= 5 ? std::atoi(digits.c_str()) : 0;
    const auto is_allowed = [](char c) {
        return is_name_character(c) || std::string_view(".-:[]").find(c) != std::string::npos;
    };
    expect(colon > 0 && port > 0 && port <= UINT16_MAX && digits == std::to_string(port) &&
               std::ranges::all_of(address, is_allowed),
           setting, "a host and a port, such as \"10.0.0.1:7600\"");
    return address;
}

Readers node_readers(NodeSettings& to) {
    return {{"address", [&](const Setting& from) { to.address = address_in(from); }},
            {"key", [&](const Setting& from) {
                 to.key = text_in(from);
                 expect(is_key(to.key), from, "the 40 characters that \"jobctl cluster key\" prints on that node");
             }}};
}

void read_nodes(const Setting& list, ClusterSettings& to) {
    std::map<std::string, NodeSettings> given;
    read_named(list, given, node_readers);
    for (const auto& [name, node] : given) {
        expect(name.size() <= 6 && is_name(name), list,
               "named with up to 6 letters and digits, which " + name + " is not");
        if (node.address.empty() || node.key.empty()) throw BadSetting{list, name + " needs an address and a key"};
        for (const auto& [earlier, other] : to.nodes) {
            if (other.key == node.key || other.address == node.address || earlier == to_upper(name)) {
                throw BadSetting{list, fmt::format("{} and {} have the same name, address or key", earlier, name)};
            }
        }
        to.nodes[to_upper(name)] = node;
    }
}

void read_cluster(const Setting& group, Configuration& to) {
    ClusterSettings& cluster = to.cluster.emplace();
    to.policy.is_cluster = true;
    read_group(group,
               {{"database",
                 [&](const Setting& from) {
                     cluster.database = text_in(from, 4095);
                     const std::string fault = fault_in_connection_string(cluster.database);
                     expect(fault.empty(), from, fault);
                 }},
                {"nodes", [&](const Setting& from) { read_nodes(from, cluster); }},
                {"listen", [&](const Setting& from) { cluster.listen = address_in(from); }},
                {"node_timeout",
                 [&](const Setting& from) { cluster.node_timeout = number_in(from, 4, 3600) * ticks_per_second; }},
                {"startup", [&](const Setting& from) { cluster.startup = text_in(from); }}});
    if (cluster.database.empty()) throw BadSetting{group, "cluster needs a database"};
    if (!cluster.nodes.contains(to.policy.node))
        throw BadSetting{group, "nodes must list this node, " + to.policy.node};
    cluster.has_own_listen = !cluster.listen.empty();
    if (cluster.listen.empty()) cluster.listen = cluster.nodes.at(to.policy.node).address;
}

void read_root(const Setting& root, Configuration& to) {
    Policy& policy = to.policy;
    const Setting* cluster = nullptr;
    read_group(
        root,
        {{"node", [&](const Setting& from) { policy.node = node_name_in(from); }},
         {"cluster", [&](const Setting& from) { cluster = &from; }},
         {"default_priority", [&](const Setting& from) { policy.default_priority = number_in(from, 0, 255); }},
         {"max_priority", [&](const Setting& from) { policy.max_priority = number_in(from, 0, 255); }},
         {"default_base_priority", [&](const Setting& from) { policy.default_base_priority = number_in(from, 0, 15); }},
         {"max_queued_files", [&](const Setting& from) { policy.max_queued_files = number_in(from, 1, INT32_MAX); }},
         {"symbiont_timeout",
          [&](const Setting& from) { to.symbiont_time_limit = number_in(from, 1, 86400) * ticks_per_second; }},
         {"max_printed_megabytes", [&](const Setting& from) { to.max_printed_bytes = bytes_in_megabytes(from); }},
         {"printed_days", [&](const Setting& from) { to.printed_days = number_in(from, 0, 36500); }},
         {"max_accounting_megabytes", [&](const Setting& from) { to.max_accounting_bytes = bytes_in_megabytes(from); }},
         {"job_cgroups", [&](const Setting& from) { to.job_cgroups = truth_in(from); }},
         {"pam_directory", [&](const Setting& from) { to.pam_directory = text_in(from, 4095); }},
         {"environment", [&](const Setting& from) { read_environment(from, to); }},
         {"identifiers", [&](const Setting& from) { read_identifiers(from, to); }},
         {"users", [&](const Setting& from) { read_named(from, to.users, user_readers); }},
         {"groups", [&](const Setting& from) { read_named(from, to.groups, group_readers); }},
         {"logical_names", [&](const Setting& from) { read_logical_names(from, to); }},
         {"devices", [&](const Setting& from) { read_devices(from, to); }}});
    // It needs the node's name.
    if (cluster != nullptr) read_cluster(*cluster, to);
}

std::uint32_t numa_node_count() {
    std::uint32_t count = 1;
    while (access(fmt::format("/sys/devices/system/node/node{}", count).c_str(), F_OK) == 0) ++count;
    return count;
}

/// The length of the comment, string, name or number that the text starts with, or 1.
std::size_t token_length(std::string_view text) {
    const auto through = [&](std::string_view end, std::size_t from) {
        return std::min(text.find(end, from), text.size()) + end.size();
    };
    if (text.starts_with('#') || text.starts_with("//")) return through("\n", 1);
    if (text.starts_with("/*")) return through("*/", 2);
    std::size_t length = 1;
    if (text.starts_with('"')) {
        while (length < text.size() && text[length] != '"') length += text[length] == '\\' ? 2 : 1;
        return length + 1;
    }
    const auto is_in_word = [](char c) { return is_name_character(c) || c == '.' || c == '-'; };
    return std::max<std::size_t>(std::ranges::find_if_not(text, is_in_word) - text.begin(), 1);
}

/// libconfig keeps only the low 32 bits of a number that does not end in L.
std::string with_long_numbers(std::string_view text) {
    std::string widened;
    while (!text.empty()) {
        const std::string token(text.substr(0, token_length(text)));
        text.remove_prefix(token.size());
        char* end = nullptr;
        const long long number = std::strtoll(token.c_str(), &end, to_lower(token).starts_with("0x") ? 16 : 10);
        widened += *end == '\0' && (number > INT32_MAX || number < INT32_MIN) ? token + 'L' : token;
    }
    return widened;
}

/// A file that does not exist has no settings.
void read_settings(const std::string& path, const std::function<void(const Setting&)>& use) {
    const WholeFile file = read_whole(path, largest_text_megabytes);
    if (!file.bytes && errno == ENOENT) return;
    if (!file.bytes) throw ConfigurationError(path + ": " + file.problem);
    const std::string text = clean_text(*file.bytes);
    const auto error_at = [&](auto line, const std::string& problem) {
        return ConfigurationError(printable(fmt::format("{}:{}: {}", path, line, problem)));
    };
    // libconfig would take a NUL for the end of the file.
    if (const std::size_t nul = text.find('\0'); nul != std::string::npos) {
        throw error_at(std::count(text.data(), &text[nul], '\n') + 1, "a NUL byte; this is not a text file");
    }
    libconfig::Config parsed;
    try {
        parsed.setAutoConvert(true);
        parsed.readString(with_long_numbers(text));
        use(parsed.getRoot());
    } catch (const libconfig::ParseException& error) {
        throw error_at(error.getLine(), error.getError());
    } catch (const BadSetting& bad) {
        throw error_at(bad.setting.getSourceLine(), bad.problem);
    }
}

}  // namespace

Configuration read_configuration(const std::string& path) {
    Configuration configuration{.policy = {.node = default_node_name(), .rad_count = numa_node_count()}};
    // These come first, so that the site's own definitions replace them.
    read_settings(Instance::current().imported_names_file(), [&](const Setting& root) {
        read_group(root, {{"logical_names", [&](const Setting& from) { read_logical_names(from, configuration); }}});
    });
    read_settings(path, [&](const Setting& root) { read_root(root, configuration); });
    return configuration;
}

}  // namespace vms::jobctl
