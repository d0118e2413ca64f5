#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/instance/instance.h"
#include "base/linux/spawn.h"
#include "exec/loop/event_loop.h"

namespace vms::jobctl {

constexpr const char* usual_path = "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";

/// As on VMS, a job inherits nothing from its submitter. These describe the machine.
std::vector<std::string> job_environment(const Instance& instance);

/// Starts a program in a session of its own, with only `input` and our output open. Throws std::system_error.
pid_t start_program(const std::vector<std::string>& command, const std::vector<std::string>& environment, int input,
                    Program::Signals signals);

/// Programs of this installation that the controller starts and has no more to do with.
class BackgroundPrograms {
public:
    BackgroundPrograms(EventLoop& loop, const Instance& instance);

    /// Throws std::system_error.
    void start(std::vector<std::string> command);

private:
    EventLoop& loop_;
    std::vector<std::string> environment_;
    std::map<pid_t, EventLoop::Watch> running_;
};

}  // namespace vms::jobctl
