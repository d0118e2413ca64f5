#include "driver/workspace.h"

#include <fcntl.h>
#include <fmt/core.h>

#include <filesystem>

#include "base/instance/installation.h"
#include "base/linux/io.h"
#include "base/linux/spawn.h"
#include "base/linux/unique_fd.h"
#include "base/text/text.h"
#include "driver/error.h"

namespace vms::cc {
namespace {

namespace fs = std::filesystem;

bool succeeds(Program program) {
    program.is_on_path = true;
    const std::optional<pid_t> child = spawn(program);
    if (!child) throw Error("cannot run " + program.command[0] + ": " + error_text(errno));
    return reap(*child) == 0;
}

}  // namespace

Workspace::Workspace(bool is_verbose) : directory_(fs::temp_directory_path() / "vmsccXXXXXX"), is_verbose_(is_verbose) {
    if (mkdtemp(directory_.data()) == nullptr) throw Error("cannot make " + directory_ + ": " + error_text(errno));
}

Workspace::~Workspace() {
    std::error_code ignored;
    fs::remove_all(directory_, ignored);
}

std::string Workspace::new_path(std::string_view ending) {
    return fmt::format("{}/{}-{}", directory_, ++file_count_, ending);
}

bool Workspace::try_run(const Words& command, const std::string& report_file) const {
    if (is_verbose_) fmt::print(stderr, "{}\n", printable(join(command, " ")));
    const UniqueFd report(report_file.empty() ? -1 : open(report_file.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
    if (!report_file.empty() && !report.is_open()) throw Error(report_file + ": " + error_text(errno));
    return succeeds({.command = command, .output = report.get(), .error = report.get()});
}

void Workspace::run(const Words& command) const {
    if (!try_run(command)) throw Error("");
}

std::optional<std::string> Workspace::answer_to(const Words& command) {
    const std::string answer = new_path("answer");
    const UniqueFd file(open(answer.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
    if (!file.is_open()) throw Error(answer + ": " + error_text(errno));
    const Words environment = environment_with({"LC_ALL=C"});
    const bool has_answered =
        succeeds({.command = command, .environment = environment, .output = file.get(), .error = file.get()});
    return has_answered ? std::optional(load(answer)) : std::nullopt;
}

void require_program(const std::string& program, std::string_view package) {
    // Without the variable, programs are looked for here.
    const std::string path = std::getenv("PATH") != nullptr ? environment_value("PATH") : "/bin:/usr/bin";
    for (const std::string& directory : split(path, ':')) {
        if (access((fs::path(directory) / program).c_str(), X_OK) == 0) return;
    }
    throw Error(fmt::format("{} is not installed; on Debian it is in the package {}", program, package));
}

std::string load(const std::string& path) {
    std::optional<std::string> contents = read_file(path);
    if (!contents) throw Error(printable(path) + ": " + error_text(errno));
    return *std::move(contents);
}

void save(const std::string& path, std::string_view contents) {
    const UniqueFd file(open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
    if (!file.is_open() || !write_all(file.get(), contents)) throw Error(printable(path) + ": " + error_text(errno));
}

void deliver(const std::string& path, std::string_view contents) {
    if (!path.empty()) return save(path, contents);
    if (!write_all(STDOUT_FILENO, contents)) throw Error("cannot write the output: " + error_text(errno));
}

std::string header_directory() { return installation_directory() + "/include/vmscompat"; }

std::string library_directory() { return installation_directory() + "/lib"; }

}  // namespace vms::cc
