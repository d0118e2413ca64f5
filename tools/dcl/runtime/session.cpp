#include "dcl/runtime/session.h"

#include <csignal>
#include <new>

#include "dcl/runtime/terminal.h"

namespace vms::dcl {

Completion run_session(Interpreter& interpreter, const std::function<Completion()>& work) {
    try {
        return work();
    } catch (const CommandError& error) {
        return interpreter.report(error);
    } catch (const Stop&) {
        return {interpreter.status(), Completion::Kind::reported};
    } catch (const Interrupt&) {
        // A shell stops its own script only if its child died of the signal.
        std::signal(SIGINT, SIG_DFL);
        std::raise(SIGINT);
        return {SS$_ABORT};
    } catch (const std::bad_alloc&) {
        return interpreter.report(Completion{SS$_INSFMEM});
    }
}

Completion run_standard_input(Interpreter& interpreter) {
    const auto run = [&](Source::Origin origin, const Source::Supplier& supplier) {
        return interpreter.run_outermost(std::make_shared<Source>(origin, "", supplier));
    };
    if (isatty(STDIN_FILENO) == 0) {
        return run(Source::Origin::stream, [&](bool /*continues*/) { return interpreter.streams().terminal().next(); });
    }
    Terminal terminal;
    return run(Source::Origin::terminal, [&](bool continues) {
        return terminal.read_line(continues ? '_' + interpreter.prompt() : interpreter.prompt());
    });
}

}  // namespace vms::dcl
