#include "dcl/runtime/interpreter.h"

#include <fmt/core.h>

#include "base/linux/io.h"
#include "base/linux/scope_exit.h"
#include "common/logical_names.h"
#include "dcl/language/assignment.h"
#include "dcl/language/command_parser.h"
#include "dcl/language/interrupts.h"
#include "dcl/language/limits.h"
#include "dcl/runtime/images.h"

namespace vms::dcl {

Interpreter::Interpreter(const Builtins& builtins, std::optional<std::uint32_t> batch_entry)
    : builtins_(builtins), batch_entry_(batch_entry) {
    set_status(SS$_NORMAL);
    globals_.set("$RESTART", Value::truth(false));
}

Completion Interpreter::run_outermost(std::shared_ptr<Source> source) {
    Level level{.source = std::move(source)};
    for (;;) {
        try {
            return run(level);
        } catch (const Stop& stop) {
            if (stop.ends_process || !level.at_terminal()) throw;
        } catch (const Interrupt&) {
            if (!level.at_terminal()) throw;
            level.condition.reset();
            (void)write_all(STDERR_FILENO, " Interrupt\n");
        }
    }
}

Completion Interpreter::run_nested(Level level, const std::vector<std::string>& parameters) {
    if (parameters.size() > max_parameters) refuse(CLI$_DEFOVF);
    if (scopes_.size() == max_levels) refuse(CLI$_STKOVF);
    scopes_.push_back({.general = {.globals = scope().general.globals}, .verbs = {.globals = scope().verbs.globals}});
    const ScopeExit leave([this] { scopes_.pop_back(); });
    set_parameters(parameters);
    return run(level);
}

Completion Interpreter::run(Level& level) {
    const ScopeExit leave([this, outer = std::exchange(level_, &level)] { level_ = outer; });
    std::string line;
    while (!level.exit) {
        std::optional<Completion> completion;
        try {
            completion = step_or_interrupt(line);
        } catch (const CommandError& error) {
            completion = report(error);
        }
        if (!completion) return {status_, Completion::Kind::reported};
        finish(*completion);
    }
    return *level.exit;
}

std::optional<Completion> Interpreter::step_or_interrupt(std::string& line) {
    try {
        const std::optional<Completion> completion = step(line);
        check_interrupt();
        return completion;
    } catch (const Interrupt&) {
        if (!level_->on_interrupt || level_->at_terminal()) throw;
    }
    // The action may set another, so it runs from a copy.
    line = *level_->on_interrupt;
    return execute(Scanner(line));
}

std::optional<Completion> Interpreter::step(std::string& line) {
    Level& level = *level_;
    if (std::exchange(level.after_image, false) && level.skip_data_lines()) refuse(CLI$_SKPDAT);
    const Record* record = level.source->find(level.next);
    if (record == nullptr) {
        if (std::exchange(level.condition, std::nullopt)) refuse(CLI$_INVIFNEST);
        return std::nullopt;
    }
    level.current = level.next;
    if (!follow_block(*record)) return status_unchanged;
    read_command(line);
    Scanner scanner(line);
    if (record->has_dollar) scanner.skip_blanks().accept('$');
    if (const std::string_view label = scanner.label(); !label.empty()) {
        level.passed_labels[to_upper(label)] = level.current;
    }
    return execute(scanner);
}

/// Blocks are followed before substitution, so nothing in a branch that is not taken has any effect.
/// Returns whether the record is to be executed.
bool Interpreter::follow_block(const Record& record) {
    Level& level = *level_;
    const auto leave_branch = [&] {
        level.jump(level.source->partner_of(level.current));
        if (level.next == no_record) refuse(CLI$_INVIFNEST);
        level.entering_else = true;
        return false;
    };
    const bool entering_else = std::exchange(level.entering_else, false);
    const bool closes_branch = record.keyword == Keyword::otherwise || record.keyword == Keyword::endif;
    if (record.keyword == Keyword::then) {
        const std::optional<bool> condition = std::exchange(level.condition, std::nullopt);
        if (condition) return *condition || leave_branch();
        // Its IF failed or is missing, so neither branch may run.
        leave_branch();
        level.entering_else = false;
        refuse(CLI$_INVIFNEST);
    }
    if (level.condition || (closes_branch && record.is_stray)) {
        ++level.next;
        if (closes_branch) {
            level.condition.reset();
            refuse(CLI$_INVIFNEST);
        }
        echo(record.text);
        return false;
    }
    if (record.keyword != Keyword::otherwise || entering_else) return true;
    leave_branch();
    echo(record.text);
    return false;
}

void Interpreter::read_command(std::string& line) {
    Level& level = *level_;
    // The level moves past the whole command first, so that a fault in one line does not make commands of the rest.
    const Record* record = nullptr;
    while ((record = level.source->find(level.next)) != nullptr && (++level.next, record->parts.continues)) continue;

    line.clear();
    for (std::size_t i = level.current; i < level.next; ++i) {
        record = level.source->find(i);
        const LineParts& parts = record->parts;
        if (line.size() + parts.code.size() > max_command_length) refuse(CLI$_BUFOVF);
        if (record->has_apostrophe) {
            const std::string code = substitute(parts.code, *this);
            echo(code + substitute_in_comment(parts.tail, *this));
            line += code;
        } else {
            echo(record->text);
            line += parts.code;
        }
    }
    if (line.size() > max_command_length) refuse(CLI$_BUFOVF);
}

void Interpreter::echo(std::string_view line) {
    if (verification_.procedure && !level_->at_terminal()) streams_.print(line);
}

void Interpreter::finish(Completion completion) {
    if (completion.kind == Completion::Kind::unchanged) return;
    set_status(report(completion).status);
    Level& level = *level_;
    if (completion.kind == Completion::Kind::handled || level.at_terminal() || !level.on_error.applies_to(status_)) {
        return;
    }
    // An action is taken once, and then the default is back.
    const ErrorAction action = std::exchange(level.on_error, {});
    if (!action.command) {
        level.exit = Completion{inhibited(status_)};
        return;
    }
    try {
        completion = execute(Scanner(*action.command));
    } catch (const CommandError& error) {
        completion = report(error);
    }
    finish(completion);
}

Completion Interpreter::report(Completion completion) {
    if (completion.kind != Completion::Kind::plain || completion.status.ok()) return completion;
    if (!is_inhibited(completion.status)) streams_.report({first_message(completion.status)});
    return {completion.status, Completion::Kind::reported};
}

Completion Interpreter::report(const CommandError& error) {
    streams_.report(error.lines);
    return {error.status, Completion::Kind::reported};
}

Completion Interpreter::execute(Scanner scanner) {
    const ScopeExit leave([&level = *level_] { --level.nesting; });
    if (++level_->nesting > max_expression_depth) refuse(CLI$_COMPLX);
    return execute_verb(scanner, true);
}

Completion Interpreter::execute_verb(Scanner scanner, bool may_be_symbol) {
    if (scanner.skip_blanks().at_end()) return status_unchanged;
    if (const std::optional<Assignment> assignment = parse_assignment(scanner)) {
        // The interpreter is about to set these itself.
        const bool is_status = assignment->name == "$STATUS" || assignment->name == "$SEVERITY";
        if (!is_status || !assignment->is_global)
            assign(*assignment, assignment->is_global ? globals_ : locals(), *this);
        return {CLI$_NORMAL};
    }
    if (scanner.accept('@')) return builtins_.run_procedure(*this, scanner);
    const std::string verb = to_upper(scanner.name());
    if (verb.empty() || !starts_name(verb[0])) refuse(CLI$_NOCOMD);
    if (const Value* meaning = may_be_symbol ? find_visible(verb, &Scope::verbs) : nullptr) {
        return execute_symbol(meaning->string(), scanner.rest());
    }
    if (const CommandSpec* spec = builtins_.commands().choose(verb, scanner)) {
        return invoke(parse_command(*spec, scanner, *this));
    }
    if (const std::optional<std::string> command = find_in_dcl_path(verb))
        return execute_symbol(*command, scanner.rest());
    refuse(CLI$_IVVERB, verb);
}

Completion Interpreter::execute_symbol(const std::string& meaning, std::string_view rest) {
    const std::string line = meaning + std::string(rest);
    if (line.size() > max_command_length) refuse(CLI$_BUFOVF);
    Scanner scanner(line);
    if (!scanner.skip_blanks().accept('$')) return execute_verb(scanner, false);
    return invoke({.spec = &builtins_.foreign_command(), .rest_of_line = scanner.rest()});
}

Completion Interpreter::invoke(const Command& command) {
    if (!command.spec->is_image) return command.spec->handler(*this, command);
    const ScopeExit run_down([this] {
        streams_.forget_image_definitions();
        delete_user_mode_names();
    });
    level_->after_image = level_->has_data_lines();
    const Streams::Redirection redirection = streams_.redirect_for_image();
    try {
        return command.spec->handler(*this, command);
    } catch (const CommandError& error) {
        return report(error);
    }
}

void Interpreter::set_parameters(const std::vector<std::string>& parameters) {
    for (std::size_t i = 0; i < max_parameters; ++i) {
        locals().set('P' + std::to_string(i + 1), i < parameters.size() ? parameters[i] : "");
    }
}

void Interpreter::set_status(Status status) {
    if (std::exchange(status_, status) == status) return;
    globals_.set("$STATUS", fmt::format("%X{:08X}", status.value()));
    globals_.set("$SEVERITY", std::to_string(status.severity()));
}

void Interpreter::inherit_symbols(const Interpreter& parent) {
    for (const Symbol& symbol : parent.globals_.matching("*")) {
        if (!is_permanent_symbol(symbol.name)) globals_.set(symbol.name, symbol.shortest, symbol.value);
    }
    for (const Symbol& symbol : parent.visible_locals()) locals().set(symbol.name, symbol.shortest, symbol.value);
}

std::vector<Symbol> Interpreter::visible_locals() const {
    SymbolTable visible;
    for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope) {
        for (const Symbol& symbol : scope->symbols.matching("*")) {
            // An inner level's symbol hides an outer one that has any spelling in common with it.
            bool is_hidden = false;
            for (std::size_t length = symbol.shortest; length <= symbol.name.size(); ++length) {
                is_hidden = is_hidden || visible.find(symbol.name.substr(0, length)) != nullptr;
            }
            if (!is_hidden) visible.set(symbol.name, symbol.shortest, symbol.value);
        }
    }
    return visible.matching("*");
}

const Symbol* Interpreter::find_local(std::string_view name, Visibility Scope::*use) const {
    for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope) {
        if (const Symbol* symbol = scope->symbols.find(name)) return symbol;
        if (!((*scope).*use).outer_locals) break;
    }
    return nullptr;
}

const Value* Interpreter::find_visible(std::string_view name, Visibility Scope::*use) const {
    const Symbol* symbol = find_local(name, use);
    if (symbol == nullptr && ((scopes_.back().*use).globals || is_permanent_symbol(name))) symbol = globals_.find(name);
    return symbol == nullptr ? nullptr : &symbol->value;
}

const Value* Interpreter::find_symbol(std::string_view name) const { return find_visible(name, &Scope::general); }

const Lexical& Interpreter::find_lexical(std::string_view name) const { return builtins_.choose_lexical(name); }

Value Interpreter::call(const Lexical& lexical, const Arguments& arguments) {
    return lexical.function(*this, arguments);
}

}  // namespace vms::dcl
