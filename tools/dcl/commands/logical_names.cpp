#include "common/logical_names.h"

#include <fmt/core.h>
#include <lnmdef.h>

#include "dcl/commands/commands.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

/// The last of the table qualifiers counts.
std::string table_of(const Command& command, std::string_view otherwise) {
    std::string table(otherwise);
    for (const Qualifier& qualifier : command.qualifiers) {
        const std::string_view name = qualifier.name;
        if (name == "TABLE") table = qualifier.values.front();
        if (name == "PROCESS" || name == "JOB" || name == "GROUP" || name == "SYSTEM")
            table = "LNM$" + std::string(name);
    }
    return table;
}

std::uint8_t mode_of(const Command& command) {
    if (command.has("USER_MODE")) return PSL$C_USER;
    return command.has("EXECUTIVE_MODE") ? PSL$C_EXEC : PSL$C_SUPER;
}

bool is_process_table(std::string_view table) { return table == process_table || table == "LNM$PROCESS_TABLE"; }

std::string without_colon(const std::string& name) {
    return name.ends_with(':') ? name.substr(0, name.size() - 1) : name;
}

struct Attribute {
    std::string_view keyword;
    std::uint32_t mask;
};

std::uint32_t attributes_of(const Qualifier& qualifier, Attribute one, Attribute other) {
    std::uint32_t mask = 0;
    for (const std::string& word : qualifier.values) {
        mask |= choose_keyword(word, {one.keyword, other.keyword}) == one.keyword ? one.mask : other.mask;
    }
    return mask;
}

Completion define_as(Interpreter& interpreter, const Command& command, const std::string& name, std::size_t list) {
    LogicalName definition{table_of(command, process_table), mode_of(command)};
    for (const std::string& text : command.parameters[list]) {
        const Qualifier* given = command.find_for("TRANSLATION_ATTRIBUTES", list, definition.values.size());
        definition.values.push_back({text, given == nullptr ? 0
                                                            : attributes_of(*given, {"CONCEALED", LNM$M_CONCEALED},
                                                                            {"TERMINAL", LNM$M_TERMINAL})});
    }
    const Qualifier* given = command.find("NAME_ATTRIBUTES");
    const std::uint32_t attributes =
        given == nullptr ? 0 : attributes_of(*given, {"CONFINE", LNM$M_CONFINE}, {"NO_ALIAS", LNM$M_NO_ALIAS});
    if (is_process_table(definition.table)) {
        interpreter.streams().redefine(name, definition.values.front().text, definition.mode == PSL$C_USER);
    }
    const Status status = define_name(name, definition, attributes);
    if (status != SS$_SUPERSEDE) return {status};
    if (!command.negates("LOG")) interpreter.streams().report({first_message(CLI$_SUPERSEDE, {name})});
    return {CLI$_NORMAL};
}

Completion define(Interpreter& interpreter, const Command& command) {
    return define_as(interpreter, command, command.word(0), 1);
}

Completion assign(Interpreter& interpreter, const Command& command) {
    return define_as(interpreter, command, without_colon(command.word(1)), 0);
}

Completion deassign(Interpreter& interpreter, const Command& command) {
    if (command.has("ALL") && !command.parameters.empty()) refuse(CLI$_CONFLICT, "ALL");
    const std::string name = command.parameters.empty() ? "" : without_colon(command.word(0));
    if (name.empty() && !command.has("ALL")) refuse(CLI$_INSFPRM);
    const std::string table = table_of(command, process_table);
    if (is_process_table(table)) {
        for (const std::string& each :
             name.empty() ? std::vector<std::string>{"SYS$INPUT", "SYS$OUTPUT", "SYS$ERROR"} : std::vector{name}) {
            interpreter.streams().undefine(each, mode_of(command) == PSL$C_USER);
        }
    }
    const Status status = delete_name(name, table, mode_of(command));
    return {status == SS$_NOLOGNAM && command.negates("LOG") ? SS$_NORMAL : status};
}

