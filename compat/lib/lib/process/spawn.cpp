#include <clidef.h>
#include <efndef.h>
#include <libdef.h>
#include <sys/stat.h>

#include "base/text/text.h"
#include "generated/routines/lib/process.h"
#include "process/spawn_arguments.h"
#include "process/subprocess.h"
#include "sys/conditions/exit.h"
#include "sys/events/event_flags.h"

namespace vms::routines {

Status lib_spawn(Address command_string, Address input_file, Address output_file, Address flags,
                 Address process_name_string, Address process_id, Address completion_status, Address event_flag,
                 Address ast_address, std::uintptr_t ast_argument, Address /*prompt_string*/, Address cli,
                 Address /*table*/) {
    const auto options = flags.read_or<std::uint32_t>(0);
    require(options < CLI$M_DETACHED, LIB$_INVARG);
    require(!cli || equal_ignoring_case(trimmed_text(cli), "DCL"), SS$_UNSUPPORTED);
    if (completion_status) completion_status.check_writable(sizeof(std::uint32_t));
    const bool waits = (options & CLI$M_NOWAIT) == 0;
    const Completion completion(event_flag.read_or<std::uint8_t>(EFN$C_ENF), {}, waits ? Address() : ast_address,
                                ast_argument);
    std::string line = trimmed_text(command_string);
    const UniqueFd input = trimmed_text(input_file).empty() ? UniqueFd() : open_input(trimmed_text(input_file));
    const UniqueFd output = trimmed_text(output_file).empty() ? UniqueFd() : open_output(trimmed_text(output_file));
    struct stat source {};
    if (!line.empty() && fstat(input.get(), &source) == 0 && S_ISREG(source.st_mode)) line += "\n@\"/dev/stdin\"";
    const Subprocess subprocess{.command = dcl_command(line),
                                .input = input.get(),
                                .output = output.get(),
                                .error = output.get(),
                                .name = process_name(process_name_string),
                                .gets_logical_names = (options & CLI$M_NOLOGNAM) == 0,
                                .gets_symbols = (options & CLI$M_NOCLISYM) == 0};
    const pid_t child = start_subprocess(subprocess, [completion, completion_status](pid_t /*child*/, Status status) {
        try {
            completion_status.write_if_given<std::uint32_t>(status.value());
        } catch (const Failure&) {
            // The program has freed the longword since the call.
        }
        completion.finish(SS$_NORMAL);
    });
    process_id.write_if_given<std::int32_t>(child);
    if (waits) completion.await();
    return SS$_NORMAL;
}

Status lib_do_command(Address command_string) {
    const std::string line = trimmed_text(command_string);
    require(!line.empty(), LIB$_INVARG);
    exit_program(run_subprocess({.command = dcl_command(line)}));
}

}  // namespace vms::routines
