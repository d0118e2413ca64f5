#include "support/programs.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/inotify.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <cerrno>
#include <cstdlib>
#include <functional>

#include "base/linux/io.h"
#include "base/messages/exit_status.h"
#include "base/text/text.h"
#include "support/test.h"

namespace vms::test {
namespace {

pid_t start_prepared(const std::vector<std::string>& command, const std::function<void()>& prepare) {
    const std::vector<char*> arguments = c_string_array(command);
    const pid_t child = fork();
    if (child == 0) {
        prepare();
        execvp(arguments[0], arguments.data());
        _exit(127);
    }
    CHECK(child > 0);
    return child;
}

int wait_status_of(pid_t process) {
    int status = 0;
    CHECK_EQUAL(process, static_cast<pid_t>(TEMP_FAILURE_RETRY(waitpid(process, &status, 0))));
    return status;
}

int exit_code_in(int status) { return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status); }

}  // namespace

Outcome run(const std::vector<std::string>& command, std::string_view input) {
    const UniqueFd in(memfd_create("input", MFD_CLOEXEC));
    const UniqueFd out(memfd_create("output", MFD_CLOEXEC));
    CHECK(write_all(in.get(), input) && lseek(in.get(), 0, SEEK_SET) == 0);
    const StatusChannel channel;
    std::string channel_entry = channel.environment_entry();
    const pid_t child = start_prepared(command, [&] {
        dup2(in.get(), STDIN_FILENO);
        dup2(out.get(), STDOUT_FILENO);
        dup2(out.get(), STDERR_FILENO);
        putenv(channel_entry.data());
    });
    const int status = wait_status_of(child);
    lseek(out.get(), 0, SEEK_SET);
    return {exit_code_in(status), channel.status_of(child, status), read_all(out.get()).value_or("")};
}

std::string output_of(const std::vector<std::string>& command, std::string_view input) {
    Outcome outcome = run(command, input);
    CPPUNIT_ASSERT_EQUAL_MESSAGE(join(command, " ") + "\n" + outcome.output, 0, outcome.exit_code);
    return std::move(outcome.output);
}

pid_t start(const std::vector<std::string>& command) {
    return start_prepared(command, [] {});
}

int wait_for(pid_t process) { return exit_code_in(wait_status_of(process)); }

void write_file(const std::string& path, std::string_view contents, mode_t mode) {
    const UniqueFd file(open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, mode));
    CPPUNIT_ASSERT_MESSAGE("cannot write " + path, write_all(file.get(), contents) && fchmod(file.get(), mode) == 0);
}

std::string contents_of(const std::string& path) {
    std::optional<std::string> contents = read_file(path);
    CPPUNIT_ASSERT_MESSAGE("cannot read " + path, contents.has_value());
    return *std::move(contents);
}

bool exists(const std::string& path) { return access(path.c_str(), F_OK) == 0; }

int count_in(std::string_view text, std::string_view part) {
    int count = 0;
    for (std::size_t at = 0; (at = text.find(part, at)) != std::string_view::npos; at += part.size()) ++count;
    return count;
}

void await_text(const std::string& path, std::string_view text, int count) {
    constexpr int limit_ms = 40'000;
    const UniqueFd changes(inotify_init1(IN_CLOEXEC));
    CHECK(inotify_add_watch(changes.get(), path.c_str(), IN_MODIFY) >= 0);
    std::array<char, 4096> events{};
    while (count_in(contents_of(path), text) < count) {
        pollfd changed{changes.get(), POLLIN, 0};
        if (TEMP_FAILURE_RETRY(poll(&changed, 1, limit_ms)) <= 0 ||
            read(changes.get(), events.data(), events.size()) <= 0) {
            CPPUNIT_FAIL(path + " never got \"" + std::string(text) + "\":\n" + contents_of(path));
        }
    }
}

std::string source_path(std::string_view relative) { return VMS_SOURCE_DIRECTORY "/" + std::string(relative); }

}  // namespace vms::test
