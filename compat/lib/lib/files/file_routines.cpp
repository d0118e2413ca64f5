// File names and whole files, without control blocks.

#include <libdef.h>
#include <rmsdef.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <map>

#include "base/files/file_search.h"
#include "base/files/files.h"
#include "base/files/output_names.h"
#include "base/files/versions.h"
#include "base/linux/fork_safe_mutex.h"
#include "base/text/text.h"
#include "caller/any_string.h"
#include "generated/routines/lib/files.h"
#include "names/file_ids.h"
#include "names/file_names.h"

namespace vms {
namespace {

struct Search {
    std::string specification;
    std::string last_found;
    std::optional<FileScan> scan;
};

ForkSafeMutex mutex;
auto& searches = *new std::map<std::uint32_t, Search>;
std::uint32_t last_context = 0;

std::string text_or_empty(Address descriptor) { return descriptor ? read_any_string(descriptor) : ""; }

/// A related file gives every field but its version.
std::string without_version(const std::string& specification) {
    const Result<FileSpec> fields =
        is_linux_path(specification) ? Status{RMS$_SYN} : parse_file_spec(trim(specification));
    return fields.ok() ? fields->node + fields->device + fields->directory + fields->name + fields->type
                       : specification;
}

std::vector<FoundFile> matching_files(Address specification, Address defaults, Address related) {
    return or_fail(search_files(read_any_string(specification),
                                {text_or_empty(defaults), without_version(text_or_empty(related))},
                                translate_for_open));
}

/// Each bit of `enable` takes the access that `value` has for it in place of the directory's own.
mode_t with_protection(mode_t mode, std::uint16_t enable, std::uint16_t value) {
    constexpr std::array<mode_t, 3> accesses{S_IROTH, S_IWOTH, S_IXOTH};
    for (unsigned category = 1; category < 4; ++category) {
        for (unsigned access = 0; access < accesses.size(); ++access) {
            const unsigned bit = 1U << (category * 4 + access);
            const mode_t right = accesses.at(access) << (3 - category) * 3;
            if ((enable & bit) != 0) mode = (value & bit) != 0 ? mode & ~right : mode | right;
        }
    }
    // A directory that may be read may be passed through.
    return mode | (mode & (S_IRUSR | S_IRGRP | S_IROTH)) >> 2U;
}

}  // namespace

namespace routines {

Status lib_find_file(Address filespec, Address resultant_filespec, Address context, Address default_filespec,
                     Address related_filespec, Address status_value, Address flags) {
    constexpr std::uint32_t no_wildcards = 1;
    constexpr std::uint32_t sticky_defaults = 2;
    const std::string specification = read_any_string(filespec);
    const auto options = flags.read_or<std::uint32_t>(0);
    status_value.write_if_given<std::uint32_t>(0);
    const std::lock_guard lock(mutex);
    if (context.read<std::uint32_t>() == 0) {
        context.write<std::uint32_t>(++last_context);
        searches[last_context];
    }
    require(searches.contains(context.read<std::uint32_t>()), RMS$_WCC);
    Search& search = searches[context.read<std::uint32_t>()];
    const std::string earlier = (options & sticky_defaults) != 0 ? search.last_found : "";
    const Defaults defaults{text_or_empty(default_filespec),
                            without_version(related_filespec ? text_or_empty(related_filespec) : earlier)};
    const ParsedName parsed = or_fail(parse_name(specification, defaults, translate_for_open));
    require((options & no_wildcards) == 0 || !parsed.is_wild, LIB$_NOWILD);
    copy_to_string(resultant_filespec, parsed.text());
    if (search.specification != specification || !search.scan) {
        search = {specification, search.last_found};
        search.scan.emplace(or_fail(search_files(specification, defaults, translate_for_open, Reach::every_place)));
    }
    const std::optional<FoundFile> file = search.scan->next();
    if (!file) {
        search.scan.reset();
        return RMS$_NMF;
    }
    search.last_found = file->specification;
    return copy_to_string(resultant_filespec, search.last_found) ? RMS$_NORMAL : LIB$_STRTRU;
}

Status lib_find_file_end(Address context) {
    const std::lock_guard lock(mutex);
    searches.erase(context.read<std::uint32_t>());
    context.write<std::uint32_t>(0);
    return RMS$_NORMAL;
}

Status lib_delete_file(Address filespec, Address default_filespec, Address related_filespec, Address success_procedure,
                       Address error_procedure, Address confirm_procedure, std::uintptr_t /*user_argument*/,
                       Address resultant_name, Address /*file_scan_context*/, Address /*flags*/) {
    require(!success_procedure && !error_procedure && !confirm_procedure, SS$_UNSUPPORTED);
    // One file that cannot be deleted does not save the rest.
    Status status;
    for (const FoundFile& file : matching_files(filespec, default_filespec, related_filespec)) {
        if (resultant_name) copy_to_string(resultant_name, file.specification);
        if (const Status deleted = erase_file(file); status.ok()) status = deleted;
    }
    or_fail(status);
    return SS$_NORMAL;
}

Status lib_rename_file(Address old_filespec, Address new_filespec, Address default_filespec, Address related_filespec,
                       Address flags, Address success_procedure, Address error_procedure, Address confirm_procedure,
                       std::uintptr_t /*user_argument*/, Address old_resultant_name, Address new_resultant_name,
                       Address /*file_scan_context*/) {
    require(!success_procedure && !error_procedure && !confirm_procedure, SS$_UNSUPPORTED);
    constexpr std::uint32_t keeps_version = 1;
    const std::string wanted = read_any_string(new_filespec);
    const std::vector<FoundFile> files = matching_files(old_filespec, default_filespec, related_filespec);
    // Oldest first, so that the versions keep their order.
    for (auto file = files.rbegin(); file != files.rend(); ++file) {
        if (old_resultant_name) copy_to_string(old_resultant_name, file->specification);
        const NewFile target = or_fail(name_after_rename(wanted, translate_for_open, *file,
                                                         (flags.read_or<std::uint32_t>(0) & keeps_version) != 0));
        const std::string path = or_fail(rename_file(*file, target.path));
        if (new_resultant_name) copy_to_string(new_resultant_name, to_specification(path, target.disk));
    }
    return SS$_NORMAL;
}

Status lib_create_dir(Address device_directory_spec, Address owner_uic, Address protection_enable,
                      Address protection_value, Address maximum_versions, Address /*relative_volume_number*/,
                      Address /*initial_allocation*/) {
    require(owner_uic.read_or<std::uint32_t>(0) == 0, SS$_UNSUPPORTED);
    const std::optional<std::uint32_t> limit =
        maximum_versions ? std::optional<std::uint32_t>(maximum_versions.read<std::uint16_t>()) : std::nullopt;
    require(limit.value_or(0) <= last_version, LIB$_INVARG);
    const auto enable = protection_enable.read_or<std::uint16_t>(0);
    const auto value = protection_value.read_or<std::uint16_t>(0);
    const std::string path =
        or_fail(name_new_directory(read_any_string(device_directory_spec), translate_for_open)).path;
    if (access(path.c_str(), F_OK) == 0) return SS$_NORMAL;
    or_fail(create_directory(path, std::nullopt, limit));
    struct stat made {};
    const bool is_protected =
        enable == 0 || (stat(path.c_str(), &made) == 0 &&
                        chmod(path.c_str(), with_protection(made.st_mode & ALLPERMS, enable, value)) == 0);
    return is_protected ? SS$_CREATED : file_error_status(errno);
}

Status lib_fid_to_name(Address device_name, Address file_id, Address filespec, Address filespec_length,
                       Address /*directory_id*/, Address acp_status) {
    const Result<std::string> path = path_of_file_id(read_any_string(device_name), file_id.read_bytes(file_id_size));
    acp_status.write_if_given<std::uint32_t>(path.status().value());
    if (!path.ok()) return path.status();
    return copy_to_string(filespec, to_specification(*path), filespec_length) ? SS$_NORMAL : LIB$_STRTRU;
}

}  // namespace routines
}  // namespace vms
