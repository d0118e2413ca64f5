#include "supervisor/job_log.h"

#include <fcntl.h>
#include <fmt/core.h>

#include "base/files/file_spec.h"
#include "base/files/tracing.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "base/time/time_text.h"

namespace vms::jobctl {
namespace {

/// A job's name may hold any character, but must not steer its log into another directory.
std::string as_file_name(std::string name) {
    for (char& c : name) {
        if (!is_name_character(c) && c != '-') c = '_';
    }
    return name;
}

std::string log_path(const StartBatch& job) {
    const std::string name = as_file_name(job.name);
    if (!job.log_path.empty()) {
        // The submitter leaves a place for the job's name when the specification has none.
        const std::size_t file_part = job.log_path.find_last_of('/') + 1;
        return job.log_path[file_part] == '.' ? std::string(job.log_path).insert(file_part, name) : job.log_path;
    }
    const auto translate = [&](std::string_view logical) {
        return equal_ignoring_case(logical, "SYS$LOGIN") ? std::vector{job.owner.home + '/'}
                                                         : std::vector<std::string>();
    };
    const std::string defaults = "SYS$LOGIN:" + name + ".LOG";
    return or_fail(path_for_new_file(job.log_specification.empty() ? defaults : job.log_specification, defaults,
                                     without_attributes(translate)));
}

std::string time_text(SystemTime time) {
    const Result<std::string> text = format_time(time);
    return text.ok() ? *text : "";
}

/// A delta of zero would read as the start of 1858.
std::string delta_text(Ticks length) { return time_text({-std::max<Ticks>(length, 1)}); }

}  // namespace

CreatedFile create_log(const StartBatch& job) {
    CreatedFile log = or_fail(create_version(log_path(job), {.may_pass_last_version = true}));
    fcntl(log.fd.get(), F_SETFL, O_APPEND);
    return log;
}

void append_accounting_lines(const BoundFile& log, const std::string& username, const Usage& usage, Ticks elapsed) {
    const Result<UniqueFd> file = open_bound_file(log, O_RDWR | O_APPEND);
    if (!file.ok()) return;
    char last = '\n';
    const bool ends_mid_line = pread(file->get(), &last, 1, lseek(file->get(), 0, SEEK_END) - 1) == 1 && last != '\n';
    // A log that has filled the disk is no reason to change the job's status.
    (void)write_all(file->get(),
                    fmt::format("{}  {:12} job terminated at {}\n\n"
                                "  Accounting information:\n"
                                "  Buffered I/O count: {:15}         Peak working set size: {:7}\n"
                                "  Direct I/O count: {:17}         Peak page file size: {:9}\n"
                                "  Page faults: {:22}         Mounted volumes: {:13}\n"
                                "  Charged CPU time:        {}   Elapsed time:  {}\n",
                                ends_mid_line ? "\n" : "", username, time_text(to_local(Instant::now())),
                                usage.buffered_io, usage.peak_pagelets, usage.direct_io, usage.peak_pagelets,
                                usage.page_faults, 0, delta_text(usage.cpu_time), delta_text(elapsed)));
}

}  // namespace vms::jobctl
