// The test plays systemd's part, as the installed unit tells it to.

#include <sys/socket.h>
#include <sys/un.h>

#include <array>
#include <csignal>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "install/installed.h"
#include "jobctl/client/client.h"

namespace vms::test {
namespace {

class Manager {
public:
    explicit Manager(const std::string& name) : socket_(socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0)) {
        sockaddr_un address{.sun_family = AF_UNIX};
        const std::size_t size = name.copy(address.sun_path, sizeof address.sun_path - 1);
        if (name.starts_with('@')) address.sun_path[0] = '\0';
        CHECK(bind(socket_.get(), reinterpret_cast<sockaddr*>(&address), offsetof(sockaddr_un, sun_path) + size) == 0);
        setenv("NOTIFY_SOCKET", name.c_str(), 1);
    }

    [[nodiscard]] std::string next_message(int flags = 0) const {
        std::array<char, 256> text{};
        recv(socket_.get(), text.data(), text.size() - 1, flags);
        return text.data();
    }

private:
    UniqueFd socket_;
};

std::string setting(const std::string& name, const std::string& unit = "vmscompat.service") {
    for (const std::string& line : split(contents_of("usr/lib/systemd/system/" + unit), '\n')) {
        if (line.starts_with(name + '=')) return line.substr(name.size() + 1);
    }
    return "";
}

TEST(theServiceSaysWhenItIsReadyAndAJobOutlivesItsRestart) {
    install_into(in_home("usr"));
    const std::string program = in_home("usr/bin/jobctl");
    CHECK_EQUAL('"' + program + "\" run --system", setting("ExecStart"));
    CHECK(setting("Type") == "notify" && setting("KillMode") == "process" && setting("RestartKillSignal") == "SIGUSR2");
    std::vector<std::string> command{program, "run"};
    if (geteuid() == 0) command.emplace_back("--system");

    const Manager manager(in_home("notify"));
    const pid_t first = start(command);
    CHECK_EQUAL("READY=1", manager.next_message());
    CHECK_EQUAL(first, controller_pid());
    Gate gate("gate");
    const std::uint32_t entry = submit("job.sh", gate.script("echo ${NOTIFY_SOCKET-unset} >seen"));
    gate.await_job();
    kill(first, SIGUSR2);
    CHECK_EQUAL("STOPPING=1", manager.next_message());
    CHECK_EQUAL(0, wait_for(first));

    const pid_t second = start(command);
    CHECK_EQUAL("READY=1", manager.next_message());
    gate.open();
    CHECK_STATUS(SS$_NORMAL, finish(entry));
    CHECK_EQUAL("unset\n", contents_of("seen"));

    // At a shutdown, the other unit stops first.
    const std::string other = setting("Wants");
    CHECK(setting("After", other).starts_with("vmscompat.service ") && exists("usr/lib/pam.d/vmscompat"));
    const std::uint32_t restartable = submit("again.sh", gate.script(), {{SJC$_RESTART}});
    gate.await_job();
    const pid_t job = process_of(restartable);
    output_of({"sh", "-c", setting("ExecStop", other)});
    CHECK_EQUAL(0, wait_for(second));
    CHECK(!is_alive(job));
}

TEST(onlyAControllerInTheForegroundThatHasStartedSaysReady) {
    const Manager manager('@' + in_home("notify"));
    output_of({"jobctl", "start"});
    output_of({"jobctl", "stop"});
    write_file(root_path("jobctl.cfg"), "nonsense");
    CHECK_EQUAL(1, run({"jobctl", "run"}).exit_code);
    CHECK_EQUAL("", manager.next_message(MSG_DONTWAIT));
    write_file(root_path("jobctl.cfg"), "");
    start({"jobctl", "run"});
    CHECK_EQUAL("READY=1", manager.next_message());
}

}  // namespace
}  // namespace vms::test
