#include "lib/conditions/signals.h"

#include <libdef.h>

#include <vector>

#include "generated/routines/lib/conditions.h"
#include "sys/conditions/exit.h"
#include "sys/conditions/handlers.h"
#include "sys/messages/message_output.h"
#include "sys/messages/message_services.h"

namespace vms {
namespace {

/// What OpenVMS does with a condition that no handler takes.
void report(std::vector<std::uintptr_t> vector) {
    const Status condition = vector[0];
    // The texts of hardware exceptions show addresses that a program does not supply.
    vector.insert(vector.end(), 4, 0);
    for (const std::string& line : format_message_vector(vector)) put_message_line(line, condition);
}

[[noreturn]] void report_and_exit(const std::vector<std::uintptr_t>& vector) {
    report(vector);
    exit_program(vector[0] | STS$M_INHIB_MSG);
}

[[noreturn]] void stop(std::vector<std::uintptr_t> vector) {
    vector[0] = (vector[0] & ~std::uintptr_t{STS$M_SEVERITY}) | STS$K_SEVERE;
    if (offer_to_handlers(vector)) vector.insert(vector.begin(), {LIB$_ATTCONSTO, 0});
    report_and_exit(vector);
}

std::vector<std::uintptr_t> signal_vector(Arguments arguments) {
    if (arguments.empty()) return {LIB$_SIGNO_ARG};
    return {arguments.begin(), arguments.end()};
}

}  // namespace

void stop_program(Status condition) { stop({condition.value()}); }

namespace routines {

Status lib_signal(Arguments arguments) {
    std::vector<std::uintptr_t> vector = signal_vector(arguments);
    if (offer_to_handlers(vector)) return SS$_NORMAL;
    if (Status(vector[0]).severity() >= STS$K_SEVERE) report_and_exit(vector);
    report(vector);
    return SS$_NORMAL;
}

Status lib_stop(Arguments arguments) { stop(signal_vector(arguments)); }

}  // namespace routines
}  // namespace vms
