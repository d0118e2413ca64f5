#pragma once

#include <smbmsgdef.h>

#include <deque>
#include <map>

#include "exec/symbionts/symbiont_host.h"

namespace vms::test {

using jobctl::SymbiontItem;
using jobctl::SymbiontReport;
using ItemList = std::vector<SymbiontItem>;

/// The code of a report that stands for a lost stream; its one error says why.
constexpr std::uint16_t stream_lost = 0;

SymbiontItem longword(std::uint16_t code, std::int64_t value);

/// Stands in for the queue model, so that a test decides every request that a symbiont gets.
class Driver {
public:
    explicit Driver(std::map<std::string, std::string> devices = {}, Ticks reply_time_limit = 60 * ticks_per_second);
    ~Driver();

    void send(const jobctl::SymbiontRequest& request) { host_->send(request); }
    void send(std::uint16_t code, ItemList items = {}, const std::string& queue = "Q");
    void send_start(const std::string& device, const std::string& processor = "PRTSMB", const std::string& queue = "Q");
    /// Returns the answer.
    SymbiontReport start(const std::string& device = "LPA0:", const std::string& processor = "PRTSMB",
                         const std::string& queue = "Q");

    /// START_TASK for a job of one file on a 132 x 66 form with no margins. `items` replace the defaults.
    jobctl::SymbiontRequest task(const std::string& path, const ItemList& items = {});
    /// Sends a task and returns its TASK_COMPLETE.
    SymbiontReport print(const std::string& path, const ItemList& items = {});

    /// Drops reports until one has this code. Throws if a stream is lost first.
    SymbiontReport await(std::uint16_t code);
    /// Until a TASK_STATUS shows a device status bit as wanted.
    void await_status(std::uint32_t bit, bool is_set = true);
    SymbiontReport next();
    /// Runs the event loop until something that sends no report has happened.
    void run_until(const std::function<bool()>& condition);

    std::map<std::string, std::string> logical_names;
    std::string last_checkpoint;

private:
    jobctl::EventLoop loop_;
    std::deque<SymbiontReport> reports_;
    std::uint32_t last_entry_ = 0;
    std::unique_ptr<jobctl::SymbiontHost> host_;
};

}  // namespace vms::test
