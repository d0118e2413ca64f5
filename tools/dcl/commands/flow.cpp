#include "dcl/commands/commands.h"
#include "dcl/language/abbreviation.h"
#include "dcl/language/assignment.h"
#include "dcl/language/limits.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

/// The command after a THEN or ELSE may have a dollar sign of its own.
Scanner clause(Scanner scanner) {
    if (!parse_assignment(scanner) || scanner.skip_blanks().rest().starts_with("$ ")) scanner.skip_blanks().accept('$');
    return scanner;
}

Completion if_command(Interpreter& interpreter, const Command& command) {
    Scanner scanner(command.rest_of_line);
    const bool condition = evaluate(scanner, interpreter).is_true();
    if (scanner.skip_blanks().at_end()) {
        interpreter.level().condition = condition;
        return status_unchanged;
    }
    if (!scanner.accept_name("THEN")) refuse(CLI$_NOTHEN);
    return condition ? interpreter.execute(clause(scanner)) : status_unchanged;
}

/// The interpreter has followed the block already. What is left is the command on the same line.
template <Keyword keyword>
Completion block_command(Interpreter& interpreter, const Command& command) {
    const Level& level = interpreter.level();
    if (level.record().keyword != keyword || level.nesting > 1) refuse(CLI$_INVIFNEST);
    return interpreter.execute(clause(Scanner(command.rest_of_line)));
}

/// A label may be named with its colon.
std::string label_of(const Command& command) {
    const std::string& word = command.word(0);
    return to_upper(word.ends_with(':') ? word.substr(0, word.size() - 1) : word);
}

Completion goto_command(Interpreter& interpreter, const Command& command) {
    interpreter.level().go_to(label_of(command));
    return status_unchanged;
}

Completion gosub(Interpreter& interpreter, const Command& command) {
    Level& level = interpreter.level();
    if (level.at_terminal()) refuse(CLI$_INVGOSUB);
    if (level.gosub_returns.size() == max_gosub_depth) refuse(CLI$_GOSUBMAX);
    const std::size_t back = level.next;
    level.go_to(label_of(command), CLI$_USGOSUB);
    level.gosub_returns.push_back(back);
    return status_unchanged;
}

Status given_status(Interpreter& interpreter, const Command& command, Status otherwise) {
    if (command.rest_of_line.empty()) return otherwise;
    Scanner scanner(command.rest_of_line);
    const Value value = evaluate(scanner, interpreter);
    expect_end(scanner);
    return value.integer();
}

Completion return_command(Interpreter& interpreter, const Command& command) {
    Level& level = interpreter.level();
    if (level.gosub_returns.empty()) refuse(CLI$_BADRET);
    const Status status = given_status(interpreter, command, inhibited(SS$_NORMAL));
    level.jump(level.gosub_returns.back());
    level.gosub_returns.pop_back();
    return {status};
}

Completion exit_command(Interpreter& interpreter, const Command& command) {
    interpreter.level().exit = Completion{given_status(interpreter, command, inhibited(interpreter.status()))};
    return status_unchanged;
}

Completion on_command(Interpreter& interpreter, const Command& command) {
    struct Condition {
        std::string_view name;
        std::optional<std::uint32_t> severity;
    };
    static const std::vector<Condition> conditions{
        {"WARNING", STS$K_WARNING}, {"ERROR", STS$K_ERROR}, {"SEVERE_ERROR", STS$K_SEVERE}, {"CONTROL_Y"}};

    Scanner scanner(command.rest_of_line);
    const std::string word = scanner.word();
    const Condition* condition = match_abbreviation(conditions, word).row;
    if (condition == nullptr) refuse(CLI$_ONERR, ' ' + word);
    if (!scanner.accept_name("THEN")) refuse(CLI$_NOTHEN);
    if (scanner.skip_blanks().at_end()) refuse(CLI$_INSFPRM);
    const std::string action(clause(scanner).rest());
    if (condition->severity) {
        interpreter.level().on_error = {true, *condition->severity, action};
    } else {
        interpreter.level().on_interrupt = action;
    }
    return {CLI$_NORMAL};
}

template <bool enabled>
Completion set_on(Interpreter& interpreter, const Command& /*command*/) {
    interpreter.level().on_error.enabled = enabled;
    return {CLI$_NORMAL};
}

Completion do_nothing(Interpreter& /*interpreter*/, const Command& /*command*/) { return status_unchanged; }

/// A deck belongs after an image. Elsewhere its lines are passed over, never taken for commands.
Completion misplaced_deck(Interpreter& interpreter, const Command& /*command*/) {
    Level& level = interpreter.level();
    if (level.record().keyword == Keyword::deck) level.jump(level.after_block(level.current));
    refuse(CLI$_IVVALU);
}

}  // namespace

std::vector<CommandSpec> flow_commands() {
    const ParameterSpec rest = optional(Form::rest_of_line);
    return {
        {"IF", if_command, "Runs a command or a block if an expression is true.", {{Form::rest_of_line}}},
        {"THEN", block_command<Keyword::then>, "Begins the block of an IF.", {rest}},
        {"ELSE", block_command<Keyword::otherwise>, "Begins the block for a false IF.", {rest}},
        {"ENDIF", block_command<Keyword::endif>, "Ends the blocks of an IF."},
        {"GOTO", goto_command, "Goes to a label.", {{Form::word}}},
        {"GOSUB", gosub, "Goes to a label, to come back on RETURN.", {{Form::word}}},
        {"RETURN", return_command, "Goes back to the command after GOSUB.", {rest}},
        {"EXIT", exit_command, "Ends a procedure, with a status if one is given.", {rest}},
        {"ON",
         on_command,
         "ON WARNING, ERROR, SEVERE_ERROR or CONTROL_Y THEN command: what to do after a failure or Ctrl/C.",
         {{Form::rest_of_line}}},
        {"SET ON", set_on<true>, "Lets failures take the ON action."},
        {"SET NOON", set_on<false>, "Lets a procedure go on after any failure."},
        {"CONTINUE", do_nothing, "Does nothing."},
        {"DECK", misplaced_deck, "Begins data lines that may start with $.", {}, {{"DOLLARS", Takes::optional_value}}},
        {"EOD", do_nothing, "Ends data lines."},
    };
}

}  // namespace vms::dcl
