#pragma once

#include <string>
#include <string_view>

#include "base/instance/mail_rules.h"
#include "base/status/status.h"

namespace vms {

/// A message for the machine's `sendmail`.
struct MailMessage : mail::Envelope {
    /// A user, an address or a logical name for some. Fails with SS$_BADPARAM unless a mailer would take it for
    /// nothing but an address.
    void add_recipient(std::string_view name, bool is_copy, int depth = 0);
    /// Waits for the mailer. SS$_NOSUCHFILE if there is none.
    [[nodiscard]] Status send() const;

    std::string body;
};

}  // namespace vms
