#include <fcntl.h>
#include <fmt/core.h>
#include <pwd.h>

#include <algorithm>

#include "base/io.h"
#include "common/logical_names.h"
#include "dcl/commands/commands.h"
#include "dcl/runtime/file_names.h"
#include "dcl/runtime/file_utility.h"

namespace vms::dcl {
namespace {

/// Logical names and distribution lists may name others.
constexpr int max_address_depth = 10;

[[noreturn]] void refuse_mail(const std::string& text, Status cause = SS$_NORMAL) {
    throw utility_message(Facility::mail, SHR$_TEXT, STS$K_ERROR, {text}, cause);
}

std::string find_mailer() {
    for (const std::string& directory : split(environment_value("PATH") + ":/usr/sbin:/usr/lib", ':')) {
        std::string path = directory + "/sendmail";
        if (directory.starts_with('/') && is_regular_file(path) && access(path.c_str(), X_OK) == 0) return path;
    }
    refuse_mail("this machine has no mailer: install one that provides sendmail");
}

/// A mailer takes some addresses for options, files or commands, so only plain ones are passed on.
std::string plain_address(const std::string& text) {
    std::string address = text;
    std::erase(address, '"');
    const std::size_t protocol_end = address.find('%');
    if (protocol_end < address.find('@')) address.erase(0, protocol_end + 1);
    const auto is_plain = [](char c) {
        return is_name_character(c) || std::string_view("@.+-=").find(c) != std::string_view::npos;
    };
    if (address.empty() || address.front() == '-' || !std::ranges::all_of(address, is_plain))
        refuse_mail("invalid address " + text);
    return address == to_upper(address) ? to_lower(address) : address;
}

void add_addresses(const std::string& list, int depth, std::vector<std::string>& addresses) {
    if (depth > max_address_depth) refuse_mail("addresses nest too deeply at " + list);
    for (const std::string& part : split(list, ',')) {
        const std::string name(trim(part));
        const std::vector<std::string> values = translate(name);
        for (const std::string& value : values) add_addresses(value, depth + 1, addresses);
        if (name.empty() || !values.empty()) continue;
        if (!name.starts_with('@')) {
            const std::string address = plain_address(name);
            if (std::ranges::count(addresses, address) == 0) addresses.push_back(address);
            continue;
        }
        const CreatedFile file = open_existing(name.substr(1), ".DIS", O_RDONLY);
        LineReader reader(file.fd.get());
        while (const std::optional<std::string> line = reader.next())
            add_addresses(line->substr(0, line->find('!')), depth + 1, addresses);
    }
}

/// One line of ASCII, so that no text can begin a header of its own.
std::string header_text(const std::string& text) {
    std::string line = printable(text);
    if (std::ranges::all_of(line, [](char c) { return c > 0; })) return line;
    std::string encoded = "=?UTF-8?Q?";
    for (const unsigned char c : line)
        encoded += c < 0x80 && std::isalnum(c) != 0 ? std::string(1, c) : fmt::format("={:02X}", c);
    return encoded + "?=";
}

Completion mail(Interpreter& interpreter, const Command& command) {
    if (command.parameters.size() < 2) refuse_unsupported("MAIL without a file and an address");
    std::vector<std::string> addresses;
    for (const std::string& list : command.parameters[1]) add_addresses(list, 0, addresses);
    const passwd* self = command.has("SELF") ? getpwuid(geteuid()) : nullptr;
    if (self != nullptr) add_addresses(self->pw_name, 0, addresses);
    if (addresses.empty()) refuse_mail("no address to send to");

    FileUtility utility(interpreter, command, Facility::mail);
    const std::vector<Operand> inputs = utility.find_inputs(".TXT", {SHR$_OPENIN, STS$K_ERROR});
    if (inputs.empty()) return utility.completion();
    const UniqueFd message = file_holding("");
    write_text(message.get(),
               fmt::format("To: {}\nSubject: {}\nMIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\n"
                           "Content-Transfer-Encoding: 8bit\n\n",
                           join(addresses, ",\n "), header_text(command.value("SUBJECT").value_or(""))));
    for (const Operand& operand : inputs) {
        const ImageInput input = utility.open(operand);
        LineReader reader(input.fd());
        while (const std::optional<std::string> lines = reader.next_lines()) write_text(message.get(), *lines);
    }
    lseek(message.get(), 0, SEEK_SET);

    std::vector<std::string> arguments{find_mailer(), "-i"};
    if (const auto name = command.value("PERSONAL_NAME")) arguments.insert(arguments.end(), {"-F", printable(*name)});
    arguments.emplace_back("--");
    arguments.insert(arguments.end(), addresses.begin(), addresses.end());
    const Status status = run_image(arguments, message.get(), interpreter);
    if (!status.ok()) refuse_mail("the mailer did not take the message", status);
    return {utility_success};
}

}  // namespace

std::vector<CommandSpec> mail_commands() {
    return {utility({"MAIL",
                     mail,
                     "Hands a file to the machine's sendmail, for users, addresses or \"@list\".",
                     {optional(Form::file), optional(Form::word_list)},
                     with_absent({valued("SUBJECT").about("The subject line."),
                                  negatable("SELF").about("Also sends a copy to you."),
                                  negatable("PERSONAL_NAME", Takes::value).about("The sender's full name.")},
                                 "EDIT FOREIGN SIGNATURE_FILE")})};
}

}  // namespace vms::dcl
