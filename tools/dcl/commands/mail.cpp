#include <fcntl.h>

#include <algorithm>

#include "base/instance/mail_rules.h"
#include "base/linux/io.h"
#include "base/linux/passwd.h"
#include "common/logical_names.h"
#include "dcl/commands/commands.h"
#include "dcl/files/file_names.h"
#include "dcl/runtime/file_utility.h"

namespace vms::dcl {
namespace {

/// Logical names and distribution lists may name others.
constexpr int max_address_depth = 10;

[[noreturn]] void refuse_mail(const std::string& text, Status cause = SS$_NORMAL) {
    throw utility_message(Facility::mail, SHR$_TEXT, STS$K_ERROR, {text}, cause);
}

void add_addresses(const std::string& list, int depth, std::vector<std::string>& addresses) {
    if (depth > max_address_depth) refuse_mail("addresses nest too deeply at " + list);
    for (const std::string& part : split(list, ',')) {
        const std::string name(trim(part));
        const std::vector<std::string> values = translate(name);
        for (const std::string& value : values) add_addresses(value, depth + 1, addresses);
        if (name.empty() || !values.empty()) continue;
        if (!name.starts_with('@')) {
            const std::optional<std::string> address = mail::plain_address(name);
            if (!address) refuse_mail("invalid address " + name);
            if (std::ranges::count(addresses, *address) == 0) addresses.push_back(*address);
            continue;
        }
        const CreatedFile file = open_existing(name.substr(1), ".DIS", O_RDONLY);
        LineReader reader(file.fd.get());
        while (const std::optional<std::string> line = reader.next())
            add_addresses(line->substr(0, line->find('!')), depth + 1, addresses);
    }
}

Completion send_mail(Interpreter& interpreter, const Command& command) {
    if (command.parameters.size() < 2) refuse_unsupported("MAIL without a file and an address");
    std::vector<std::string> addresses;
    for (const std::string& list : command.parameters[1]) add_addresses(list, 0, addresses);
    const std::optional<PasswdEntry> self = command.has("SELF") ? find_passwd_entry(geteuid()) : std::nullopt;
    if (self) add_addresses(self->login, 0, addresses);
    if (addresses.empty()) refuse_mail("no address to send to");

    FileUtility utility(interpreter, command, Facility::mail);
    const std::vector<Operand> inputs = utility.find_inputs(".TXT", {SHR$_OPENIN, STS$K_ERROR});
    if (inputs.empty()) return utility.completion();
    const UniqueFd message = file_holding("");
    const mail::Envelope envelope{.to = addresses,
                                  .sender_name = command.value("PERSONAL_NAME").value_or(""),
                                  .subject = command.value("SUBJECT").value_or("")};
    write_text(message.get(), envelope.headers());
    for (const Operand& operand : inputs) {
        const ImageInput input = utility.open(operand);
        LineReader reader(input.fd());
        while (const std::optional<std::string> lines = reader.next_lines()) write_text(message.get(), to_utf8(*lines));
    }
    lseek(message.get(), 0, SEEK_SET);

    const std::optional<std::string> mailer = mail::find_mailer();
    if (!mailer) refuse_mail("this machine has no mailer: install one that provides sendmail");
    const Status status = run_image(envelope.command(*mailer), message.get(), interpreter);
    if (!status.ok()) refuse_mail("the mailer did not take the message", status);
    return {utility_success};
}

}  // namespace

std::vector<CommandSpec> mail_commands() {
    return {utility({"MAIL",
                     send_mail,
                     "Hands a file to the machine's sendmail, for users, addresses or \"@list\".",
                     {optional(Form::file), optional(Form::word_list)},
                     with_absent({valued("SUBJECT").about("The subject line."),
                                  negatable("SELF").about("Also sends a copy to you."),
                                  negatable("PERSONAL_NAME", Takes::value).about("The sender's full name.")},
                                 "EDIT FOREIGN SIGNATURE_FILE")})};
}

}  // namespace vms::dcl
