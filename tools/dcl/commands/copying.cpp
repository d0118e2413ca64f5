#include <fcntl.h>
#include <rmsdef.h>

#include <algorithm>
#include <cerrno>
#include <functional>

#include "base/files/file_search.h"
#include "base/files/versions.h"
#include "base/linux/io.h"
#include "base/records/record_text.h"
#include "common/logical_names.h"
#include "dcl/commands/commands.h"
#include "dcl/files/file_names.h"
#include "dcl/language/interrupts.h"
#include "dcl/queues/spooling.h"
#include "dcl/runtime/file_utility.h"

// COPY, APPEND and RENAME: the commands whose output takes its missing fields from their input.

namespace vms::dcl {
namespace {

constexpr FileUtility::IfMissing cannot_open{SHR$_OPENIN, STS$K_ERROR};

class Destination {
public:
    Destination(std::string text, Facility facility) : text_(std::move(text)), facility_(facility) {
        if (is_linux_path(text_)) {
            const std::optional<FileFacts> facts = FileFacts::of(text_);
            if (facts && S_ISDIR(facts->mode) && !text_.ends_with('/')) text_ += '/';
        } else if (Result<FileSpec> fields = parse_file_spec(text_); fields.ok()) {
            for (std::string* field : {&fields->name, &fields->type, &fields->version}) {
                if (*field != "*" && *field != ".*" && *field != ";*") continue;
                field->clear();
                has_wildcard_ = true;
            }
            text_ = fields->node + fields->device + fields->directory + fields->name + fields->type + fields->version;
        }
    }

    /// Whether each input gets a file of its own.
    [[nodiscard]] bool is_many() const {
        const Result<ParsedName> parsed = parse_name(text_, {}, translate);
        return has_wildcard_ || (parsed.ok() && parsed->fields.name.empty() && parsed->fields.type == ".");
    }

    /// Refuses with OPENOUT.
    [[nodiscard]] std::string path_for(const Operand& input) const {
        const std::string defaults = defaults_from(input);
        const Result<std::string> path = path_for_new_file(text_, defaults, translate);
        if (!path.ok()) refuse_file(SHR$_OPENOUT, expanded_name(text_, defaults), path.status(), facility_);
        return *path;
    }

    [[nodiscard]] Result<std::string> existing_for(const Operand& input) const {
        return find_file(text_, defaults_from(input), translate);
    }

private:
    [[nodiscard]] std::string defaults_from(const Operand& input) const {
        const bool is_whole_name = is_linux_path(text_) && !text_.ends_with('/');
        return input.file.path.empty() || is_whole_name ? "" : name_specification(VersionedPath(input.file.path).name);
    }

