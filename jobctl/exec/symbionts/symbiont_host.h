#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>

#include "base/files/file_spec.h"
#include "base/instance/instance.h"
#include "exec/loop/event_loop.h"
#include "queues/model/symbiont_messages.h"

namespace vms::jobctl {

/// Starts symbiont processes, shares them among queues and carries their messages. It never blocks on one.
class SymbiontHost {
public:
    /// The first two are called from the event loop, never from inside `send`.
    struct Listener {
        std::function<void(const SymbiontReport&)> on_report;
        /// The stream is gone: its process could not start, died, hung or sent nonsense.
        std::function<void(const std::string& queue, Status why)> on_lost;
        /// If given, it hears of each new process at once.
        std::function<void(pid_t)> on_start;
    };

    struct Surroundings {
        EventLoop& loop;
        const Instance& instance;
        Translator translate_system_name;
        std::map<std::string, std::string> devices;  ///< From the configuration; names in upper case, no colon.
        Ticks reply_time_limit;                      ///< After this, a symbiont that owes an answer has hung.
        std::uint64_t output_limit = 0;              ///< For each user but the controller's own.
        /// Without the names of users who may not choose what root runs.
        Translator translate_image_name = translate_system_name;
    };

    SymbiontHost(Surroundings surroundings, Listener listener);
    /// Ends every symbiont process.
    ~SymbiontHost();

    /// START_STREAM opens a stream. An answer of STOP_STREAM or RESET_STREAM closes it.
    void send(const SymbiontRequest& request);
    /// Ends every symbiont process, and reports nothing of them.
    void end_all();

private:
    class Processes;
    std::unique_ptr<Processes> processes_;
};

}  // namespace vms::jobctl
