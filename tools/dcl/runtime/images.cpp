#include "dcl/runtime/images.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <shrdef.h>
#include <vms$routines.h>

#include <cerrno>

#include "base/files/file_spec.h"
#include "base/files/files.h"
#include "base/linux/io.h"
#include "base/linux/spawn.h"
#include "base/messages/exit_status.h"
#include "common/logical_names.h"
#include "dcl/files/default_directory.h"
#include "dcl/files/file_names.h"
#include "dcl/runtime/cli_state.h"

namespace vms::dcl {
namespace {

constexpr Status activation_failed = shared_status(Facility::dcl, SHR$_ACTIMAGE, STS$K_WARNING);

Result<std::string> locate_image(const std::string& specification, const std::string& place) {
    Result<std::string> typed = find_file(specification, place + ".EXE", translate_file_name);
    if (typed.ok() || typed.status() != RMS$_FNF) return typed;
    return find_file(specification, place, translate_file_name);
}

}  // namespace

ImageInput::ImageInput(Interpreter& interpreter, const Target& target, std::string_view defaults)
    : level_(interpreter.level()) {
    switch (target.kind) {
        case Target::Kind::file: fd_ = open_existing(target.name, defaults, O_RDONLY).fd; break;
        case Target::Kind::open_file: fd_ = interpreter.streams().open_remainder(target.name); break;
        case Target::Kind::input: fd_ = open_data_lines(interpreter); break;
        case Target::Kind::terminal: fd_ = duplicate(STDIN_FILENO); break;
        case Target::Kind::null: fd_ = open_null_device(); break;
        case Target::Kind::output:
        case Target::Kind::error: refuse(RMS$_FAC);
    }
}

UniqueFd ImageInput::open_data_lines(Interpreter& interpreter) {
    if (!level_.has_data_lines()) {
        // What follows in a stream of commands is more commands.
        return level_.source->origin() == Source::Origin::stream ? open_null_device() : duplicate(STDIN_FILENO);
    }
    const DataLines data = level_.data_lines();
    data_end_ = data.end;
    if (data.text.empty()) level_.next = data.end;
    if (interpreter.verification().image) write_text(interpreter.streams().output(), data.text);
    return file_holding(data.text);
}

ImageInput::~ImageInput() {
    if (data_end_ && lseek(fd(), 0, SEEK_CUR) > 0) level_.next = *data_end_;
}

std::string find_image(const std::string& specification, std::string_view place) {
    const Result<std::string> path = locate_image(specification, std::string(place));
    if (path.ok()) return *path;
    const std::string expanded = expanded_name(specification, std::string(place) + ".EXE");
    std::vector lines{first_message(activation_failed, {specification}), next_message(CLI$_IMAGEFNF, {expanded})};
    if (path.status() != RMS$_FNF) lines.push_back(next_message(path.status()));
    throw CommandError{inhibited(CLI$_IMAGEFNF), lines};
}

Status run_image(const std::vector<std::string>& command, int input, Interpreter& interpreter,
                 std::string_view foreign_line) {
    const Streams& streams = interpreter.streams();
    const StatusChannel channel;
    const DefaultAroundImage process_default;
    const InheritedFile names(process_names_variable);
    if (const Status saved = vms$save_logical_names(names.fd()); !saved.ok()) refuse(saved);
    SharedCliState symbols(interpreter, foreign_line);
    std::vector entries{channel.environment_entry(), names.environment_entry(), symbols.environment_entry()};
    // A batch job inherits no environment variables, so there a logical name turns the trace on.
    if (const auto wanted = translate("VMS_TRACE"); !wanted.empty())
        entries.push_back("VMS_TRACE=" + join(wanted, ","));
    const std::string& path = command.front();
    const std::optional<pid_t> child =
        spawn({command, environment_with(entries), input, streams.output(), streams.error()});
    if (!child) {
        const Status cause = with_severity(errno == ENOEXEC ? SS$_BADIMGHDR : file_error_status(errno), STS$K_ERROR);
        throw CommandError{inhibited(cause),
                           {first_message(activation_failed, {path.substr(path.rfind('/') + 1)}),
                            next_message(CLI$_IMGNAME, {to_specification(path)}), next_message(cause)}};
    }
    const std::optional<int> wait_status = reap(*child);
    if (!wait_status) refuse(SS$_ABORT);
    // An image that was killed while it changed a name leaves ours as they were.
    vms$load_logical_names(names.fd());
    process_default.follow_image();
    symbols.take_changes();
    return channel.status_of(*child, *wait_status);
}

std::optional<std::string> find_in_dcl_path(const std::string& verb) {
    if (translate("DCL$PATH").empty()) return std::nullopt;
    if (find_file(verb, "DCL$PATH:.COM", translate_file_name).ok()) return "@DCL$PATH:" + verb;
    if (locate_image(verb, "DCL$PATH:").ok()) return "$DCL$PATH:" + verb;
    return std::nullopt;
}

}  // namespace vms::dcl
