#include "base/text/text.h"
#include "dcl/commands/commands.h"
#include "dcl/language/protection.h"
#include "dcl/language/times.h"
#include "dcl/queues/acl.h"
#include "dcl/queues/query.h"
#include "dcl/queues/queue_qualifiers.h"
#include "dcl/runtime/interpreter.h"
#include "dcl/system/identifiers.h"
#include "wire/own_items.h"

namespace vms::dcl {
namespace {

void require_queue_class(const Command& command, const std::string& name) {
    if (name.empty() || !std::string_view("QUEUE").starts_with(name)) {
        refuse_unsupported(std::string(command.spec->name) + " for class " + name);
    }
}

/// SET ACL and SHOW ACL also have the older /OBJECT_TYPE.
void require_queue_class(const Command& command) {
    require_queue_class(command, command.value("CLASS").value_or(command.value("OBJECT_TYPE").value_or("FILE")));
}

Status visit_profiles(const std::string& name, const std::function<void(const Description&)>& visit) {
    const std::size_t count = Query().for_each(QUI$_DISPLAY_QUEUE, {.name = name}, [&](const Description& queue) {
        if (queue.has_bit(QUI$_QUEUE_FLAGS, QUI$M_SECURITY_INACCESSIBLE)) refuse(SS$_NOPRIV);
        visit(queue);
    });
    return count != 0 ? SS$_NORMAL : JBC$_NOSUCHQUE;
}

Completion show_security(Interpreter& interpreter, const Command& command) {
    require_queue_class(command);
    const Streams& streams = interpreter.streams();
    return {visit_profiles(command.word(0), [&](const Description& queue) {
        streams.print("");
        streams.print(queue.text(QUI$_QUEUE_NAME) + " object of class QUEUE");
        streams.print("     Owner: " + uic_text(queue.number(QUI$_OWNER_UIC)));
        streams.print("     Protection: (" +
                      protection_text(queue.number(QUI$_PROTECTION), queue_accesses, ProtectionStyle::security) + ')');
        const std::vector<std::string> acl = acl_of(queue);
        streams.print(acl.empty() ? "     Access Control List: <empty>" : "     Access Control List:");
        for (const std::string& entry : acl) streams.print(ace_indent + entry);
    })};
}

Completion show_acl(Interpreter& interpreter, const Command& command) {
    require_queue_class(command);
    const Streams& streams = interpreter.streams();
    bool has_any = false;
    const Status status = visit_profiles(command.word(0), [&](const Description& queue) {
        const std::vector<std::string> acl = acl_of(queue);
        if (acl.empty()) return;
        has_any = true;
        streams.print("Object type: queue,  Object name: " + queue.text(QUI$_QUEUE_NAME) + ",  on " +
                      time_text(to_local(Instant::now())));
        for (const std::string& entry : acl) streams.print(ace_indent + entry);
    });
    return {status.ok() && !has_any ? SS$_ACLEMPTY : status};
}

ItemQualifiers security_qualifiers() { return {owner_qualifier("OWNER"), protection_qualifier()}; }

/// SET ACL copies only the list.
void add_likeness(JobRequest& request, const Command& command, const Qualifier& like) {
    std::string name;
    for (const std::string& text : like.values) {
        const Option option = choose_option(text, {"NAME", "CLASS", "OBJECT_NAME", "OBJECT_TYPE"});
        if (!option.value) refuse(CLI$_VALREQ, text);
        option.keyword.ends_with("NAME") ? void(name = *option.value) : require_queue_class(command, *option.value);
    }
    if (name.empty() || has_wildcard(name)) refuse(CLI$_VALREQ, "NAME");
    std::vector<std::string> parts{command.spec->name == "SET ACL" ? "ACL" : "ALL"};
    if (const Qualifier* chosen = command.find("COPY_ATTRIBUTE")) parts = chosen->values;
    const auto copies = [&](std::string_view part) {
        return std::ranges::any_of(parts, [&](const std::string& each) {
            const std::string_view keyword = choose_keyword(each, {"ACL", "ALL", "OWNER", "PROTECTION"});
            return keyword == part || keyword == "ALL";
        });
    };
    const Status found = visit_profiles(name, [&](const Description& model) {
        if (copies("OWNER")) request.add_number(SJC$_OWNER_UIC, model.number(QUI$_OWNER_UIC));
        if (copies("PROTECTION")) request.add_number(SJC$_PROTECTION, 0xFFFF0000U | model.number(QUI$_PROTECTION));
        if (!copies("ACL")) return;
        request.add_number(wire::acl_to_clear, 0);
        // Those that are not to propagate stay with their queue.
        for (const std::string& entry : acl_of(model)) {
            if (entry.find("NOPROPAGATE,") == std::string::npos) request.add(wire::ace_to_add, entry);
        }
    });
    if (!found.ok()) refuse(found);
}

void add_acl_changes(JobRequest& request, const Command& command) {
    for (const char* other : {"AFTER", "REPLACE", "NEW"}) command.forbid_together("DELETE", other);
    const auto add_each = [&](std::string_view qualifier, std::uint16_t item) {
        const Qualifier* given = command.find(qualifier);
        if (given == nullptr) return;
        if (given->values.empty()) refuse(CLI$_VALREQ, qualifier);
        for (const std::string& entry : given->values) request.add(item, entry);
    };
    const Qualifier* entries = command.find("ACL");
    if (command.has("DELETE") && (entries == nullptr || entries->values.empty())) {
        const std::optional<std::string> scope = command.value("DELETE");
        request.add_number(wire::acl_to_clear, scope && choose_keyword(*scope, {"ALL"}) == "ALL" ? 1 : 0);
        return;
    }
    if (entries == nullptr && (command.has("AFTER") || command.has("REPLACE"))) refuse(CLI$_VALREQ, "ACL");
    if (command.has("NEW")) request.add_number(wire::acl_to_clear, 0);
    const bool removes = command.has("DELETE") || command.has("REPLACE");
    if (removes) add_each("ACL", wire::ace_to_remove);
    add_each("AFTER", wire::ace_to_follow);
    add_each(removes ? "REPLACE" : "ACL", wire::ace_to_add);
}

Completion set_security(Interpreter& interpreter, const Command& command) {
    require_queue_class(command);
    JobRequest request(SJC$_ALTER_QUEUE);
    request.add(SJC$_QUEUE, command.word(0));
    if (const Qualifier* like = command.find("LIKE")) add_likeness(request, command, *like);
    add_items(request, security_qualifiers(), command, Facility::set);
    add_acl_changes(request, command);
    const Status status = request.send().status;
    if (status == JBC$_NOPRIV || status == JBC$_NOOPER) return {SS$_NOPRIV};
    if (status.ok() && command.has("LOG"))
        interpreter.streams().print("%SET-I-MODIFIED, " + command.word(0) + " modified");
    return {status.ok() ? SS$_NORMAL : status};
}

}  // namespace

std::vector<CommandSpec> queue_security_commands() {
    constexpr std::string_view only_queues = "Only for queues.";
    const QualifierSpec object_class = valued("CLASS").about("Must be QUEUE.");
    const QualifierSpec object_type = valued("OBJECT_TYPE").about("The same as /CLASS.");
    const std::vector<QualifierSpec> changes{
        object_class,
        valued("ACL", Takes::entries).about("The entries to add at the top, to delete or to replace."),
        valued("AFTER", Takes::entries).about("Adds them after this entry."),
        valued("DELETE", Takes::optional_value)
            .about("Deletes those of /ACL, or all unprotected ones; =ALL takes those too."),
        valued("LIKE", Takes::list).about("Copies from another queue: (NAME=queue)."),
        negatable("LOG").about("Reports the change."),
        valued("REPLACE", Takes::entries).about("The entries that take the place of those of /ACL.")};
    const auto changes_and = [&](std::vector<QualifierSpec> more) {
        more.insert(more.end(), changes.begin(), changes.end());
        return more;
    };
    return {
        utility({.name = "SHOW SECURITY",
                 .handler = show_security,
                 .summary = "Shows a queue's owner, protection and access control list.",
                 .parameters = {{Form::word}},
                 .qualifiers = {object_class},
                 .support = Support::partial,
                 .note = only_queues}),
        utility({.name = "SHOW ACL",
                 .handler = show_acl,
                 .summary = "Shows a queue's access control list.",
                 .parameters = {{Form::word}},
                 .qualifiers = {object_class, object_type},
                 .support = Support::partial,
                 .note = only_queues}),
        utility({.name = "SET SECURITY",
                 .handler = set_security,
                 .summary = "Changes a queue's owner, protection or access control list.",
                 .parameters = {{Form::word}},
                 .qualifiers = with_absent(
                     specs_of(security_qualifiers(),
                              changes_and({valued("COPY_ATTRIBUTE", Takes::list)
                                               .about("What /LIKE copies: ACL, OWNER, PROTECTION or ALL.")})),
                     "DEFAULT EDIT"),
                 .support = Support::partial,
                 .note = only_queues}),
        utility({.name = "SET ACL",
                 .handler = set_security,
                 .summary = "Changes a queue's access control list.",
                 .parameters = {{Form::word}},
                 .qualifiers = with_absent(
                     changes_and({object_type, flag("NEW").about("First deletes the unprotected entries.")}),
                     "DEFAULT EDIT"),
                 .support = Support::partial,
                 .note = only_queues}),
    };
}

}  // namespace vms::dcl