    std::string text_;
    Facility facility_;
    bool has_wildcard_ = false;
};

/// Each file made becomes the newest version, so the versions of one name must go oldest first.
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
            throw utility.error(SHR$_WRITEERR, full_name(output.path), file_error_status(errno));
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

/// Whether the output is a file that the command made. A device, or a link such as /dev/stdout, is written in place.
bool is_new_file(const CreatedFile& output) {
    struct stat entry {};
    return lstat(output.path.c_str(), &entry) == 0 && S_ISREG(entry.st_mode);
}

/// A copy is as private as its original, and a program stays one.
void copy_mode(const Operand& input, const CreatedFile& output) {
    const std::optional<FileFacts> original = FileFacts::of(input.file.path);
    const std::optional<FileFacts> fresh = FileFacts::of(output.path);
    if (!original || !fresh || !S_ISREG(original->mode) || !is_new_file(output)) return;
    const mode_t allowed = fresh->mode | (fresh->mode & 0444) >> 2U;
    fchmod(output.fd.get(), (original->mode | S_IWUSR) & allowed & ACCESSPERMS);
}

/// Copies inputs into one new file, which is removed again unless all of them get there.
void copy_into_one(FileUtility& utility, const Command& command, const Destination& destination,
                   const std::vector<Operand>& inputs, const std::optional<std::string>& queue) {
    std::optional<CreatedFile> output;
    bool is_whole = true;
    utility.for_each(inputs, [&](const Operand& operand) {
        if (!std::exchange(is_whole, false)) return;
        const ImageInput input = utility.open(operand);
        const bool is_first = !output;
        if (is_first) {
            const std::string path = destination.path_for(operand);
            const bool replaces = command.has("REPLACE") && VersionedPath(path).version && !queue;
            const Result<std::string> old = replaces ? destination.existing_for(operand) : Status{RMS$_FNF};
            if (old.ok()) (void)delete_file(identify_file(*old));
            output = create_file(path, "", Facility::copy);
            copy_mode(operand, *output);
        }
        const std::int64_t blocks =
            transfer(utility, operand, input.fd(), *output, inputs.size() == 1 ? Copying::as_is : Copying::as_lines);
        if (command.has("LOG"))
            utility.log(is_first ? SHR$_COPIEDB : SHR$_APPENDEDB, {operand.name, full_name(output->path), blocks},
                        STS$K_SUCCESS);
        is_whole = true;
    });
    if (!output) return;
    const Status spooled = is_whole && queue ? spool_file(output->path, *queue) : SS$_NORMAL;
    if (!spooled.ok()) utility.complain(utility.error(SHR$_OPENOUT, command.word(1), spooled));
    if ((!is_whole || !spooled.ok()) && is_new_file(*output)) (void)delete_file(identify_file(output->path));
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

std::vector<Operand> plain_inputs(FileUtility& utility, const Command& command) {
    std::vector<Operand> inputs = utility.find_inputs("", cannot_open);
    // `*.*` takes in subdirectories, which have no contents to copy.
    if (inputs.size() > 1 || has_wildcard(command.word(0))) std::erase_if(inputs, std::mem_fn(&Operand::is_directory));
    return inputs;
}

Completion copy(Interpreter& interpreter, const Command& command) {
    FileUtility utility(interpreter, command, Facility::copy);
    const std::vector<Operand> inputs = plain_inputs(utility, command);
    if (copy_to_stream(utility, interpreter.streams(), command.word(1), inputs)) return utility.completion();
    const std::optional<std::string> queue = spooling_queue(command.word(1));
    const Destination destination(queue ? "SYS$SCRATCH:*.SPOOLED" : command.word(1), Facility::copy);
    if (destination.is_many() || command.negates("CONCATENATE")) {
        for (const Operand& input : oldest_first(inputs)) copy_into_one(utility, command, destination, {input}, queue);
    } else {
        copy_into_one(utility, command, destination, inputs, queue);
    }
    return utility.completion();
}

Completion append(Interpreter& interpreter, const Command& command) {
    FileUtility utility(interpreter, command, Facility::append);
    const std::vector<Operand> inputs = plain_inputs(utility, command);
    if (inputs.empty() || copy_to_stream(utility, interpreter.streams(), command.word(1), inputs))
        return utility.completion();
    const Destination destination(command.word(1), Facility::append);
    const std::string path = destination.path_for(inputs.front());
    Result<std::string> existing = destination.existing_for(inputs.front());
    if (existing.status() == RMS$_FNF && command.has("NEW_VERSION"))
        existing = create_file(path, "", Facility::append).path;
    if (!existing.ok()) throw utility.error(SHR$_OPENOUT, expanded_name(path, ""), existing.status());
    const CreatedFile output{UniqueFd(open(existing->c_str(), O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY)), *existing};
    if (!output.fd.is_open()) throw utility.error(SHR$_OPENOUT, full_name(*existing), file_error_status(errno));
    refuse_adding_to_records(*existing, Facility::append);
    lseek(output.fd.get(), 0, SEEK_END);
    utility.for_each(inputs, [&](const Operand& operand) {
        const std::int64_t blocks = transfer(utility, operand, utility.open(operand).fd(), output);
        utility.log(SHR$_APPENDEDB, {operand.name, full_name(output.path), blocks}, STS$K_SUCCESS);
    });
    return utility.completion();
}

Completion rename(Interpreter& interpreter, const Command& command) {
    FileUtility utility(interpreter, command, Facility::rename);
    const Destination destination(command.word(1), Facility::rename);
    utility.for_each(oldest_first(utility.find_files("", {SHR$_SEARCHFAIL, STS$K_ERROR})), [&](const Operand& operand) {
        std::string path = destination.path_for(operand);
        if (operand.is_directory() && to_upper(path).ends_with(".DIR")) path.resize(path.rfind('.'));
        const bool is_taken = command.negates("NEW_VERSION") && destination.existing_for(operand).ok();
        const Result<std::string> present = is_taken ? Status{RMS$_FEX} : locate_file(operand.file);
        const Status status = present.ok() ? rename_file(*present, path) : present.status();
        if (!status.ok()) throw utility.error(SHR$_OPENOUT, path, status);
        if (command.has("LOG")) utility.log(SHR$_RENAMED, {operand.name, full_name(path)});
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
