#include "sys/process/process_scan.h"

#include <jpidef.h>
#include <pscandef.h>

#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "base/linux/fork_safe_mutex.h"
#include "base/text/text.h"
#include "caller/layouts.h"
#include "generated/routines/sys/process.h"
#include "wire/bytes.h"

namespace vms {
namespace {

/// Linux's process numbers have at most 22 bits, and a wildcard walk has all of the top byte set.
constexpr std::uint32_t scan_mark = 0xFE000000;
constexpr std::uint32_t serial_bits = 0xFFFFFF;

enum class Form : std::uint8_t { number, text, mask };

struct Selector {
    std::uint16_t code;
    std::uint16_t item;
    Form form;
};

#define SELECTOR(name, form) \
    Selector { PSCAN$_##name, JPI$_##name, Form::form }

constexpr std::array selectors{SELECTOR(ACCOUNT, text),      SELECTOR(AUTHPRI, number),   SELECTOR(CURPRIV, mask),
                               SELECTOR(GRP, number),        SELECTOR(MEM, number),       SELECTOR(JOBTYPE, number),
                               SELECTOR(MODE, number),       SELECTOR(NODE_CSID, number), SELECTOR(OWNER, number),
                               SELECTOR(MASTER_PID, number), SELECTOR(PRCNAM, text),      SELECTOR(NODENAME, text),
                               SELECTOR(PRI, number),        SELECTOR(PRIB, number),      SELECTOR(STATE, number),
                               SELECTOR(TERMINAL, text),     SELECTOR(UIC, number),       SELECTOR(USERNAME, text)};

struct Criterion {
    Selector selector;
    std::uint32_t flags;
    std::string text;
    std::uint64_t number;

    [[nodiscard]] bool has(std::uint32_t flag) const { return (flags & flag) != 0; }

    [[nodiscard]] bool matches_text(std::string_view value) const {
        const auto folded = [&](std::string_view each) {
            return has(PSCAN$M_CASE_BLIND) ? to_upper(trim(each)) : std::string(trim(each));
        };
        if (has(PSCAN$M_WILDCARD)) return matches_wildcard(folded(text), folded(value), LetterCase::counts);
        return has(PSCAN$M_PREFIX_MATCH) ? folded(value).starts_with(folded(text)) : folded(value) == folded(text);
    }

    [[nodiscard]] bool matches_number(std::uint64_t value) const {
        if (has(PSCAN$M_BIT_ALL)) return (value & number) == number;
        if (has(PSCAN$M_BIT_ANY)) return (value & number) != 0;
        if (value < number) return has(PSCAN$M_LSS | PSCAN$M_LEQ);
        return value > number ? has(PSCAN$M_GTR | PSCAN$M_GEQ) : !has(PSCAN$M_GTR | PSCAN$M_LSS);
    }

    [[nodiscard]] bool is_met(const InfoSource& process) const {
        const std::string value = process(selector.item).bytes;
        return has(PSCAN$M_NEQ) != (selector.form == Form::text
                                        ? matches_text(value)
                                        : matches_number(wire::from_bytes<std::uint64_t>(value)));
    }
};

struct Scan {
    std::vector<Criterion> criteria;
    pid_t last = 0;

    [[nodiscard]] bool selects(const InfoSource& process) const try {
        bool is_met = false;
        for (const Criterion& each : criteria) {
            is_met = is_met || each.is_met(process);
            if (!each.has(PSCAN$M_OR) && !std::exchange(is_met, false)) return false;
        }
        return true;
    } catch (const Failure& failure) {
        if (failure.status != SS$_NOPRIV) throw;
        return false;
    }
};

ForkSafeMutex mutex;
auto& scans = *new std::map<std::uint32_t, Scan>;
std::uint32_t last_serial = 0;

/// A number stands in the place of the buffer's address, and the flags in that of the length's.
std::vector<Criterion> read_criteria(Address list) {
    std::vector<Criterion> criteria;
    const auto awaits_another = [&] { return !criteria.empty() && criteria.back().has(PSCAN$M_OR); };
    for (const Item& item : read_item_list(list)) {
        if (item.code == PSCAN$_GETJPI_BUFFER_SIZE) continue;
        const auto* selector = std::ranges::find(selectors, item.code, &Selector::code);
        require(selector != selectors.end(), SS$_BADPARAM);
        require(!awaits_another() || criteria.back().selector.code == item.code, SS$_BADPARAM);
        require((item.length == 0) == (selector->form == Form::number), SS$_IVBUFLEN);
        const std::string bytes = item.length == 0 ? "" : item.buffer.read_bytes(item.length);
        criteria.push_back(
            {*selector, static_cast<std::uint32_t>(item.return_length.value()), bytes,
             item.length == 0 ? item.buffer.value() & UINT32_MAX : wire::from_bytes<std::uint64_t>(bytes)});
    }
    require(!awaits_another(), SS$_BADPARAM);
    return criteria;
}

}  // namespace

bool is_scan_context(std::uint32_t number) { return (number & ~serial_bits) == scan_mark; }

LinuxProcess next_in_scan(Address context, const std::function<InfoSource(const LinuxProcess&)>& describe) {
    // It is out of the table meanwhile, since describing a process may wait for the controller.
    std::unique_lock lock(mutex);
    auto held = scans.extract(context.read<std::uint32_t>());
    lock.unlock();
    require(!held.empty(), SS$_NOMOREPROC);
    Scan& scan = held.mapped();
    while (const std::optional<LinuxProcess> process = LinuxProcess::after(scan.last)) {
        scan.last = process->pid;
        if (!scan.selects(describe(*process))) continue;
        lock.lock();
        scans.insert(std::move(held));
        return *process;
    }
    fail(SS$_NOMOREPROC);
}

Status routines::sys_process_scan(Address pidctx, Address itmlst) {
    pidctx.check_writable(sizeof(std::uint32_t));
    Scan scan{read_criteria(itmlst)};
    const std::lock_guard lock(mutex);
    scans.erase(pidctx.read<std::uint32_t>());
    const std::uint32_t context = scan_mark | (++last_serial & serial_bits);
    scans[context] = std::move(scan);
    pidctx.write<std::uint32_t>(context);
    return SS$_NORMAL;
}

}  // namespace vms
