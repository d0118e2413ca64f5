#include "vmsfortran/link_checks.h"

#include <elf.h>
#include <fmt/core.h>

#include <fstream>

#include "driver/object_symbols.h"
#include "driver/workspace.h"
#include "vmsfortran/meaning/intrinsics.h"
#include "wire/bytes.h"

namespace vms::cc::fortran {
namespace {

/// Each ends in a NUL.
std::string library_symbols() {
    std::ifstream library(library_directory() + "/libvms32.so", std::ios::binary);
    const auto read = [&](std::uint64_t start, std::uint64_t size) {
        std::string bytes(size, '\0');
        library.seekg(static_cast<std::streamoff>(start)).read(bytes.data(), std::ssize(bytes));
        return bytes;
    };
    const auto header = wire::from_bytes<Elf64_Ehdr>(read(0, sizeof(Elf64_Ehdr)));
    for (std::size_t index = 0; index < header.e_shnum; ++index) {
        const auto section =
            wire::from_bytes<Elf64_Shdr>(read(header.e_shoff + index * sizeof(Elf64_Shdr), sizeof(Elf64_Shdr)));
        if (section.sh_type == SHT_STRTAB && (section.sh_flags & SHF_ALLOC) != 0)
            return read(section.sh_offset, section.sh_size);
    }
    return "";
}

/// `CALL SLEEP(4)` or `CALL DELETE(NAME)` means a routine of the program. If that is missing, the C library's must not
/// stand in for it. No shared library can satisfy a hidden symbol.
void keep_from_c_library(SourceFile& file) {
    static const std::string symbols = library_symbols();
    for (const std::string& name : file.plainly_called_routines) {
        if (name.find('$') != std::string::npos || name == "ERRSET" || name == "ERRTST") continue;
        if (symbols.find(external_name(name) + '\0') != std::string::npos)
            file.glue.add_text(fmt::format(R"(__asm__(".hidden {}");)", external_name(name)));
    }
}

/// The linker warns if one file takes a name for Fortran 90's while another defines it.
void watch_later_intrinsics(SourceFile& file) {
    for (const std::string& name : file.later_intrinsics_used) {
        file.glue.add_text(
            fmt::format(R"(__asm__(".weak {0}$intrinsic; .pushsection .rodata; .quad {0}$intrinsic; .popsection");)",
                        external_name(name)));
    }
    for (const std::string& name : file.defined_routines) {
        if (!is_later_intrinsic(name)) continue;
        file.glue.add_text(fmt::format(R"(const char {0}$intrinsic = 0;
__asm__(".pushsection .gnu.warning.{0}$intrinsic; .string \"this calls the {1} of Fortran 90, although the program "
    "has its own; compile it with --vax to call that\"; .popsection");)",
                                       external_name(name), name));
    }
}

}  // namespace

void add_link_checks(SourceFile& file) {
    keep_from_c_library(file);
    watch_later_intrinsics(file);
}

}  // namespace vms::cc::fortran
