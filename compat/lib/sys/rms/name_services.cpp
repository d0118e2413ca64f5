// The services that take a file specification without a control block.

#include <fscndef.h>
#include <psldef.h>
#include <rmsdef.h>

#include <array>

#include "base/files/file_search.h"
#include "base/text/text.h"
#include "caller/layouts.h"
#include "caller/strings.h"
#include "generated/routines/sys/rms.h"
#include "names/default_directory.h"
#include "names/file_names.h"

namespace vms::routines {
namespace {

/// The longest start of `text` that could be a specification.
FileSpec scan_specification(std::string_view text) {
    std::size_t end = 0;
    while (end < text.size() && (is_name_character(text[end]) ||
                                 std::string_view("-*%.;:[]<>^").find(text[end]) != std::string_view::npos)) {
        end += text[end] == '^' ? 2 : 1;
    }
    for (text = text.substr(0, end); true; text.remove_suffix(1)) {
        if (const Result<FileSpec> fields = parse_file_spec(text); fields.ok()) return *fields;
    }
}

}  // namespace

Status sys_setddir(Address new_dir_addr, Address length_addr, Address cur_dir_addr) {
    const std::string old = cur_dir_addr ? ProcessDefault::current(translate_for_open).directory : "";
    if (new_dir_addr) set_default(default_after(read_string(new_dir_addr), translate_for_open), PSL$C_EXEC);
    if (cur_dir_addr) write_string(cur_dir_addr, old, length_addr);
    return RMS$_NORMAL;
}

Status sys_filescan(Address srcstr, Address valuelst, Address fldflags, Address /*auxout*/, Address /*retlen*/) {
    const Descriptor source = read_descriptor(srcstr);
    const FileSpec fields = scan_specification(source.pointer.read_bytes(source.length));
    const std::size_t root_size = fields.directory.find("][") + 1;
    // In the order of their item codes, from FSCN$_NODE on, and of their flag bits.
    const std::array sizes{
        fields.node.size(), fields.device.size(), root_size, fields.directory.size() - root_size, fields.name.size(),
        fields.type.size(), fields.version.size()};
    std::array<std::size_t, sizes.size() + 1> starts{};
    std::uint32_t present = 0;
    for (std::size_t index = 0; index < sizes.size(); ++index) {
        starts[index + 1] = starts[index] + sizes[index];
        present |= sizes[index] != 0 ? 1U << index : 0;
    }
    fldflags.write_if_given<std::uint32_t>(present);
    for (Address item = valuelst; item && (item + 2).read<std::uint16_t>() != 0;
         item = item + 2 * caller_pointer_size()) {
        const auto code = (item + 2).read<std::uint16_t>();
        require(code <= FSCN$_VERSION, SS$_BADPARAM);
        const std::size_t size = code == FSCN$_FILESPEC ? starts.back() : sizes[code - FSCN$_NODE];
        item.write<std::uint16_t>(size);
        write_pointer(
            item + caller_pointer_size(),
            size == 0 ? Address() : source.pointer + (code == FSCN$_FILESPEC ? 0 : starts[code - FSCN$_NODE]));
    }
    return SS$_NORMAL;
}

}  // namespace vms::routines
