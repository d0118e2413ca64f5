#include "base/linux/whole_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>

#include "base/linux/io.h"
#include "base/linux/unique_fd.h"

namespace vms {

WholeFile read_whole(int fd, std::size_t megabytes) try {
    const std::size_t limit = megabytes << 20U;
    const auto too_large = [&] {
        return WholeFile{{}, fmt::format("it is larger than the limit of {} MB", megabytes)};
    };
    struct stat file {};
    if (fstat(fd, &file) == 0 && S_ISREG(file.st_mode) && static_cast<std::size_t>(file.st_size) > limit)
        return too_large();
    std::string bytes;
    std::array<char, 16384> buffer;
    while (const ssize_t count = TEMP_FAILURE_RETRY(read(fd, buffer.data(), buffer.size()))) {
        if (count < 0) return {{}, error_text(errno)};
        if (bytes.size() + count > limit) return too_large();
        bytes.append(buffer.data(), count);
    }
    return {std::move(bytes)};
} catch (const std::bad_alloc&) {
    return {{}, std::string(out_of_memory)};
}

WholeFile read_whole(const std::string& path, std::size_t megabytes) {
    errno = 0;
    const UniqueFd file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    return file.is_open() ? read_whole(file.get(), megabytes) : WholeFile{{}, error_text(errno)};
}

}  // namespace vms
