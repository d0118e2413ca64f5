#include <accdef.h>
#include <msgdef.h>
#include <prcdef.h>

#include <list>

#include "base/files/file_spec.h"
#include "base/files/files.h"
#include "base/text/text.h"
#include "base/time/time.h"
#include "client/accounts.h"
#include "generated/routines/sys/process.h"
#include "io/mailbox_file.h"
#include "io/mailbox_relay.h"
#include "names/file_names.h"
#include "process/spawn_arguments.h"
#include "process/subprocess.h"
#include "wire/bytes.h"

namespace vms {
namespace {

/// Opens a created process's standard streams, with a relay for each that is a mailbox.
class Streams {
public:
    UniqueFd input(const std::string& specification) {
        input_unit_ = mailbox_named(specification);
        if (!input_unit_) return open_input(specification.empty() ? "NL:" : specification);
        return relays_.emplace_back(*input_unit_, MailboxRelay::Direction::to_subprocess).take_far_end();
    }

    UniqueFd output(const std::string& specification) {
        const std::optional<std::uint16_t> unit = mailbox_named(specification);
        if (!unit) return open_output(specification.empty() ? "NL:" : specification);
        // Its input is read ahead, so it would get its own output.
        require(unit != input_unit_, SS$_UNSUPPORTED);
        return relays_.emplace_back(*unit, MailboxRelay::Direction::from_subprocess).take_far_end();
    }

    void start() {
        for (MailboxRelay& relay : relays_) relay.start();
    }

    void finish() {
        for (MailboxRelay& relay : relays_) relay.finish();
    }

private:
    std::optional<std::uint16_t> input_unit_;
    std::list<MailboxRelay> relays_;
};

bool is_same_stream(const std::string& one, const std::string& other) {
    return one == other || (mailbox_named(one) && mailbox_named(one) == mailbox_named(other));
}

void post_termination(std::uint16_t unit, pid_t child, Status status, const wire::User& user) {
    accdef message{.acc$w_msgtyp = MSG$_DELPROC,
                   .acc$l_finalsts = status.value(),
                   .acc$l_pid = static_cast<std::uint32_t>(child),
                   .acc$l_owner = static_cast<std::uint32_t>(getpid())};
    Address::of(message.acc$q_termtime).write<SystemTime>(to_local(Instant::now()));
    (user.account + std::string(8, ' ')).copy(message.acc$t_account, sizeof message.acc$t_account);
    (user.name + std::string(12, ' ')).copy(message.acc$t_username, sizeof message.acc$t_username);
    post_to_mailbox(unit, wire::bytes_of(message), child);
}

}  // namespace

namespace routines {

Status sys_creprc(Address pidadr, Address image, Address input, Address output, Address error, Address prvadr,
                  Address /*quota*/, Address prcnam, std::uint32_t baspri, std::uint32_t uic, std::uint16_t mbxunt,
                  std::uint32_t stsflg, Address /*itmlst*/, Address node) {
    const wire::User user = own_account().account.user;
    require(uic == 0 || uic == user.uic, SS$_NOPRIV);
    require(!node && (stsflg & PRC$M_HIBER) == 0, SS$_UNSUPPORTED);
    const std::string name = trimmed_text(image);
    const Result<FileSpec> fields = parse_file_spec(name);
    const bool is_login = fields.ok() && equal_ignoring_case(fields->name, "LOGINOUT");
    Result<std::string> path = is_login ? dcl_command("")[0] : find_file(name, ".EXE", translate_for_open);
    if (!path.ok()) path = find_file(name, "", translate_for_open);
    const auto streams = std::make_shared<Streams>();
    const UniqueFd in = streams->input(trimmed_text(input));
    const UniqueFd out = streams->output(trimmed_text(output));
    const bool has_own_errors =
        !trimmed_text(error).empty() && !is_same_stream(trimmed_text(error), trimmed_text(output));
    const UniqueFd errors = has_own_errors ? streams->output(trimmed_text(error)) : UniqueFd();
    const Subprocess subprocess{.command = {or_fail(path)},
                                .input = in.get(),
                                .output = out.get(),
                                .error = has_own_errors ? errors.get() : out.get(),
                                .name = process_name(prcnam),
                                .gets_logical_names = false,
                                .gets_symbols = false,
                                .is_detached = uic != 0 || (stsflg & PRC$M_DETACH) != 0,
                                .privileges = prvadr ? std::optional(prvadr.read<std::uint64_t>()) : std::nullopt,
                                .base_priority = baspri != 0 ? std::optional(std::min(baspri, 15U)) : std::nullopt};
    const pid_t created = start_subprocess(subprocess, [streams, mbxunt, user](pid_t child, Status status) {
        streams->finish();
        if (mbxunt != 0) post_termination(mbxunt, child, status, user);
    });
    streams->start();
    pidadr.write_if_given<std::int32_t>(created);
    return SS$_NORMAL;
}

}  // namespace routines
}  // namespace vms
