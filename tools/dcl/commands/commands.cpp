#include "dcl/commands/commands.h"

#include <iterator>

namespace vms::dcl {

const CommandTable& command_table() {
    static const CommandTable table([] {
        std::vector<CommandSpec> all;
        for (const auto group : {flow_commands, procedure_commands, symbol_commands, record_commands, file_commands,
                                 logical_name_commands, image_commands, process_commands, absent_commands}) {
            std::vector<CommandSpec> rows = group();
            all.insert(all.end(), std::make_move_iterator(rows.begin()), std::make_move_iterator(rows.end()));
        }
        return all;
    }());
    return table;
}

}  // namespace vms::dcl
