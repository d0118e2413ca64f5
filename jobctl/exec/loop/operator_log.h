#pragma once

#include <syslog.h>

#include <string>
#include <string_view>

namespace vms::jobctl {

enum class Urgency {
    error = LOG_ERR,        ///< The controller cannot do its work.
    warning = LOG_WARNING,  ///< A queue or a job needs attention.
    notice = LOG_NOTICE,    ///< A user's message.
    info = LOG_INFO,
};

/// Writes one line, without control characters, to the controller's standard error. It begins with the time, or
/// for the journal, which keeps its own time, with the priority.
void tell_operator(std::string_view text, Urgency urgency = Urgency::warning);

/// `<3>` if standard error is the systemd journal, else "".
std::string journal_prefix(Urgency urgency);

}  // namespace vms::jobctl
