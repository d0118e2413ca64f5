// `system` and `popen` run DCL commands, as on OpenVMS. `vfork` and the `exec` functions are Linux's.

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <map>
#include <memory>

#include "base/files/file_spec.h"
#include "base/linux/unique_fd.h"
#include "crtl/variadic.h"
#include "crtl/waiting.h"
#include "names/file_names.h"
#include "process/subprocess.h"

namespace vms::crtl {
namespace {

using Ending = std::shared_ptr<std::atomic<std::int64_t>>;

auto& pipes = *new std::map<std::FILE*, Ending>;

int run_command(const char* line) {
    if (line == nullptr) return 1;
    const LibraryCall call;
    try {
        return static_cast<int>(run_subprocess({.command = dcl_command(line)}).value());
    } catch (const Failure& failure) {
        set_error(failure.status);
        return 0;
    }
}

std::FILE* open_pipe(const char* line, const char* mode) {
    const LibraryCall call;
    const bool reads = *mode == 'r';
    std::array<int, 2> ends{};
    require((reads || *mode == 'w') && pipe2(ends.data(), O_CLOEXEC) == 0, SS$_BADPARAM);
    UniqueFd own(ends[reads ? 0 : 1]);
    const UniqueFd other(ends[reads ? 1 : 0]);
    const Ending ending = std::make_shared<Ending::element_type>(-1);
    start_subprocess(
        {.command = dcl_command(line), .input = reads ? -1 : other.get(), .output = reads ? other.get() : -1},
        [ending](pid_t /*child*/, Status status) {
            *ending = status.value();
            wake_waiters();
        });
    std::FILE* stream = fdopen(own.release(), reads ? "r" : "w");
    pipes[stream] = ending;
    return stream;
}

int close_pipe(std::FILE* stream) {
    require(pipes.contains(stream), SS$_BADPARAM);
    const Ending ending = pipes.extract(stream).mapped();
    std::fclose(stream);
    wait_until([&] { return *ending >= 0; });
    return static_cast<int>(*ending);
}

int make_pipe(int* ends) {
    may_have_to_wait = true;
    return pipe(ends);
}

std::vector<char*> widened(const Longword* strings) {
    std::vector<char*> wide;
    do wide.push_back(strings->as<char>());
    while ((strings++)->value != 0);
    return wide;
}

int execute(const char* name, char* const* arguments, char* const* environment) {
    const Result<std::string> image = find_file(name, ".EXE", translate_for_open);
    return execve(or_fail(image.ok() ? image : find_file(name, "", translate_for_open)).c_str(), arguments,
                  environment);
}

int execute_vector(const char* name, const Longword* arguments) {
    return execute(name, widened(arguments).data(), environ);
}

int execute_with(const char* name, const Longword* arguments, const Longword* environment) {
    return execute(name, widened(arguments).data(), widened(environment).data());
}

int execute_list(va_list list, const char* name) {
    std::vector<char*> arguments;
    do arguments.push_back(next_pointer<char>(list));
    while (arguments.back() != nullptr);
    return execute(name, arguments.data(), environ);
}

}  // namespace

VMS_C_FUNCTION(system, run_command)
VMS_C_FUNCTION(popen, open_pipe)
VMS_C_FUNCTION(pclose, close_pipe)
VMS_C_FUNCTION(pipe, make_pipe)
VMS_C_FUNCTION(vfork, &::fork)
VMS_C_FUNCTION(execv, execute_vector)
VMS_C_FUNCTION(execve, execute_with)
VMS_C_VARIADIC(execl, execute_list)
VMS_C_SAME(wait)
VMS_C_SAME(waitpid)

}  // namespace vms::crtl
