#include "sys/rms/control_blocks.h"

#include <cstring>

#include "base/text/text.h"
#include "names/file_ids.h"
#include "names/file_names.h"

namespace vms {
namespace {

/// A block's length is not that of the native model's structure, but says only that all of it is there.
template <typename Block>
Block read_block(Address at, std::uint8_t identifier, std::uint8_t length, Status if_wrong) {
    try {
        require(at.read<std::uint8_t>() == identifier, if_wrong);
        at.check_writable(sizeof(Block));
    } catch (const Failure&) {
        fail(if_wrong);
    }
    require((at + 1).read<std::uint8_t>() >= length, RMS$_BLN);
    return at.read<Block>();
}

template <typename Block>
Status complete(Address at, Block block, unsigned Block::*status_field, unsigned Block::*detail_field,
                Address error_routine, Address success_routine, const std::function<Status(Block&)>& work) {
    Status status;
    block.*detail_field = 0;
    try {
        status = work(block);
    } catch (const DetailedFailure& failure) {
        status = failure.status;
        block.*detail_field = failure.detail;
    } catch (const Failure& failure) {
        status = failure.status;
    }
    block.*status_field = status.value();
    at.write<Block>(block);
    if (const Address routine = status.ok() ? success_routine : error_routine) queue_ast(routine, at.value());
    return status;
}

std::string text_at(CallerPointer address, std::size_t length, Status if_unreadable) try {
    const std::string text = Address(address).read_bytes(length);
    return text.substr(0, text.find('\0'));
} catch (const Failure&) {
    fail(if_unreadable);
}

std::uint32_t name_flags(const std::string& given, const FileSpec& full) {
    const Result<FileSpec> own = is_linux_path(given) ? full : parse_file_spec(given);
    const auto flag = [](bool is_set, std::uint32_t mask) { return is_set ? mask : 0; };
    const bool has_wild_directory = has_wildcard(full.directory) || full.directory.find("...") != std::string::npos;
    const std::uint32_t wild =
        flag(has_wild_directory, NAM$M_WILD_DIR) | flag(has_wildcard(full.name), NAM$M_WILD_NAME) |
        flag(has_wildcard(full.type), NAM$M_WILD_TYPE) | flag(has_wildcard(full.version), NAM$M_WILD_VER);
    const FileSpec written = own.ok() ? *own : FileSpec();
    return wild | flag(wild != 0, NAM$M_WILDCARD) | flag(!written.device.empty(), NAM$M_EXP_DEV) |
           flag(!written.directory.empty(), NAM$M_EXP_DIR) | flag(!written.name.empty(), NAM$M_EXP_NAME) |
           flag(!written.type.empty(), NAM$M_EXP_TYPE) | flag(!written.version.empty(), NAM$M_EXP_VER);
}

}  // namespace

blocks::FAB read_fab(Address fab) { return read_block<blocks::FAB>(fab, FAB$C_BID, FAB$C_BLN, RMS$_FAB); }

Status with_fab(Address fab, Address error_routine, Address success_routine,
                const std::function<Status(blocks::FAB&)>& work) {
    return complete(fab, read_fab(fab), &blocks::FAB::fab$l_sts, &blocks::FAB::fab$l_stv, error_routine,
                    success_routine, work);
}

Status with_rab(Address rab, Address error_routine, Address success_routine,
                const std::function<Status(blocks::RAB&)>& work) {
    return complete(rab, read_block<blocks::RAB>(rab, RAB$C_BID, RAB$C_BLN, RMS$_RAB), &blocks::RAB::rab$l_sts,
                    &blocks::RAB::rab$l_stv, error_routine, success_routine, work);
}

NameBlock::NameBlock(const blocks::FAB& fab)
    : address_(fab.fab$l_nam),
      options_(fab.fab$l_fop),
      specification_(text_at(fab.fab$l_fna, fab.fab$b_fns, RMS$_FNA)),
      defaults_{text_at(fab.fab$l_dna, fab.fab$b_dns, RMS$_DNA)} {
    if (!exists()) return;
    fields_ = read_block<blocks::NAM>(address_, NAM$C_BID, NAM$C_BLN, RMS$_NAM);
    if (fields_.nam$l_rlf == 0) return;
    const auto related = read_block<blocks::NAM>(Address(fields_.nam$l_rlf), NAM$C_BID, NAM$C_BLN, RMS$_RLF);
    const FileSpec parts = or_fail(parse_file_spec(text_at(related.nam$l_rsa, related.nam$b_rsl, RMS$_RLF)));
    defaults_.push_back(((options_ & FAB$M_OFP) != 0 ? "" : parts.device + parts.directory) + parts.name + parts.type);
}

std::string NameBlock::identification() const {
    const std::string bytes(fields_.nam$t_dvi, offsetof(blocks::NAM, nam$l_wcc) - offsetof(blocks::NAM, nam$t_dvi));
    const bool has_file_number = (fields_.nam$w_fid[0] | fields_.nam$w_fid[1] | fields_.nam$w_fid[2]) != 0;
    return (options_ & FAB$M_NAM) != 0 && has_file_number ? bytes : "";
}

void NameBlock::store(const std::string& text, CallerPointer buffer, std::uint8_t size, std::uint8_t& length,
                      Status if_short) {
    if (buffer == 0 || size == 0) return;
    require(text.size() <= size, if_short);
    Address(buffer).write_bytes(text);
    length = static_cast<std::uint8_t>(text.size());
    const FileSpec parts = or_fail(parse_file_spec(text));
    const auto point_to = [&](const std::string& part, CallerPointer& start, std::uint8_t& part_length) {
        start = std::exchange(buffer, buffer + part.size());
        part_length = static_cast<std::uint8_t>(part.size());
    };
    point_to(parts.node, fields_.nam$l_node, fields_.nam$b_node);
    point_to(parts.device, fields_.nam$l_dev, fields_.nam$b_dev);
    point_to(parts.directory, fields_.nam$l_dir, fields_.nam$b_dir);
    point_to(parts.name, fields_.nam$l_name, fields_.nam$b_name);
    point_to(parts.type, fields_.nam$l_type, fields_.nam$b_type);
    point_to(parts.version, fields_.nam$l_ver, fields_.nam$b_ver);
}

ParsedName NameBlock::expand() {
    ParsedName parsed = or_fail(parse_name(specification_, defaults_, translate_for_open));
    if (!exists()) return parsed;
    fields_.nam$b_rsl = 0;
    fields_.nam$l_fnb = name_flags(specification_, parsed.fields);
    std::memset(fields_.nam$w_fid, 0, sizeof fields_.nam$w_fid);
    store(parsed.text(), fields_.nam$l_esa, fields_.nam$b_ess, fields_.nam$b_esl, RMS$_ESS);
    address_.write<blocks::NAM>(fields_);
    return parsed;
}

void NameBlock::set_result(const BoundFile& file) {
    if (!exists()) return;
    const std::string identification = remember_file(file);
    Address::of(fields_.nam$t_dvi).write_bytes(identification);
    store(to_specification(file.path), fields_.nam$l_rsa, fields_.nam$b_rss, fields_.nam$b_rsl, RMS$_RSS);
    address_.write<blocks::NAM>(fields_);
}

void NameBlock::set_context(std::uint32_t context) {
    fields_.nam$l_wcc = context;
    address_.write<blocks::NAM>(fields_);
}

}  // namespace vms
