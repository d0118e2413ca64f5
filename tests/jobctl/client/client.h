#pragma once

#include <jbcmsgdef.h>
#include <quidef.h>
#include <sjcdef.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "support/items.h"
#include "support/programs.h"
#include "support/test.h"

// A program's view of a real job controller, through the public routines.

namespace vms::test {

struct Reply {
    Status status;  ///< R0 if that is a failure, else the I/O status block.
    std::uint32_t entry = 0;
    std::string text;
};

Reply sndjbc(int function, const Items& items = {});
/// The request must succeed.
Reply must(int function, const Items& items = {});

struct Info {
    Status status;
    std::map<int, std::string> items;

    [[nodiscard]] std::string text(int code) const { return items.at(code); }
    [[nodiscard]] std::uint32_t number(int code) const { return wire::from_bytes<std::uint32_t>(items.at(code)); }
};

Info getqui(int function, const Items& inputs, const std::vector<int>& outputs, std::uint32_t* context = nullptr);
Info job_info(std::uint32_t entry, const std::vector<int>& outputs);
std::uint32_t queue_status(const std::string& queue);

/// Saves a procedure and submits it to SYS$BATCH, unless the items name a queue. It stays retained when it has run.
std::uint32_t submit(const std::string& file, const std::string& procedure, const Items& items = {});
/// Waits for a job and returns its status.
Status finish(std::uint32_t entry);

/// A named pipe on which a job waits until the test lets it go on.
class Gate {
public:
    explicit Gate(const std::string& path);
    /// A `#!` script that waits here and then runs `rest`.
    [[nodiscard]] std::string script(const std::string& rest = "") const;
    /// Returns once a job is waiting.
    void await_job();
    void open() { writer_.reset(); }

private:
    std::string path_;
    UniqueFd writer_;
};

/// For what no event announces. The test's time limit ends it.
void await_that(const std::function<bool()>& condition);
void await_queue(const std::string& queue, std::uint32_t status_bit);
/// Its file is written first, and it stays retained when it has printed.
std::uint32_t print_text(const std::string& file, const std::string& text, const Items& items = {});

pid_t process_of(std::uint32_t entry);
pid_t parent_of(pid_t process);
bool is_alive(pid_t process);
pid_t controller_pid();
/// Sends the signal, and returns when the process has ended.
void end_process(pid_t process, int signal);
/// Returns whether `work` passed its checks in a child process.
bool passes_in_child(const std::function<void()>& work);
/// The child exits with 0 if `work` passes its checks.
pid_t start_in_child(const std::function<void()>& work);
std::string root_path(const std::string& relative);

}  // namespace vms::test
