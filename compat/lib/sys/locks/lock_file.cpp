#include "sys/locks/lock_file.h"

#include <fcntl.h>
#include <lckdef.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <array>
#include <filesystem>
#include <set>

#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/status/status.h"
#include "client/controller_link.h"
#include "io/file_lock.h"
#include "wire/bytes.h"
#include "wire/codec.h"
#include "wire/envelope.h"

namespace vms {
namespace {

constexpr LockMode mode_count = LCK$K_EXMODE + 1;
/// For each mode, the set of those that it cannot be held beside.
constexpr std::array<std::uint8_t, mode_count> conflicts{0b000000, 0b100000, 0b111000, 0b110100, 0b111100, 0b111110};

// The bytes that locks lock: one that all do, one for each mode held or wanted, and one for each place in a queue.
constexpr off_t presence = 0;
constexpr off_t held_modes = 8;
constexpr off_t wanted_modes = 16;
constexpr off_t conversion_queue = 32;
constexpr off_t waiting_queue = off_t{1} << 40;

/// It changes with the meaning of the contents or of the locked bytes.
constexpr std::uint32_t format_version = 1;
constexpr std::string_view name_prefix = "LCK_";
constexpr int open_flags = O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC;

struct Contents {
    std::uint32_t version;
    std::array<char, value_block_size> value;
    std::uint32_t last_place;
    std::uint16_t is_invalid;
    std::uint16_t has_writer;
};

struct flock range(short type, off_t start, off_t length) {
    return {.l_type = type, .l_whence = SEEK_SET, .l_start = start, .l_len = length};
}

void mark(int fd, short type, off_t start, off_t length = 1) {
    const struct flock bytes = range(type, start, length);
    require(fcntl(fd, F_OFD_SETLK, &bytes) == 0 || type == F_UNLCK, SS$_EXENQLM);
}

bool is_marked_by_other(int fd, off_t start, off_t length = 1) {
    struct flock bytes = range(F_WRLCK, start, length);
    // An answer that cannot be had must not let a lock through.
    return length > 0 && (fcntl(fd, F_OFD_GETLK, &bytes) != 0 || bytes.l_type != F_UNLCK);
}

bool meets_conflict(int fd, off_t modes, LockMode mode) {
    for (LockMode other = 0; other < mode_count; ++other) {
        if ((conflicts[mode] >> other & 1U) != 0 && is_marked_by_other(fd, modes + other)) return true;
    }
    return false;
}

template <typename Change>
Contents update(int fd, const Change& change) {
    Contents contents{};
    require(pread(fd, &contents, sizeof contents, 0) >= 0, SS$_BUGCHECK);
    const Contents before = contents;
    change(contents);
    if (wire::bytes_of(contents) != wire::bytes_of(before))
        require(write_at(fd, 0, wire::bytes_of(contents)), SS$_INSFMEM);
    return contents;
}

bool writes(std::optional<LockMode> mode) { return mode >= LockMode{LCK$K_PWMODE}; }

/// In the system instance, only those who may take a lock can reach its directory.
std::string directory_for_locks(bool is_system_wide) {
    const Instance& instance = Instance::current();
    if (!instance.is_system()) (void)make_directories(instance.mailbox_directory(), 0700);
    if (access(instance.lock_directory().c_str(), F_OK) != 0) return instance.mailbox_directory();
    if (is_system_wide) return instance.lock_directory() + "/system";
    std::string directory = instance.lock_directory() + '/' + std::to_string(getegid());
    if (faccessat(AT_FDCWD, directory.c_str(), W_OK, AT_EACCESS) != 0)
        call_controller(wire::Service::shared_files, wire::encode(wire::SharedFilesRequest{.lock_group = getegid()}));
    return directory;
}

/// Those whose last holder ended without `$DEQ`.
void remove_abandoned_files(const std::string& directory) {
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator(directory, ignored)) {
        if (!entry.path().filename().string().starts_with(name_prefix)) continue;
        const UniqueFd file(open(entry.path().c_str(), open_flags));
        if (!file.is_open() || flock(file.get(), LOCK_EX | LOCK_NB) != 0) continue;
        struct stat found {};
        if (fstat(file.get(), &found) == 0 && found.st_nlink == 1 && !is_marked_by_other(file.get(), presence))
            unlink(entry.path().c_str());
        flock(file.get(), LOCK_UN);
    }
}

/// Not open if the file came or went meanwhile.
UniqueFd open_or_create(const std::string& path, mode_t protection) {
    UniqueFd file(open(path.c_str(), open_flags));
    if (!file.is_open() && errno == ENOENT) {
        // It has its protection before it has its name.
        std::string draft = path + "XXXXXX";
        file = UniqueFd(mkostemp(draft.data(), O_CLOEXEC));
        require(file.is_open(), errno == EMFILE ? SS$_EXENQLM : SS$_NOPRIV);
        fchmod(file.get(), protection);
        if (renameat2(AT_FDCWD, draft.c_str(), AT_FDCWD, path.c_str(), RENAME_NOREPLACE) == 0) return file;
        const bool has_lost_race = errno == EEXIST || errno == ENOENT;
        unlink(draft.c_str());
        require(has_lost_race, SS$_NOPRIV);
        return {};
    }
    require(file.is_open(), errno == EMFILE ? SS$_EXENQLM : SS$_NOPRIV);
    return file;
}

}  // namespace

