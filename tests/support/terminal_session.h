#pragma once

#include <poll.h>
#include <pty.h>
#include <sys/wait.h>

#include <array>
#include <csignal>

#include "base/linux/io.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {

/// A program with a terminal of its own.
class TerminalSession {
public:
    explicit TerminalSession(const std::vector<std::string>& command) {
        int master = -1;
        winsize size{24, 80};
        child_ = forkpty(&master, nullptr, nullptr, &size);
        CHECK(child_ >= 0);
        if (child_ == 0) {
            std::signal(SIGINT, SIG_DFL);
            setenv("TERM", "vt100", 1);
            execvp(command[0].c_str(), c_string_array(command).data());
            _exit(1);
        }
        terminal_ = UniqueFd(master);
    }
    TerminalSession(const TerminalSession&) = delete;
    TerminalSession& operator=(const TerminalSession&) = delete;
    ~TerminalSession() {
        if (child_ > 0 && kill(child_, SIGKILL) == 0) waitpid(child_, nullptr, 0);
    }

    void type(std::string_view keys) const { CHECK(write_all(terminal_.get(), keys)); }

    /// Returns what came before it.
    std::string expect(std::string_view text) {
        constexpr int patience_ms = 20'000;
        std::array<char, 4096> chunk{};
        pollfd input{terminal_.get(), POLLIN, 0};
        while (shown_.find(text) == std::string::npos && poll(&input, 1, patience_ms) > 0) {
            const ssize_t count = read(input.fd, chunk.data(), chunk.size());
            if (count <= 0) break;
            shown_.append(chunk.data(), count);
        }
        CHECK_CONTAINS(shown_, text);
        std::string before = shown_.substr(0, shown_.find(text));
        shown_.erase(0, before.size() + text.size());
        return before;
    }

    /// The prompt is shown just before the terminal passes on single keys.
    void expect_prompt(std::string_view prompt = "$ ") {
        expect(prompt);
        for (termios modes{}; tcgetattr(terminal_.get(), &modes) == 0 && (modes.c_lflag & ICANON) != 0;) sched_yield();
    }

    [[nodiscard]] int terminal() const { return terminal_.get(); }
    int exit_code() { return wait_for(std::exchange(child_, 0)); }

private:
    pid_t child_;
    UniqueFd terminal_;
    std::string shown_;
};

}  // namespace vms::test
