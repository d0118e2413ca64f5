#include "driver/object_symbols.h"

#include <elf.h>

#include <cctype>
#include <cstring>

#include "base/text/text.h"
#include "driver/error.h"
#include "wire/bytes.h"

namespace vms::cc {
namespace {

template <typename T>
T read_at(const std::string& object, std::size_t offset) {
    if (offset + sizeof(T) > object.size()) throw Error("an object is damaged");
    T value;
    std::memcpy(&value, object.data() + offset, sizeof value);
    return value;
}

template <typename T>
void write_at(std::string& object, std::size_t offset, const T& value) {
    std::memcpy(object.data() + offset, &value, sizeof value);
}

/// GCC's own helpers, such as `__muldc3`, take numbers only.
bool belongs_to_compiler(std::string_view name) {
    return name == "_GLOBAL_OFFSET_TABLE_" || (name.starts_with("__") && std::isdigit(name.back()) != 0);
}

}  // namespace

std::string external_name(std::string_view name) {
    return std::string(name.find('$') == std::string_view::npos ? external_prefix : "") + to_lower(name);
}

std::string with_vms_externals(std::string object) {
    return with_renamed_externals(std::move(object), [](const External& each) {
        return belongs_to_compiler(each.name) ? each.name : external_name(each.name);
    });
}

bool is_object(std::string_view contents) {
    const auto file = wire::from_bytes<Elf64_Ehdr>(contents);
    return contents.starts_with(ELFMAG) && file.e_ident[EI_CLASS] == ELFCLASS64 && file.e_type == ET_REL;
}

std::string with_renamed_externals(std::string object, const std::function<std::string(const External&)>& rename) {
    const auto file = read_at<Elf64_Ehdr>(object, 0);
    for (std::size_t index = 0; index < file.e_shnum; ++index) {
        const auto symbols = read_at<Elf64_Shdr>(object, file.e_shoff + index * sizeof(Elf64_Shdr));
        if (symbols.sh_type != SHT_SYMTAB) continue;
        const std::size_t names_header_at = file.e_shoff + symbols.sh_link * sizeof(Elf64_Shdr);
        auto names_header = read_at<Elf64_Shdr>(object, names_header_at);
        std::string names = object.substr(names_header.sh_offset, names_header.sh_size);
        for (std::size_t at = symbols.sh_offset; at < symbols.sh_offset + symbols.sh_size; at += sizeof(Elf64_Sym)) {
            auto symbol = read_at<Elf64_Sym>(object, at);
            if (ELF64_ST_BIND(symbol.st_info) == STB_LOCAL) continue;
            if (symbol.st_name >= names.size()) throw Error("an object is damaged");
            const std::string renamed =
                rename({names.c_str() + symbol.st_name, symbol.st_shndx == SHN_COMMON,
                        symbol.st_shndx != SHN_UNDEF && ELF64_ST_TYPE(symbol.st_info) == STT_FUNC});
            symbol.st_name = names.size();
            names.append(renamed) += '\0';
            write_at(object, at, symbol);
        }
        names_header.sh_offset = object.size();
        names_header.sh_size = names.size();
        write_at(object, names_header_at, names_header);
        object += names;
    }
    return object;
}

}  // namespace vms::cc