LockFile::LockFile(std::string name, bool is_system_wide) : name_(std::move(name)) {
    const mode_t protection = is_system_wide ? 0666 : 0660;
    const std::string directory = directory_for_locks(is_system_wide);
    path_ = directory + '/' + std::string(name_prefix) + name_;
    // The caller holds the mutex of all locks.
    static auto& swept = *new std::set<std::string>;
    if (swept.insert(directory).second) remove_abandoned_files(directory);
    for (struct stat found{}; found.st_nlink == 0;) {
        file_ = open_or_create(path_, protection);
        if (!file_.is_open()) continue;
        // A stranger could have made a group's file first, and would keep its `flock` too.
        require(fstat(file_.get(), &found) == 0 && S_ISREG(found.st_mode) &&
                    ((protection & S_IWOTH) != 0 || found.st_gid == getegid()),
                SS$_NOPRIV);
        const FileLock alone(file_.get());
        require(fstat(file_.get(), &found) == 0 && found.st_nlink <= 1, SS$_NOPRIV);
        const Contents contents = update(file_.get(), [&](Contents& old) {
            if (!is_marked_by_other(file_.get(), presence)) old = {.version = format_version};
        });
        require(contents.version == format_version, SS$_IDMISMATCH);
        mark(file_.get(), F_RDLCK, presence);
    }
}

LockFile::~LockFile() {
    if (!file_.is_open()) return;
    const FileLock alone(file_.get());
    try {
        if (writes(mode_)) update(file_.get(), [](Contents& contents) { contents.has_writer = 0; });
    } catch (const Failure&) {
        // The value will count as not valid.
    }
    if (!is_marked_by_other(file_.get(), presence)) unlink(path_.c_str());
    mark(file_.get(), F_UNLCK, 0, 0);
}

void LockFile::note_death_of_writer() {
    if (writes(mode_) || is_marked_by_other(file_.get(), held_modes + LCK$K_PWMODE, 2)) return;
    update(file_.get(), [](Contents& contents) { contents.is_invalid |= std::exchange(contents.has_writer, 0); });
}

bool LockFile::request(LockMode wanted, bool waits, bool is_behind_conversions) {
    const int fd = file_.get();
    const FileLock alone(fd);
    // A new lock lets all that wait go first. A conversion, once it has to wait, lets earlier conversions.
    const off_t queue = mode_ ? conversion_queue : waiting_queue;
    const bool takes_turn = mode_ ? is_behind_conversions || place_ : wanted != LCK$K_NLMODE;
    const bool is_behind =
        takes_turn && is_marked_by_other(fd, conversion_queue, place_.value_or(queue + UINT32_MAX) - conversion_queue);
    if (is_behind || meets_conflict(fd, held_modes, wanted)) {
        if (!waits || place_) return false;
        place_ = queue + update(fd, [](Contents& contents) { ++contents.last_place; }).last_place;
        mark(fd, F_RDLCK, *place_);
        mark(fd, F_RDLCK, wanted_modes + wanted);
        return false;
    }
    note_death_of_writer();
    mark(fd, F_RDLCK, held_modes + wanted);
    if (writes(mode_) != writes(wanted))
        update(fd, [&](Contents& contents) { contents.has_writer = writes(wanted) ? 1 : 0; });
    stop_waiting();
    if (mode_ && mode_ != wanted) mark(fd, F_UNLCK, held_modes + *mode_);
    mode_ = wanted;
    return true;
}

void LockFile::stop_waiting() {
    mark(file_.get(), F_UNLCK, wanted_modes, 0);
    place_.reset();
}

bool LockFile::is_in_the_way() const { return mode_ && meets_conflict(file_.get(), wanted_modes, *mode_); }

std::optional<std::string> LockFile::value() const {
    const FileLock alone(file_.get());
    const Contents contents = update(file_.get(), [](const Contents& /*unchanged*/) {});
    return contents.is_invalid != 0 ? std::nullopt : std::optional(std::string(wire::bytes_of(contents.value)));
}

void LockFile::set_value(const std::optional<std::string>& value) {
    const FileLock alone(file_.get());
    update(file_.get(), [&](Contents& contents) {
        contents.is_invalid = value ? 0 : 1;
        if (value) value->copy(contents.value.data(), contents.value.size());
    });
}

}  // namespace vms
