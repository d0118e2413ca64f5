#include "dcl/queues/job_qualifiers.h"

#include <climsgdef.h>

#include "base/files/file_spec.h"
#include "base/text/text.h"
#include "common/logical_names.h"
#include "dcl/files/file_names.h"
#include "dcl/language/limits.h"
#include "dcl/language/times.h"

namespace vms::dcl {
namespace {

/// A delta stays one, since the clocks may change before it is over.
void add_after(const QualifierUse& given) {
    const SystemTime now = to_local(Instant::now());
    const SystemTime time = parse_date_time(given.value(), now);
    const bool is_delta = trim(given.value()).starts_with('+');
    given.request.add_time(SJC$_AFTER_TIME, is_delta ? SystemTime{now.ticks - time.ticks} : time);
}

void add_parameters(const QualifierUse& given) {
    if (given.values.size() > max_parameters) given.reject(given.values[max_parameters]);
    for (std::size_t i = 0; i < given.values.size(); ++i) given.add_text(SJC$_PARAMETER_1 + i, given.values[i]);
}

void add_job_retention(const QualifierUse& given) {
    const Option option = choose_option(given.value(), {"ALWAYS", "DEFAULT", "ERROR", "UNTIL"});
    if (option.negated) refuse(CLI$_NOTNEG, given.value());
    if (option.keyword == "UNTIL") {
        // A delta counts from the end of the job.
        const std::string& time = given.value_of(option);
        given.request.add_time(SJC$_JOB_RETAIN_TIME, time.starts_with('+')
                                                         ? SystemTime{-parse_delta_time(time.substr(1))}
                                                         : parse_date_time(time));
    } else if (option.keyword == "ALWAYS") {
        given.request.add(SJC$_JOB_RETAIN);
    } else {
        given.request.add(option.keyword == "ERROR" ? SJC$_JOB_ERROR_RETAIN : SJC$_JOB_DEFAULT_RETAIN);
    }
}

void add_log(const QualifierUse& given) {
    add_log_file(given.request, given.values.empty() ? "" : given.value(), !given.request.has(SJC$_USERNAME));
}

void add_log_printer(const QualifierUse& given) {
    given.request.add(SJC$_LOG_SPOOL);
    if (!given.values.empty()) given.add_text(SJC$_LOG_QUEUE, given.value());
}

void add_form(const QualifierUse& given) { given.add_name_or_number(SJC$_FORM_NAME, SJC$_FORM_NUMBER, given.value()); }

void add_pages(const QualifierUse& given) {
    const auto [first, last] = given.bounds();
    given.add_limit(SJC$_FIRST_PAGE, SJC$_NO_FIRST_PAGE, first);
    given.add_limit(SJC$_LAST_PAGE, SJC$_NO_LAST_PAGE, last);
}

template <const SeparatorItems& items>
ItemQualifier separator(std::string_view name, std::string_view summary) {
    const auto add = [](const QualifierUse& given) {
        // A single file's page is the same whichever is asked for.
        const bool is_for_file = given.request.has(SJC$_FILE_SPECIFICATION);
        given.request.add(given.values.empty() || is_for_file ? items.all : items.chosen_by({.value = given.value()}));
    };
    return custom_item(name, Takes::optional_value, summary, add, items.none);
}

}  // namespace

void add_log_file(JobRequest& request, const std::string& specification, bool is_own) {
    if (Streams().resolve(specification).kind == Target::Kind::null) {
        request.add(SJC$_NO_LOG_SPECIFICATION);
        return;
    }
    constexpr std::string_view defaults = "SYS$LOGIN:.LOG";
    const std::string place = as_place(specification);
    const Result<std::string> path = path_for_new_file(place, defaults, translate_file_name);
    if (!path.ok()) throw utility_message(Facility::submit, SUBMIT$_INVLOGFIL, STS$K_SEVERE, {}, path.status());
    // Another user's SYS$LOGIN is known only when the job starts.
    std::string name = is_own && !specification.empty() ? expanded_name(place, defaults) : place;
    // Each run makes a version of its own.
    if (name != place) name.resize(name.rfind(';') + 1);
    request.add(SJC$_LOG_SPECIFICATION, name);
}

ItemQualifier hold_qualifier() {
    return switch_item("HOLD", "Keeps the job back until it is released.", SJC$_HOLD, SJC$_NO_HOLD);
}

ItemQualifier priority_qualifier() {
    return number_item("PRIORITY", "The job's place in line, 0 to 255; higher goes first.", SJC$_PRIORITY);
}

ItemQualifiers any_job_qualifiers() {
    return {
        custom_item("AFTER", Takes::value, "The earliest time to start, as in \"TOMORROW+2:00\".", add_after,
                    SJC$_NO_AFTER_TIME),
        characteristics_item(),
        hold_qualifier(),
        string_item("NAME", "The job's name; by default that of its first file.", SJC$_JOB_NAME),
        string_item("NOTE", "A remark for listings and the flag page.", SJC$_NOTE, SJC$_NO_NOTE),
        switch_item("NOTIFY", "Tells your terminals when the job ends.", SJC$_NOTIFY, SJC$_NO_NOTIFY),
        custom_item("PARAMETERS", Takes::list, "Up to eight values, P1 to P8.", add_parameters, SJC$_NO_PARAMETERS),
        priority_qualifier(),
        switch_item("RESTART", "Runs the job again after a crash or a reset.", SJC$_RESTART, SJC$_NO_RESTART),
        custom_item("RETAIN", Takes::value, "Keeps the ended job listed: ALWAYS, ERROR, UNTIL=time or DEFAULT.",
                    add_job_retention),
    };
}

ItemQualifiers batch_job_qualifiers() {
    return memory_items() +
           ItemQualifiers{
               string_item("CLI", "The program in SYS$SYSTEM that runs the files.", SJC$_CLI, SJC$_NO_CLI),
               cpu_item("CPUTIME", "The CPU limit: a delta time, INFINITE or NONE.", SJC$_CPU_LIMIT, SJC$_NO_CPU_LIMIT),
               switch_item("KEEP", "Keeps the log once it is printed.", SJC$_NO_LOG_DELETE, SJC$_LOG_DELETE),
               custom_item("LOG_FILE", Takes::optional_value, "The log; by default SYS$LOGIN:<job name>.LOG.", add_log,
                           SJC$_NO_LOG_SPECIFICATION),
               custom_item("PRINTER", Takes::optional_value, "The queue that prints the log; by default SYS$PRINT.",
                           add_log_printer, SJC$_NO_LOG_SPOOL),
           };
}

ItemQualifiers print_job_qualifiers() {
    return {
        custom_item("FORM", Takes::value, "The form, by name or number.", add_form),
        number_item("JOB_COUNT", "How often to print the whole job.", SJC$_JOB_COPIES),
        switch_item("LOWERCASE", "Waits for a printer that has lower case.", SJC$_LOWERCASE, SJC$_NO_LOWERCASE),
        string_item("OPERATOR", "Pauses the queue at this job, with a request to the operator.", SJC$_OPERATOR_REQUEST,
                    SJC$_NO_OPERATOR_REQUEST),
    };
}

ItemQualifiers print_file_qualifiers() {
    return {
        number_item("COPIES", "How often to print a file.", SJC$_FILE_COPIES),
        switch_item("HEADER", "Puts a heading on each page.", SJC$_PAGE_HEADER, SJC$_NO_PAGE_HEADER),
        custom_item("PAGES", Takes::list, "The last page to print, or (first,last).", add_pages),
        switch_item("PASSALL", "Sends a file to the device as it is.", SJC$_PASSALL, SJC$_NO_PASSALL),
        list_item("SETUP", "Device control modules to send before a file.", SJC$_FILE_SETUP_MODULES,
                  SJC$_NO_FILE_SETUP_MODULES),
        switch_item("SPACE", "Prints double-spaced.", SJC$_DOUBLE_SPACE, SJC$_NO_DOUBLE_SPACE),
    };
}

ItemQualifiers print_page_qualifiers() {
    return {
        separator<burst_items>("BURST", "Burst and flag pages before ALL files, or ONE."),
        switch_item("FEED", "Skips the form's bottom margin.", SJC$_PAGINATE, SJC$_NO_PAGINATE),
        separator<flag_items>("FLAG", "A flag page before ALL files, or ONE."),
        separator<trailer_items>("TRAILER", "A trailer page after ALL files, or ONE."),
    };
}

}  // namespace vms::dcl