/// Also shows what each equivalence name translates to, numbered by its depth.
bool show_chain(const Streams& streams, const std::string& name, const std::string& tables, int depth) {
    const Result<LogicalName> found = look_up(name, tables);
    if (!found.ok() && found.status() != SS$_NOLOGNAM && depth == 0) refuse(found.status());
    if (!found.ok() || found->values.empty()) return false;
    const std::string level = depth == 0 ? "" : std::to_string(depth);
    streams.print(fmt::format(R"({:<3}"{}" = "{}" ({}))", level, name, found->values.front().text, found->table));
    for (std::size_t i = 1; i < found->values.size(); ++i) streams.print("\t= \"" + found->values[i].text + '"');
    for (const Equivalence& value : found->values) {
        const bool may_translate = (value.attributes & LNM$M_TERMINAL) == 0 && without_colon(value.text) != name;
        if (may_translate && depth + 1 < LNM$C_MAXDEPTH)
            show_chain(streams, without_colon(value.text), tables, depth + 1);
    }
    return true;
}

Completion show_logical(Interpreter& interpreter, const Command& command) {
    if (command.parameters.empty()) refuse_unsupported("SHOW LOGICAL without a name");
    for (const std::string& name : command.parameters.front()) {
        if (has_wildcard(name)) refuse_unsupported("SHOW LOGICAL with a wildcard");
        if (!show_chain(interpreter.streams(), name, table_of(command, default_tables), 0)) {
            interpreter.streams().report({"%SHOW-S-NOTRAN, no translation for logical name " + name});
        }
    }
    return {inhibited(SS$_NORMAL)};
}

Completion show_translation(Interpreter& interpreter, const Command& command) {
    const std::string& name = command.word(0);
    const Result<LogicalName> found = look_up(name, table_of(command, default_tables));
    const bool is_defined = found.ok() && !found->values.empty();
    interpreter.streams().print(fmt::format(R"(  {} = "{}"  ({}))", name, is_defined ? found->values.front().text : "",
                                            is_defined ? found->table : "undefined"));
    return {CLI$_NORMAL};
}

std::vector<QualifierSpec> with_tables(std::vector<QualifierSpec> qualifiers) {
    qualifiers.insert(qualifiers.end(), {{"PROCESS"}, {"JOB"}, {"GROUP"}, {"SYSTEM"}, {"TABLE", Takes::value}});
    return qualifiers;
}

std::vector<QualifierSpec> for_changes(std::vector<QualifierSpec> qualifiers) {
    qualifiers.insert(
        qualifiers.end(),
        {{"USER_MODE"}, {"SUPERVISOR_MODE"}, {"EXECUTIVE_MODE"}, negatable("LOG"), absent("CLUSTER_SYSTEM")});
    return with_tables(std::move(qualifiers));
}

}  // namespace

std::vector<CommandSpec> logical_name_commands() {
    const auto defining =
        for_changes({{"NAME_ATTRIBUTES", Takes::optional_list}, {"TRANSLATION_ATTRIBUTES", Takes::optional_list}});
    return {
        {"DEFINE", define, "Gives a logical name its values.", {{Form::word}, {Form::file_list}}, defining},
        {"ASSIGN", assign, "DEFINE with the values first.", {{Form::file_list}, {Form::word}}, defining},
        {"DEASSIGN", deassign, "Deletes a logical name.", {optional(Form::word)}, for_changes({{"ALL"}})},
        {.name = "SHOW LOGICAL",
         .handler = show_logical,
         .summary = "Shows what logical names translate to.",
         .parameters = {optional(Form::word_list)},
         .qualifiers = with_tables({absent("ACCESS_MODE"), absent("ALL"), absent("CLUSTER"), absent("DESCENDANTS"),
                                    absent("FULL"), absent("OUTPUT"), absent("PAGE"), absent("STRUCTURE")}),
         .is_image = true,
         .support = Support::partial},
        {"SHOW TRANSLATION",
         show_translation,
         "Shows one step of a translation.",
         {{Form::word}},
         {{"TABLE", Takes::value}}},
    };
}

}  // namespace vms::dcl
