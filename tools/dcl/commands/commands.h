#pragma once

#include <vector>

#include "dcl/language/command_table.h"
#include "dcl/language/scanner.h"
#include "dcl/runtime/interpreter.h"

// Each file in this folder declares its commands beside their handlers.

namespace vms::dcl {

extern const Builtins builtins;
const CommandTable& command_table();

std::vector<CommandSpec> flow_commands();
std::vector<CommandSpec> procedure_commands();
std::vector<CommandSpec> symbol_commands();
std::vector<CommandSpec> record_commands();
std::vector<CommandSpec> file_commands();
std::vector<CommandSpec> copying_commands();
std::vector<CommandSpec> deleting_commands();
std::vector<CommandSpec> directory_commands();
std::vector<CommandSpec> search_commands();
std::vector<CommandSpec> mail_commands();
std::vector<CommandSpec> setting_commands();
std::vector<CommandSpec> session_commands();
std::vector<CommandSpec> spawn_commands();
std::vector<CommandSpec> help_commands();
std::vector<CommandSpec> logical_name_commands();
std::vector<CommandSpec> image_commands();
std::vector<CommandSpec> process_commands();
std::vector<CommandSpec> submit_commands();
std::vector<CommandSpec> entry_commands();
std::vector<CommandSpec> queue_commands();
std::vector<CommandSpec> form_commands();
std::vector<CommandSpec> queue_manager_commands();
std::vector<CommandSpec> queue_listing_commands();
std::vector<CommandSpec> queue_security_commands();
std::vector<CommandSpec> absent_commands();

/// `@`; the scanner stands after it.
Completion run_procedure_command(Interpreter& interpreter, Scanner scanner);

/// What a verb symbol that begins with `$` runs. Its parameter is the image's name and arguments.
const CommandSpec& foreign_command();

// Shorthand for the tables.

constexpr ParameterSpec optional(Form form) { return {form, false}; }
constexpr QualifierSpec negatable(std::string_view name, Takes takes = Takes::nothing) { return {name, takes, true}; }
/// A real qualifier that is not implemented.
constexpr QualifierSpec absent(std::string_view name) { return {name, Takes::optional_list, true, Support::absent}; }
constexpr QualifierSpec flag(std::string_view name) { return {name}; }
constexpr QualifierSpec valued(std::string_view name, Takes takes = Takes::value) { return {name, takes}; }
constexpr QualifierSpec output_qualifier =
    negatable("OUTPUT", Takes::optional_value).about("Sends the output to a file; /NOOUTPUT discards it.");

/// The qualifiers, and absent ones whose names have blanks between them.
std::vector<QualifierSpec> with_absent(std::vector<QualifierSpec> qualifiers, std::string_view names);

/// The row of a command that is a program on OpenVMS.
CommandSpec utility(CommandSpec spec);

/// Carries out `output_qualifier`.
Streams::Redirection redirect_output(Streams& streams, const Command& command);

}  // namespace vms::dcl
