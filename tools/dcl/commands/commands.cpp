#include "dcl/commands/commands.h"

#include <iterator>

#include "dcl/lexicals/lexicals.h"

namespace vms::dcl {

const Builtins builtins{command_table, foreign_command, run_procedure_command, choose_lexical};

const CommandTable& command_table() {
    static const CommandTable table([] {
        std::vector<CommandSpec> all;
        for (const auto group :
             {flow_commands,          procedure_commands,     symbol_commands,         record_commands,
              file_commands,          logical_name_commands,  image_commands,          process_commands,
              submit_commands,        entry_commands,         queue_commands,          form_commands,
              queue_manager_commands, queue_listing_commands, queue_security_commands, copying_commands,
              deleting_commands,      directory_commands,     search_commands,         mail_commands,
              setting_commands,       spawn_commands,         help_commands,           session_commands,
              absent_commands}) {
            std::vector<CommandSpec> rows = group();
            all.insert(all.end(), std::make_move_iterator(rows.begin()), std::make_move_iterator(rows.end()));
        }
        return all;
    }());
    return table;
}

std::vector<QualifierSpec> with_absent(std::vector<QualifierSpec> qualifiers, std::string_view names) {
    for (Scanner scanner(names); !scanner.skip_blanks().at_end();) qualifiers.push_back(absent(scanner.name()));
    return qualifiers;
}

CommandSpec utility(CommandSpec spec) {
    spec.is_image = true;
    return spec;
}

Streams::Redirection redirect_output(Streams& streams, const Command& command) {
    if (command.negates("OUTPUT")) return {streams, open_null_device()};
    const std::optional<std::string> name = command.value("OUTPUT");
    return {streams, name ? streams.open_output(streams.resolve(*name), ".LIS") : UniqueFd()};
}

}  // namespace vms::dcl
