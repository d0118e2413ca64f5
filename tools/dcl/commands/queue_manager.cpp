#include <fmt/core.h>

#include "base/text/text.h"
#include "dcl/commands/commands.h"
#include "dcl/language/abbreviation.h"
#include "dcl/queues/deletion.h"
#include "dcl/queues/listing.h"
#include "dcl/queues/queue_qualifiers.h"
#include "dcl/runtime/interpreter.h"

// The queue manager, autostart and accounting.

namespace vms::dcl {
namespace {

const ItemQualifiers& manager_start_qualifiers() {
    static const ItemQualifiers rows{
        switch_item("ADD", "Adds the manager that /NAME_OF_MANAGER names.", SJC$_ADD_QUEUE_MANAGER),
        manager_name_qualifier(), list_item("ON", "The nodes that the manager may run on.", SJC$_QUEUE_MANAGER_NODES)};
    return rows;
}

Completion start_manager(Interpreter& interpreter, const Command& command) {
    JobRequest request(SJC$_START_QUEUE_MANAGER);
    add_items(request, manager_start_qualifiers(), command);
    if (command.has("NEW_VERSION")) request.add(SJC$_NEW_VERSION);
    if (!command.parameters.empty()) request.add(SJC$_QUEUE_DIRECTORY, command.word(0));
    return request.carry_out(interpreter.streams());
}

JobRequest manager_request(std::uint16_t function, const Command& command) {
    JobRequest request(function);
    add_items(request, {manager_name_qualifier()}, command);
    return request;
}

Completion stop_manager(Interpreter& interpreter, const Command& command) {
    return manager_request(command.has("CLUSTER") ? SJC$_STOP_QUEUE_MANAGER : SJC$_STOP_ALL_QUEUES_ON_NODE, command)
        .carry_out(interpreter.streams());
}

Completion delete_manager(Interpreter& interpreter, const Command& command) {
    const std::optional<std::string> name = command.value("NAME_OF_MANAGER");
    if (!name) refuse(CLI$_VALREQ, "NAME_OF_MANAGER");
    return delete_object(interpreter.streams(), command, manager_request(SJC$_DELETE_QUEUE_MANAGER, command), *name);
}

template <std::uint16_t function>
Completion act_on_node(Interpreter& interpreter, const Command& command) {
    JobRequest request = manager_request(function, command);
    if (const auto node = command.value("ON_NODE")) request.add(SJC$_SCSNODE_NAME, node->substr(0, node->find("::")));
    return request.carry_out(interpreter.streams());
}

Completion show_managers(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    const Streams::Redirection redirection = redirect_output(streams, command);
    bool is_first = true;
    const Search search{.name = command.parameters.empty() ? "*" : command.word(0)};
    Query().for_each(QUI$_DISPLAY_MANAGER, search, [&](const Description& manager) {
        const std::string directory = manager.text(QUI$_QUEUE_DIRECTORY);
        if (std::exchange(is_first, false) && command.has("FULL"))
            streams.print("Master file:  " + directory + "QUEUES.DB;");
        if (command.has("FULL")) streams.print("");
        const bool is_running = manager.has_bit(QUI$_MANAGER_STATUS, QUI$M_MANAGER_RUNNING);
        const char* otherwise =
            manager.has_bit(QUI$_MANAGER_STATUS, QUI$M_MANAGER_START_PENDING) ? "start pending" : "stopped";
        streams.print(fmt::format("Queue manager {}, {}", manager.text(QUI$_MANAGER_NAME),
                                  is_running ? "running, on " + manager.text(QUI$_SCSNODE_NAME) + "::" : otherwise));
        if (!command.has("FULL")) return;
        streams.print(fmt::format("  /ON=({})", manager.text(QUI$_MANAGER_NODES)));
        streams.print("  Database location:  " + directory);
    });
    if (is_first) refuse(inhibited(JBC$_NOSUCHQMGR));
    return {utility_success};
}

std::uint32_t accounting_types(const std::vector<std::string>& words) {
    static const std::vector<BitName> types{
        {SJC$M_ACCT_BATCH, "BATCH"},     {SJC$M_ACCT_DETACHED, "DETACHED"},
        {SJC$M_ACCT_IMAGE, "IMAGE"},     {SJC$M_ACCT_INTERACTIVE, "INTERACTIVE"},
        {SJC$M_ACCT_MESSAGE, "MESSAGE"}, {SJC$M_ACCT_LOGIN_FAILURE, "LOGIN_FAILURE"},
        {SJC$M_ACCT_NETWORK, "NETWORK"}, {SJC$M_ACCT_PRINT, "PRINT"},
        {SJC$M_ACCT_PROCESS, "PROCESS"}, {SJC$M_ACCT_SUBPROCESS, "SUBPROCESS"}};
    std::uint32_t mask = 0;
    for (const std::string& word : words) mask |= choose_row(types, word).mask;
    return mask;
}

Completion set_accounting(Interpreter& interpreter, const Command& command) {
    std::vector<JobRequest> requests;
    if (command.has("NEW_FILE")) requests.push_back(JobRequest(SJC$_START_ACCOUNTING).add(SJC$_NEW_VERSION));
    for (const std::string_view name : {"DISABLE", "ENABLE"}) {
        const Qualifier* given = command.find(name);
        if (given == nullptr) continue;
        JobRequest& request = requests.emplace_back(name == "ENABLE" ? SJC$_START_ACCOUNTING : SJC$_STOP_ACCOUNTING);
        if (!given->values.empty()) request.add_number(SJC$_ACCOUNTING_TYPES, accounting_types(given->values));
    }
    if (requests.empty()) refuse(CLI$_INSFPRM);
    Completion result;
    for (const JobRequest& request : requests) {
        if (result.status.ok()) result = request.carry_out(interpreter.streams());
    }
    return result;
}

}  // namespace

std::vector<CommandSpec> queue_manager_commands() {
    const QualifierSpec name = manager_name_qualifier().spec;
    const std::vector<QualifierSpec> on_node{
        name, flag("QUEUES"), valued("ON_NODE", Takes::optional_value).about("The node; by default this one.")};
    constexpr std::string_view obsolete = "Obsolete on OpenVMS, and ignored.";
    return {
        utility({"START/QUEUE/MANAGER",
                 start_manager,
                 "Starts the queue manager, with its database in the directory given.",
                 {optional(Form::file)},
                 specs_of(manager_start_qualifiers(),
                          {negatable("NEW_VERSION").about("Starts with an empty database."),
                           valued("BUFFER_COUNT").about(obsolete), valued("EXTEND_QUANTITY").about(obsolete),
                           negatable("RESTART").about(obsolete)})}),
        utility({"STOP/QUEUE/MANAGER",
                 stop_manager,
                 "Stops this node's queues.",
                 {},
                 {name, flag("CLUSTER").about("Also stops the queue manager.")}}),
        utility({"DELETE/QUEUE/MANAGER",
                 delete_manager,
                 "Removes a stopped queue manager and its queues.",
                 {},
                 {name, log_deletion_qualifier}}),
        utility({"SHOW QUEUE/MANAGERS",
                 show_managers,
                 "Lists queue managers.",
                 {optional(Form::word)},
                 {flag("BRIEF"), flag("FULL").about("Also shows where the database is."), output_qualifier}}),
        utility({"STOP/QUEUE/ON_NODE",
                 act_on_node<SJC$_STOP_ALL_QUEUES_ON_NODE>,
                 "Stops a node's queues and their jobs at once.",
                 {},
                 {name, on_node.back()}}),
        utility({"ENABLE AUTOSTART",
                 act_on_node<SJC$_ENABLE_AUTOSTART>,
                 "Starts a node's active autostart queues.",
                 {},
                 on_node}),
        utility({"DISABLE AUTOSTART",
                 act_on_node<SJC$_DISABLE_AUTOSTART>,
                 "Stops a node's autostart queues once their jobs end.",
                 {},
                 on_node}),
        utility({"SET ACCOUNTING",
                 set_accounting,
                 "Chooses what the accounting file records.",
                 {},
                 {valued("ENABLE", Takes::optional_list).about("Turns accounting on, or these kinds of record."),
                  valued("DISABLE", Takes::optional_list).about("Turns accounting off, or these kinds of record."),
                  flag("NEW_FILE").about("Begins a new version of the file.")}}),
    };
}

}  // namespace vms::dcl
