#include "trace/output.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "base/linux/io.h"
#include "base/support/routine_table.h"
#include "base/text/text.h"

namespace vms::trace {
namespace {

struct Output {
    std::vector<std::string> patterns;
    int fd = -1;
};

/// Never destroyed: exit handlers make calls too.
Output* output = nullptr;

/// A set-user-ID program must not be made to show its data, or to write to a file.
std::string setting(const char* name) {
    const char* value = secure_getenv(name);
    return value != nullptr ? value : "";
}

void warn(const std::string& text) { (void)write_all(STDERR_FILENO, printable("vmscompat: " + text) + '\n'); }

bool names_a_routine(const std::string& pattern) {
    return std::ranges::any_of(routine_table(),
                               [&](const RoutineSpec& each) { return matches_wildcard(pattern, each.name); });
}

/// A descriptor of our own stays where it is when the program closes or redirects its standard error.
int open_destination() {
    constexpr int above_the_programs = 200;
    const std::string path = setting("VMS_TRACE_FILE");
    const int file = path.empty() ? -1 : open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC | O_NOCTTY, 0600);
    if (!path.empty() && file < 0) warn("VMS_TRACE_FILE: " + path + ": " + error_text(errno));
    const int source = file >= 0 ? file : STDERR_FILENO;
    int fd = fcntl(source, F_DUPFD_CLOEXEC, above_the_programs);
    if (fd < 0) fd = fcntl(source, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (file >= 0) close(file);
    return fd;
}

}  // namespace

bool open_output() {
    const std::string wanted = setting("VMS_TRACE");
    if (wanted.empty() || wanted == "0") return false;
    output = new Output{.fd = open_destination()};
    for (const std::string& each : split(wanted, ',')) {
        const std::string pattern(trim(each) == "1" ? "*" : trim(each));
        if (!names_a_routine(pattern)) warn("VMS_TRACE: " + pattern + " names no routine; give 1 for all of them");
        output->patterns.push_back(pattern);
    }
    return output->fd >= 0;
}

bool is_wanted(std::string_view routine) {
    // These are between our own programs and the library.
    if (routine.starts_with("VMS$")) return false;
    return std::ranges::any_of(output->patterns,
                               [&](const std::string& pattern) { return matches_wildcard(pattern, routine); });
}

void print_lines(unsigned call_number, const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines) text += fmt::format("vms[{}] #{} {}\n", getpid(), call_number, line);
    const int programs_error = errno;
    (void)write_all(output->fd, text);
    errno = programs_error;
}

}  // namespace vms::trace
