#include "base/linux/io.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "base/linux/unique_fd.h"

namespace vms {

bool write_all(int fd, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = TEMP_FAILURE_RETRY(write(fd, bytes.data(), bytes.size()));
        if (written < 0) return false;
        bytes.remove_prefix(static_cast<std::size_t>(written));
    }
    return true;
}

bool write_at(int fd, std::size_t offset, std::string_view bytes) {
    return TEMP_FAILURE_RETRY(pwrite(fd, bytes.data(), bytes.size(), static_cast<off_t>(offset))) == std::ssize(bytes);
}

std::optional<std::string> read_all(int fd) {
    std::string bytes;
    std::array<char, 16384> buffer;
    while (const ssize_t count = TEMP_FAILURE_RETRY(read(fd, buffer.data(), buffer.size()))) {
        if (count < 0) return std::nullopt;
        bytes.append(buffer.data(), static_cast<std::size_t>(count));
    }
    return bytes;
}

std::string load_contents(int fd) {
    struct stat file {};
    std::string bytes(fstat(fd, &file) == 0 ? file.st_size : 0, '\0');
    return TEMP_FAILURE_RETRY(pread(fd, bytes.data(), bytes.size(), 0)) == std::ssize(bytes) ? bytes : "";
}

bool replace_contents(int fd, std::string_view bytes) {
    return write_at(fd, 0, bytes) && ftruncate(fd, std::ssize(bytes)) == 0;
}

std::optional<std::string> read_file(const std::string& path) {
    const UniqueFd file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    return file.is_open() ? read_all(file.get()) : std::nullopt;
}

bool make_directories(const std::string& path, mode_t mode) {
    const auto made = [&] { return mkdir(path.c_str(), mode) == 0 || errno == EEXIST; };
    if (made()) return true;
    const std::size_t slash = path.find_last_of('/');
    if (errno != ENOENT || slash == 0 || slash == std::string::npos) return false;
    return make_directories(path.substr(0, slash), mode) && made();
}

std::string error_text(int error) {
    std::array<char, 128> buffer{};
    return strerror_r(error, buffer.data(), buffer.size());
}

std::string environment_value(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

std::vector<std::string> environment_with(const std::vector<std::string>& replacements) {
    std::vector<std::string> entries = replacements;
    for (char** entry = environ; *entry != nullptr; ++entry) {
        const auto replaces = [&](std::string_view own) {
            return std::string_view(*entry).starts_with(own.substr(0, own.find('=') + 1));
        };
        if (std::ranges::none_of(replacements, replaces)) entries.emplace_back(*entry);
    }
    return entries;
}

std::vector<char*> c_string_array(const std::vector<std::string>& strings) {
    std::vector<char*> pointers;
    pointers.reserve(strings.size() + 1);
    for (const std::string& text : strings) pointers.push_back(const_cast<char*>(text.c_str()));
    pointers.push_back(nullptr);
    return pointers;
}

}  // namespace vms
