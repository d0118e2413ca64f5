// What vmsfortran makes of an I/O statement: `for$begin`, a call for each specifier and each item, then `for$end`.
// The arguments come as gfortran passes them, with the lengths of texts last.

#include <fmt/core.h>
#include <rmsdef.h>
#include <shrdef.h>

#include <array>
#include <deque>

#include "base/messages/messages.h"
#include "base/text/text.h"
#include "caller/guarded.h"
#include "caller/lent_string.h"
#include "fortran/error_rules.h"
#include "fortran/transfer.h"
#include "fortran/units.h"
#include "generated/routines/lib/conditions.h"
#include "sys/messages/message_output.h"

namespace vms::fortran {
namespace {

struct Statement {
    std::string verb;
    Specifiers specifiers;
    std::unique_ptr<Transfer> transfer;
    std::optional<IoFailure> failure;

    [[nodiscard]] bool is_transfer() const { return verb == "READ" || verb == "WRITE" || verb == "REWRITE"; }
    [[nodiscard]] int unit() const { return static_cast<int>(specifiers.number("UNIT")); }
};

/// An AST, or a function in a list, may do I/O in the middle of a statement. Never freed, for exit handlers' sake.
auto& statements = *new std::deque<Statement>;

struct {
    int number, rms_status, unit, condition;
} last_error;

Status usual_condition(const std::string& verb) {
    static const auto& conditions = *new std::map<std::string, Status>{
        {"READ", FOR$_ERRDURREA}, {"WRITE", FOR$_ERRDURWRI},   {"REWRITE", FOR$_REWRITERR},
        {"CLOSE", FOR$_CLOERR},   {"REWIND", FOR$_REWERR},     {"BACKSPACE", FOR$_BACERR},
        {"DELETE", FOR$_DELERR},  {"ENDFILE", FOR$_ENDFILERR}, {"FLUSH", FOR$_ERRDURWRI}};
    return conditions.contains(verb) ? conditions.at(verb) : FOR$_OPEFAI;
}

/// Does the next part of the present statement, unless an earlier part has failed.
template <typename Work>
void step(const Work& work) {
    const LibraryCall call;
    Statement& statement = statements.back();
    if (statement.failure) return;
    try {
        work(statement);
    } catch (const IoFailure& failure) {
        statement.failure = failure;
    } catch (const Failure& failure) {
        statement.failure = {usual_condition(statement.verb), failure.status};
    } catch (const std::bad_alloc&) {
        statement.failure = {FOR$_INSVIRMEM};
    }
}

Transfer& transfer_of(Statement& statement) {
    if (!statement.transfer) statement.transfer = start_transfer(statement.verb, statement.specifiers);
    return *statement.transfer;
}

void position(const Statement& statement) {
    const std::string& verb = statement.verb;
    const std::shared_ptr<Unit> unit =
        verb == "ENDFILE" ? unit_for_transfer(statement.unit(), false, true) : find_unit(statement.unit());
    require_io(unit || (verb != "DELETE" && verb != "FIND"), FOR$_OPEDEFREQ);
    if (!unit) return;
    require_io(!unit->connection.is_read_only || (verb != "DELETE" && verb != "ENDFILE"), FOR$_WRIREAFIL);
    if (statement.specifiers.has("REC")) {
        unit->next_record = statement.specifiers.number("REC");
        require_io(unit->next_record >= 1, FOR$_RECNUMOUT);
        if (verb == "DELETE") unit->records->go_to_record(unit->next_record++);
        if (unit->associated_variable) unit->associated_variable->set_integer(unit->next_record);
    }
    if (verb == "REWIND") unit->records->rewind();
    if (verb == "BACKSPACE") unit->records->backspace();
    if (verb == "ENDFILE") unit->records->end_file();
    if (verb == "DELETE") unit->records->remove();
    if (verb == "UNLOCK") unit->records->unlock();
    if (verb == "FLUSH") unit->records->flush();
}

void finish(Statement& statement) {
    if (statement.is_transfer()) return transfer_of(statement).finish();
    if (statement.verb == "OPEN") return open_unit(statement.specifiers);
    if (statement.verb == "CLOSE") return close_unit(statement.specifiers);
    if (statement.verb == "INQUIRE") return inquire(statement.specifiers);
    position(statement);
}

std::string subject_of(const Statement& statement) {
    if (statement.specifiers.has("INTERNAL")) return "internal file";
    const std::shared_ptr<Unit> unit = find_unit(statement.unit());
    std::string name = unit ? unit->connection.name : statement.specifiers.name("FILE");
    if (name.empty()) name = fmt::format("FOR{:03}.DAT", statement.unit());
    return fmt::format("unit {}, file {}", statement.unit(), printable(name));
}

void signal(const IoFailure& failure, const std::string& subject) {
    constexpr std::uint32_t text_line = FOR$_FACILITY << STS$V_FAC_NO | SHR$_TEXT | STS$K_INFO;
    const LentString text(subject);
    std::vector<std::uintptr_t> vector{failure.condition.value(), 0, text_line, 1, text.descriptor().value()};
    if (failure.cause != 0) vector.push_back(failure.cause.value());
    (void)routines::lib_signal(vector);
}

}  // namespace

extern "C" {

VMS_EXPORT void for$begin(const char* verb, std::size_t size) {
    const LibraryCall call;
    statements.push_back({{verb, size}});
}

VMS_EXPORT void for$number(const char* keyword, std::int64_t value, std::size_t size) {
    step([&](Statement& statement) { statement.specifiers.numbers[{keyword, size}] = value; });
}

VMS_EXPORT void for$text(const char* keyword, const char* text, std::size_t size, std::size_t text_size) {
    step([&](Statement& statement) { statement.specifiers.texts[{keyword, size}] = {text, text_size}; });
}

VMS_EXPORT void for$variable(const char* keyword, char* data, std::size_t data_size, std::size_t size) {
    step([&](Statement& statement) {
        statement.specifiers.variables[{keyword, size}] = {Datum::Type::integer, data, data_size};
    });
}

VMS_EXPORT void for$member(const char* name, char* data, Datum::Type type, std::size_t data_size, std::size_t size) {
    step([&](Statement& statement) {
        statement.specifiers.members.push_back({{name, size}, {type, data, data_size}});
    });
}

/// One dimension of the last member.
VMS_EXPORT void for$bounds(std::int64_t lower, std::int64_t upper) {
    step([&](Statement& statement) { statement.specifiers.members.back().bounds.emplace_back(lower, upper); });
}

VMS_EXPORT void for$items(char* data, std::int64_t count, Datum::Type type, std::size_t size) {
    step([&](Statement& statement) {
        Transfer& transfer = transfer_of(statement);
        for (std::int64_t index = 0; index < count; ++index) transfer.item({type, data + index * size, size});
    });
}

VMS_EXPORT void for$texts(char* data, std::int64_t count, std::size_t size) {
    for$items(data, count, Datum::Type::text, size);
}

/// Lets the loops of an input list stop at the item that failed.
VMS_EXPORT int for$has_failed() {
    const LibraryCall call;
    return statements.back().failure ? 1 : 0;
}

/// Returns the value for IOSTAT. A failure that the statement does not take is signalled.
VMS_EXPORT int for$end(int takes_end, int takes_errors) {
    step(finish);
    const LibraryCall call;
    const std::optional<IoFailure> failure = statements.back().failure;
    const std::string subject = failure ? subject_of(statements.back()) : "";
    const int unit = statements.back().unit();
    statements.pop_back();
    if (!failure) return 0;
    const bool is_end = failure->condition == FOR$_ENDDURREA;
    last_error = {failure->number(), static_cast<int>(is_end ? RMS$_EOF : failure->cause.value()), unit,
                  static_cast<int>(failure->condition.value())};
    if (is_end && takes_end != 0) return -1;
    ErrorRule& rule = error_rule(failure->number());
    rule.has_occurred = true;
    if (takes_errors != 0 && rule.may_be_taken) return failure->number();
    if (rule.action == ErrorRule::Action::signal) signal(*failure, subject);
    if (rule.action == ErrorRule::Action::report)
        put_message_line(message_line(failure->condition) + ", " + subject, failure->condition);
    return 0;
}

/// For ERRSNS: one of its five values, or with no variable, forgets them.
VMS_EXPORT void for$error_part(int index, char* variable, std::size_t size) {
    const std::array parts{last_error.number, last_error.rms_status, 0, last_error.unit, last_error.condition};
    if (variable == nullptr) last_error = {};
    if (variable != nullptr) Datum{Datum::Type::integer, variable, size}.set_integer(parts.at(index));
}

/// `FOR$RAB`, which programs call by name.
VMS_EXPORT int for$rab(std::uint32_t number_address) {
    return guarded("for$rab", [&] {
        const std::shared_ptr<Unit> unit = find_unit(Address(number_address).read<std::int16_t>());
        return static_cast<std::uint32_t>(unit ? unit->records->rab().value() : 0);
    });
}
}

}  // namespace vms::fortran
