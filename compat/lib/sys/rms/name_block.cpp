#include "sys/rms/name_block.h"

#include <algorithm>
#include <cstring>

#include "base/files/output_names.h"
#include "base/text/text.h"
#include "names/file_ids.h"
#include "names/file_names.h"

namespace vms {
namespace {

std::string text_at(CallerPointer address, std::size_t length, Status if_unreadable) try {
    const std::string text = Address(address).read_bytes(length);
    return text.substr(0, text.find('\0'));
} catch (const Failure&) {
    fail(if_unreadable);
}

std::uint32_t flag(bool is_set, std::uint32_t mask) { return is_set ? mask : 0; }

std::uint32_t directory_flags(const std::vector<Pattern>& names) {
    constexpr std::size_t counted_levels = 7;
    const std::size_t subdirectories = std::max<std::size_t>(names.size(), 1) - 1;
    std::uint32_t flags = std::min(subdirectories, counted_levels) << NAM$V_DIR_LVLS |
                          flag(subdirectories > counted_levels, NAM$M_DIR_LVLS_G7);
    for (std::size_t level = 0; level < names.size(); ++level) {
        if (is_wild_directory(names[level]))
            flags |= NAM$M_WILD_DIR | (level <= counted_levels ? NAM$M_WILD_UFD << level : NAM$M_WILD_SFDG7);
    }
    return flags;
}

std::uint32_t name_flags(const ParsedName& parsed) {
    const Expansion& file = parsed.expansion;
    const Disk& disk = parsed.place.disk;
    return directory_flags(file.directory->names) | flag(parsed.is_wild, NAM$M_WILDCARD) |
           flag(has_wildcard(file.name), NAM$M_WILD_NAME) |
           flag(has_wildcard(file.type.value_or("")), NAM$M_WILD_TYPE) |
           flag(file.version == every_version, NAM$M_WILD_VER) | flag(file.given.device, NAM$M_EXP_DEV) |
           flag(file.given.directory, NAM$M_EXP_DIR) | flag(file.given.name, NAM$M_EXP_NAME) |
           flag(file.given.type, NAM$M_EXP_TYPE) | flag(file.given.version, NAM$M_EXP_VER) |
           flag(parsed.is_search_list, NAM$M_SEARCH_LIST) | flag(disk.root != "/", NAM$M_ROOT_DIR) |
           flag(file.device->status.ok() && !disk.concealed_name.empty(), NAM$M_CNCL_DEV);
}

std::string resultant_name_in(const blocks::NAM& nam) { return text_at(nam.nam$l_rsa, nam.nam$b_rsl, RMS$_RLF); }

}  // namespace

NameBlock::NameBlock(const blocks::FAB& fab)
    : address_(fab.fab$l_nam),
      options_(fab.fab$l_fop),
      specification_(text_at(fab.fab$l_fna, fab.fab$b_fns, RMS$_FNA)),
      default_name_(text_at(fab.fab$l_dna, fab.fab$b_dns, RMS$_DNA)) {
    if (exists()) fields_ = read_nam(address_, RMS$_NAM);
}

std::string NameBlock::identification_bytes() const {
    return {fields_.nam$t_dvi, offsetof(blocks::NAM, nam$l_wcc) - offsetof(blocks::NAM, nam$t_dvi)};
}

std::string NameBlock::identification() const {
    const bool has_file_number = (fields_.nam$w_fid[0] | fields_.nam$w_fid[1] | fields_.nam$w_fid[2]) != 0;
    return (options_ & FAB$M_NAM) != 0 && has_file_number ? identification_bytes() : "";
}

Disk NameBlock::resultant_disk() const try {
    const std::string device = or_fail(parse_file_spec(resultant_name_in(fields_))).device;
    return device.empty() ? Disk()
                          : place_of(expand_specification(device + "[000000]", {}, translate_for_open).front()).disk;
} catch (const Failure&) {
    return {};
}

/// A related file gives every field but its version.
Defaults NameBlock::defaults() const {
    constexpr std::size_t longest_chain = 255;
    Defaults all{default_name_};
    const bool has_directory_number =
        (options_ & FAB$M_NAM) != 0 && fields_.nam$w_did[1] != 0 && identification().empty();
    if (const Result<std::string> directory =
            has_directory_number ? path_of_identification(identification_bytes()) : Status{RMS$_DNF};
        directory.ok())
        all.insert(all.begin(), *directory);
    for (CallerPointer next = (options_ & FAB$M_OFP) != 0 ? 0 : fields_.nam$l_rlf; next != 0;) {
        require(all.size() <= longest_chain, RMS$_RLF);
        const blocks::NAM related = read_nam(Address(next), RMS$_RLF);
        const FileSpec parts = or_fail(parse_file_spec(resultant_name_in(related)));
        all.push_back(parts.device + parts.directory + parts.name + parts.type);
        next = related.nam$l_rlf;
    }
    return all;
}

std::optional<FoundFile> NameBlock::related_input() const {
    if ((options_ & FAB$M_OFP) == 0 || fields_.nam$l_rlf == 0) return std::nullopt;
    const blocks::NAM related = read_nam(Address(fields_.nam$l_rlf), RMS$_RLF);
    if (related.nam$b_rsl == 0) return std::nullopt;
    const Expansion file = expand_specification(resultant_name_in(related), {}, translate_for_open).front();
    const Place place = place_of(file);
    FoundFile input{{.path = place.path + as_name(file.file_name())},
                    place.disk,
                    static_cast<std::uint32_t>(file.version.value_or(0))};
    const std::string expanded = text_at(related.nam$l_esa, related.nam$b_esl, RMS$_RLF);
    const std::string top =
        place_of(expand_specification(expanded, {}, translate_for_open, Wildcards::allowed).front()).path;
    if (place.path.starts_with(top)) input.wild_directories = names_in_path(place.path.substr(top.size()));
    return input;
}

std::vector<Expansion> NameBlock::meanings(Wildcards wildcards) const {
    if (const std::optional<FoundFile> input = related_input())
        return {expand_output(specification_, defaults(), translate_for_open, *input, OutputPlace::process_default)};
    return expand_specification(specification_, defaults(), translate_for_open, wildcards);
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

ParsedName NameBlock::expand(const std::vector<Expansion>& meanings) {
    ParsedName parsed = parse_name(meanings, conceals() ? Concealment::kept : Concealment::removed);
    if (!exists()) return parsed;
    fields_.nam$b_rsl = 0;
    fields_.nam$l_fnb = name_flags(parsed);
    std::memset(fields_.nam$w_fid, 0, sizeof fields_.nam$w_fid);
    std::memset(fields_.nam$w_did, 0, sizeof fields_.nam$w_did);
    store(parsed.text(), fields_.nam$l_esa, fields_.nam$b_ess, fields_.nam$b_esl, RMS$_ESS);
    address_.write<blocks::NAM>(fields_);
    return parsed;
}

void NameBlock::set_directory(const std::string& path) {
    const BoundFile directory = identify_file(path);
    Address::of(fields_.nam$t_dvi)
        .write_bytes(remember_file({.path = path, .device = directory.device, .directory_inode = directory.inode}));
    address_.write<blocks::NAM>(fields_);
}

void NameBlock::set_result(const FoundFile& file) {
    if (!exists()) return;
    Address::of(fields_.nam$t_dvi).write_bytes(remember_file(file));
    FoundFile named = file;
    if (named.specification.empty()) named.specification = to_specification(file.path, file.disk);
    store(conceals() ? named.specification : named.unconcealed_specification(), fields_.nam$l_rsa, fields_.nam$b_rss,
          fields_.nam$b_rsl, RMS$_RSS);
    address_.write<blocks::NAM>(fields_);
}

void NameBlock::add_flags(std::uint32_t flags) {
    fields_.nam$l_fnb |= flags;
    if (exists()) address_.write<blocks::NAM>(fields_);
}

void NameBlock::set_context(std::uint32_t context) {
    fields_.nam$l_wcc = context;
    address_.write<blocks::NAM>(fields_);
}

}  // namespace vms
