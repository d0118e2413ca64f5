#include "mail/mail_message.h"

#include <lnmdef.h>
#include <sys/mman.h>

#include "base/linux/io.h"
#include "base/linux/unique_fd.h"
#include "base/text/text.h"
#include "names/logical_names.h"
#include "process/subprocess.h"

namespace vms {

void MailMessage::add_recipient(std::string_view name, bool is_copy, int depth) {
    require(depth <= LNM$C_MAXDEPTH, SS$_TOOMANYLNAM);
    const std::string address(trim(name));
    require(!address.empty(), SS$_BADPARAM);
    const std::vector<std::string> values = translate_logical_name(address);
    for (const std::string& value : values) {
        for (const std::string& part : split(value, ',')) add_recipient(part, is_copy, depth + 1);
    }
    if (!values.empty()) return;
    const std::optional<std::string> plain = mail::plain_address(address);
    if (!plain) fail(SS$_BADPARAM);
    (is_copy ? copies : to).push_back(*plain);
}

Status MailMessage::send() const {
    require(!to.empty() || !copies.empty(), SS$_INSFARG);
    const std::optional<std::string> mailer = mail::find_mailer();
    if (!mailer) fail(SS$_NOSUCHFILE);
    const UniqueFd input(memfd_create("mail", MFD_CLOEXEC));
    require(write_at(input.get(), 0, headers() + body), SS$_INSFMEM);
    return run_subprocess(
        {.command = command(*mailer), .input = input.get(), .gets_logical_names = false, .gets_symbols = false});
}

}  // namespace vms
