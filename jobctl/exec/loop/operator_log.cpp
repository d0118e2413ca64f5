#include "exec/loop/operator_log.h"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <ctime>

#include "base/linux/io.h"
#include "base/text/text.h"

namespace vms::jobctl {
namespace {

std::string time_stamp() {
    const std::time_t now = std::time(nullptr);
    std::tm parts{};
    std::array<char, 32> stamp{};
    std::strftime(stamp.data(), stamp.size(), "%F %T ", localtime_r(&now, &parts));
    return stamp.data();
}

}  // namespace

std::string journal_prefix(Urgency urgency) {
    // The variable is inherited by programs whose output goes elsewhere, so it names the very stream.
    struct stat stream {};
    const bool is_journal = fstat(STDERR_FILENO, &stream) == 0 &&
                            environment_value("JOURNAL_STREAM") == fmt::format("{}:{}", stream.st_dev, stream.st_ino);
    return is_journal ? fmt::format("<{}>", static_cast<int>(urgency)) : "";
}

void tell_operator(std::string_view text, Urgency urgency) {
    const std::string prefix = journal_prefix(urgency);
    // A log that cannot be written must not stop the queues.
    (void)write_all(STDERR_FILENO, (prefix.empty() ? time_stamp() : prefix) + printable(text) + '\n');
}

}  // namespace vms::jobctl
