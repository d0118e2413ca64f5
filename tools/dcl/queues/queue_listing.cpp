#include "dcl/queues/queue_listing.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "dcl/language/protection.h"
#include "dcl/system/identifiers.h"

namespace vms::dcl {
namespace {

bool has_flag(const Description& queue, std::uint32_t mask) { return queue.has_bit(QUI$_QUEUE_FLAGS, mask); }

/// Whether it runs jobs itself.
bool executes(const Description& queue) {
    return !has_flag(queue, QUI$M_QUEUE_GENERIC) && queue.text(QUI$_ASSIGNED_QUEUE_NAME).empty();
}

std::string block_limit(const Description& queue) {
    const std::uint32_t smallest = queue.number(QUI$_JOB_SIZE_MINIMUM);
    const std::uint32_t largest = queue.number(QUI$_JOB_SIZE_MAXIMUM);
    if (smallest == 0) return largest != 0 ? std::to_string(largest) : "";
    return fmt::format("({},{})", smallest, largest != 0 ? std::to_string(largest) : "\"\"");
}

std::string job_defaults(const Description& queue) {
    std::vector<std::string> parts = file_defaults(queue.number(QUI$_QUEUE_FLAGS));
    const auto trailer =
        std::ranges::find_if(parts, [](const std::string& each) { return each.starts_with("TRAILER"); });
    parts.insert(trailer, "FORM=" + form_text(queue.text(QUI$_DEFAULT_FORM_NAME), queue.text(QUI$_DEFAULT_FORM_STOCK)));
    return join(parts, ",");
}

std::string separators(const Description& queue) {
    std::vector<std::string> parts = job_separators(queue.number(QUI$_QUEUE_FLAGS));
    const std::string modules = queue.text(QUI$_JOB_RESET_MODULES);
    if (!modules.empty()) parts.push_back(fmt::format("RESET=({})", modules));
    return join(parts, ",");
}

}  // namespace

std::string queue_heading(const Description& queue) {
    std::vector<std::string> parts = queue_states(queue);
    std::string title = queue_kind(queue) + " queue " + queue.text(QUI$_QUEUE_NAME);
    title.front() = to_upper(title.front());
    parts.insert(parts.begin(), title);
    const std::string target = queue.text(QUI$_ASSIGNED_QUEUE_NAME);
    if (!target.empty()) parts.push_back("assigned to " + target);
    if (!executes(queue)) return join(parts, ", ");

    const std::string node = queue.text(QUI$_SCSNODE_NAME);
    const std::string place = (node.empty() ? node : node + "::") + queue.text(QUI$_DEVICE_NAME);
    if (!place.empty()) parts.push_back("on " + place);
    if (!has_flag(queue, QUI$M_QUEUE_BATCH)) {
        parts.push_back("mounted form " + form_text(queue.text(QUI$_FORM_NAME), queue.text(QUI$_FORM_STOCK)));
    }
    return join(parts, ", ");
}

QualifierLine queue_settings(const Description& queue) {
    const auto has = [&](std::uint32_t mask) { return has_flag(queue, mask); };
    const bool runs_batch = executes(queue) && has(QUI$M_QUEUE_BATCH);
    const bool prints = executes(queue) && !has(QUI$M_QUEUE_BATCH);
    const bool shows_security = !has(QUI$M_SECURITY_INACCESSIBLE);
    QualifierLine line(2);
    line.add_list("/AUTOSTART_ON", queue.text(QUI$_AUTOSTART_ON));
    line.add_number_if(executes(queue), "/BASE_PRIORITY", queue.number(QUI$_BASE_PRIORITY));
    line.add_text("/BLOCK_LIMIT", block_limit(queue));
    line.add_list("/CHAR", queue.characteristics());
    line.add_if(has(QUI$M_QUEUE_CPU_DEFAULT), "/CPUDEFAULT=" + cpu_limit_text(queue.number(QUI$_CPU_DEFAULT)));
    line.add_if(has(QUI$M_QUEUE_CPU_LIMIT), "/CPUMAXIMUM=" + cpu_limit_text(queue.number(QUI$_CPU_LIMIT)));
    line.add_list("/DEFAULT", prints ? job_defaults(queue) : "");
    line.add_if(runs_batch && !has(QUI$M_QUEUE_SWAP), "/DISABLE_SWAPPING");
    line.add_if(executes(queue) && !has(QUI$M_QUEUE_GENERIC_SELECTION), "/NOENABLE_GENERIC");
    line.add_list("/GENERIC", queue.text(QUI$_GENERIC_TARGET));
    line.add_number_if(runs_batch, "/JOB_LIMIT", queue.number(QUI$_JOB_LIMIT));
    line.add_text("/LIBRARY", queue.text(QUI$_LIBRARY_SPECIFICATION));
    line.add_if(queue.has_bit(QUI$_QUEUE_STATUS, QUI$M_QUEUE_LOWERCASE), "Lowercase");
    line.add_if(has(QUI$M_QUEUE_NO_INITIAL_FF), "/NO_INITIAL_FF");
    line.add_text("/OWNER", shows_security ? uic_text(queue.number(QUI$_OWNER_UIC)) : "");
    line.add_text("/PROCESSOR", queue.text(QUI$_PROCESSOR));
    line.add_list(
        "/PROTECTION",
        shows_security ? protection_text(queue.number(QUI$_PROTECTION), queue_accesses, ProtectionStyle::brief) : "");
    line.add_number_if(has(QUI$M_QUEUE_RAD), "/RAD", queue.number(QUI$_RAD));
    line.add_if(prints && !has(QUI$M_QUEUE_RECORD_BLOCKING), "/NORECORD_BLOCKING");
    line.add_if(has(QUI$M_QUEUE_RETAIN_ALL), "/RETAIN");
    line.add_if(has(QUI$M_QUEUE_RETAIN_ERROR), "/RETAIN=ERROR");
    line.add_if(!has(QUI$M_QUEUE_BATCH) && !has(QUI$M_QUEUE_JOB_SIZE_SCHED), "/SCHEDULE=(NOSIZE)");
    line.add_list("/SEPARATE", separators(queue));
    line.add_working_set(queue);
    return line;
}

std::string job_summary(const Description& queue) {
    std::vector<std::string> parts;
    const auto add = [&](std::uint16_t item, std::string_view state) {
        if (queue.number(item) != 0) parts.push_back(fmt::format("{} {}", queue.number(item), state));
    };
    const std::string blocks = fmt::format("pending ({} blocks)", queue.number(QUI$_PENDING_JOB_BLOCK_COUNT));
    add(QUI$_EXECUTING_JOB_COUNT, "executing");
    add(QUI$_PENDING_JOB_COUNT, has_flag(queue, QUI$M_QUEUE_BATCH) ? "pending" : blocks);
    add(QUI$_HOLDING_JOB_COUNT, "holding");
    add(QUI$_TIMED_RELEASE_JOB_COUNT, "timed release");
    add(QUI$_RETAINED_JOB_COUNT, "retained");
    return "    Job summary:  " + (parts.empty() ? "queue is empty" : join(parts, ", "));
}

}  // namespace vms::dcl
