#include "supervisor/job_files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <rmsdef.h>
#include <sys/wait.h>

#include <algorithm>
#include <cstdlib>

#include "base/files/tracing.h"
#include "base/instance/batch_context.h"
#include "base/instance/image_command.h"
#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/messages/exit_status.h"
#include "base/messages/messages.h"
#include "base/text/text.h"

namespace vms::jobctl {
namespace {

/// Above the supervisor's own descriptors.
constexpr int first_file_descriptor = 16;

[[noreturn]] void give_up(const std::string& headline, Status status, const std::string& explanation = "") {
    (void)write_all(STDERR_FILENO, fmt::format("{}\n-{}\n", printable(headline), message_line(status).substr(1)));
    if (!explanation.empty()) (void)write_all(STDERR_FILENO, "-DCL-I-TEXT, " + explanation + '\n');
    fail(status);
}

[[noreturn]] void cannot_run(const std::string& image, Status status) {
    give_up("%DCL-W-ACTIMAGE, error activating image " + image, status);
}

[[noreturn]] void execute(const std::vector<std::string>& command) {
    execv(command[0].c_str(), c_string_array(command).data());
    cannot_run(command[0], file_error_status(errno));
}

/// Every file is opened before the first runs, so a job never stops half-way for want of one.
BatchContext open_files(const StartBatch& job) {
    BatchContext context{.entry = job.entry,
                         .first_descriptor = first_file_descriptor,
                         .restarting = job.is_restarting,
                         .restart_value = job.restart_value};
    std::copy_n(job.parameters.begin(), std::min(job.parameters.size(), context.parameters.size()),
                context.parameters.begin());
    for (const BoundFile& file : job.files) {
        const Result<UniqueFd> opened = open_bound_file(file, O_RDONLY);
        if (!opened.ok())
            give_up("%DCL-E-OPENIN, error opening " + file.specification + " as input", opened.status(),
                    opened.status() == RMS$_FNF ? fate_of(file) : "");
        dup2(opened->get(), first_file_descriptor + static_cast<int>(context.files.size()));
        const Result<std::string> path = trace_file(file);
        context.files.push_back(path.ok() ? *path : file.path);
    }
    return context;
}

std::vector<std::string> with_parameters(std::vector<std::string> command, const BatchContext& context) {
    auto end = context.parameters.end();
    while (end != context.parameters.begin() && std::prev(end)->empty()) --end;
    command.insert(command.end(), context.parameters.begin(), end);
    return command;
}

/// Another interpreter gets one file at a time; as under DCL, an error ends the job.
[[noreturn]] void run_each_with(const std::string& interpreter, const BatchContext& context) {
    for (std::size_t index = 0; index + 1 < context.files.size(); ++index) {
        const StatusChannel channel;
        std::string entry = channel.environment_entry();
        const pid_t child = fork();
        require(child >= 0, SS$_NOSLOT);
        if (child == 0) {
            putenv(entry.data());
            execute(with_parameters({interpreter, context.files[index]}, context));
        }
        int wait_status = 0;
        waitpid(child, &wait_status, 0);
        const Status status = channel.status_of(child, wait_status);
        if (!status.ok() && status.severity() != STS$K_WARNING) _exit(report_exit_status(status));
    }
    execute(with_parameters({interpreter, context.files.back()}, context));
}

}  // namespace

void run_job_files(const Launch& launch) {
    const BatchContext context = open_files(launch.job);
    for (const std::string& entry : context.to_environment()) putenv(strdup(entry.c_str()));
    if (!launch.interpreter_status.ok()) cannot_run(launch.interpreter, launch.interpreter_status);
    const std::optional<std::vector<std::string>> direct =
        context.files.size() == 1 ? image_command(context.files[0], first_file_descriptor) : std::nullopt;
    if (launch.interpreter.empty() && !direct) execute({program_directory() + "/dcl", "--batch"});
    close_range(first_file_descriptor, first_file_descriptor + context.files.size() - 1, 0);
    if (launch.interpreter.empty()) execute(with_parameters(*direct, context));
    run_each_with(launch.interpreter, context);
}

}  // namespace vms::jobctl
