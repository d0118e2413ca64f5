#include "exec/operator_log.h"

#include <unistd.h>

#include <array>
#include <ctime>

#include "base/io.h"
#include "base/text.h"

namespace vms::jobctl {

void tell_operator(std::string_view text) {
    const std::time_t now = std::time(nullptr);
    std::tm parts{};
    std::array<char, 32> stamp{};
    std::strftime(stamp.data(), stamp.size(), "%F %T ", localtime_r(&now, &parts));
    // A log that cannot be written must not stop the queues.
    (void)write_all(STDERR_FILENO, stamp.data() + printable(text) + '\n');
}

}  // namespace vms::jobctl
