#include "vmsscan/programs.h"

#include <algorithm>
#include <array>

#include "base/text/text.h"

namespace vms::scan {
namespace {

constexpr std::array<std::string_view, 9> system_directories{"SYS$SYSTEM",   "SYS$STARTUP", "SYS$MANAGER",
                                                             "SYS$UPDATE",   "SYS$LIBRARY", "SYS$SHARE",
                                                             "SYS$EXAMPLES", "SYS$COMMON",  "SYS$SYSROOT"};
constexpr std::array<std::string_view, 4> supplied_images{"PRTSMB", "LOGINOUT", "TCPIP$TELNETSYM", "UCX$TELNETSYM"};

}  // namespace

std::optional<Verdict> judge_file(const std::string& written, const Site& site) {
    const std::string specification = to_upper(written);
    const std::string directory = specification.substr(0, specification.find(':'));
    const std::string file = specification.substr(specification.find_last_of(":]>") + 1);
    const std::string name = file.substr(0, file.find_first_of(".;"));
    if (std::ranges::count(system_directories, directory) == 0 || name.empty() ||
        name.find('\'') != std::string::npos || site.file_names.contains(name) ||
        std::ranges::count(supplied_images, name) != 0)
        return std::nullopt;
    return Verdict{Kind::program, name, Support::absent, "It is neither in vmscompat nor among the scanned files."};
}

std::optional<Verdict> judge_image(const std::string& specification, const Site& site) {
    const bool is_bare = specification.find_first_of(":[<") == std::string::npos;
    return judge_file(is_bare ? "SYS$SYSTEM:" + specification : specification, site);
}

std::optional<Verdict> judge_symbiont(const std::string& name, const Site& site) {
    std::optional<Verdict> verdict = judge_image(name, site);
    if (verdict) verdict->note += " The standard symbiont reaches network printers and files.";
    return verdict;
}

}  // namespace vms::scan
