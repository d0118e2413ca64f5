// The FAB and the RAB as the trace shows them.

#include <fmt/core.h>

#include "generated/rms_blocks.h"
#include "trace/values.h"

namespace vms::trace {
namespace {

/// Empty if the field is zero.
std::string field(std::string_view name, std::string_view meaning, std::uint32_t value) {
    return value == 0 ? "" : fmt::format(" {}={}", name, named(meaning, value).value_or(std::to_string(value)));
}

std::string text_field(std::string_view name, CallerPointer text, std::size_t size) {
    const Address address(text);
    if (size == 0) return "";
    return fmt::format(" {}={}", name, read_safely(address, [&] { return in_quotes(address.read_bytes(size)); }));
}

std::string in_braces(const std::string& fields) { return fields.empty() ? "" : '{' + fields.substr(1) + '}'; }

/// The result of a search or an open, else what the name was expanded to.
std::string found_name(CallerPointer name_block) {
    if (name_block == 0) return "";
    const auto nam = Address(name_block).read<blocks::NAM>();
    if (nam.nam$b_bid != NAM$C_BID) return "";
    return nam.nam$b_rsl != 0 ? text_field("rsa", nam.nam$l_rsa, nam.nam$b_rsl)
                              : text_field("esa", nam.nam$l_esa, nam.nam$b_esl);
}

}  // namespace

std::string fab_text(Address fab, bool has_returned) {
    const auto block = fab.read<blocks::FAB>();
    const std::string identifier = field("ifi", "", block.fab$w_ifi);
    if (has_returned) return in_braces(identifier + found_name(block.fab$l_nam) + field("stv", "", block.fab$l_stv));
    // A program may have reused the buffers of an open file's names.
    if (block.fab$w_ifi != 0) return in_braces(identifier + field("fop", "file_options", block.fab$l_fop));
    return in_braces(text_field("fna", block.fab$l_fna, block.fab$b_fns) +
                     text_field("dna", block.fab$l_dna, block.fab$b_dns) +
                     field("fac", "file_access", block.fab$b_fac) + field("shr", "file_sharing", block.fab$b_shr) +
                     field("fop", "file_options", block.fab$l_fop) + field("rfm", "record_format", block.fab$b_rfm) +
                     field("mrs", "", block.fab$w_mrs));
}

std::string rab_text(Address rab, bool has_returned, bool shows_record) {
    const auto block = rab.read<blocks::RAB>();
    return in_braces(field("isi", "", block.rab$w_isi) +
                     (has_returned ? field("stv", "", block.rab$l_stv)
                                   : field("rac", "record_access", block.rab$b_rac) +
                                         field("rop", "record_options", block.rab$l_rop)) +
                     (shows_record ? text_field("rbf", block.rab$l_rbf, block.rab$w_rsz) : ""));
}

}  // namespace vms::trace
