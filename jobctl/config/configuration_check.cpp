#include "config/configuration_check.h"

#include <fmt/core.h>
#include <grp.h>
#include <sys/stat.h>

#include <filesystem>
#include <system_error>

#include "base/instance/device_target.h"
#include "base/linux/passwd.h"
#include "base/text/text.h"
#include "config/configuration.h"
#include "config/keys.h"
#include "config/listening.h"

namespace vms::jobctl {
namespace {

namespace fs = std::filesystem;

class Findings {
public:
    explicit Findings(std::string path) : path_(std::move(path)) {}

    void warn(const std::string& text) const { print("warning", text); }
    void reject(const std::string& text) {
        print("error", text);
        has_error_ = true;
    }
    [[nodiscard]] bool has_error() const { return has_error_; }

private:
    void print(std::string_view kind, const std::string& text) const {
        fmt::print(stderr, "{}\n", printable(fmt::format("{}: {}: {}", path_, kind, text)));
    }

    std::string path_;
    bool has_error_ = false;
};

void check_accounts(const Configuration& configuration, const Findings& findings) {
    std::map<std::uint32_t, std::string> holders;
    for (const auto& [login, settings] : configuration.users) {
        if (!find_passwd_entry(login)) findings.warn("users: Linux has no user " + login);
        if (!settings.uic) continue;
        const auto [holder, is_first] = holders.emplace(*settings.uic, login);
        if (!is_first) findings.warn(fmt::format("users: {} and {} have the same UIC", holder->second, login));
    }
    for (const auto& [name, settings] : configuration.groups) {
        if (getgrnam(name.c_str()) == nullptr) findings.warn("groups: Linux has no group " + name);
    }
    for (const auto& [name, group] : configuration.identifiers) {
        if (getgrnam(group.c_str()) == nullptr)
            findings.warn(fmt::format("identifiers: {}: Linux has no group {}", name, group));
    }
}

void check_device(const std::string& name, const std::string& text, Findings& findings) {
    using Kind = DeviceTarget::Kind;
    const std::optional<DeviceTarget> target = DeviceTarget::parse(text);
    if (!target) return findings.reject(fmt::format("devices: {}: {} is not {}", name, text, DeviceTarget::forms));
    std::error_code ignored;
    const fs::path place = target->place;
    const bool wants_directory = target->kind == Kind::text || target->kind == Kind::pdf;
    if (wants_directory && fs::exists(place, ignored) && !fs::is_directory(place, ignored)) {
        findings.warn(fmt::format("devices: {}: {} is not a directory", name, target->place));
    }
    if (target->kind == Kind::file && !fs::is_directory(place.parent_path(), ignored)) {
        findings.warn(fmt::format("devices: {}: there is no directory {}", name, place.parent_path().string()));
    }
}

void check_logical_names(const Configuration& configuration, const Findings& findings) {
    for (const auto& [name, values] : configuration.logical_names) {
        for (const std::string& value : values) {
            std::error_code unreadable;
            if (value.starts_with('/') && !fs::exists(value, unreadable) && !unreadable) {
                findings.warn(fmt::format("logical_names: {}: {} does not exist", name, value));
            }
        }
    }
}

void check_node(const Instance& instance, const Configuration& configuration, Findings& findings) {
    try {
        const std::string& node = configuration.policy.node;
        read_listed_keys(instance, node, configuration.cluster->nodes.at(node).key);
        const std::string warning = listening_of(*configuration.cluster, node).warning;
        if (!warning.empty()) findings.warn("cluster: " + warning);
    } catch (const std::runtime_error& error) {
        findings.reject(std::string("cluster: ") + error.what());
    }
}

}  // namespace

int check_configuration(const Instance& instance, const std::string& file) {
    const std::string path = file.empty() ? instance.configuration_file() : file;
    struct stat facts {};
    const bool exists = stat(path.c_str(), &facts) == 0;
    if (!exists && !file.empty()) throw std::system_error(errno, std::generic_category(), path);
    const Configuration configuration = read_configuration(path);
    Findings findings(path);
    if (exists && instance.is_system() && (facts.st_uid != 0 || (facts.st_mode & (S_IWGRP | S_IWOTH)) != 0)) {
        findings.warn("users other than root can write to it, and so can take over the controller");
    }
    check_accounts(configuration, findings);
    for (const auto& [name, target] : configuration.devices) check_device(name, target, findings);
    check_logical_names(configuration, findings);
    if (configuration.cluster) check_node(instance, configuration, findings);
    if (findings.has_error()) return EXIT_FAILURE;
    fmt::print("{}: {}\n", printable(path), exists ? "OK" : "there is no such file, so the defaults apply");
    return EXIT_SUCCESS;
}

}  // namespace vms::jobctl
