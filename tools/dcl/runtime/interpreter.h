#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/files/file_search.h"
#include "dcl/files/streams.h"
#include "dcl/language/command_table.h"
#include "dcl/language/expression.h"
#include "dcl/language/symbol_table.h"
#include "dcl/runtime/level.h"

namespace vms::dcl {

/// Thrown by STOP and LOGOUT, to leave every procedure at once.
struct Stop {
    bool ends_process = false;
};

struct Verification {
    bool procedure = false;
    bool image = false;
};

/// What SET SYMBOL has left in sight.
struct Visibility {
    bool outer_locals = true;
    bool globals = true;
};

/// The local symbols of one command level.
struct Scope {
    SymbolTable symbols;
    Visibility general;
    Visibility verbs;
};

/// The global symbols that can be neither deleted nor hidden.
constexpr bool is_permanent_symbol(std::string_view name) {
    return name == "$STATUS" || name == "$SEVERITY" || name == "$RESTART";
}

class Interpreter;

/// The commands and lexical functions. They act on the interpreter, so it is given them.
struct Builtins {
    const CommandTable& (*commands)();
    const CommandSpec& (*foreign_command)();
    Completion (*run_procedure)(Interpreter& interpreter, Scanner scanner);
    const Lexical& (*choose_lexical)(std::string_view name);
};

/// Reads commands and carries them out. Each is substituted, parsed and executed; then it sets `$STATUS`, and a
/// failure is reported and given to the level's ON action.
class Interpreter : public Vocabulary {
public:
    /// `batch_entry` is the job's entry number in batch mode.
    explicit Interpreter(const Builtins& builtins, std::optional<std::uint32_t> batch_entry = std::nullopt);

    /// Runs a source at depth 0, whose symbols last.
    Completion run_outermost(std::shared_ptr<Source> source);
    /// Runs a procedure or subroutine one level down, with P1 to P8 of its own.
    Completion run_nested(Level level, const std::vector<std::string>& parameters);
    /// Carries out a command whose substitutions have been made. The caller's command completes as it does.
    Completion execute(Scanner scanner);
    /// Prints the message of a failure, unless that has been done.
    Completion report(Completion completion);
    Completion report(const CommandError& error);

    /// Missing ones are empty.
    void set_parameters(const std::vector<std::string>& parameters);
    void set_status(Status status);
    /// For a subprocess: the globals, and the locals of every level as its own.
    void inherit_symbols(const Interpreter& parent);
    /// Those of this level and the levels above it.
    [[nodiscard]] std::vector<Symbol> visible_locals() const;

    [[nodiscard]] Status status() const { return status_; }
    [[nodiscard]] std::size_t depth() const { return scopes_.size() - 1; }
    [[nodiscard]] const std::optional<std::uint32_t>& batch_entry() const { return batch_entry_; }
    Level& level() { return *level_; }
    Scope& scope() { return scopes_.back(); }
    SymbolTable& locals() { return scope().symbols; }
    std::string& prompt() { return prompt_; }
    SymbolTable& globals() { return globals_; }
    Streams& streams() { return streams_; }
    Verification& verification() { return verification_; }
    /// What F$SEARCH has yet to return, for each stream.
    struct Search {
        std::string specification;
        FileScan scan;
    };
    std::map<std::int32_t, Search>& searches() { return searches_; }

    /// In this level's symbols or those of the levels above it.
    [[nodiscard]] const Symbol* find_local(std::string_view name, Visibility Scope::*use = &Scope::general) const;
    [[nodiscard]] const Value* find_symbol(std::string_view name) const override;
    [[nodiscard]] const Lexical& find_lexical(std::string_view name) const override;
    Value call(const Lexical& lexical, const Arguments& arguments) override;

private:
    Completion run(Level& level);
    /// Nothing at the end of the source.
    std::optional<Completion> step(std::string& line);
    std::optional<Completion> step_or_interrupt(std::string& line);
    [[nodiscard]] const Value* find_visible(std::string_view name, Visibility Scope::*use) const;
    bool follow_block(const Record& record);
    void read_command(std::string& line);
    void echo(std::string_view line);
    void finish(Completion completion);
    Completion execute_verb(Scanner scanner, bool may_be_symbol);
    Completion execute_symbol(const std::string& meaning, std::string_view rest);
    Completion invoke(const Command& command);

    const Builtins& builtins_;
    std::optional<std::uint32_t> batch_entry_;
    Level* level_ = nullptr;
    std::deque<Scope> scopes_{1};
    std::string prompt_ = "$ ";
    SymbolTable globals_;
    Status status_{0};
    Streams streams_;
    Verification verification_;
    std::map<std::int32_t, Search> searches_;
};

}  // namespace vms::dcl
