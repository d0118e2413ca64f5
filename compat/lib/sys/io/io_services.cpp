#include <lnmdef.h>
#include <prvdef.h>

#include "caller/strings.h"
#include "client/privileges.h"
#include "generated/routines/sys/io.h"
#include "io/channels.h"
#include "io/device_names.h"
#include "io/mailbox_file.h"
#include "names/logical_names.h"

namespace vms {
namespace {

/// A mailbox is read and written alike, so a category that has either right has both.
mode_t mode_for(std::uint32_t protection) {
    constexpr std::uint32_t read_and_write = 3;
    const auto allows = [&](int category) { return (protection >> 4 * category & read_and_write) != read_and_write; };
    return 0600 | (allows(2) ? 0060 : 0) | (allows(3) ? 0006 : 0);
}

std::optional<MailboxFile> existing_mailbox(const std::string& table, const std::string& name) try {
    const std::optional<Translation> found = find_logical_name(table, name, PSL$C_USER, false);
    if (!found || found->entry.values.empty()) return std::nullopt;
    const DeviceAddress device = find_device(found->entry.values.front().text);
    if (device.kind != DeviceAddress::Kind::mailbox) return std::nullopt;
    return MailboxFile::open(device.unit);
} catch (const Failure& failure) {
    if (failure.status != SS$_NOSUCHDEV) throw;
    return std::nullopt;
}

MailboxFile new_mailbox(const MailboxState& state, std::uint32_t protection) {
    MailboxFile mailbox = MailboxFile::create(state, mode_for(protection));
    if (state.logical_name.empty()) return mailbox;
    std::string table;
    const wire::Equivalence device{"MBA" + std::to_string(mailbox.unit()) + ':', LNM$M_TERMINAL};
    const Status defined = define_logical_name(state.table, {.name = state.logical_name, .values = {device}}, table);
    if (!defined.ok()) mailbox.update([](MailboxState& unnamed) { return std::exchange(unnamed.is_permanent, false); });
    or_fail(defined);
    return mailbox;
}

void start(const Completion& completion, std::uint16_t channel, IoRequest request) {
    completion.unless_refused([&] { queue_request(channel, std::move(request), completion); });
}

}  // namespace

std::unique_ptr<Device> open_device(const DeviceAddress& device) {
    if (device.kind == DeviceAddress::Kind::mailbox) return mailbox_device(MailboxFile::open(device.unit));
    return device.kind == DeviceAddress::Kind::network ? socket_device() : stream_device(device.path);
}

namespace routines {

Status sys_crembx(std::uint32_t prmflg, Address chan, std::uint32_t maxmsg, std::uint32_t bufquo, std::uint32_t promsk,
                  std::uint32_t /*acmode*/, Address lognam, std::uint32_t /*flags*/) {
    const bool is_permanent = (prmflg & 1U) != 0;
    chan.check_writable(sizeof(std::uint16_t));
    require(maxmsg <= UINT16_MAX && bufquo <= 1U << 24, SS$_BADPARAM);
    require(!is_permanent || (current_privileges() & PRV$M_PRMMBX) != 0, SS$_NOPRIV);
    const MailboxState state{.message_size = maxmsg != 0 ? maxmsg : default_message_size,
                             .buffer_quota = bufquo != 0 ? bufquo : default_buffer_quota,
                             .is_permanent = is_permanent,
                             .logical_name = lognam ? read_string(lognam) : "",
                             .table = is_permanent ? "LNM$PERMANENT_MAILBOX" : "LNM$TEMPORARY_MAILBOX"};
    std::optional<MailboxFile> existing = lognam ? existing_mailbox(state.table, state.logical_name) : std::nullopt;
    chan.write<std::uint16_t>(
        assign_channel(mailbox_device(existing ? *std::move(existing) : new_mailbox(state, promsk))));
    return SS$_NORMAL;
}

Status sys_delmbx(std::uint16_t chan) {
    const DeviceFacts facts = facts_of_channel(chan);
    require(facts.device_class == DC$_MAILBOX && facts.unit != 0, SS$_DEVNOTMBX);
    MailboxFile::open(facts.unit).update([](MailboxState& state) {
        require(!state.is_permanent || (current_privileges() & PRV$M_PRMMBX) != 0, SS$_NOPRIV);
        return std::exchange(state.is_permanent, false);
    });
    return SS$_NORMAL;
}

Status sys_assign(Address devnam, Address chan, std::uint32_t /*acmode*/, Address mbxnam, std::uint32_t /*flags*/) {
    chan.check_writable(sizeof(std::uint16_t));
    const DeviceAddress device = find_device(read_string(devnam));
    require(!mbxnam && device.kind != DeviceAddress::Kind::disk, SS$_UNSUPPORTED);
    chan.write<std::uint16_t>(assign_channel(open_device(device)));
    return SS$_NORMAL;
}

Status sys_dassgn(std::uint16_t chan) {
    deassign_channel(chan);
    return SS$_NORMAL;
}

Status sys_cancel(std::uint16_t chan) {
    cancel_requests(chan);
    return SS$_NORMAL;
}

Status sys_qio(std::uint32_t efn, std::uint16_t chan, std::uint16_t func, Address iosb, Address astadr,
               std::uintptr_t astprm, std::uintptr_t p1, std::uintptr_t p2, std::uintptr_t p3, std::uintptr_t p4,
               std::uintptr_t p5, std::uintptr_t p6) {
    start(Completion(efn, iosb, astadr, astprm), chan, {func, {p1, p2, p3, p4, p5, p6}});
    return SS$_NORMAL;
}

Status sys_qiow(std::uint32_t efn, std::uint16_t chan, std::uint16_t func, Address iosb, Address astadr,
                std::uintptr_t astprm, std::uintptr_t p1, std::uintptr_t p2, std::uintptr_t p3, std::uintptr_t p4,
                std::uintptr_t p5, std::uintptr_t p6) {
    const Completion completion(efn, iosb, astadr, astprm);
    start(completion, chan, {func, {p1, p2, p3, p4, p5, p6}});
    completion.await();
    return SS$_NORMAL;
}

}  // namespace routines
}  // namespace vms
