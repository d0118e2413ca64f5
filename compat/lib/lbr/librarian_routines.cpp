// Reading text libraries, as a symbiont does for its setup modules. A library is a directory, and a module a file.

#include <descrip.h>
#include <lbrdef.h>
#include <lbrmsgdef.h>
#include <rmsdef.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>
#include <memory>

#include "base/files/file_spec.h"
#include "base/files/files.h"
#include "base/linux/fork_safe_mutex.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "caller/any_string.h"
#include "caller/layouts.h"
#include "caller/strings.h"
#include "generated/routines/lbr.h"
#include "lbr/modules.h"
#include "names/logical_names.h"

namespace vms::routines {
namespace {

struct Library {
    std::string path;  ///< Empty until it is open.
    bool locates = false;
    std::vector<std::string> keys;  ///< Those that have been looked up. A module's address is its place here, from 1.
    std::optional<std::vector<std::string>> records;
    std::size_t next_record = 0;
    std::shared_ptr<void> lent_record;
};

ForkSafeMutex mutex;
auto& libraries = *new std::map<std::uint32_t, Library>;

Library& library_at(Address index) {
    const auto found = libraries.find(index.read<std::uint32_t>());
    require(found != libraries.end(), LBR$_ILLCTL);
    return found->second;
}

Library& open_library_at(Address index) {
    Library& library = library_at(index);
    require(!library.path.empty(), LBR$_LIBNOTOPN);
    return library;
}

/// A module that holds a NUL has no lines, and comes in pieces.
std::vector<std::string> records_of(const std::string& contents) {
    constexpr std::size_t piece = 128;
    const std::string text = clean_text(contents);
    std::vector<std::string> records;
    if (text.find('\0') != std::string::npos) {
        for (std::size_t at = 0; at < contents.size(); at += piece) records.push_back(contents.substr(at, piece));
        return records;
    }
    records = split(text, '\n');
    if (!records.empty() && records.back().empty()) records.pop_back();
    return records;
}

void select_module(Library& library, const std::string& key) try {
    library.records.reset();
    library.next_record = 0;
    library.records = records_of(symbiont::read_module(library.path, key));
} catch (const Failure&) {
    fail(LBR$_KEYNOTFND);
}

Status set_mode(Address index, bool locates) {
    const std::lock_guard lock(mutex);
    open_library_at(index).locates = locates;
    return LBR$_NORMAL;
}

}  // namespace

Status lbr_ini_control(Address library_index, Address func, Address type, Address /*namblk*/) {
    require(func.read<std::uint32_t>() == LBR$C_READ, LBR$_ILLFUNC);
    const auto kind = type.read_or<std::uint32_t>(LBR$C_TYP_UNK);
    require(kind == LBR$C_TYP_UNK || kind == LBR$C_TYP_TXT, LBR$_ILLTYP);
    const std::lock_guard lock(mutex);
    std::uint32_t index = 1;
    while (libraries.contains(index)) ++index;
    require(index <= LBR$C_MAXCTL, LBR$_TOOMNYLIB);
    library_index.write<std::uint32_t>(index);
    libraries.try_emplace(index);
    return LBR$_NORMAL;
}

Status lbr_open(Address library_index, Address fns, Address /*create_options*/, Address dns, Address /*rlfna*/,
                Address rns, Address rnslen) {
    require(static_cast<bool>(fns), LBR$_NOFILNAM);
    const std::string path =
        or_fail(find_file(trim(read_string(fns)), dns ? read_string(dns) : "", translate_for_files));
    std::error_code ignored;
    require(std::filesystem::is_directory(path, ignored), LBR$_ILLFMT);
    const std::lock_guard lock(mutex);
    Library& library = library_at(library_index);
    require(library.path.empty(), LBR$_LIBOPN);
    const std::string name = to_specification(path);
    if (rns) copy_to_string(rns, name);
    rnslen.write_if_given<std::uint32_t>(name.size());
    library.path = path;
    return LBR$_NORMAL;
}

Status lbr_close(Address library_index) {
    const std::lock_guard lock(mutex);
    const bool was_open = !library_at(library_index).path.empty();
    libraries.erase(library_index.read<std::uint32_t>());
    return was_open ? LBR$_NORMAL : LBR$_LIBNOTOPN;
}

Status lbr_lookup_key(Address library_index, Address key_name, Address txtrfa) {
    const std::lock_guard lock(mutex);
    Library& library = open_library_at(library_index);
    const std::string key = to_upper(trim(read_string(key_name)));
    select_module(library, key);
    const std::uint32_t place = std::ranges::find(library.keys, key) - library.keys.begin();
    if (place == library.keys.size()) library.keys.push_back(key);
    if (txtrfa) txtrfa.write<std::array<std::uint16_t, 3>>({static_cast<std::uint16_t>(place + 1)});
    return SS$_NORMAL;
}

Status lbr_find(Address library_index, Address txtrfa) {
    const std::lock_guard lock(mutex);
    Library& library = open_library_at(library_index);
    const auto place = txtrfa.read<std::uint32_t>();
    require(place >= 1 && place <= library.keys.size(), LBR$_INVRFA);
    select_module(library, library.keys[place - 1]);
    return SS$_NORMAL;
}

Status lbr_get_record(Address library_index, Address inbufdes, Address outbufdes) {
    const std::lock_guard lock(mutex);
    Library& library = open_library_at(library_index);
    if (!library.records) return LBR$_LKPNOTDON;
    if (library.next_record == library.records->size()) return RMS$_EOF;
    const std::string& record = (*library.records)[library.next_record++];
    Descriptor place{UINT16_MAX};
    if (inbufdes && !library.locates) {
        if (read_descriptor(inbufdes).string_class == DSC$K_CLASS_D) copy_to_string(inbufdes, record);
        place = read_descriptor(inbufdes);
    } else {
        place.pointer = allocate_for_caller(record.size() + 1);
        library.lent_record = {nullptr, [block = place.pointer](void* /*none*/) { free_for_caller(block); }};
    }
    const std::string_view part = std::string_view(record).substr(0, place.length);
    place.pointer.write_bytes(part);
    if (outbufdes) {
        Descriptor result = read_descriptor(outbufdes);
        result.length = static_cast<std::uint16_t>(part.size());
        result.pointer = place.pointer;
        write_descriptor(outbufdes, result);
    }
    return part.size() == record.size() ? SS$_NORMAL : LBR$_RECTRUNC;
}

Status lbr_set_locate(Address library_index) { return set_mode(library_index, true); }
Status lbr_set_move(Address library_index) { return set_mode(library_index, false); }

}  // namespace vms::routines
