#include "sys/queues/job_request_reader.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <algorithm>

#include "base/files/file_spec.h"
#include "base/instance/instance.h"
#include "base/instance/queue_names.h"
#include "base/text/text.h"
#include "names/file_ids.h"
#include "names/logical_names.h"
#include "wire/bytes.h"
#include "wire/sjc_table.h"

namespace vms {
namespace {

using wire::SjcType;

/// Fortran pads with blanks, and C programs count the NUL.
std::string without_padding(std::string text) {
    text.erase(text.find_last_not_of(std::string_view(" \0", 2)) + 1);
    return text;
}

std::string directory_of(const std::string& path) { return path.substr(0, path.find_last_of('/') + 1); }

bool may_delete(const std::string& path) {
    const std::string directory = directory_of(path);
    struct stat folder {};
    struct stat file {};
    if (faccessat(AT_FDCWD, directory.c_str(), W_OK | X_OK, AT_EACCESS) != 0 || stat(directory.c_str(), &folder) != 0 ||
        lstat(path.c_str(), &file) != 0) {
        return false;
    }
    const uid_t user = geteuid();
    return (folder.st_mode & S_ISVTX) == 0 || user == 0 || user == file.st_uid || user == folder.st_uid;
}

/// Empty for a log that is left to the job: one in its user's login directory, or in one that may yet be made.
std::string log_path(const std::string& spec) {
    const Result<FileSpec> fields = parse_file_spec(spec);
    const bool is_bare_name = !is_linux_path(spec) && fields.ok() && fields->directory.empty() &&
                              (fields->device.empty() || equal_ignoring_case(fields->device, "SYS$LOGIN:"));
    if (is_bare_name && translate_logical_name(spec).empty()) return {};
    const Result<std::string> path = path_for_new_file(as_place(spec), "SYS$LOGIN:.LOG", translate_for_files);
    return path.ok() ? *path : "";
}

/// A newer version can take the file's name while it is being bound.
void attach_file(wire::JobRequest& request, const BoundFile& found) {
    Result<BoundFile> bound = bind_file(found.path);
    for (int tries = 0; bound.status() == RMS$_FNF || (bound.ok() && bound->inode != found.inode); ++tries) {
        constexpr int most_tries = 10;
        require(tries < most_tries, RMS$_FNF);
        bound = bind_file(or_fail(locate_file(found)));
    }
    request.file = {or_fail(std::move(bound))};
}

std::string resolve_text(wire::JobRequest& request, std::uint16_t code, std::string value) {
    switch (code) {
        case SJC$_JOB_NAME:
        case SJC$_DEVICE_NAME: return without_padding(std::move(value));
        case SJC$_LOG_SPECIFICATION:
            value = without_padding(std::move(value));
            if (!value.empty()) request.path = log_path(value);
            return value;
        case SJC$_QUEUE_DIRECTORY:
            value = without_padding(std::move(value));
            request.path = directory_of(or_fail(path_for_new_file(is_linux_path(value) ? value + "/queues.db" : value,
                                                                  "QUEUES.DB", translate_for_files)));
            return value;
        default: return value;
    }
}

std::string read_input(wire::JobRequest& request, const wire::SjcItem& spec, const Item& item) {
    std::string value = item.buffer.read_bytes(item.length);
    if (spec.is_name()) return resolve_queue_name(value, translate_logical_name);
    switch (spec.type) {
        case SjcType::text: return resolve_text(request, item.code, std::move(value));
        case SjcType::word_of_text: return to_upper(without_padding(std::move(value)));
        case SjcType::time: {
            const auto time = wire::from_bytes<SystemTime>(value);
            if (value.size() != sizeof time || time.ticks <= 0) return value;
            // A zone east of Greenwich must not turn the first hours of 1858 into a delta.
            return std::string(wire::bytes_of(std::max(to_instant(time), Instant{1})));
        }
        case SjcType::file_specification:
            attach_file(request, or_fail(look_up_file(without_padding(std::move(value)), {}, translate_for_files,
                                                      Naming::unneeded)));
            return {};
        case SjcType::file_identification:
            if (value.size() == spec.most) attach_file(request, identify_file(or_fail(path_of_identification(value))));
            return value;
        default: return value;
    }
}

}  // namespace

wire::JobRequest read_job_request(std::uint16_t function, const std::vector<Item>& items) {
    require(function >= SJC$K_MIN_FUNC && function <= SJC$K_MAX_FUNC, SS$_BADPARAM);
    wire::JobRequest request{.function = function};
    request.items.reserve(items.size());
    for (const Item& item : items) {
        require(item.code <= SJC$K_MAX_ITEM, SS$_BADPARAM);
        const wire::SjcItem* spec = wire::find_sjc_item(item.code);
        std::string& value = request.items.emplace_back(wire::JobItem{item.code}).value;
        if (spec == nullptr || spec->type == SjcType::flag || !spec->is_valid_for(function)) continue;
        if (spec->is_output()) {
            item.check_writable();
            value = wire::bytes_of(item.length);
        } else {
            value = read_input(request, *spec, item);
        }
    }
    if (request.file && std::ranges::count(items, SJC$_DELETE_FILE, &Item::code) != 0) {
        request.may_delete_file = may_delete(request.file->path);
    }
    if (function == SJC$_CREATE_JOB || function == SJC$_ENTER_FILE) request.home = login_directory();
    return request;
}

}  // namespace vms
