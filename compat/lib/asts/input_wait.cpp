#include "asts/input_wait.h"

#include <poll.h>
#include <unistd.h>

#include <cerrno>

#include "asts/asts.h"

namespace vms {

void wait_for_input(int fd) {
    pollfd input{.fd = fd, .events = POLLIN};
    if (fd != STDIN_FILENO || poll(&input, 1, 0) != 0) return;
    // The C library would show a prompt only once it began to read.
    std::fflush(stdout);
    const int earlier_error = errno;
    // An AST's signal ends the `poll`, and the next round delivers the AST.
    for (bool is_ready = false; !is_ready;) {
        const ProgramCallback asts_allowed;
        is_ready = poll(&input, 1, -1) >= 0 || errno != EINTR;
    }
    errno = earlier_error;
}

}  // namespace vms
