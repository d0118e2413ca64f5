// The sending half of callable mail.

#include <fcntl.h>
#include <maildef.h>

#include <algorithm>
#include <map>

#include "base/files/file_spec.h"
#include "base/instance/instance.h"
#include "base/linux/fork_safe_mutex.h"
#include "base/linux/io.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "caller/layouts.h"
#include "generated/routines/lib/conditions.h"
#include "generated/routines/mail.h"
#include "mail/mail_message.h"
#include "names/file_ids.h"
#include "names/logical_names.h"
#include "names/task_files.h"
#include "wire/bytes.h"

namespace vms::routines {
namespace {

/// A call's input items.
class Inputs {
public:
    explicit Inputs(Address list) : items_(read_item_list(list)) {}

    /// Fails with SS$_UNSUPPORTED for any other.
    void allow(std::initializer_list<int> codes) const {
        for (const Item& item : items_) {
            const bool is_common = item.code == MAIL$_NOOP || item.code == MAIL$_NOSIGNAL || item.code == MAIL$_NOPROBE;
            require(is_common || std::ranges::count(codes, item.code) != 0, SS$_UNSUPPORTED);
        }
    }

    [[nodiscard]] std::vector<std::string> all(int code) const {
        std::vector<std::string> values;
        for (const Item& item : items_) {
            if (item.code == code) values.push_back(item.buffer.read_bytes(item.length));
        }
        return values;
    }

    [[nodiscard]] std::optional<std::string> last(int code) const {
        const std::vector<std::string> values = all(code);
        return values.empty() ? std::nullopt : std::optional(values.back());
    }

private:
    std::vector<Item> items_;
};

ForkSafeMutex mutex;
auto& messages = *new std::map<std::uint32_t, MailMessage>;
std::uint32_t last_context = 0;

MailMessage& message_at(Address context) {
    const std::lock_guard lock(mutex);
    const auto found = messages.find(context.read<std::uint32_t>());
    require(found != messages.end(), SS$_BADCONTEXT);
    return found->second;
}

/// A failure is signalled too, unless the call has MAIL$_NOSIGNAL.
template <typename Work>
Status carry_out(Address in_item_list, std::initializer_list<int> codes, const Work& work) {
    const Inputs inputs(in_item_list);
    Status status;
    try {
        inputs.allow(codes);
        work(inputs);
    } catch (const Failure& failure) {
        status = failure.status;
    }
    if (!status.ok() && !inputs.last(MAIL$_NOSIGNAL))
        (void)lib_signal(std::array<std::uintptr_t, 1>{(status.value() & ~STS$M_SEVERITY) | STS$K_ERROR});
    return status;
}

std::string file_to_send(const Inputs& inputs) {
    std::string defaults = inputs.last(MAIL$_SEND_DEFAULT_NAME).value_or("");
    if (const std::optional<std::string> name = inputs.last(MAIL$_SEND_FILENAME))
        return or_fail(find_file(trim(*name), Defaults{defaults, ".TXT"}, translate_for_files));
    // Beside a file's number, the default name is its device.
    defaults.resize(16);
    return or_fail(path_of_identification(defaults + inputs.last(MAIL$_SEND_FID).value_or("")));
}

void add_file(MailMessage& message, const std::string& path, Address out_item_list) {
    const UniqueFd held = open_task_file(path, O_RDONLY);
    const std::optional<std::string> contents = held.is_open() ? read_all(held.get()) : read_file(path);
    if (!contents) fail(file_error_status(errno));
    message.body += to_utf8(clean_text(*contents));
    for (const Item& item : read_item_list(out_item_list)) {
        require(item.code == MAIL$_SEND_RESULTSPEC, SS$_UNSUPPORTED);
        item.store(to_specification(path));
    }
}

}  // namespace

Status mail_send_begin(Address context, Address in_item_list, Address out_item_list) {
    return carry_out(in_item_list, {MAIL$_SEND_PERS_NAME, MAIL$_SEND_NO_PERS_NAME, MAIL$_SEND_NO_DEFAULT_TRANSPORT},
                     [&](const Inputs& inputs) {
                         for (const Item& item : read_item_list(out_item_list)) {
                             const bool asks_about_copies = item.code == MAIL$_SEND_COPY_SEND ||
                                                            item.code == MAIL$_SEND_COPY_REPLY ||
                                                            item.code == MAIL$_SEND_COPY_FORWARD;
                             require(asks_about_copies || item.code == MAIL$_SEND_USER, SS$_UNSUPPORTED);
                             item.store(asks_about_copies ? std::string(4, '\0') : username_of(geteuid()));
                         }
                         const std::lock_guard lock(mutex);
                         context.write<std::uint32_t>(++last_context);
                         messages[last_context].sender_name = inputs.last(MAIL$_SEND_PERS_NAME).value_or("");
                     });
}

Status mail_send_add_attribute(Address context, Address in_item_list, Address /*out_item_list*/) {
    const auto add = [&](const Inputs& inputs) {
        MailMessage& message = message_at(context);
        message.subject = inputs.last(MAIL$_SEND_SUBJECT).value_or(message.subject);
        message.sender_name = inputs.last(MAIL$_SEND_FROM_LINE).value_or(message.sender_name);
    };
    return carry_out(in_item_list, {MAIL$_SEND_SUBJECT, MAIL$_SEND_FROM_LINE, MAIL$_SEND_TO_LINE, MAIL$_SEND_CC_LINE},
                     add);
}

Status mail_send_add_address(Address context, Address in_item_list, Address /*out_item_list*/) {
    return carry_out(in_item_list, {MAIL$_SEND_USERNAME, MAIL$_SEND_USERNAME_TYPE}, [&](const Inputs& inputs) {
        const auto type = wire::from_bytes<std::uint16_t>(inputs.last(MAIL$_SEND_USERNAME_TYPE).value_or(""));
        require(inputs.last(MAIL$_SEND_USERNAME).has_value(), SS$_INSFARG);
        for (const std::string& name : inputs.all(MAIL$_SEND_USERNAME))
            message_at(context).add_recipient(name, type == MAIL$_CC);
    });
}

Status mail_send_add_bodypart(Address context, Address in_item_list, Address out_item_list) {
    const auto add = [&](const Inputs& inputs) {
        MailMessage& message = message_at(context);
        for (const std::string& record : inputs.all(MAIL$_SEND_RECORD)) message.body += to_utf8(record) + '\n';
        if (inputs.last(MAIL$_SEND_FILENAME) || inputs.last(MAIL$_SEND_FID))
            add_file(message, file_to_send(inputs), out_item_list);
    };
    return carry_out(in_item_list, {MAIL$_SEND_RECORD, MAIL$_SEND_FILENAME, MAIL$_SEND_FID, MAIL$_SEND_DEFAULT_NAME},
                     add);
}

Status mail_send_message(Address context, Address in_item_list, Address /*out_item_list*/) {
    // A copy, since an AST may end the context while the mailer runs.
    return carry_out(in_item_list, {},
                     [&](const Inputs& /*none*/) { or_fail(MailMessage(message_at(context)).send()); });
}

Status mail_send_end(Address context, Address in_item_list, Address /*out_item_list*/) {
    return carry_out(in_item_list, {}, [&](const Inputs& /*none*/) {
        const std::lock_guard lock(mutex);
        require(messages.erase(context.read<std::uint32_t>()) != 0, SS$_BADCONTEXT);
        context.write<std::uint32_t>(0);
    });
}

}  // namespace vms::routines
