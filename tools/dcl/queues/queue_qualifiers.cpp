#include "dcl/queues/queue_qualifiers.h"

#include <algorithm>

#include "base/text/text.h"
#include "dcl/language/protection.h"
#include "dcl/system/identifiers.h"
#include "wire/sjc_table.h"

namespace vms::dcl {
namespace {

void add_block_limit(const QualifierUse& given) {
    const auto [smallest, largest] = given.bounds();
    given.add_limit(SJC$_JOB_SIZE_MINIMUM, SJC$_NO_JOB_SIZE_MINIMUM, smallest);
    given.add_limit(SJC$_JOB_SIZE_MAXIMUM, SJC$_NO_JOB_SIZE_MAXIMUM, largest);
}

void add_defaults(const QualifierUse& given) {
    for (const std::string& text : given.values) {
        const Option option = choose_option(text, {"BURST", "FEED", "FLAG", "FORM", "TRAILER"});
        if (option.keyword == "BURST") given.request.add(burst_items.chosen_by(option));
        if (option.keyword == "FEED") given.request.add(option.negated ? SJC$_NO_PAGINATE : SJC$_PAGINATE);
        if (option.keyword == "FLAG") given.request.add(flag_items.chosen_by(option));
        if (option.keyword == "TRAILER") given.request.add(trailer_items.chosen_by(option));
        if (option.keyword == "FORM") {
            given.add_name_or_number(SJC$_DEFAULT_FORM_NAME, SJC$_DEFAULT_FORM_NUMBER, given.value_of(option));
        }
    }
}

void add_separators(const QualifierUse& given) {
    for (const std::string& text : given.values) {
        const Option option = choose_option(text, {"BURST", "FLAG", "RESET", "TRAILER"});
        if (option.keyword == "BURST") given.request.add(option.negated ? SJC$_NO_JOB_BURST : SJC$_JOB_BURST);
        if (option.keyword == "FLAG") given.request.add(option.negated ? SJC$_NO_JOB_FLAG : SJC$_JOB_FLAG);
        if (option.keyword == "TRAILER") given.request.add(option.negated ? SJC$_NO_JOB_TRAILER : SJC$_JOB_TRAILER);
        if (option.keyword == "RESET" && option.negated) given.request.add(SJC$_NO_JOB_RESET_MODULES);
        if (option.keyword == "RESET" && !option.negated)
            given.add_text(SJC$_JOB_RESET_MODULES, given.value_of(option));
    }
}

void add_job_limit(const QualifierUse& given) {
    // The service takes more, but the command was recorded refusing 256.
    given.request.add_number(SJC$_JOB_LIMIT, given.number(given.value(), 1, UINT8_MAX));
}

void add_mounted_form(const QualifierUse& given) {
    given.add_name_or_number(SJC$_FORM_NAME, SJC$_FORM_NUMBER, given.value());
}

void add_owner(const QualifierUse& given) {
    const std::optional<std::uint32_t> uic = parse_uic(given.value());
    if (!uic) given.reject(given.value());
    given.request.add_number(SJC$_OWNER_UIC, *uic);
}

void add_protection(const QualifierUse& given) {
    const ProtectionChange change = parse_protection(given.values, queue_accesses);
    given.request.add_number(SJC$_PROTECTION, std::uint32_t{change.named} << 16U | change.denied);
}

void add_retention(const QualifierUse& given) {
    const bool on_error = !given.values.empty() && choose_keyword(given.value(), {"ALL", "ERROR"}) == "ERROR";
    given.request.add(on_error ? SJC$_RETAIN_ERROR_JOBS : SJC$_RETAIN_ALL_JOBS);
}

void add_schedule(const QualifierUse& given) {
    given.request.add(choose_option(given.value(), {"SIZE"}).negated ? SJC$_NO_JOB_SIZE_SCHEDULING
                                                                     : SJC$_JOB_SIZE_SCHEDULING);
}

void add_targets(const QualifierUse& given) {
    given.request.add(SJC$_GENERIC_QUEUE);
    for (const std::string& queue : given.values) given.add_text(SJC$_GENERIC_TARGET, queue);
}

struct Place {
    std::optional<std::string> node;
    std::string device;
};

/// `[node::][device]`. A device that is typed in quotes keeps them, since symbionts expect that of `"host:port"`.
Place place_in(const QualifierUse& given, std::size_t index) {
    const std::string& text = given.values[index];
    const std::size_t colons = text.find("::");
    const bool has_node = colons != std::string::npos && std::ranges::all_of(text.substr(0, colons), is_name_character);
    Place place = has_node ? Place{text.substr(0, colons), text.substr(colons + 2)} : Place{{}, text};
    const std::string quoted = '"' + place.device + '"';
    const bool fits = !place.device.empty() && quoted.size() <= wire::find_sjc_item(SJC$_DEVICE_NAME)->most;
    if (fits && index < given.as_typed.size() && given.as_typed[index].ends_with(quoted) &&
        place.device.find('"') == std::string::npos) {
        place.device = quoted;
    }
    return place;
}

void add_place(const QualifierUse& given) {
    const Place place = place_in(given, 0);
    if (place.node) given.add_text(SJC$_SCSNODE_NAME, *place.node);
    if (!place.device.empty()) given.add_text(SJC$_DEVICE_NAME, place.device);
}

void add_autostart_places(const QualifierUse& given) {
    std::vector<std::string> places;
    for (std::size_t index = 0; index < given.values.size(); ++index) {
        const Place place = place_in(given, index);
        places.push_back(place.node ? *place.node + "::" + place.device : place.device);
    }
    given.add_text(SJC$_AUTOSTART_ON, join(places, ","));
}

void add_device_kind(const QualifierUse& given) {
    const std::string_view kind =
        given.values.empty() ? "PRINTER" : choose_keyword(given.value(), {"PRINTER", "SERVER", "TERMINAL"});
    given.request.add(kind == "PRINTER" ? SJC$_PRINTER : kind == "SERVER" ? SJC$_SERVER : SJC$_TERMINAL);
}

/// A qualifier whose negative form gives several items.
ItemQualifier negated_as(ItemQualifier row, std::vector<std::uint16_t> items) {
    row.spec.negatable = true;
    row.negative_items = std::move(items);
    return row;
}

}  // namespace

ItemQualifier manager_name_qualifier() {
    return string_item("NAME_OF_MANAGER", "The queue manager; by default SYS$QUEUE_MANAGER.", SJC$_QUEUE_MANAGER_NAME);
}

ItemQualifier owner_qualifier(std::string_view name) {
    return custom_item(name, Takes::value, "The queue's owner.", add_owner);
}

ItemQualifier protection_qualifier() {
    return custom_item("PROTECTION", Takes::list, "Who may Read, Submit, Manage and Delete, as in (S:M,O:D,G:R,W:S).",
                       add_protection);
}

ItemQualifiers queue_setting_qualifiers() {
    return memory_items() +
           ItemQualifiers{
               number_item("BASE_PRIORITY", "The priority of the queue's processes, 0 to 15.", SJC$_BASE_PRIORITY),
               negated_as(custom_item("BLOCK_LIMIT", Takes::list, "The largest print job, or (smallest,largest).",
                                      add_block_limit),
                          {SJC$_NO_JOB_SIZE_MINIMUM, SJC$_NO_JOB_SIZE_MAXIMUM}),
               characteristics_item(),
               switch_item("CLOSE", "Refuses new jobs.", SJC$_CLOSE_QUEUE),
               cpu_item("CPUDEFAULT", "The CPU limit of a job that names none.", SJC$_CPU_DEFAULT, SJC$_NO_CPU_DEFAULT),
               cpu_item("CPUMAXIMUM", "The highest CPU limit of any job.", SJC$_CPU_LIMIT, SJC$_NO_CPU_LIMIT),
               negated_as(
                   custom_item("DEFAULT", Takes::list,
                               "For jobs that do not say: [NO]BURST, FEED, FLAG, TRAILER; FORM=name.", add_defaults),
                   {SJC$_NO_FILE_BURST, SJC$_NO_PAGINATE, SJC$_NO_FILE_FLAG, SJC$_NO_FILE_TRAILER}),
               string_item("DESCRIPTION", "A remark for listings.", SJC$_QUEUE_DESCRIPTION, SJC$_NO_QUEUE_DESCRIPTION),
               switch_item("DISABLE_SWAPPING", "Kept and shown; Linux may still swap a job.", SJC$_NO_SWAP, SJC$_SWAP),
               switch_item("ENABLE_GENERIC", "Takes jobs from generic queues that name no targets.",
                           SJC$_GENERIC_SELECTION, SJC$_NO_GENERIC_SELECTION),
               custom_item("FORM_MOUNTED", Takes::value, "The form that is in the printer.", add_mounted_form),
               custom_item("JOB_LIMIT", Takes::value, "How many batch jobs run at once, 1 to 255.", add_job_limit),
               switch_item("NO_INITIAL_FF", "Sends no form feed when the queue starts.", SJC$_NO_INITIAL_FF,
                           SJC$_NO_NO_INITIAL_FF),
               switch_item("OPEN", "Accepts new jobs.", SJC$_OPEN_QUEUE),
               owner_qualifier("OWNER_UIC"),
               protection_qualifier(),
               switch_item("RECORD_BLOCKING", "Lets the symbiont write several lines at once.", SJC$_RECORD_BLOCKING,
                           SJC$_NO_RECORD_BLOCKING),
               custom_item("RETAIN", Takes::optional_value, "Keeps ended jobs listed: ALL, or those with an ERROR.",
                           add_retention, SJC$_NO_RETAIN_JOBS),
               custom_item("SCHEDULE", Takes::value, "SIZE prints small jobs first; NOSIZE does not.", add_schedule),
               negated_as(custom_item("SEPARATE", Takes::list,
                                      "Around each job: [NO]BURST, FLAG, TRAILER; RESET=(modules).", add_separators),
                          {SJC$_NO_JOB_BURST, SJC$_NO_JOB_FLAG, SJC$_NO_JOB_TRAILER, SJC$_NO_JOB_RESET_MODULES}),
           };
}

ItemQualifiers stopped_queue_qualifiers() {
    return {
        custom_item("AUTOSTART_ON", Takes::list,
                    "Makes an autostart queue, to run at one of these node::device places.", add_autostart_places),
        switch_item("BATCH", "Makes a batch queue.", SJC$_BATCH, SJC$_NO_BATCH),
        custom_item("GENERIC", Takes::optional_list, "Makes a queue that passes its jobs to these, or to any.",
                    add_targets, SJC$_NO_GENERIC_QUEUE),
        string_item("LIBRARY", "The device control library in SYS$LIBRARY.", SJC$_LIBRARY_SPECIFICATION,
                    SJC$_NO_LIBRARY_SPECIFICATION),
        custom_item("ON", Takes::value, "Where the queue runs: [node::]device.", add_place),
        string_item("PROCESSOR", "The symbiont in SYS$SYSTEM.", SJC$_PROCESSOR, SJC$_NO_PROCESSOR),
        switch_item("TERMINAL", "Makes a terminal queue.", SJC$_TERMINAL, SJC$_NO_TERMINAL),
    };
}

const ItemQualifiers& creation_qualifiers() {
    static const ItemQualifiers rows =
        queue_setting_qualifiers() + stopped_queue_qualifiers() +
        ItemQualifiers{custom_item("DEVICE", Takes::optional_value, "Makes a PRINTER, SERVER or TERMINAL queue.",
                                   add_device_kind, SJC$_BATCH),
                       manager_name_qualifier()};
    return rows;
}

}  // namespace vms::dcl
