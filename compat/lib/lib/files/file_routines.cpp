// File names and whole files, without control blocks.

#include <libdef.h>
#include <rmsdef.h>
#include <unistd.h>

#include <deque>
#include <map>

#include "base/files/file_search.h"
#include "base/files/files.h"
#include "base/linux/fork_safe_mutex.h"
#include "base/linux/io.h"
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
    std::optional<std::deque<std::string>> found;
};

ForkSafeMutex mutex;
auto& searches = *new std::map<std::uint32_t, Search>;
std::uint32_t last_context = 0;

std::string text_or_empty(Address descriptor) { return descriptor ? read_any_string(descriptor) : ""; }

/// The files' identities, since deleting or renaming one can change another's name.
std::vector<BoundFile> matching_files(Address specification, Address defaults, Address related) {
    std::vector<BoundFile> files;
    for (const std::string& path : or_fail(search_files(
             read_any_string(specification), {text_or_empty(defaults), text_or_empty(related)}, translate_for_open))) {
        files.push_back(identify_file(path));
    }
    return files;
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
    const std::string earlier =
        (options & sticky_defaults) != 0 ? search.last_found.substr(0, search.last_found.rfind(';')) : "";
    const Defaults defaults{text_or_empty(default_filespec),
                            related_filespec ? text_or_empty(related_filespec) : earlier};
    const std::string expanded = or_fail(parse_name(specification, defaults, translate_for_open)).text();
    const bool is_wild = has_wildcard(expanded) || expanded.find("...") != std::string::npos;
    require((options & no_wildcards) == 0 || !is_wild, LIB$_NOWILD);
    copy_to_string(resultant_filespec, expanded);
    if (search.specification != specification || !search.found) {
        search = {specification, search.last_found};
        const std::vector<std::string> paths = or_fail(search_files(specification, defaults, translate_for_open));
        search.found.emplace();
        // Named now, since the program may delete each file before it asks for the next.
        for (std::string& name : to_specifications(paths)) search.found->push_back(std::move(name));
    }
    if (search.found->empty()) {
        search.found.reset();
        return RMS$_NMF;
    }
    search.last_found = std::move(search.found->front());
    search.found->pop_front();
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
    for (const BoundFile& file : matching_files(filespec, default_filespec, related_filespec)) {
        if (resultant_name) copy_to_string(resultant_name, to_specification(or_fail(locate_file(file))));
        or_fail(delete_file(file));
    }
    return SS$_NORMAL;
}

Status lib_rename_file(Address old_filespec, Address new_filespec, Address default_filespec, Address related_filespec,
                       Address /*flags*/, Address success_procedure, Address error_procedure, Address confirm_procedure,
                       std::uintptr_t /*user_argument*/, Address old_resultant_name, Address new_resultant_name,
                       Address /*file_scan_context*/) {
    require(!success_procedure && !error_procedure && !confirm_procedure, SS$_UNSUPPORTED);
    std::string wanted = read_any_string(new_filespec);
    if (!is_linux_path(wanted)) {
        // A field that is `*` is the old file's, as one that is left out is.
        const FileSpec fields = or_fail(parse_file_spec(trim(wanted)));
        const auto unless_star = [](const std::string& field) {
            return field.size() <= 2 && field.ends_with('*') ? "" : field;
        };
        wanted = fields.device + fields.directory + unless_star(fields.name) + unless_star(fields.type) +
                 unless_star(fields.version);
    }
    const std::vector<BoundFile> files = matching_files(old_filespec, default_filespec, related_filespec);
    // Oldest first, so that the versions keep their order.
    for (auto file = files.rbegin(); file != files.rend(); ++file) {
        const std::string path = or_fail(locate_file(*file));
        const std::string target =
            or_fail(path_for_new_file(wanted, path.substr(0, path.rfind(';')), translate_for_open));
        if (old_resultant_name) copy_to_string(old_resultant_name, to_specification(path));
        or_fail(rename_file(path, target));
        if (new_resultant_name) copy_to_string(new_resultant_name, to_specification(target));
    }
    return SS$_NORMAL;
}

Status lib_create_dir(Address device_directory_spec, Address owner_uic, Address protection_enable,
                      Address /*protection_value*/, Address /*maximum_versions*/, Address /*relative_volume_number*/,
                      Address /*initial_allocation*/) {
    require(owner_uic.read_or<std::uint32_t>(0) == 0 && protection_enable.read_or<std::uint16_t>(0) == 0,
            SS$_UNSUPPORTED);
    const std::string path =
        or_fail(path_for_new_directory(read_any_string(device_directory_spec), translate_for_open));
    if (access(path.c_str(), F_OK) == 0) return SS$_NORMAL;
    return make_directories(path, 0777) ? SS$_CREATED : file_error_status(errno);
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
