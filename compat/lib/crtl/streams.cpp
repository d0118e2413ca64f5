// The parts of <stdio.h> that open, read and position streams.

#include <fcntl.h>

#include <cstring>

#include "asts/input_wait.h"
#include "base/files/sharing.h"
#include "crtl/opening.h"
#include "crtl/sockets.h"
#include "crtl/spooling.h"
#include "crtl/variadic.h"
#include "names/file_names.h"

extern "C" {
VMS_EXPORT std::uint32_t decc$stdin = 1;
VMS_EXPORT std::uint32_t decc$stdout = 2;
VMS_EXPORT std::uint32_t decc$stderr = 3;
}

namespace vms::crtl {
namespace {

/// From here on are the standard streams as opened by name. They share the buffer, which keeps lines in order, but
/// closing one leaves the stream open.
constexpr std::uint32_t first_alias = 4;
constexpr std::uint32_t standard_count = 3;

bool is_alias(std::uint32_t handle) { return handle >= first_alias && handle < first_alias + standard_count; }

int flags_for(const char* mode) {
    require(mode != nullptr && *mode != '\0' && std::strchr("rwaRWA", *mode) != nullptr, SS$_BADPARAM);
    const char kind = static_cast<char>(std::tolower(*mode));
    const int access = std::strchr(mode, '+') != nullptr ? O_RDWR : kind == 'r' ? O_RDONLY : O_WRONLY;
    return access | (kind == 'w' ? O_CREAT | O_TRUNC : kind == 'a' ? O_CREAT | O_APPEND : 0);
}

const char* plain_mode(int flags) {
    const bool is_both = (flags & O_ACCMODE) == O_RDWR;
    if ((flags & O_APPEND) != 0) return is_both ? "a+" : "a";
    return is_both ? "r+" : (flags & O_ACCMODE) == O_RDONLY ? "r" : "w";
}

Longword open_stream(const char* name, const char* mode, const Keywords& keywords) {
    const int flags = flags_for(mode);
    OpenedFile file = open_file(name, flags, 0, keywords);
    if (const std::optional<int> fd = standard_descriptor(file.path)) return {first_alias + *fd};
    if ((flags & O_APPEND) != 0 && (flags & O_ACCMODE) == O_WRONLY) lseek(file.fd.get(), 0, SEEK_END);
    std::FILE* stream = fdopen(file.fd.get(), plain_mode(flags));
    if (stream != nullptr) file.fd.release();
    return {handle_of(stream)};
}

Longword fopen_plain(const char* name, const char* mode) { return open_stream(name, mode, {}); }

Longword fopen_extended(va_list list, const char* name, const char* mode) {
    return open_stream(name, mode, Keywords(list));
}

Longword reopen_stream(const char* name, const char* mode, Longword handle, const Keywords& keywords) {
    const int flags = flags_for(mode);
    std::FILE* stream = stream_of(handle.value);
    const bool is_whole = std::fflush(stream) == 0;
    finish_closing(fileno(stream), is_whole);
    // The file may be the one that the stream has open. The standard streams' claims are not the program's.
    if (is_opened_by_name(fileno(stream))) release_claims(fileno(stream));
    const OpenedFile file = open_file(name, flags, 0, keywords);
    // The C library can change a stream's mode only by opening something.
    if (std::freopen("/dev/null", plain_mode(flags), stream) == nullptr || dup2(file.fd.get(), fileno(stream)) < 0)
        return {};
    follow_descriptor(file.fd.get(), fileno(stream));
    note_disk(fileno(stream), file.disk);
    return handle;
}

Longword reopen_plain(const char* name, const char* mode, Longword handle) {
    return reopen_stream(name, mode, handle, {});
}

Longword reopen_extended(va_list list, const char* name, const char* mode, Longword handle) {
    return reopen_stream(name, mode, handle, Keywords(list));
}

int close_stream(std::uint32_t handle) {
    require(handle != 0, SS$_BADPARAM);
    std::FILE* stream = stream_of(handle);
    if (is_alias(handle)) return std::fflush(stream);
    const int fd = fileno(stream);
    deassign_socket_channel(fd);
    const int result = std::fclose(stream);
    finish_closing(fd, result == 0);
    return result;
}

int read_character(std::FILE* stream) {
    wait_for_input(stream);
    return std::fgetc(stream);
}

int read_input_character() { return read_character(stdin); }

char* read_line(char* buffer, int size, std::FILE* stream) {
    wait_for_input(stream);
    return std::fgets(buffer, size, stream);
}

char* read_input_line(char* buffer) {
    int next = read_input_character();
    if (next == EOF) return nullptr;
    char* end = buffer;
    for (; next != EOF && next != '\n'; next = read_input_character()) *end++ = static_cast<char>(next);
    *end = '\0';
    return buffer;
}

std::size_t read_items(void* buffer, std::size_t size, std::size_t count, std::FILE* stream) {
    wait_for_input(stream);
    return std::fread(buffer, size, count, stream);
}

long tell(std::FILE* stream) {
    const long position = std::ftell(stream);
    if (position == static_cast<std::int32_t>(position)) return position;
    errno = EOVERFLOW;
    return -1;
}

int get_position(std::FILE* stream, long long* position) { return (*position = std::ftell(stream)) < 0 ? -1 : 0; }
int set_position(std::FILE* stream, const long long* position) { return std::fseek(stream, *position, SEEK_SET); }

}  // namespace

std::FILE* stream_of(std::uint32_t handle) {
    if (handle == 0 || handle >= first_alias + standard_count) return Longword{handle}.as<std::FILE>();
    return std::array{stdin, stdout, stderr}[(handle - 1) % standard_count];
}

std::uint32_t handle_of(std::FILE* stream) {
    if (is_low(stream)) return Longword::of(stream).value;
    std::fclose(stream);
    fail(SS$_INSFMEM);
}

VMS_C_FUNCTION(fopen, fopen_plain)
VMS_C_VARIADIC(fopen$extended, fopen_extended)
VMS_C_FUNCTION(freopen, reopen_plain)
VMS_C_VARIADIC(freopen$extended, reopen_extended)
VMS_C_FUNCTION(fclose, close_stream)
VMS_C_FUNCTION(fgetc, read_character)
VMS_C_FUNCTION(getc, read_character)
VMS_C_FUNCTION(getchar, read_input_character)
VMS_C_FUNCTION(fgets, read_line)
VMS_C_FUNCTION(gets, read_input_line)
VMS_C_FUNCTION(fread, read_items)
VMS_C_FUNCTION(ftell, tell)
VMS_C_FUNCTION(fgetpos, get_position)
VMS_C_FUNCTION(fsetpos, set_position)

}  // namespace vms::crtl
