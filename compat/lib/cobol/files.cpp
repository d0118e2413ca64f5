// What a program from vmscobol needs of this library for the files that GnuCOBOL opens.

#include "base/files/files.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <cstring>

#include "base/files/file_spec.h"
#include "base/text/text.h"
#include "caller/guarded.h"
#include "names/file_names.h"

namespace vms {
namespace {

/// GnuCOBOL opens the file again by its path, which the protection of the version before may forbid.
std::string create_for_reopening(const std::string& path) {
    const CreatedFile file = or_fail(create_version(path));
    struct stat facts {};
    if (file.version != 0 && fstat(file.fd.get(), &facts) == 0)
        fchmod(file.fd.get(), facts.st_mode | S_IRUSR | S_IWUSR);
    return file.path;
}

}  // namespace

/// Stores the Linux path for a file specification. `creates` makes a new version, as OPEN OUTPUT does on OpenVMS.
/// Otherwise a file that does not exist gets the path that it would have.
extern "C" VMS_EXPORT int cob$find_path(const char* name, std::size_t size, const char* default_name, int creates,
                                        char* path, std::size_t room) {
    return guarded("cob$find_path", [&] {
        const std::string_view given(name, size);
        const std::string_view specification = trim(given.substr(0, given.find('\0')));
        const Defaults defaults = *default_name != '\0' ? Defaults{default_name, ".DAT"} : Defaults{".DAT"};
        const Result<std::string> old = find_file(specification, defaults, translate_for_open);
        std::string found = old.ok() ? *old : "";
        if (!old.ok() || (creates != 0 && !standard_descriptor(found))) {
            found = or_fail(path_for_new_file(specification, defaults, translate_for_open));
            if (creates != 0) found = create_for_reopening(found);
        }
        require(found.size() < room, RMS$_FNM);
        path[found.copy(path, room)] = '\0';
        return RMS$_NORMAL;
    });
}

/// Stores a path's full file specification, padded with blanks.
extern "C" VMS_EXPORT int cob$name_file(const char* path, char* name, std::size_t size) {
    return guarded("cob$name_file", [&] {
        std::memset(name, ' ', size);
        to_specification(path).copy(name, size);
        return RMS$_NORMAL;
    });
}

/// Locks a file as GnuCOBOL does all but indexed ones, until `*fd` is closed.
extern "C" VMS_EXPORT int cob$lock_file(const char* path, int writes, int* fd) {
    return guarded("cob$lock_file", [&] {
        UniqueFd file(open(path, (writes != 0 ? O_RDWR : O_RDONLY) | O_CLOEXEC));
        const struct flock lock { .l_type = static_cast<short>(writes != 0 ? F_WRLCK : F_RDLCK) };
        require(fcntl(file.get(), F_SETLK, &lock) == 0 || (errno != EACCES && errno != EAGAIN), RMS$_FLK);
        *fd = file.release();
        return RMS$_NORMAL;
    });
}

}  // namespace vms
