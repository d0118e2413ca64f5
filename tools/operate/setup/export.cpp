#include <fcntl.h>
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/linux/unique_fd.h"
#include "base/text/text.h"
#include "dcl/language/protection.h"
#include "dcl/queues/acl.h"
#include "dcl/queues/form_qualifiers.h"
#include "dcl/queues/listing.h"
#include "dcl/system/identifiers.h"
#include "operate/common/output.h"
#include "operate/setup/moving.h"
#include "operate/setup/present.h"
#include "operate/setup/steps.h"

namespace vms::operate {
namespace {

using dcl::Description;
using Action = Step::Action;

constexpr std::string_view default_manager = "SYS$QUEUE_MANAGER";

/// Turns an object's items into a step's qualifiers.
struct Settings {
    const Description& object;
    std::uint16_t flags_item;
    Step step;

    [[nodiscard]] bool has(std::uint32_t mask) const { return object.has_bit(flags_item, mask); }
    void add_if(bool condition, std::string_view qualifier, std::vector<std::string> values = {}) {
        if (condition) step.add(qualifier, std::move(values));
    }
    void negate_unless(std::uint32_t mask, std::string_view qualifier) {
        if (!has(mask)) step.negate(qualifier);
    }
    void add_text(std::string_view qualifier, std::uint16_t item) {
        add_if(!object.text(item).empty(), qualifier, {object.text(item)});
    }
    void add_list(std::string_view qualifier, const std::string& list) {
        add_if(!list.empty(), qualifier, split(list, ','));
    }
    void add_number(std::string_view qualifier, std::uint16_t item, bool condition = true) {
        add_if(condition, qualifier, {std::to_string(object.number(item))});
    }
};

void warn(const std::string& text) { fmt::print(stderr, "jobctl: warning: {}\n", printable(text)); }

Step form_step(const Description& form) {
    Settings settings{form,
                      QUI$_FORM_FLAGS,
                      {Action::define_form, form.text(QUI$_FORM_NAME), std::to_string(form.number(QUI$_FORM_NUMBER))}};
    std::vector<std::string> sides;
    sides.reserve(dcl::margins.size());
    for (const dcl::Margin& margin : dcl::margins)
        sides.push_back(fmt::format("{}={}", margin.side, form.number(margin.item)));
    settings.step.add("DESCRIPTION", {form.text(QUI$_FORM_DESCRIPTION)});
    settings.add_number("LENGTH", QUI$_FORM_LENGTH);
    settings.add_number("WIDTH", QUI$_FORM_WIDTH);
    settings.step.add("MARGIN", sides);
    settings.add_text("STOCK", QUI$_FORM_STOCK);
    settings.add_list("SETUP", form.text(QUI$_FORM_SETUP_MODULES));
    settings.add_list("PAGE_SETUP", form.text(QUI$_PAGE_SETUP_MODULES));
    settings.add_if(settings.has(QUI$M_FORM_SHEET_FEED), "SHEET_FEED");
    settings.add_if(settings.has(QUI$M_FORM_WRAP), "WRAP");
    settings.negate_unless(QUI$M_FORM_TRUNCATE | QUI$M_FORM_WRAP, "TRUNCATE");
    return settings.step;
}

void add_batch_settings(Settings& settings, bool is_generic) {
    settings.step.add("BATCH");
    if (is_generic) return;
    const std::uint32_t limit = settings.object.number(QUI$_JOB_LIMIT);
    if (limit > UINT8_MAX)
        warn(fmt::format("{} has a job limit of {}, but DCL can set only 255", settings.step.name, limit));
    settings.step.add("JOB_LIMIT", {std::to_string(std::min<std::uint32_t>(limit, UINT8_MAX))});
    settings.add_if(!settings.has(QUI$M_QUEUE_SWAP), "DISABLE_SWAPPING");
}

void add_output_settings(Settings& settings) {
    const Description& queue = settings.object;
    const std::uint32_t flags = queue.number(QUI$_QUEUE_FLAGS);
    settings.step.add("DEVICE", {queue.has_bit(QUI$_QUEUE_STATUS, QUI$M_QUEUE_SERVER) ? "SERVER"
                                 : settings.has(QUI$M_QUEUE_TERMINAL)                 ? "TERMINAL"
                                                                                      : "PRINTER"});
    std::vector<std::string> defaults = dcl::file_defaults(flags);
    if (!settings.has(QUI$M_QUEUE_FILE_PAGINATE)) defaults.emplace_back("NOFEED");
    defaults.push_back("FORM=" + queue.text(QUI$_DEFAULT_FORM_NAME));
    settings.step.add("DEFAULT", defaults);
    settings.add_text("FORM_MOUNTED", QUI$_FORM_NAME);
    std::vector<std::string> separators = dcl::job_separators(flags);
    if (const std::string reset = queue.text(QUI$_JOB_RESET_MODULES); !reset.empty())
        separators.push_back("RESET=" + reset);
    settings.add_if(!separators.empty(), "SEPARATE", separators);
    const std::uint32_t smallest = queue.number(QUI$_JOB_SIZE_MINIMUM);
    const std::uint32_t largest = queue.number(QUI$_JOB_SIZE_MAXIMUM);
    settings.add_if(smallest != 0 || largest != 0, "BLOCK_LIMIT",
                    {std::to_string(smallest), largest != 0 ? std::to_string(largest) : ""});
    settings.add_text("LIBRARY", QUI$_LIBRARY_SPECIFICATION);
    settings.add_text("PROCESSOR", QUI$_PROCESSOR);
    settings.add_if(settings.has(QUI$M_QUEUE_NO_INITIAL_FF), "NO_INITIAL_FF");
    settings.negate_unless(QUI$M_QUEUE_RECORD_BLOCKING, "RECORD_BLOCKING");
    settings.add_if(!settings.has(QUI$M_QUEUE_JOB_SIZE_SCHED), "SCHEDULE", {"NOSIZE"});
}

void add_place(Settings& settings) {
    const Description& queue = settings.object;
    const std::string node = queue.text(QUI$_SCSNODE_NAME);
    const std::string place = (node.empty() ? node : node + "::") + queue.text(QUI$_DEVICE_NAME);
    settings.add_list("AUTOSTART_ON", queue.text(QUI$_AUTOSTART_ON));
    settings.add_if(!settings.has(QUI$M_QUEUE_AUTOSTART) && !place.empty(), "ON", {place});
    settings.negate_unless(QUI$M_QUEUE_GENERIC_SELECTION, "ENABLE_GENERIC");
}

Step queue_step(const Description& queue) {
    Settings settings{queue, QUI$_QUEUE_FLAGS, {Action::initialize_queue, queue.text(QUI$_QUEUE_NAME)}};
    const bool is_generic = settings.has(QUI$M_QUEUE_GENERIC);
    settings.has(QUI$M_QUEUE_BATCH) ? add_batch_settings(settings, is_generic) : add_output_settings(settings);
    is_generic ? settings.step.add("GENERIC", split(queue.text(QUI$_GENERIC_TARGET), ',')) : add_place(settings);
    if (queue.text(QUI$_MANAGER_NAME) != default_manager) settings.add_text("NAME_OF_MANAGER", QUI$_MANAGER_NAME);
    settings.add_text("DESCRIPTION", QUI$_QUEUE_DESCRIPTION);
    settings.add_number("BASE_PRIORITY", QUI$_BASE_PRIORITY);
    settings.add_list("CHARACTERISTICS", queue.characteristics());
    settings.add_if(queue.has_bit(QUI$_QUEUE_STATUS, QUI$M_QUEUE_CLOSED), "CLOSE");
    settings.add_if(settings.has(QUI$M_QUEUE_CPU_DEFAULT), "CPUDEFAULT",
                    {dcl::cpu_limit_text(queue.number(QUI$_CPU_DEFAULT))});
    settings.add_if(settings.has(QUI$M_QUEUE_CPU_LIMIT), "CPUMAXIMUM",
                    {dcl::cpu_limit_text(queue.number(QUI$_CPU_LIMIT))});
    settings.add_number("RAD", QUI$_RAD, settings.has(QUI$M_QUEUE_RAD));
    settings.add_if(settings.has(QUI$M_QUEUE_RETAIN_ALL), "RETAIN", {"ALL"});
    settings.add_if(settings.has(QUI$M_QUEUE_RETAIN_ERROR), "RETAIN", {"ERROR"});
    settings.add_number("WSDEFAULT", QUI$_WSDEFAULT, settings.has(QUI$M_QUEUE_WSDEFAULT));
    settings.add_number("WSEXTENT", QUI$_WSEXTENT, settings.has(QUI$M_QUEUE_WSEXTENT));
    settings.add_number("WSQUOTA", QUI$_WSQUOTA, settings.has(QUI$M_QUEUE_WSQUOTA));
    if (settings.has(QUI$M_SECURITY_INACCESSIBLE)) {
        warn("you may not see the owner, protection and access control list of " + settings.step.name +
             ", so they are left out");
    } else {
        settings.step.add("OWNER_UIC", {dcl::uic_text(queue.number(QUI$_OWNER_UIC))});
        settings.add_list("PROTECTION", dcl::protection_text(queue.number(QUI$_PROTECTION), queue_accesses,
                                                             dcl::ProtectionStyle::brief));
    }
    return settings.step;
}

void add_names(Steps& steps, const std::string& table) {
    for (const std::string& name : names_in(table)) {
        for (const std::uint8_t mode : {PSL$C_EXEC, PSL$C_USER}) {
            const Result<LogicalName> found = look_up(name, table, mode, false);
            if (!found.ok() || found->values.empty() || has_standard_values(name, *found)) continue;
            if (mode == PSL$C_EXEC || found->mode > PSL$C_EXEC)
                steps.push_back({Action::define_name, name, "", {}, *found});
        }
    }
}

Steps definitions_of(const Present& present) {
    Steps steps;
    for (const auto& [name, manager] : present.managers) {
        if (name != default_manager) steps.emplace_back(Step{Action::add_manager, name}).add("NAME_OF_MANAGER", {name});
    }
    for (const auto& [name, each] : present.characteristics) {
        steps.push_back({Action::define_characteristic, name, std::to_string(each.number(QUI$_CHARACTERISTIC_NUMBER))});
    }
    for (const auto& [name, form] : present.forms) steps.push_back(form_step(form));
    // A generic queue's targets have to be there before it.
    for (const bool generic : {false, true}) {
        for (const auto& [name, queue] : present.queues) {
            if (queue.has_bit(QUI$_QUEUE_FLAGS, QUI$M_QUEUE_GENERIC) != generic) continue;
            steps.push_back({Action::stop_queue, name});
            steps.push_back(queue_step(queue));
            const std::vector<std::string> acl = dcl::acl_of(queue);
            if (!acl.empty()) add_acl_steps(steps, name, acl);
        }
    }
    for (const auto& [name, queue] : present.queues) {
        const std::string target = queue.text(QUI$_ASSIGNED_QUEUE_NAME);
        if (!target.empty()) steps.push_back({Action::assign_queue, name, target});
    }
    for (const char* table : {"LNM$SYSTEM_TABLE", "LNM$SYSCLUSTER_TABLE", "LNM$CLUSTER_TABLE"}) add_names(steps, table);
    return steps;
}

Steps starts_of(const Present& present, bool has_one_node) {
    constexpr std::uint32_t on_the_way_down = QUI$M_QUEUE_STOPPED | QUI$M_QUEUE_STOPPING | QUI$M_QUEUE_STOP_PENDING;
    Steps steps;
    std::set<std::pair<std::string, std::string>> enabled;
    for (const auto& [name, queue] : present.queues) {
        const bool is_running = !queue.has_bit(QUI$_QUEUE_STATUS, on_the_way_down);
        const bool is_active_autostart = queue.has_bit(QUI$_QUEUE_FLAGS, QUI$M_QUEUE_AUTOSTART) &&
                                         !queue.has_bit(QUI$_QUEUE_STATUS, QUI$M_QUEUE_AUTOSTART_INACTIVE);
        const std::string node = queue.text(QUI$_SCSNODE_NAME);
        const std::string manager = queue.text(QUI$_MANAGER_NAME);
        if (is_running && is_active_autostart && enabled.emplace(manager, node).second) {
            Step& enable = steps.emplace_back(Step{Action::enable_autostart});
            if (!has_one_node) enable.add("ON_NODE", {node});
            if (manager != default_manager) enable.add("NAME_OF_MANAGER", {manager});
        }
        if (is_running || is_active_autostart) steps.push_back({Action::start_queue, name});
        if (queue.has_bit(QUI$_QUEUE_STATUS, QUI$M_QUEUE_PAUSED | QUI$M_QUEUE_PAUSING))
            steps.push_back({Action::pause_queue, name});
    }
    return steps;
}

bool has_one_node(const Present& present) {
    return std::ranges::all_of(present.queues, [&](const auto& each) {
        const std::string node = each.second.text(QUI$_SCSNODE_NAME);
        return (node.empty() || node == present.node) &&
               std::ranges::all_of(split(each.second.text(QUI$_AUTOSTART_ON), ','),
                                   [&](const std::string& place) { return place.starts_with(present.node + "::"); });
    });
}

/// The queues, forms and characteristics whose names are also logical names, as SYS$BATCH's often is.
std::set<std::string> hidden_names(const Present& present) {
    std::set<std::string> names;
    for (const Present::Objects* objects : {&present.queues, &present.forms, &present.characteristics}) {
        for (const auto& [name, object] : *objects) {
            if (!translate(name).empty()) names.insert(name);
        }
    }
    return names;
}

std::string procedure_for(const Present& present) {
    const bool is_alone = has_one_node(present);
    std::string uncovering;
    std::string covering;
    for (const std::string& name : hidden_names(present)) {
        uncovering +=
            fmt::format("$ DEFINE/NOLOG {0} {0}  ! For now, not what the system's logical name leads to.\n", name);
        covering += fmt::format("$ DEASSIGN {}\n", name);
    }
    std::string text = fmt::format(
        "$! The queues, forms, characteristics and system logical names of {}, from jobctl export.\n"
        "$ SET SYMBOL/SCOPE=(NOLOCAL,NOGLOBAL)\n$ ON WARNING THEN {}\n{}{}{}",
        printable(present.node), covering.empty() ? "EXIT" : "GOTO FAILED",
        is_alone ? "$ NODE = F$GETSYI(\"NODENAME\")\n" : "", uncovering,
        as_commands(definitions_of(present), is_alone ? present.node : ""));
    text += "$!\n$! A queue that cannot start does not hold back the others.\n$ SET NOON\n$ RESULT = 1\n";
    for (const Step& step : starts_of(present, is_alone)) {
        text += as_commands({step}) + "$ IF .NOT. $STATUS THEN RESULT = $STATUS\n";
    }
    // Left behind by a failure, the names would send the caller's later commands to other queues.
    if (!covering.empty()) text += "$ GOTO DONE\n$ FAILED: RESULT = $STATUS\n$ DONE:\n";
    return text + covering + "$ EXIT RESULT\n";
}

}  // namespace

int export_setup(const Options& options) {
    const std::string text = procedure_for(Present());
    if (options.files.empty() || options.files.front() == "-") {
        write_output(text);
        return EXIT_SUCCESS;
    }
    const std::string& path = options.files.front();
    const UniqueFd file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (!file.is_open() || !write_all(file.get(), text)) throw std::system_error(errno, std::generic_category(), path);
    return EXIT_SUCCESS;
}

}  // namespace vms::operate
