#include "base/instance/installation.h"

#include <dlfcn.h>
#include <sys/auxv.h>

#include <filesystem>

namespace vms {
namespace {

namespace fs = std::filesystem;

/// That of the program or shared library which holds this code. An upgrade may have removed the file itself.
fs::path own_directory() {
    Dl_info here{};
    Dl_info program{};
    dladdr(reinterpret_cast<void*>(&own_directory), &here);
    dladdr(reinterpret_cast<void*>(getauxval(AT_PHDR)), &program);
    std::error_code ignored;
    if (here.dli_fbase == program.dli_fbase) return fs::read_symlink("/proc/self/exe", ignored).parent_path();
    return fs::weakly_canonical(here.dli_fname, ignored).parent_path();
}

}  // namespace

const std::string& installation_directory() {
    // Programs and libraries are one or two levels under it.
    static const std::string& directory = *new std::string([] {
        const fs::path parent = own_directory().parent_path();
        std::error_code ignored;
        const auto has_programs = [&](const fs::path& prefix) { return fs::exists(prefix / "bin/jobctl", ignored); };
        return (!has_programs(parent) && has_programs(parent.parent_path()) ? parent.parent_path() : parent).string();
    }());
    return directory;
}

}  // namespace vms
