#include "crtl/opening.h"

#include <fabdef.h>
#include <fcntl.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <algorithm>
#include <map>

#include "asts/input_wait.h"
#include "base/files/file_spec.h"
#include "base/files/files.h"
#include "base/linux/fork_safe_mutex.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "crtl/sockets.h"
#include "crtl/spooling.h"
#include "crtl/variadic.h"
#include "crtl/waiting.h"
#include "names/file_names.h"
#include "names/task_files.h"

extern "C" {
VMS_EXPORT int decc$keeps_sharing_rules = 0;
}

namespace vms::crtl {
namespace {

/// These tune RMS's buffers and record formats. A Linux file is a stream of bytes whatever they say.
constexpr std::array<std::string_view, 16> idle_keywords{"alq", "bls", "ctx", "deq", "fsz", "gbc", "mbc", "mbf",
                                                         "mrs", "rat", "rfm", "rop", "rtv", "tmo", "acc", "err"};

auto& disks = *new std::map<int, Disk>;
ForkSafeMutex disks_mutex;

/// By one of DEC C's feature logical names, or an environment variable of that name.
bool is_feature_enabled(const char* name) {
    const std::vector<Equivalence> values = translate_for_open(name);
    const std::string value = to_upper(values.empty() ? environment_value(name) : values.front().text);
    return value.starts_with('E') || value.starts_with('T') || value.starts_with('Y') || value == "ON" ||
           std::atoi(value.c_str()) != 0;
}

std::uint8_t sharing_in(std::string_view options) {
    const std::map<std::string, std::uint8_t, std::less<>> bits{
        {"del", FAB$M_SHRDEL}, {"get", FAB$M_SHRGET}, {"mse", FAB$M_MSE}, {"nil", FAB$M_NIL}, {"nql", 0},
        {"put", FAB$M_SHRPUT}, {"upd", FAB$M_SHRUPD}, {"upi", FAB$M_UPI}};
    std::uint8_t sharing = 0;
    for (const std::string& option : split(to_lower(options), ',')) {
        if (const auto bit = bits.find(trim(option)); bit != bits.end()) sharing |= bit->second;
    }
    return sharing;
}

std::optional<FileUse> use_of(bool writes, const Keywords& keywords) {
    if (decc$keeps_sharing_rules == 0) return std::nullopt;
    return FileUse::of(writes ? FAB$M_PUT : FAB$M_GET,
                       is_feature_enabled("DECC$FILE_SHARING") ? FAB$M_SHRPUT : keywords.sharing);
}

Result<OpenedFile> create(const char* name, int flags, mode_t mode, const Keywords& keywords, bool must_be_first) {
    const NewFile wanted = or_fail(name_new_file(name, {keywords.defaults}, translate_for_open));
    if (const std::optional<int> fd = standard_descriptor(wanted.path))
        return OpenedFile{UniqueFd(dup(*fd)), wanted.path};
    const std::optional<FileUse> use = use_of(true, keywords);
    Result<CreatedFile> file =
        create_named_file(wanted, {.maximizes_version = keywords.maximizes_version,
                                   .supersedes = keywords.supersedes,
                                   .must_be_first = must_be_first && !VersionedPath(wanted.path).version,
                                   .mode = mode != 0 ? std::optional(mode & ACCESSPERMS) : std::nullopt,
                                   .sharing = use ? std::optional(use->sharing) : std::nullopt});
    if (!file.ok()) return file.status();
    if ((flags & O_APPEND) != 0) fcntl(file->fd.get(), F_SETFL, O_APPEND);
    return OpenedFile{std::move(file->fd), std::move(file->path), wanted.disk};
}

OpenedFile open_or_create(const char* name, int flags, mode_t mode, const Keywords& keywords) {
    const bool makes_version = (flags & O_TRUNC) != 0 && (flags & O_EXCL) == 0 && !keywords.keeps_existing;
    if (makes_version && (flags & O_CREAT) != 0) return or_fail(create(name, flags, mode, keywords, false));
    const auto look_up = [&] { return look_up_file(name, {keywords.defaults}, translate_for_open, Naming::unneeded); };
    Result<FoundFile> found = look_up();
    if ((flags & (O_CREAT | O_TRUNC)) == 0) {
        UniqueFd held = open_task_file(name, flags);
        if (!held.is_open() && found.ok()) held = open_task_file(found->path, flags);
        if (held.is_open()) return {std::move(held), found.ok() ? found->path : name};
    }
    if ((flags & O_CREAT) != 0 && found.status() == RMS$_FNF) {
        // Of two processes that find no file, one makes it and the other opens it.
        Result<OpenedFile> made = create(name, flags, mode, keywords, true);
        if (made.status() != RMS$_FEX) return or_fail(std::move(made));
        found = look_up();
    }
    const FoundFile file = or_fail(std::move(found));
    if (const std::optional<int> fd = standard_descriptor(file.path)) return {UniqueFd(dup(*fd)), file.path};
    require((flags & O_EXCL) == 0, RMS$_FEX);
    if (makes_version) return or_fail(create(name, flags, mode, keywords, false));
    const std::optional<FileUse> use = use_of((flags & O_ACCMODE) != O_RDONLY, keywords);
    return {or_fail(open_found_file(file, flags & ~(O_CREAT | O_TRUNC), use)), file.path, file.disk};
}

int open_plain(const char* name, int flags, unsigned short mode) {
    return open_file(name, flags, mode, {}).fd.release();
}

int open_extended(va_list list, const char* name, int flags, unsigned short mode) {
    return open_file(name, flags, mode, Keywords(list)).fd.release();
}

constexpr int creating = O_RDWR | O_CREAT | O_TRUNC;

int create_plain(const char* name, unsigned short mode) { return open_plain(name, creating, mode); }
int create_extended(va_list list, const char* name, unsigned short mode) {
    return open_extended(list, name, creating, mode);
}

long read_bytes(int fd, void* buffer, std::size_t size) {
    wait_for_input(fd);
    return !may_have_to_wait || size == 0 || await_ready(fd, POLLIN) ? read(fd, buffer, size) : -1;
}

int close_file(int fd) {
    deassign_socket_channel(fd);
    const int result = close(fd);
    finish_closing(fd, result == 0);
    return result;
}

long seek(int fd, long offset, int whence) {
    const off_t position = lseek(fd, offset, whence);
    if (position == static_cast<std::int32_t>(position)) return position;
    errno = EOVERFLOW;
    return -1;
}

}  // namespace

Keywords::Keywords(va_list list) {
    while (const char* given = next_pointer<const char>(list)) {
        const std::string_view text = given;
        const std::size_t equals = std::min(text.find('='), text.size());
        const std::string keyword = to_lower(trim(text.substr(0, equals)));
        const std::string_view value = trim(text.substr(std::min(equals + 1, text.size())));
        if (keyword == "dna") {
            defaults = value;
        } else if (keyword == "shr") {
            sharing |= sharing_in(value);
        } else if (keyword == "fop") {
            for (const std::string& option : split(to_lower(value), ',')) {
                deletes_on_close |= trim(option) == "dlt" || trim(option) == "tmd" || trim(option) == "tmp";
                keeps_existing |= trim(option) == "cif";
                maximizes_version |= trim(option) == "mxv";
                supersedes |= trim(option) == "sup";
                if (trim(option) == "spl") queue = "SYS$PRINT";
                if (trim(option) == "scf") queue = "SYS$BATCH";
            }
        } else {
            require(std::ranges::count(idle_keywords, keyword) != 0, SS$_BADPARAM);
            // These two would have the library call the program with RMS's blocks.
            require(keyword != "acc" && keyword != "err", RMS$_SUPPORT);
        }
    }
}

OpenedFile open_file(const char* name, int flags, mode_t mode, const Keywords& keywords) {
    require(name != nullptr, SS$_BADPARAM);
    // Without O_CREAT the mode is whatever its register held.
    OpenedFile file = open_or_create(name, flags, (flags & O_CREAT) != 0 ? mode : 0, keywords);
    fcntl(file.fd.get(), F_SETFD, 0);
    if (keywords.queue != nullptr) {
        queue_when_closed(file, keywords.queue, keywords.deletes_on_close);
    } else if (keywords.deletes_on_close) {
        const Status deleted =
            standard_descriptor(file.path) ? RMS$_IOP : delete_file(identify_open_file(file.fd.get(), file.path));
        require(deleted.ok() || deleted == RMS$_IOP, deleted);
    }
    note_disk(file.fd.get(), file.disk);
    errno = 0;
    return file;
}

void note_disk(int fd, const Disk& disk) {
    const std::lock_guard lock(disks_mutex);
    disks[fd] = disk;
}

Disk disk_of_descriptor(int fd) {
    const std::lock_guard lock(disks_mutex);
    return disks.contains(fd) ? disks[fd] : Disk();
}

bool is_opened_by_name(int fd) {
    const std::lock_guard lock(disks_mutex);
    return disks.contains(fd);
}

bool may_remove_open_files() {
    return decc$keeps_sharing_rules == 0 || is_feature_enabled("DECC$ALLOW_REMOVE_OPEN_FILES");
}

VMS_C_FUNCTION(open, open_plain)
VMS_C_VARIADIC(open$extended, open_extended)
VMS_C_FUNCTION(creat, create_plain)
VMS_C_VARIADIC(creat$extended, create_extended)
VMS_C_FUNCTION(read, read_bytes)
VMS_C_FUNCTION(lseek, seek)
VMS_C_FUNCTION(close, close_file)

}  // namespace vms::crtl
