#include "base/linux/inherited_file.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <cstdlib>

#include "base/linux/io.h"

namespace vms {
namespace {

std::string describe(int fd) {
    struct stat file {};
    if (fstat(fd, &file) != 0) return {};
    return std::to_string(fd) + ':' + std::to_string(file.st_dev) + ':' + std::to_string(file.st_ino);
}

}  // namespace

InheritedFile::InheritedFile(const char* variable) : variable_(variable), file_(memfd_create(variable, 0)) {
    fcntl(fd(), F_SETOWN, getpid());
}

std::string InheritedFile::environment_entry() const { return std::string(variable_) + '=' + describe(fd()); }

std::optional<int> InheritedFile::find(const char* variable) {
    const std::string description = environment_value(variable);
    const auto fd = static_cast<int>(std::strtol(description.c_str(), nullptr, 10));
    if (description.empty() || description != describe(fd)) return std::nullopt;
    return fd;
}

bool InheritedFile::is_from_parent(int fd) { return fcntl(fd, F_GETOWN) == getppid(); }

}  // namespace vms
