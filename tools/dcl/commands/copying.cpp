#include <fcntl.h>
#include <rmsdef.h>

#include <algorithm>
#include <cerrno>

#include "base/files/output_names.h"
#include "base/files/versioned_path.h"
#include "base/linux/io.h"
#include "base/records/record_text.h"
#include "common/logical_names.h"
#include "dcl/commands/commands.h"
#include "dcl/files/file_names.h"
#include "dcl/language/interrupts.h"
#include "dcl/queues/spooling.h"
#include "dcl/runtime/destination.h"
#include "dcl/runtime/file_utility.h"

// COPY, APPEND and RENAME: the commands whose output takes its missing fields from their input.

namespace vms::dcl {
namespace {

constexpr FileUtility::IfMissing cannot_open{SHR$_OPENIN, STS$K_ERROR};

/// Without a number, each file made becomes the newest version, so the versions of one name must go oldest first.
std::vector<Operand> oldest_first(std::vector<Operand> operands) {
    const auto name_of = [](const Operand& each) { return each.name.substr(0, each.name.rfind(';')); };
    for (auto first = operands.begin(); first != operands.end();) {
        const auto last =
            std::find_if(first, operands.end(), [&](const Operand& each) { return name_of(each) != name_of(*first); });
        std::reverse(std::exchange(first, last), last);
    }
    return operands;
}

/// OpenVMS's counted records cannot share a file with lines, or go to a stream, so there they become lines.
enum class Copying { as_is, as_lines };

/// Returns the blocks copied. A file that is being appended to itself ends where it did at first.
std::int64_t transfer(const FileUtility& utility, const Operand& operand, int input, const CreatedFile& output,
                      Copying how = Copying::as_lines) {
    const auto write = [&](std::string_view bytes) {
        if (!write_all(output.fd.get(), bytes))
            throw utility.error(SHR$_WRITEERR, output.specification(), file_error_status(errno));
    };
    std::int64_t limit = is_same_file(input, output.fd.get()) ? lseek(output.fd.get(), 0, SEEK_END) : INT64_MAX;
    if (lseek(output.fd.get(), 0, SEEK_CUR) > 0 && text_ends_in_mid_line(output.path)) write("\n");
    if (how == Copying::as_lines && recognise_counted_text(input)) {
        const std::optional<std::string> lines = lines_of_counted_text(load_contents(input));
        if (!lines) throw utility.error(SHR$_READERR, operand.name, RMS$_RFM);
        write(*lines);
        return (std::ssize(*lines) + S_BLKSIZE - 1) / S_BLKSIZE;
    }
    std::vector<char> chunk(std::size_t{1} << 17U);
    std::int64_t total = 0;
    while (total < limit) {
        await_input(input);
        const ssize_t count =
            TEMP_FAILURE_RETRY(read(input, chunk.data(), std::min<std::int64_t>(chunk.size(), limit - total)));
        if (count < 0) throw utility.error(SHR$_READERR, operand.name, RMS$_RER);
        if (count == 0) break;
        write({chunk.data(), static_cast<std::size_t>(count)});
        total += count;
    }
    return (total + S_BLKSIZE - 1) / S_BLKSIZE;
}

/// The first version of a copy is as private as its original, and a program stays one.
void copy_mode(const Operand& input, const CreatedFile& output) {
    const std::optional<FileFacts> original = FileFacts::of(input.file.path);
    struct stat fresh {};
    if (!original || !S_ISREG(original->mode) || output.version == 0 || fstat(output.fd.get(), &fresh) != 0) return;
    const mode_t execution = original->mode & (fresh.st_mode & 0444) >> 2U;
    const bool is_first = !output.has_lower_version && !output.has_higher_version && !output.has_superseded;
    fchmod(output.fd.get(),
           ((is_first ? (original->mode | S_IWUSR) & fresh.st_mode : fresh.st_mode) | execution) & ACCESSPERMS);
}

CreatedFile create_copy(FileUtility& utility, const Command& command, const Destination& destination,
                        const Operand& input) {
    const bool replaces = command.has("REPLACE");
    Result<CreatedFile> output = create_named_file(destination.new_file_for(input),
                                                   {.maximizes_version = destination.maximizes_version_of(input),
                                                    .supersedes = replaces,
                                                    .sharing = Sharing::none});
    if (!output.ok()) destination.refuse_for(input, output.status());
    copy_mode(input, *output);
    if (output->has_higher_version)
        utility.complain(utility.error(SHR$_HIGHVER, output->specification(), SS$_NORMAL, STS$K_WARNING));
    return *std::move(output);
}

/// The copy of a directory is an empty one.
void copy_directory(const FileUtility& utility, const Destination& destination, const Operand& input) {
    const NewFile place = destination.new_file_for(input);
    const std::string name = VersionedPath(place.path).plain();
    if (!to_upper(name).ends_with(".DIR") ||
        find_directory(name.substr(0, name.rfind('.')) + '/', translate_file_name).ok())
        return;
    const std::string path = name.substr(0, name.rfind('.')) + '/';
    if (const Status status = create_directory(path); !status.ok()) destination.refuse_for(input, status);
    utility.log(SHR$_CREATED, {directory_specification(path, place.disk)}, STS$K_SUCCESS);
}

/// Copies inputs into one new file, which is removed again unless all of them get there.
void copy_into_one(FileUtility& utility, const Command& command, const Destination& destination,
                   const std::vector<Operand>& inputs, const std::optional<std::string>& queue) {
    std::optional<CreatedFile> output;
    bool is_whole = true;
    utility.for_each(inputs, [&](const Operand& operand) {
        if (operand.file.is_directory) return copy_directory(utility, destination, operand);
        if (!std::exchange(is_whole, false)) return;
        const ImageInput input = utility.open(operand);
        const bool is_first = !output;
        if (is_first) output = create_copy(utility, command, destination, operand);
        const std::int64_t blocks =
            transfer(utility, operand, input.fd(), *output, inputs.size() == 1 ? Copying::as_is : Copying::as_lines);
        if (command.has("LOG"))
            utility.log(is_first ? SHR$_COPIEDB : SHR$_APPENDEDB, {operand.name, output->specification(), blocks},
                        STS$K_SUCCESS);
        is_whole = true;
    });
    if (!output) return;
    const Status spooled =
        is_whole && queue ? spool_file(VersionedPath(output->path).numbered(output->version), *queue) : SS$_NORMAL;
    if (!spooled.ok()) utility.complain(utility.error(SHR$_OPENOUT, command.word(1), spooled));
    if ((!is_whole || !spooled.ok()) && output->version != 0) (void)delete_file(identify_created(*output));
}

/// Returns false, having done nothing, if the output is a file.
bool copy_to_stream(FileUtility& utility, const Streams& streams, const std::string& name,
                    const std::vector<Operand>& inputs) {
    const Target target = streams.resolve(name);
    if (target.kind == Target::Kind::file) return false;
    const CreatedFile output{streams.open_output(target, "")};
    utility.for_each(inputs,
                     [&](const Operand& operand) { transfer(utility, operand, utility.open(operand).fd(), output); });
    return true;
}

/// `*.*` takes in subdirectories, which have no contents to copy.
std::vector<Operand> without_directories(std::vector<Operand> inputs, const Command& command) {
    if (inputs.size() > 1 || has_wildcard(command.word(0)))
        std::erase_if(inputs, [](const Operand& each) { return each.file.is_directory; });
    return inputs;
}

Completion copy(Interpreter& interpreter, const Command& command) {
    FileUtility utility(interpreter, command, Facility::copy);
    const std::vector<Operand> inputs = utility.find_inputs("", cannot_open);
    const std::vector<Operand> files = without_directories(inputs, command);
    if (copy_to_stream(utility, interpreter.streams(), command.word(1), files)) return utility.completion();
    const std::optional<std::string> queue = spooling_queue(command.word(1));
    const Destination destination(queue ? "SYS$SCRATCH:*.SPOOLED;" : command.word(1), Facility::copy,
                                  Destination::Use::new_file);
    if (destination.is_many() || command.negates("CONCATENATE")) {
        for (const Operand& input : oldest_first(destination.is_many() && !queue ? inputs : files))
            copy_into_one(utility, command, destination, {input}, queue);
    } else {
        copy_into_one(utility, command, destination, files, queue);
    }
    return utility.completion();
}

CreatedFile open_for_appending(const Command& command, const Destination& destination, const Operand& first_input) {
    Result<FoundFile> existing = destination.existing_for(first_input);
    if (existing.status() == RMS$_FNF && command.has("NEW_VERSION")) {
        const NewFile wanted = destination.new_file_for(first_input);
        const Status made = create_named_file(wanted, {.must_be_first = !VersionedPath(wanted.path).version}).status();
        existing = made.ok() || made == RMS$_FEX ? destination.existing_for(first_input) : made;
    }
    Result<UniqueFd> fd = existing.ok()
                              ? open_found_file(*existing, O_WRONLY | O_APPEND, FileUse{true, Sharing::writing})
                              : existing.status();
    if (!fd.ok()) destination.refuse_for(first_input, fd.status());
    refuse_adding_to_records(existing->path, Facility::append);
    lseek(fd->get(), 0, SEEK_END);
    return {*std::move(fd), existing->path, existing->disk};
}

Completion append(Interpreter& interpreter, const Command& command) {
    FileUtility utility(interpreter, command, Facility::append);
    const std::vector<Operand> inputs = without_directories(utility.find_inputs("", cannot_open), command);
    if (inputs.empty() || copy_to_stream(utility, interpreter.streams(), command.word(1), inputs))
        return utility.completion();
    const CreatedFile output = open_for_appending(
        command, {command.word(1), Facility::append, Destination::Use::existing_file}, inputs.front());
    utility.for_each(inputs, [&](const Operand& operand) {
        const std::int64_t blocks = transfer(utility, operand, utility.open(operand).fd(), output);
        if (command.has("LOG"))
            utility.log(SHR$_APPENDEDB, {operand.name, output.specification(), blocks}, STS$K_SUCCESS);
    });
    return utility.completion();
}

Completion rename(Interpreter& interpreter, const Command& command) {
    FileUtility utility(interpreter, command, Facility::rename);
    const std::string output = as_place(command.word(1));
    const bool keeps_version = command.negates("NEW_VERSION");
    utility.for_each(oldest_first(utility.find_files("", {SHR$_SEARCHFAIL, STS$K_ERROR})), [&](const Operand& operand) {
        const Result<NewFile> target = name_after_rename(output, translate_file_name, operand.file, keeps_version);
        if (!target.ok()) throw utility.error(SHR$_OPENOUT, output, target.status());
        const VersionedPath wanted(target->path);
        const bool is_taken = keeps_version && !operand.file.has_wild_version &&
                              wanted.version == operand.file.version &&
                              find_file(wanted.plain(), "", translate_file_name).ok();
        const Result<std::string> path = is_taken ? Status{RMS$_FEX} : rename_file(operand.file, target->path);
        if (path.status() == RMS$_FNF) throw utility.error(SHR$_OPENIN, operand.name, path.status());
        if (!path.ok()) throw utility.error(SHR$_OPENOUT, to_specification(target->path, target->disk), path.status());
        if (command.has("LOG")) utility.log(SHR$_RENAMED, {operand.name, to_specification(*path, target->disk)});
    });
    return utility.completion();
}

}  // namespace

std::vector<CommandSpec> copying_commands() {
    const std::vector<ParameterSpec> from_to{{Form::file_list}, {Form::file}};
    constexpr std::string_view placement = "Ignored: Linux lays out files itself.";
    const auto writing = [&](std::vector<QualifierSpec> own) {
        own.insert(own.end(), {valued("ALLOCATION").about(placement), negatable("CONTIGUOUS").about(placement),
                               valued("EXTENSION").about(placement)});
        return with_absent(with_file_qualifiers(own), "OVERLAY PROTECTION READ_CHECK TRUNCATE VOLUME WRITE_CHECK");
    };
    return {
        utility(
            {"COPY", copy, "Copies files: into one, or each to its own if the output has no name or has a *.", from_to,
             writing({negatable("CONCATENATE").about("/NOCONCATENATE makes a version of the output for each input."),
                      negatable("REPLACE").about("Takes the place of the version that the output names.")})}),
        utility({"APPEND", append, "Adds files to the end of another.", from_to,
                 writing({negatable("NEW_VERSION").about("Makes the output if there is none.")})}),
        utility({"RENAME", rename, "Gives files another name or directory.", from_to,
                 with_absent(with_file_qualifiers(
                                 {negatable("NEW_VERSION").about("/NONEW_VERSION refuses a name that is in use.")}),
                             "INHERIT_SECURITY")}),
    };
}

}  // namespace vms::dcl
