#include <fcntl.h>
#include <lnmdef.h>
#include <rmsdef.h>

#include "common/logical_names.h"
#include "dcl/commands/commands.h"
#include "dcl/files/file_names.h"
#include "dcl/language/assignment.h"
#include "dcl/language/limits.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

constexpr std::string_view data_defaults = ".DAT";

/// Runs a command that has /ERROR and perhaps /END_OF_FILE. A branch takes the place of the message and of ON.
template <Status (*operation)(Interpreter&, const Command&)>
Completion branching(Interpreter& interpreter, const Command& command) {
    try {
        return {operation(interpreter, command)};
    } catch (const CommandError& error) {
        std::optional<std::string> label = error.status == RMS$_EOF ? command.value("END_OF_FILE") : std::nullopt;
        if (!label) label = command.value("ERROR");
        if (!label) throw;
        interpreter.level().go_to(to_upper(*label));
        return {error.status, Completion::Kind::handled};
    }
}

std::string logical_name_of(const Command& command) {
    const std::string& word = command.word(0);
    return to_upper(word.ends_with(':') ? word.substr(0, word.size() - 1) : word);
}

CreatedFile open_device(const Streams& streams, const Target& target, const std::string& name, bool writes) {
    if (writes || target.kind == Target::Kind::null) return {streams.open_output(target, data_defaults), name};
    if (target.kind != Target::Kind::terminal) refuse_unsupported("OPEN/READ of " + name);
    return {duplicate(STDIN_FILENO), name};
}

Sharing sharing_of(const Command& command, bool writes) {
    if (!command.has("SHARE")) return writes || command.negates("SHARE") ? Sharing::none : Sharing::reading;
    return choose_keyword(command.value("SHARE").value_or("WRITE"), {"READ", "WRITE"}) == "READ" ? Sharing::reading
                                                                                                 : Sharing::writing;
}

Status open_file(Interpreter& interpreter, const Command& command) {
    command.forbid_together("WRITE", "APPEND");
    Streams& streams = interpreter.streams();
    const std::string name = logical_name_of(command);
    if (streams.files().contains(name)) return CLI$_NORMAL;

    const bool appends = command.has("APPEND");
    const bool writes = appends || command.has("WRITE");
    const bool reads = command.has("READ") || !writes;
    const FileUse use{writes, sharing_of(command, writes)};
    const Target target = streams.resolve(command.word(1));
    const bool is_file = target.kind == Target::Kind::file;
    const int access = !writes ? O_RDONLY : (reads ? O_RDWR : O_WRONLY) | O_APPEND;
    CreatedFile opened = !is_file ? open_device(streams, target, command.word(1), writes)
                         : reads || appends
                             ? open_existing(target.name, data_defaults, access, use)
                             : create_file(target.name, data_defaults, Facility::dcl, {.sharing = use.sharing});
    if (is_file && writes) refuse_adding_to_records(opened.path, Facility::dcl);
    OpenFile file{std::move(opened.fd), writes};
    file.ends_in_mid_line = is_file && writes && text_ends_in_mid_line(opened.path);
    if (is_file && appends) lseek(file.fd.get(), 0, SEEK_END);
    if (reads) file.reader.emplace(file.fd.get());

    // An image that opens this name shares the file with DCL, whatever the claim on it.
    const Equivalence value{opened.path.substr(0, LNM$C_NAMLENGTH), is_file ? LNM$M_TERMINAL : 0U};
    const Status defined = define_name(name, {std::string(process_table), PSL$C_SUPER, {value}}, LNM$M_CONFINE);
    if (!defined.ok()) refuse(defined);
    streams.files().emplace(name, std::move(file));
    return SS$_NORMAL;
}

Status close_file(Interpreter& interpreter, const Command& command) {
    const std::string name = logical_name_of(command);
    auto entry = interpreter.streams().files().extract(name);
    if (entry.empty()) {
        if (command.negates("LOG")) return CLI$_NORMAL;
        refuse(CLI$_UNDFIL);
    }
    (void)delete_name(name, process_table, PSL$C_SUPER);
    // A network file system may report a failed write only now.
    if (close(entry.mapped().fd.release()) != 0) refuse(RMS$_WER);
    return RMS$_NORMAL;
}

