#include "dcl/batch_job.h"

#include <fcntl.h>

#include "base/files/file_spec.h"
#include "base/instance/image_command.h"
#include "common/logical_names.h"
#include "dcl/files/file_names.h"
#include "dcl/queues/job_request.h"
#include "dcl/runtime/images.h"

namespace vms::dcl {
namespace {

bool ends_job(Status status) { return ErrorAction{}.applies_to(status); }

Completion run_login_procedure(Interpreter& interpreter, const std::string& specification) {
    const Result<std::string> path = find_file(specification, "", translate_file_name);
    if (!path.ok()) return {};
    return interpreter.report(interpreter.run_nested({.source = load_procedure(*path)}, {}));
}

/// The controller opened the file, so that a newer version cannot take its place.
CreatedFile open_job_file(const BatchContext& job, std::size_t index) {
    if (job.first_descriptor == 0) return open_existing(job.files[index], "", O_RDONLY);
    return {UniqueFd(job.first_descriptor + static_cast<int>(index)), job.files[index]};
}

Completion run_job_file(Interpreter& interpreter, const CreatedFile& file, std::vector<std::string> parameters) {
    const std::optional<std::vector<std::string>> image = image_command(file.path, file.fd.get());
    if (!image) {
        interpreter.set_parameters(parameters);
        return interpreter.run_outermost(load_procedure(file));
    }
    while (!parameters.empty() && parameters.back().empty()) parameters.pop_back();
    parameters.insert(parameters.begin(), image->begin(), image->end());
    return interpreter.report(Completion{run_image(parameters, STDIN_FILENO, interpreter)});
}

}  // namespace

Completion run_batch_job(Interpreter& interpreter, const BatchContext& job) {
    if (job.first_descriptor != 0) {
        close_range(job.first_descriptor, job.first_descriptor + job.files.size() - 1, CLOSE_RANGE_CLOEXEC);
    }
    interpreter.globals().set("$RESTART", Value::truth(job.restarting));
    if (job.restart_value) interpreter.globals().set("BATCH$RESTART", *job.restart_value);

    Completion completion;
    for (const char* procedure : {"SYS$MANAGER:SYLOGIN.COM", "SYS$LOGIN:LOGIN.COM"}) {
        completion = run_login_procedure(interpreter, procedure);
        if (ends_job(completion.status)) return completion;
    }
    interpreter.set_status(SS$_NORMAL);
    for (std::size_t i = 0; i < job.files.size() && !ends_job(completion.status); ++i) {
        if (i > 0) {
            announce_job_file(i + 1);
            interpreter.verification() = {.procedure = true, .image = true};
        }
        completion = run_job_file(interpreter, open_job_file(job, i), {job.parameters.begin(), job.parameters.end()});
        interpreter.set_status(completion.status);
    }
    return completion;
}

}  // namespace vms::dcl
