#include "support/postgres_server.h"

#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <csignal>
#include <filesystem>

#include "base/linux/io.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

/// PostgreSQL refuses to run as root.
constexpr uid_t nobody = 65534;

/// Debian keeps the server's programs off the path.
std::string tool_path(const std::string& name) {
    glob_t found{};
    glob(("/usr/lib/postgresql/*/bin/" + name).c_str(), 0, nullptr, &found);
    std::string path = found.gl_pathc != 0 ? found.gl_pathv[found.gl_pathc - 1] : name;
    globfree(&found);
    return path;
}

}  // namespace

PostgresServer::PostgresServer() : directory_(std::filesystem::absolute("postgres")) {
    CHECK(mkdir(directory_.c_str(), 0700) == 0 && (geteuid() != 0 || chown(directory_.c_str(), nobody, nobody) == 0));
    write_file(directory_ + "/log", "");
    const int exit_code =
        wait_for(start_tool({"initdb", "--no-sync", "--no-locale", "-A", "trust", "-U", "tester", "data"}));
    CPPUNIT_ASSERT_MESSAGE("initdb failed: " + contents_of(directory_ + "/log"), exit_code == 0);
    start();
}

PostgresServer::~PostgresServer() { crash(); }

pid_t PostgresServer::start_tool(std::vector<std::string> command) const {
    command.front() = tool_path(command.front());
    const UniqueFd log(open((directory_ + "/log").c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    const pid_t child = fork();
    if (child != 0) return child;
    dup2(log.get(), STDOUT_FILENO);
    dup2(log.get(), STDERR_FILENO);
    const bool is_ready = geteuid() != 0 || (setgroups(0, nullptr) == 0 && setgid(nobody) == 0 && setuid(nobody) == 0);
    // A test that times out is killed with its process group, which would leave the server's shared memory behind.
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGQUIT);
    if (is_ready && chdir(directory_.c_str()) == 0) execvp(command.front().c_str(), c_string_array(command).data());
    std::perror(command.front().c_str());
    _exit(EXIT_FAILURE);
}

void PostgresServer::start() {
    process_ = start_tool({"postgres", "-D", "data", "-p", "5432", "-k", directory_, "-c", "listen_addresses=", "-c",
                           "dynamic_shared_memory_type=mmap"});
    await_text(directory_ + "/log", "ready to accept connections", ++starts_);
}

void PostgresServer::crash() {
    if (process_ == 0) return;
    kill(process_, SIGQUIT);
    waitpid(std::exchange(process_, 0), nullptr, 0);
}

std::string PostgresServer::connection_through(const std::string& directory) {
    return "host=" + directory + " port=5432 user=tester dbname=postgres";
}

std::string PostgresServer::sql(const std::string& statement) const {
    return output_of({tool_path("psql"), "-XqAt", "-v", "ON_ERROR_STOP=1", "-d", connection()}, statement);
}

}  // namespace vms::test
