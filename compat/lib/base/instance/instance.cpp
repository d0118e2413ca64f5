#include "base/instance/instance.h"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <filesystem>

#include "base/instance/installation.h"
#include "base/linux/io.h"
#include "base/linux/passwd.h"
#include "base/text/text.h"

namespace vms {
namespace {

namespace fs = std::filesystem;

std::string choose_root() {
    if (std::string named = environment_value("VMS_ROOT"); !named.empty()) return named;
    if (Instance(std::string(Instance::system_root)).is_system()) return std::string(Instance::system_root);
    const std::string state = environment_value("XDG_STATE_HOME");
    return (state.starts_with('/') ? state : login_directory() + "/.local/state") + "/vmscompat";
}

}  // namespace

const Instance& Instance::current() {
    // Never destroyed: the library's threads outlive static destructors.
    static const Instance& instance = *new Instance(choose_root());
    return instance;
}

Instance::Instance(std::string root) : root_(std::move(root)) {
    std::error_code ignored;
    if (!root_.starts_with('/')) root_ = fs::absolute(root_, ignored);
    while (root_.size() > 1 && root_.ends_with('/')) root_.pop_back();
}

std::string Instance::path(std::string_view relative) const { return root_ + '/' + std::string(relative); }

bool Instance::is_system() const { return access(system_marker().c_str(), F_OK) == 0; }

bool Instance::make_private_directories() const {
    const auto make_all = [&] {
        return make_directories(root_, 0700) && make_system_directories() && make_directories(run_directory(), 0700);
    };
    return (access(run_directory().c_str(), F_OK) == 0 && access(path("sysmgr").c_str(), F_OK) == 0) || make_all();
}

bool Instance::make_system_directories() const {
    return std::ranges::all_of(std::array{"sysexe", "syslib", "sysmgr"},
                               [&](const char* name) { return make_directories(path(name), 0755); });
}

const std::string& program_directory() {
    // An installation keeps them apart from the machine's other programs, which SYS$SYSTEM must not reach.
    static const std::string& directory = *new std::string([] {
        const std::string own = installation_directory() + "/libexec/vmscompat";
        return access(own.c_str(), F_OK) == 0 ? own : installation_directory() + "/bin";
    }());
    return directory;
}

std::string login_directory() {
    std::string home = environment_value("HOME");
    if (!home.starts_with('/')) home = find_passwd_entry(geteuid()).value_or(PasswdEntry()).home;
    return home.empty() ? "/" : home;
}

std::string to_username(std::string_view login) { return to_upper(login.substr(0, 12)); }

std::string username_of(uid_t uid) {
    const std::optional<PasswdEntry> entry = find_passwd_entry(uid);
    return entry ? to_username(entry->login) : std::to_string(uid);
}

std::string boot_id() { return read_file("/proc/sys/kernel/random/boot_id").value_or(""); }

std::string default_node_name() {
    std::array<char, 256> host{};
    gethostname(host.data(), host.size() - 1);
    std::string name;
    for (const char c : host) {
        if (c == '\0' || c == '.' || name.size() == 6) break;
        if (std::isalnum(static_cast<unsigned char>(c)) != 0) name += to_upper(c);
    }
    return name.empty() ? "LINUX" : name;
}

}  // namespace vms
