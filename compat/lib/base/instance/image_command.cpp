#include "base/instance/image_command.h"

#include <unistd.h>

#include <algorithm>

#include "base/records/record_text.h"
#include "base/text/text.h"

namespace vms {

std::optional<std::vector<std::string>> image_command(const std::string& path, int fd) {
    constexpr std::size_t longest_first_line = 256;
    std::string head(longest_first_line, '\0');
    head.resize(std::max<ssize_t>(pread(fd, head.data(), head.size(), 0), 0));
    if (head.starts_with("\177ELF")) return std::vector{path};
    head = clean_text(head);
    if (!head.starts_with("#!")) return std::nullopt;
    // As for the kernel, all that follows the interpreter is one argument.
    const std::string_view line = trim(std::string_view(head).substr(2, head.find('\n') - 2));
    const std::size_t gap = std::min(line.find_first_of(" \t"), line.size());
    std::vector<std::string> command{std::string(line.substr(0, gap))};
    if (gap < line.size()) command.emplace_back(trim(line.substr(gap)));
    command.push_back(path);
    return command;
}

}  // namespace vms
