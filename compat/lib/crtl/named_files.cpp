// What a program does to a file by its name, which may be VMS's or Linux's.

#include <dirent.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <psldef.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <cstring>
#include <filesystem>
#include <limits>

#include "base/files/file_search.h"
#include "base/files/files.h"
#include "base/files/output_names.h"
#include "crtl/bridge.h"
#include "crtl/opening.h"
#include "names/default_directory.h"
#include "names/file_ids.h"
#include "names/file_names.h"

namespace vms::crtl {
namespace {

std::string_view given(const char* name) {
    require(name != nullptr, SS$_BADPARAM);
    return name;
}

/// A file or a directory.
FoundFile existing_file(const char* name, Naming naming = Naming::unneeded) {
    Result<FoundFile> file = look_up_file(given(name), {}, translate_for_open, naming);
    if (!file.ok() && *name != '\0') {
        const Result<std::string> directory = find_directory(name, translate_for_open);
        require(directory.ok(), file.status());
        file =
            FoundFile{identify_file(directory->size() > 1 ? directory->substr(0, directory->size() - 1) : *directory)};
        file->is_directory = true;
    }
    errno = 0;
    return or_fail(std::move(file));
}

std::string existing_path(const char* name) { return existing_file(name).path; }

int remove_file(const char* name) {
    const FoundFile file = existing_file(name);
    const Status status = may_remove_open_files() ? delete_file(file) : erase_file(file);
    if (status == RMS$_IOP || status == SS$_DIRNOTEMPTY) return std::remove(file.path.c_str());
    or_fail(status);
    return errno = 0;
}

int rename_to(const char* old_name, const char* new_name) {
    const FoundFile file = existing_file(old_name, Naming::in_full);
    // As with the RENAME command, what the new name leaves out comes from the old one.
    const NewFile target =
        or_fail(is_linux_path(given(new_name)) ? name_new_file(new_name, {}, translate_for_open)
                                               : name_after_rename(new_name, translate_for_open, file));
    or_fail(rename_file(file, target.path));
    return errno = 0;
}

int check_access(const char* name, int wanted) { return access(existing_path(name).c_str(), wanted); }
int change_mode(const char* name, unsigned short mode) { return chmod(existing_path(name).c_str(), mode); }
int change_owner(const char* name, uid_t user, gid_t group) { return chown(existing_path(name).c_str(), user, group); }

int remove_directory(const char* name) {
    const FoundFile file = existing_file(name);
    return file.is_directory ? remove_file(name) : rmdir(file.path.c_str());
}

int change_directory(const char* name) {
    const std::string path = or_fail(find_directory(given(name), translate_for_open));
    if (access(path.c_str(), X_OK) != 0) return -1;
    // A name that is no logical name is a subdirectory.
    const Result<ParsedName> parsed = parse_name(name, {}, translate_for_open);
    const bool names_file = !is_linux_path(name) && parsed.ok() && parsed->expansion.given.name;
    const std::string place = names_file ? directory_specification(path, parsed->place.disk) : name;
    set_default(default_after(place, translate_for_open), PSL$C_USER);
    return errno = 0;
}

int make_directory(const char* name, unsigned short mode) {
    const std::string path = or_fail(name_new_directory(given(name), translate_for_open)).path;
    require(access(path.c_str(), F_OK) != 0, RMS$_FEX);
    or_fail(create_directory(path, mode != 0 ? std::optional<mode_t>(mode) : std::nullopt));
    return errno = 0;
}

struct FileFacts : ProgramLayout {
    Longword device;
    std::array<char, 6> file_number;
    std::uint16_t mode;
    std::uint32_t links;
    std::uint32_t user;
    std::uint32_t group;
    Longword special_device;
    std::int32_t size;
    std::array<std::uint32_t, 3> times;
    char record_format;
    char record_attributes;
    char control_size;
    std::uint32_t longest_record;
};

int describe(const struct stat& file, const std::string& path, FileFacts* facts) {
    constexpr char stream_of_lines = 5;
    constexpr char implied_carriage_return = 2;
    if (file.st_size > std::numeric_limits<std::int32_t>::max()) {
        errno = EOVERFLOW;
        return -1;
    }
    const LibraryCall call;
    const std::string identification = remember_file(identify_file(path));
    const Longword device = Longword::of(low_text(identification.substr(1, identification[0]).c_str()));
    *facts = {.device = device,
              .mode = static_cast<std::uint16_t>(file.st_mode),
              .links = static_cast<std::uint32_t>(file.st_nlink),
              .user = file.st_uid,
              .group = file.st_gid,
              .special_device = device,
              .size = static_cast<std::int32_t>(file.st_size),
              .times = {static_cast<std::uint32_t>(file.st_atime), static_cast<std::uint32_t>(file.st_mtime),
                        static_cast<std::uint32_t>(file.st_ctime)},
              .record_format = stream_of_lines,
              .record_attributes = implied_carriage_return};
    identification.copy(facts->file_number.data(), facts->file_number.size(), 16);
    return errno = 0;
}

std::string path_of_descriptor(int fd) {
    std::error_code error;
    return std::filesystem::read_symlink(fmt::format("/proc/self/fd/{}", fd), error);
}

int describe_named(const char* name, FileFacts* facts) {
    const std::string path = existing_path(name);
    struct stat file {};
    return stat(path.c_str(), &file) == 0 ? describe(file, path, facts) : -1;
}

int describe_open(int fd, FileFacts* facts) {
    struct stat file {};
    return fstat(fd, &file) == 0 ? describe(file, path_of_descriptor(fd), facts) : -1;
}

char* name_of_descriptor(int fd, char* buffer, int in_vms_form) {
    // The buffer's size is not passed, and DEC C tells programs to allow this much.
    constexpr std::size_t longest = 255;
    const std::string path = path_of_descriptor(fd);
    require(!path.empty(), SS$_BADPARAM);
    const std::string name =
        in_vms_form != 0 && path.starts_with('/') ? to_specification(path, disk_of_descriptor(fd)) : path;
    require(name.size() <= longest, RMS$_RSS);
    buffer[name.copy(buffer, longest)] = '\0';
    return buffer;
}

char* name_of_stream(std::FILE* stream, char* buffer, int in_vms_form) {
    return name_of_descriptor(fileno(stream), buffer, in_vms_form);
}

char* working_directory(char* buffer, std::size_t size, int in_vms_form) {
    const ProcessDefault current = ProcessDefault::current(translate_for_open);
    const std::string path = in_vms_form != 0 ? "/" : or_fail(find_directory("[]", translate_for_open));
    const std::string name = in_vms_form != 0 ? current.device + current.directory
                                              : path.substr(0, std::max<std::size_t>(path.size() - 1, 1));
    if (buffer == nullptr) return strdup(name.c_str());
    errno = name.size() < size ? 0 : ERANGE;
    if (errno != 0) return nullptr;
    buffer[name.copy(buffer, size)] = '\0';
    return buffer;
}

char* vms_name_of_descriptor(int fd, char* buffer) { return name_of_descriptor(fd, buffer, 1); }
char* vms_name_of_stream(std::FILE* stream, char* buffer) { return name_of_stream(stream, buffer, 1); }
char* vms_working_directory(char* buffer, std::size_t size) { return working_directory(buffer, size, 1); }

/// Unlike the Linux C library's, this takes a VMS name.
char* make_name_unique(char* pattern) {
    static unsigned count = 0;
    const std::size_t at = std::string_view(pattern).rfind("XXXXXX");
    require(at != std::string_view::npos, SS$_BADPARAM);
    do {
        fmt::format("{:06X}", (getpid() * 4099U + count++) & 0xFFFFFF).copy(pattern + at, 6);
    } while (find_file(pattern, "", translate_for_open).ok());
    errno = 0;
    return pattern;
}

int open_unique(char* pattern) {
    const std::string original = pattern;
    while (true) {
        const std::string path = or_fail(path_for_new_file(make_name_unique(pattern), "", translate_for_open));
        const int fd = open(path.c_str(), O_RDWR | O_CREAT | O_EXCL, 0600);
        if (fd >= 0 || errno != EEXIST) return fd;
        original.copy(pattern, original.size());
    }
}

const char* temporary_name(char* buffer) {
    std::array<char, 32> name{"SYS$SCRATCH:TMP_XXXXXX"};
    make_name_unique(name.data());
    return buffer == nullptr ? low_text(name.data())
                             : static_cast<char*>(std::memcpy(buffer, name.data(), name.size()));
}

struct Listing : ProgramLayout {
    std::array<char, 256> entry;
    DIR* directory;
};

Listing* open_listing(const char* name) {
    DIR* directory = opendir(existing_path(name).c_str());
    return directory != nullptr ? new Listing{.directory = directory} : nullptr;
}

void* next_entry(Listing* listing) {
    const dirent* entry = readdir(listing->directory);
    return entry != nullptr ? std::memcpy(listing->entry.data(), entry->d_name, std::strlen(entry->d_name) + 1)
                            : nullptr;
}

void rewind_listing(Listing* listing) { rewinddir(listing->directory); }
int close_listing(Listing* listing) { return closedir(std::unique_ptr<Listing>(listing)->directory); }

std::string linux_path(const char* name) {
    const Result<std::string> found = find_file(given(name), "", translate_for_open);
    const Result<std::string> path = found.ok() ? found : path_for_new_file(name, "", translate_for_open);
    return path.ok() ? *path : or_fail(find_directory(name, translate_for_open));
}

const char* translate_to_linux(const char* name) { return low_text(linux_path(name).c_str()); }

int pass_as_linux(const char* name, int (*action)(const char*)) try {
    action(translate_to_linux(name));
    return 1;
} catch (const Failure&) {
    return 0;
}

int pass_as_vms(const char* name, int (*action)(const char*, int)) try {
    const std::string path = linux_path(name);
    std::error_code ignored;
    const bool is_directory = std::filesystem::is_directory(path, ignored);
    const std::string file = to_specification(path);
    const std::string specification = is_directory ? directory_specification(path) : file.substr(0, file.rfind(';'));
    action(low_text(specification.c_str()), is_directory ? 2 : 1);
    return 1;
} catch (const Failure&) {
    return 0;
}

}  // namespace

VMS_C_FUNCTION(remove, remove_file)
VMS_C_FUNCTION(delete, remove_file)
VMS_C_FUNCTION(unlink, remove_file)
VMS_C_FUNCTION(rename, rename_to)
VMS_C_FUNCTION(access, check_access)
VMS_C_FUNCTION(chmod, change_mode)
VMS_C_FUNCTION(chown, change_owner)
VMS_C_FUNCTION(chdir, change_directory)
VMS_C_FUNCTION(mkdir, make_directory)
VMS_C_FUNCTION(rmdir, remove_directory)
VMS_C_FUNCTION(stat, describe_named)
VMS_C_FUNCTION(fstat, describe_open)
VMS_C_FUNCTION(getname, vms_name_of_descriptor)
VMS_C_FUNCTION(getname$extended, name_of_descriptor)
VMS_C_FUNCTION(fgetname, vms_name_of_stream)
VMS_C_FUNCTION(fgetname$extended, name_of_stream)
VMS_C_FUNCTION(getcwd, vms_working_directory)
VMS_C_FUNCTION(getcwd$extended, working_directory)
VMS_C_FUNCTION(mktemp, make_name_unique)
VMS_C_FUNCTION(mkstemp, open_unique)
VMS_C_FUNCTION(tmpnam, temporary_name)
VMS_C_FUNCTION(opendir, open_listing)
VMS_C_FUNCTION(readdir, next_entry)
VMS_C_FUNCTION(rewinddir, rewind_listing)
VMS_C_FUNCTION(closedir, close_listing)
VMS_C_FUNCTION(translate_vms, translate_to_linux)
VMS_C_FUNCTION(from_vms, pass_as_linux)
VMS_C_FUNCTION(to_vms, pass_as_vms)

}  // namespace vms::crtl
