#include "dcl/batch_job.h"

#include <fcntl.h>

#include <array>

#include "base/file_spec.h"
#include "dcl/runtime/file_names.h"
#include "dcl/runtime/images.h"
#include "dcl/runtime/job_controller.h"
#include "dcl/runtime/logical_names.h"

namespace vms::dcl {
namespace {

bool ends_job(Status status) { return ErrorAction{}.applies_to(status); }

Completion run_login_procedure(Interpreter& interpreter, const std::string& specification) {
    const Result<std::string> path = find_file(specification, "", translate);
    if (!path.ok()) return {};
    return interpreter.report(interpreter.run_nested({.source = load_procedure(*path)}, {}));
}

bool is_linux_program(const std::string& path) {
    std::array<char, 4> start{};
    const ssize_t count = read(open_existing(path, "", O_RDONLY).fd.get(), start.data(), start.size());
    const std::string_view magic(start.data(), std::max<ssize_t>(count, 0));
    return magic.starts_with("#!") || magic == "\177ELF";
}

Completion run_job_file(Interpreter& interpreter, const std::string& path, std::vector<std::string> parameters) {
    if (!is_linux_program(path)) {
        interpreter.set_parameters(parameters);
        return interpreter.run_outermost(load_procedure(path));
    }
    while (!parameters.empty() && parameters.back().empty()) parameters.pop_back();
    parameters.insert(parameters.begin(), path);
    return interpreter.report(Completion{run_image(parameters, STDIN_FILENO, interpreter.streams())});
}

}  // namespace

Completion run_batch_job(Interpreter& interpreter, const BatchContext& job) {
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
        completion = run_job_file(interpreter, job.files[i], {job.parameters.begin(), job.parameters.end()});
        interpreter.set_status(completion.status);
    }
    return completion;
}

}  // namespace vms::dcl
