#include "crtl/opening.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <algorithm>

#include "asts/input_wait.h"
#include "base/files/file_spec.h"
#include "base/files/files.h"
#include "base/text/text.h"
#include "crtl/sockets.h"
#include "crtl/spooling.h"
#include "crtl/variadic.h"
#include "crtl/waiting.h"
#include "names/file_names.h"
#include "names/task_files.h"

namespace vms::crtl {
namespace {

/// These tune RMS's buffers, locks and record formats. A Linux file is a stream of bytes whatever they say.
constexpr std::array<std::string_view, 17> idle_keywords{"alq", "bls", "ctx", "deq", "fsz", "gbc", "mbc", "mbf", "mrs",
                                                         "rat", "rfm", "rop", "rtv", "shr", "tmo", "acc", "err"};

mode_t current_umask() {
    const mode_t mask = umask(0);
    umask(mask);
    return mask;
}

OpenedFile create(const char* name, int flags, mode_t mode, const Keywords& keywords) {
    const std::string path = or_fail(path_for_new_file(name, keywords.defaults, translate_for_open));
    CreatedFile file = or_fail(create_version(path));
    struct stat made {};
    if (mode != 0 && fstat(file.fd.get(), &made) == 0 && S_ISREG(made.st_mode)) {
        fchmod(file.fd.get(), mode & ~current_umask());
    }
    if ((flags & O_APPEND) != 0) fcntl(file.fd.get(), F_SETFL, O_APPEND);
    return {std::move(file.fd), std::move(file.path)};
}

OpenedFile open_or_create(const char* name, int flags, mode_t mode, const Keywords& keywords) {
    const Result<std::string> found = find_file(name, keywords.defaults, translate_for_open);
    if ((flags & (O_CREAT | O_TRUNC)) == 0) {
        UniqueFd held = open_task_file(name, flags);
        if (!held.is_open() && found.ok()) held = open_task_file(*found, flags);
        if (held.is_open()) return {std::move(held), found.ok() ? *found : name};
    }
    if (!found.ok() && (flags & O_CREAT) != 0 && found.status() == RMS$_FNF) return create(name, flags, mode, keywords);
    const std::string path = or_fail(found);
    if (const std::optional<int> fd = standard_descriptor(path)) return {UniqueFd(dup(*fd)), path};
    require((flags & O_EXCL) == 0, RMS$_FEX);
    if ((flags & O_TRUNC) != 0 && !keywords.keeps_existing) return create(name, flags, mode, keywords);
    UniqueFd fd(open(path.c_str(), flags & ~(O_CREAT | O_TRUNC)));
    require(fd.is_open(), file_error_status(errno));
    return {std::move(fd), path};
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
        } else if (keyword == "fop") {
            for (const std::string& option : split(to_lower(value), ',')) {
                deletes_on_close |= trim(option) == "dlt" || trim(option) == "tmd" || trim(option) == "tmp";
                keeps_existing |= trim(option) == "cif";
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
        if (const Result<BoundFile> bound = bind_file(file.path); bound.ok()) or_fail(delete_file(*bound));
    }
    errno = 0;
    return file;
}

VMS_C_FUNCTION(open, open_plain)
VMS_C_VARIADIC(open$extended, open_extended)
VMS_C_FUNCTION(creat, create_plain)
VMS_C_VARIADIC(creat$extended, create_extended)
VMS_C_FUNCTION(read, read_bytes)
VMS_C_FUNCTION(lseek, seek)
VMS_C_FUNCTION(close, close_file)

}  // namespace vms::crtl