Target target_of(Streams& streams, const Command& command) {
    Target target = streams.resolve(command.word(0));
    if (target.kind == Target::Kind::file || command.word(0).ends_with(':')) refuse(CLI$_UNDFIL);
    return target;
}

std::optional<std::string> next_record(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    Level& level = interpreter.level();
    const Target target = target_of(streams, command);
    if (target.kind == Target::Kind::open_file) {
        std::optional<LineReader>& reader = streams.files().at(target.name).reader;
        return reader ? reader->next() : std::nullopt;
    }
    if (target.kind == Target::Kind::null) return std::nullopt;
    if (target.kind == Target::Kind::input && level.has_data_lines()) {
        const Record* record = level.source->find(level.next);
        if (record == nullptr) return std::nullopt;
        ++level.next;
        return record->text;
    }
    if (target.kind != Target::Kind::input && target.kind != Target::Kind::terminal) refuse(RMS$_FAC);
    return streams.ask(command.value("PROMPT").value_or("Data:\t"));
}

Status read_record(Interpreter& interpreter, const Command& command) {
    const std::string symbol = to_upper(command.word(1));
    check_symbol_name(symbol);
    std::optional<std::string> record = next_record(interpreter, command);
    if (!record) refuse(RMS$_EOF);
    if (record->size() > max_string_length) refuse(RMS$_RSZ);
    interpreter.locals().set(symbol, *std::move(record));
    return CLI$_NORMAL;
}

Status write_record(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    const Target target = target_of(streams, command);
    Scanner scanner(command.rest_of_line);
    std::string line;
    do {
        line += evaluate(scanner, interpreter).string();
    } while (scanner.skip_blanks().accept(','));
    expect_end(scanner);
    line += '\n';
    if (target.kind != Target::Kind::open_file) {
        write_text(streams.open_output(target, data_defaults).get(), line);
        return RMS$_NORMAL;
    }
    OpenFile& file = streams.files().at(target.name);
    if (!file.is_writable) refuse(RMS$_FAC);
    if (file.reader && isatty(file.fd.get()) == 0 && !file.reader->at_end()) refuse(RMS$_NEF);
    write_text(file.fd.get(), std::exchange(file.ends_in_mid_line, false) ? '\n' + line : line);
    return RMS$_NORMAL;
}

}  // namespace

std::vector<CommandSpec> record_commands() {
    const QualifierSpec error = valued("ERROR").about("The label to go to after a failure.");
    return {
        {.name = "OPEN",
         .handler = branching<open_file>,
         .summary = "Opens a file under a logical name.",
         .parameters = {{Form::word}, {Form::file}},
         .qualifiers = {flag("READ").about("To read it; the default."), flag("WRITE").about("To write a new version."),
                        flag("APPEND").about("To add to its end."),
                        negatable("SHARE", Takes::optional_value)
                            .about("Lets others READ the file, or WRITE it too, while it is open."),
                        error},
         .support = Support::partial,
         .note = "Sequential files only. With /READ/WRITE, records can only be added at the end."},
        {"CLOSE",
         branching<close_file>,
         "Closes a file.",
         {{Form::word}},
         {negatable("LOG").about("/NOLOG accepts a file that is not open."), error, absent("DISPOSITION")}},
        {"READ",
         branching<read_record>,
         "Reads a line into a symbol.",
         {{Form::word}, {Form::word}},
         with_absent({valued("END_OF_FILE").about("The label to go to at the end."), error,
                      valued("PROMPT").about("What to show at a terminal.")},
                     "DELETE INDEX KEY LOCK MATCH TIME_OUT WAIT")},
        {"WRITE",
         branching<write_record>,
         "Writes the values of expressions as one line.",
         {{Form::word}, {Form::rest_of_line}},
         {error, flag("SYMBOL").about("Ignored: a line may always be long."), absent("UPDATE"), absent("WAIT")}},
    };
}

}  // namespace vms::dcl
