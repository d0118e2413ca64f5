#include "dcl/commands/commands.h"
#include "dcl/language/protection.h"
#include "dcl/queues/query.h"
#include "dcl/queues/queue_qualifiers.h"
#include "dcl/runtime/interpreter.h"
#include "dcl/system/identifiers.h"

namespace vms::dcl {
namespace {

void require_queue_class(const Command& command) {
    const std::string name = command.value("CLASS").value_or("FILE");
    if (name.empty() || !std::string_view("QUEUE").starts_with(name)) {
        refuse_unsupported(std::string(command.spec->name) + " for class " + name);
    }
}

Completion show_security(Interpreter& interpreter, const Command& command) {
    require_queue_class(command);
    const Streams& streams = interpreter.streams();
    const std::size_t count =
        Query().for_each(QUI$_DISPLAY_QUEUE, {.name = command.word(0)}, [&](const Description& queue) {
            if (queue.has_bit(QUI$_QUEUE_FLAGS, QUI$M_SECURITY_INACCESSIBLE)) refuse(SS$_NOPRIV);
            streams.print("");
            streams.print(queue.text(QUI$_QUEUE_NAME) + " object of class QUEUE");
            streams.print("     Owner: " + uic_text(queue.number(QUI$_OWNER_UIC)));
            streams.print("     Protection: (" +
                          protection_text(queue.number(QUI$_PROTECTION), queue_accesses, ProtectionStyle::security) +
                          ')');
            streams.print("     Access Control List: <empty>");
        });
    return {count != 0 ? SS$_NORMAL : JBC$_NOSUCHQUE};
}

ItemQualifiers security_qualifiers() { return {owner_qualifier("OWNER"), protection_qualifier()}; }

Completion set_security(Interpreter& /*interpreter*/, const Command& command) {
    require_queue_class(command);
    JobRequest request(SJC$_ALTER_QUEUE);
    add_items(request.add(SJC$_QUEUE, command.word(0)), security_qualifiers(), command, Facility::set);
    const Status status = request.send().status;
    if (status == JBC$_NOPRIV || status == JBC$_NOOPER) return {SS$_NOPRIV};
    return {status.ok() ? SS$_NORMAL : status};
}

}  // namespace

std::vector<CommandSpec> queue_security_commands() {
    constexpr std::string_view only_queues = "Only for /CLASS=QUEUE. Queues have no access control lists.";
    const QualifierSpec object_class = valued("CLASS").about("Must be QUEUE.");
    return {
        utility({.name = "SHOW SECURITY",
                 .handler = show_security,
                 .summary = "Shows a queue's owner and protection.",
                 .parameters = {{Form::word}},
                 .qualifiers = {object_class},
                 .support = Support::partial,
                 .note = only_queues}),
        utility({.name = "SET SECURITY",
                 .handler = set_security,
                 .summary = "Changes a queue's owner or protection.",
                 .parameters = {{Form::word}},
                 .qualifiers = with_absent(specs_of(security_qualifiers(), {object_class}),
                                           "ACL AFTER COPY_ATTRIBUTE DEFAULT DELETE EDIT LIKE LOG REPLACE"),
                 .support = Support::partial,
                 .note = only_queues}),
    };
}

}  // namespace vms::dcl
