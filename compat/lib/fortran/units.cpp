#include "fortran/units.h"

#include <fmt/core.h>
#include <rmsdef.h>
#include <unistd.h>

#include <cstdlib>

#include "asts/asts.h"
#include "base/files/file_spec.h"
#include "base/messages/exit_status.h"
#include "base/messages/messages.h"
#include "base/text/text.h"
#include "names/file_names.h"
#include "rms/open_files.h"
#include "sys/messages/message_output.h"

namespace vms::fortran {
namespace {

constexpr std::size_t longword_size = 4;
constexpr std::int64_t longest_record = 32'767;

/// Never freed, since exit handlers do I/O too.
auto& units = *new std::map<int, std::shared_ptr<Unit>>;

std::string disposition_of(const Specifiers& specifiers, std::string_view keyword) {
    return specifiers.choice(keyword, {"KEEP", "SAVE", "DELETE", "PRINT", "PRINT/DELETE", "SUBMIT", "SUBMIT/DELETE"});
}

/// A file that may only be read cannot be deleted, and a scratch file can only be deleted.
void check_disposition(const Connection& connection, const std::string& disposition) {
    require_io(!connection.is_read_only || !disposition.ends_with("DELETE"), FOR$_INCOPECLO);
    require_io(connection.status != "SCRATCH" || disposition.empty() || disposition == "DELETE", FOR$_INCOPECLO);
}

void close(int number, std::string disposition) {
    const std::shared_ptr<Unit> unit = find_unit(number);
    if (!unit) return;
    if (disposition.empty()) disposition = unit->connection.disposition;
    const bool deletes = disposition.ends_with("DELETE");
    check_disposition(unit->connection, disposition);
    units.erase(number);
    const std::string path = unit->records->close();
    if (path.empty()) return;
    if (disposition.starts_with("PRINT")) return or_fail(submit_file(path, "SYS$PRINT", deletes));
    if (disposition.starts_with("SUBMIT")) return or_fail(submit_file(path, "SYS$BATCH", deletes));
    if (deletes) or_fail(delete_file(identify_file(path)));
}

/// A file that could not be written out, or a job that could not be queued, must not end in success.
void close_all() {
    const LibraryCall call;
    bool has_failed = false;
    while (!units.empty()) {
        const int number = units.rbegin()->first;
        const std::string name = units.rbegin()->second->connection.name;
        Status cause;
        try {
            close(number, "");
        } catch (const Failure& failure) {
            cause = failure.status;
        } catch (const IoFailure& failure) {
            cause = failure.condition;
        }
        units.erase(number);
        if (cause.ok()) continue;
        put_message_line(message_line(FOR$_CLOERR) + ", file " + printable(name), FOR$_CLOERR);
        put_message_line(find_message(cause).line(message_part::all, '-'), cause);
        has_failed = true;
    }
    if (has_failed) std::exit(report_exit_status(FOR$_CLOERR | STS$M_INHIB_MSG));
}

std::string numbered_name(int number) { return fmt::format("FOR{:03}", number); }

std::string usual_name(int number) {
    std::string name = number == standard_output_unit  ? "FOR$PRINT"
                       : number == standard_input_unit ? "FOR$READ"
                                                       : numbered_name(number);
    if (!translate_for_open(name).empty()) return name;
    if (number == 5 || number == standard_input_unit) return "SYS$INPUT";
    return number == 6 || number == standard_output_unit ? "SYS$OUTPUT" : name;
}

Status condition_for(Status cause) {
    if (cause == RMS$_FNF || cause == RMS$_DNF) return FOR$_FILNOTFOU;
    if (cause == RMS$_DEV || cause == SS$_NOSUCHDEV) return FOR$_NO_SUCDEV;
    for (const Status syntax : {RMS$_FNM, RMS$_SYN, RMS$_TYP, RMS$_VER, RMS$_DIR, RMS$_NOD}) {
        if (cause == syntax) return FOR$_FILNAMSPE;
    }
    return FOR$_OPEFAI;
}

std::shared_ptr<Unit> connect(Connection connection) try {
    static const bool closes_at_exit = std::atexit(close_all) == 0;
    require(closes_at_exit, SS$_INSFMEM);
    if (connection.name.empty()) connection.name = usual_name(connection.number);
    std::unique_ptr<Records> records;
    for (const auto open : {open_mailbox, open_terminal, open_keyed_file, open_rms_file}) {
        if (!records) records = open(connection);
    }
    if (connection.organization.empty()) connection.organization = "SEQUENTIAL";
    const int number = connection.number;
    return units[number] = std::make_shared<Unit>(Unit{std::move(connection), std::move(records)});
} catch (const Failure& failure) {
    throw IoFailure{condition_for(failure.status), failure.status};
}

std::vector<KeyField> keys_of(const Specifiers& specifiers) {
    std::vector<KeyField> keys;
    const auto part = [&](std::string_view name) { return fmt::format("KEY{}_{}", keys.size(), name); };
    while (specifiers.has(part("FIRST"))) {
        const std::int64_t first = specifiers.number(part("FIRST"));
        const std::int64_t size = specifiers.number(part("LAST")) - first + 1;
        const bool is_integer = specifiers.has(part("INTEGER"));
        require_io(first >= 1 && first <= longest_record && size >= 1 && size <= (is_integer ? 8 : UINT8_MAX),
                   FOR$_INVKEYSPE);
        keys.push_back({static_cast<std::uint16_t>(first - 1), static_cast<std::uint16_t>(size), is_integer,
                        specifiers.has(part("DESCENDING"))});
    }
    return keys;
}

/// Or only a place and a type, as a logical name for a directory has.
bool has_file_name(const std::string& specification) {
    const Result<FileSpec> fields = parse_file_spec(specification);
    if (is_linux_path(specification)) return !specification.ends_with('/');
    return fields.ok() && !fields->name.empty() &&
           (translate_for_open(specification).empty() || !find_directory(specification, translate_for_open).ok());
}

Connection connection_for(const Specifiers& given) {
    Connection asked{
        .number = static_cast<int>(given.number("UNIT")),
        .name = given.name("FILE"),
        .default_name = default_name(given),
        .status = given.choice("STATUS", {"OLD", "NEW", "SCRATCH", "UNKNOWN", "REPLACE"}),
        .access = given.choice("ACCESS", {"SEQUENTIAL", "DIRECT", "APPEND", "KEYED"}),
        .organization = given.choice("ORGANIZATION", {"SEQUENTIAL", "RELATIVE", "INDEXED"}),
        .record_type =
            given.choice("RECORDTYPE", {"FIXED", "VARIABLE", "SEGMENTED", "STREAM", "STREAM_LF", "STREAM_CR"}),
        .carriage_control = given.choice("CARRIAGECONTROL", {"FORTRAN", "LIST", "NONE"}),
        .disposition = disposition_of(given, "DISPOSE"),
        .keys = keys_of(given),
        .is_read_only = given.has("READONLY") || given.choice("ACTION", {"READ", "WRITE", "READWRITE"}) == "READ",
        .is_shared = given.has("SHARED"),
        .takes_blanks_as_zeros = given.choice("BLANK", {"NULL", "ZERO"}) == "ZERO",
        .user_open = Address(static_cast<std::uint32_t>(given.number("USEROPEN")))};
    if (!given.has("DEFAULTFILE")) asked.default_name.insert(0, numbered_name(asked.number));
    if (given.has("FILE") && asked.name.empty() && has_file_name(given.name("DEFAULTFILE")))
        asked.name = given.name("DEFAULTFILE");
    if (asked.status.empty()) asked.status = "UNKNOWN";
    if (asked.status == "REPLACE") asked.status = "NEW";
    if (asked.is_read_only && asked.status == "UNKNOWN") asked.status = "OLD";
    require_io(!asked.is_read_only || asked.status == "OLD", FOR$_INCOPECLO);
    check_disposition(asked, asked.disposition);
    if (given.choice("POSITION", {"ASIS", "REWIND", "APPEND"}) == "APPEND") asked.access = "APPEND";
    if (asked.access.empty()) asked.access = "SEQUENTIAL";
    if (asked.access == "KEYED" && asked.organization.empty() && !asked.keys.empty()) asked.organization = "INDEXED";
    const std::string form = given.choice("FORM", {"FORMATTED", "UNFORMATTED"});
    asked.is_formatted = form.empty() ? asked.access != "DIRECT" && asked.access != "KEYED" : form == "FORMATTED";
    asked.record_size = given.number("RECL") * (asked.is_formatted ? 1 : longword_size);
    require_io(asked.record_size <= longest_record, FOR$_INCRECLEN);
    return asked;
}

/// Then an OPEN changes only the treatment of blanks. A standard stream is opened afresh, for its carriage control.
bool is_same_file(const Connection& asked, const Connection& present) {
    if (present.name == "SYS$OUTPUT" || present.name == "SYS$INPUT" || asked.status == "SCRATCH") return false;
    if (asked.name.empty()) return true;
    const Result<std::string> path = find_file(asked.name, asked.default_name, translate_for_open);
    return asked.status != "NEW" && path.ok() && is_connected_to(present, *path);
}

}  // namespace

const std::map<int, std::shared_ptr<Unit>>& open_units() { return units; }

bool is_connected_to(const Connection& connection, const std::string& path) {
    // Only a file has a name in full.
    const Result<std::string> own = connection.name.find(';') != std::string::npos
                                        ? find_file(connection.name, "", translate_for_open)
                                        : Status{RMS$_FNF};
    return own.ok() && *own == path;
}

std::shared_ptr<Unit> find_unit(int number) {
    const auto found = units.find(number);
    return found != units.end() ? found->second : nullptr;
}

std::string default_name(const Specifiers& specifiers) {
    std::string name = specifiers.name("DEFAULTFILE");
    if (!name.empty() && !translate_for_open(name).empty()) name += ':';
    const std::size_t end = std::min(name.find_first_of(".;", name.find_last_of(":]>/") + 1), name.size());
    return name[end] == '.' ? name : name.insert(end, ".DAT");
}

void open_unit(const Specifiers& specifiers) {
    Connection asked = connection_for(specifiers);
    require_io(asked.number >= 0, FOR$_INVLOGUNI);
    if (const std::shared_ptr<Unit> unit = find_unit(asked.number)) {
        if (is_same_file(asked, unit->connection)) {
            unit->connection.takes_blanks_as_zeros = asked.takes_blanks_as_zeros;
            unit->connection.is_implicit = false;
            return;
        }
        close(asked.number, "");
    }
    const std::shared_ptr<Unit> unit = connect(std::move(asked));
    const auto variable = specifiers.variables.find("ASSOCIATEVARIABLE");
    if (variable != specifiers.variables.end()) unit->associated_variable = variable->second;
}

std::shared_ptr<Unit> unit_for_transfer(int number, bool is_input, bool is_formatted) {
    if (std::shared_ptr<Unit> unit = find_unit(number)) return unit;
    require_io(number >= 0 || number == standard_output_unit || number == standard_input_unit, FOR$_INVLOGUNI);
    return connect({.number = number,
                    .default_name = ".DAT",
                    .status = is_input ? "OLD" : "NEW",
                    .access = "SEQUENTIAL",
                    .is_formatted = is_formatted,
                    .is_implicit = true});
}

void close_unit(const Specifiers& specifiers) {
    close(static_cast<int>(specifiers.number("UNIT")),
          disposition_of(specifiers, specifiers.has("STATUS") ? "STATUS" : "DISPOSE"));
}

}  // namespace vms::fortran
