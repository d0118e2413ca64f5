#include "io/mailbox_file.h"

#include <fcntl.h>
#include <sys/random.h>
#include <sys/stat.h>

#include <filesystem>

#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "client/controller_link.h"
#include "io/file_lock.h"
#include "names/logical_names.h"
#include "wire/codec.h"
#include "wire/envelope.h"

namespace vms {
namespace {

constexpr std::uint16_t unit_count = 9999;

std::string path_of(std::uint16_t unit) {
    return Instance::current().mailbox_directory() + "/MBA" + std::to_string(unit);
}

std::optional<MailboxState> read_state(int fd) {
    std::optional<MailboxState> state = wire::decode<MailboxState>(load_contents(fd));
    return state && state->version == MailboxState().version ? state : std::nullopt;
}

bool has_channel(int fd) {
    struct flock other {
        .l_type = F_WRLCK, .l_whence = SEEK_SET, .l_len = 1
    };
    return fcntl(fd, F_OFD_GETLK, &other) == 0 && other.l_type != F_UNLCK;
}

bool is_alive(int fd) {
    const std::optional<MailboxState> state = read_state(fd);
    return state && (has_channel(fd) || (state->is_permanent && state->boot_id == boot_id()));
}

/// A dead one is removed. Another user's is left alone, since that user could hold its lock for ever.
bool is_own_and_alive(std::uint16_t unit) try {
    struct stat file {};
    return lstat(path_of(unit).c_str(), &file) == 0 && file.st_uid == geteuid() &&
           MailboxFile::open(unit).unit() == unit;
} catch (const Failure&) {
    return false;
}

bool has_too_many_mailboxes() {
    std::vector<std::uint16_t> units;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(Instance::current().mailbox_directory(), error), end; entry != end;
         entry.increment(error)) {
        const std::string name = entry->path().filename();
        if (name.starts_with("MBA")) units.push_back(std::atoi(name.c_str() + 3));
    }
    if (units.size() < wire::most_mailboxes_of_user) return false;
    const std::size_t count = std::ranges::count_if(units, is_own_and_alive);
    return count >= wire::most_mailboxes_of_user;
}

}  // namespace

std::size_t MailboxState::bytes_held() const {
    std::size_t total = 0;
    for (const MailboxMessage& message : messages) total += std::max<std::size_t>(message.bytes.size(), 1);
    return total;
}

MailboxFile::MailboxFile(std::uint16_t unit, UniqueFd file) : unit_(unit), file_(std::move(file)), process_(getpid()) {
    struct flock channel {
        .l_type = F_RDLCK, .l_whence = SEEK_SET, .l_len = 1
    };
    fcntl(file_.get(), F_OFD_SETLK, &channel);
}

MailboxFile MailboxFile::create(MailboxState state, mode_t protection) {
    const Instance& instance = Instance::current();
    if (!instance.is_system()) (void)make_directories(instance.mailbox_directory(), 0700);
    state.boot_id = boot_id();
    // A number is seldom used again soon, so a name left by a crash does not lead to a stranger's mailbox.
    std::uint16_t start = 0;
    getrandom(&start, sizeof start, 0);
    require(!instance.is_system() || geteuid() == 0 || !has_too_many_mailboxes(), SS$_EXQUOTA);
    for (int tries = 0; tries < 2 * unit_count; ++tries) {
        // Only root can take numbers back from a user who has gone round this library.
        if (tries == unit_count && instance.is_system())
            call_controller(wire::Service::shared_files,
                            wire::encode(wire::SharedFilesRequest{.frees_mailboxes = true}));
        const auto unit = static_cast<std::uint16_t>((start + tries) % unit_count + 1);
        UniqueFd file(::open(path_of(unit).c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
        if (!file.is_open()) {
            require(errno == EEXIST, errno == ENOENT ? SS$_DEVOFFLINE : SS$_INSFMEM);
            is_own_and_alive(unit);
            continue;
        }
        const FileLock lock(file.get());
        struct stat made {};
        if (fstat(file.get(), &made) != 0 || made.st_nlink == 0) continue;
        require(replace_contents(file.get(), wire::encode(state)) && fchmod(file.get(), protection) == 0, SS$_INSFMEM);
        return {unit, UniqueFd(fcntl(file.get(), F_DUPFD_CLOEXEC, 0))};
    }
    fail(SS$_NOIOCHAN);
}

MailboxFile MailboxFile::open(std::uint16_t unit) {
    const UniqueFd file(::open(path_of(unit).c_str(), O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
    require(file.is_open(), errno == EACCES ? SS$_NOPRIV : SS$_NOSUCHDEV);
    const FileLock lock(file.get());
    struct stat found {};
    require(fstat(file.get(), &found) == 0 && S_ISREG(found.st_mode) && found.st_nlink == 1, SS$_NOSUCHDEV);
    if (is_alive(file.get())) return {unit, UniqueFd(fcntl(file.get(), F_DUPFD_CLOEXEC, 0))};
    unlink(path_of(unit).c_str());
    fail(SS$_NOSUCHDEV);
}

MailboxFile::~MailboxFile() {
    // A forked child shares its parent's lock.
    if (!file_.is_open() || process_ != getpid()) return;
    std::optional<MailboxState> state;
    {
        const FileLock lock(file_.get());
        if (is_alive(file_.get())) return;
        state = read_state(file_.get());
        unlink(path().c_str());
    }
    if (!state || state->logical_name.empty()) return;
    try {
        const std::optional<Translation> name = find_logical_name(state->table, state->logical_name, PSL$C_USER, false);
        const bool is_still_ours =
            name && !name->entry.values.empty() && name->entry.values[0].text == "MBA" + std::to_string(unit_) + ':';
        if (is_still_ours) (void)delete_logical_name(state->table, state->logical_name, name->entry.mode);
    } catch (const Failure&) {
        // A name that stays leads nowhere, and the next $CREMBX replaces it.
    }
}

std::string MailboxFile::path() const { return path_of(unit_); }

bool MailboxFile::has_other_channels() const { return has_channel(file_.get()); }

void MailboxFile::update(const std::function<bool(MailboxState&)>& change) const {
    const FileLock lock(file_.get());
    std::optional<MailboxState> state = read_state(file_.get());
    require(state.has_value(), SS$_DEVOFFLINE);
    if (change(*state)) require(replace_contents(file_.get(), wire::encode(*state)), SS$_INSFMEM);
}

MailboxState MailboxFile::state() const {
    MailboxState copy;
    update([&](const MailboxState& state) {
        copy = state;
        return false;
    });
    return copy;
}

void post_to_mailbox(std::uint16_t unit, std::string_view bytes, pid_t sender) try {
    MailboxFile::open(unit).update([&](MailboxState& state) {
        state.messages.push_back(
            {++state.last_number, sender, false, std::string(bytes.substr(0, state.message_size))});
        return true;
    });
} catch (const Failure&) {
    // As on OpenVMS.
}

}  // namespace vms
