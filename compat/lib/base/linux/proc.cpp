#include "base/linux/proc.h"

#include <dirent.h>

#include <algorithm>
#include <cstdlib>

#include "base/linux/io.h"
#include "base/text/text.h"

namespace vms {

std::optional<ProcessStat> read_process_stat(pid_t pid) {
    const std::string line = read_file(proc_path(pid, "stat")).value_or("");
    // The fields follow the command's name, which may hold any character.
    const std::size_t name_start = line.find('(') + 1;
    const std::size_t name_end = line.rfind(") ");
    if (name_end == std::string::npos) return std::nullopt;
    const std::vector<std::string> fields = split(std::string_view(line).substr(name_end + 2), ' ');
    // Numbered as in proc(5).
    const auto field = [&](std::size_t number) { return std::atoll(fields.at(number - 3).c_str()); };
    return ProcessStat{.command = line.substr(name_start, name_end - name_start),
                       .state = fields.at(0).front(),
                       .parent = static_cast<pid_t>(field(4)),
                       .session = static_cast<pid_t>(field(6)),
                       .terminal = static_cast<dev_t>(field(7)),
                       .nice = static_cast<int>(field(19)),
                       .page_faults = static_cast<std::uint64_t>(field(10) + field(11) + field(12) + field(13)),
                       .cpu_time = field(14) + field(15) + field(16) + field(17),
                       .started = field(22),
                       .own_cpu_time = field(14) + field(15)};
}

std::vector<pid_t> all_processes() {
    std::vector<pid_t> all;
    DIR* directory = opendir("/proc");
    if (directory == nullptr) return all;
    while (const dirent* entry = readdir(directory)) {
        if (const pid_t pid = std::atoi(entry->d_name); pid > 0) all.push_back(pid);
    }
    closedir(directory);
    std::ranges::sort(all);
    return all;
}

std::string proc_path(pid_t pid, std::string_view file) {
    return "/proc/" + std::to_string(pid) + '/' + std::string(file);
}

}  // namespace vms
