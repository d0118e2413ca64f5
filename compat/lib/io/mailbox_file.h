#pragma once

#include <sys/types.h>

#include <functional>
#include <string>
#include <vector>

#include "base/linux/unique_fd.h"
#include "wire/fields.h"

// A mailbox is a file in `run/mailboxes`, changed under a lock. Each channel to it holds another, shared, lock, so
// the kernel knows who is left even after a crash.

namespace vms {

constexpr std::uint32_t default_message_size = 256;
constexpr std::uint32_t default_buffer_quota = 1056;

struct MailboxMessage {
    std::uint64_t number = 0;
    pid_t sender = 0;
    bool is_end_of_file = false;
    std::string bytes;
    VMS_FIELDS(number, sender, is_end_of_file, bytes)
};

struct MailboxState {
    std::uint32_t version = 1;
    std::uint32_t message_size = default_message_size;
    std::uint32_t buffer_quota = default_buffer_quota;
    bool is_permanent = false;
    std::string boot_id;
    std::string logical_name;
    std::string table;
    std::uint64_t last_number = 0;
    pid_t last_reader = 0;
    std::vector<MailboxMessage> messages;
    VMS_FIELDS(version, message_size, buffer_quota, is_permanent, boot_id, logical_name, table, last_number,
               last_reader, messages)

    [[nodiscard]] std::size_t bytes_held() const;
};

class MailboxFile {
public:
    static MailboxFile create(MailboxState state, mode_t protection);
    /// Fails with SS$_NOSUCHDEV or SS$_NOPRIV.
    static MailboxFile open(std::uint16_t unit);
    MailboxFile(MailboxFile&&) = default;
    MailboxFile& operator=(MailboxFile&&) = default;
    /// The last channel to a temporary mailbox deletes it.
    ~MailboxFile();

    [[nodiscard]] std::uint16_t unit() const { return unit_; }
    [[nodiscard]] std::string path() const;
    [[nodiscard]] bool has_other_channels() const;
    /// `change` returns whether it changed anything. Every channel then gets an event.
    void update(const std::function<bool(MailboxState&)>& change) const;
    [[nodiscard]] MailboxState state() const;

private:
    MailboxFile(std::uint16_t unit, UniqueFd file);

    std::uint16_t unit_;
    UniqueFd file_;
    pid_t process_;
};

/// For a message from the system, which nobody waits for. It is dropped if the mailbox is gone.
void post_to_mailbox(std::uint16_t unit, std::string_view bytes, pid_t sender);

}  // namespace vms
