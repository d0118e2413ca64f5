#include "dcl/files/file_list.h"

#include <fcntl.h>
#include <lnmdef.h>
#include <rmsdef.h>

#include <algorithm>

#include "base/files/file_search.h"
#include "base/text/text.h"
#include "common/logical_names.h"
#include "dcl/language/times.h"
#include "dcl/system/identifiers.h"

namespace vms::dcl {
namespace {

std::optional<SystemTime> time_of(const Command& command, std::string_view qualifier) {
    if (!command.has(qualifier)) return std::nullopt;
    return parse_date_time(command.value(qualifier).value_or("TODAY"));
}

bool fits(const FileSpec& pattern, const FileSpec& file) {
    const auto field_fits = [&](std::string FileSpec::*field) {
        return (pattern.*field).empty() || matches_wildcard(pattern.*field, file.*field);
    };
    return field_fits(&FileSpec::name) && field_fits(&FileSpec::type) &&
           (pattern.version == ";" || field_fits(&FileSpec::version));
}

/// The fields that the rest of a list takes from one specification, which may be a logical name.
Result<FileSpec> lasting_fields_of(std::string text) {
    for (int depth = 0; depth < LNM$C_MAXDEPTH && is_name(text); ++depth) {
        const std::vector<std::string> values = translate(text);
        if (values.empty()) break;
        if (values.size() > 1 || is_linux_path(values.front())) return parse_file_spec(text.append(":"));
        text = values.front();
    }
    return is_linux_path(text) ? Status{RMS$_SYN} : parse_file_spec(text);
}

}  // namespace

std::optional<FileFacts> FileFacts::of(const std::string& path) {
    struct statx facts {};
    if (statx(AT_FDCWD, path.c_str(), 0, STATX_BASIC_STATS | STATX_BTIME, &facts) != 0) return std::nullopt;
    const auto local = [](const statx_timestamp& time) {
        return to_local(Instant::from_timespec({time.tv_sec, time.tv_nsec}));
    };
    const SystemTime modified = local(facts.stx_mtime);
    // A file that was restored with its dates is no younger than its contents.
    const SystemTime created =
        (facts.stx_mask & STATX_BTIME) != 0 ? std::min(local(facts.stx_btime), modified) : modified;
    return FileFacts{facts.stx_mode, facts.stx_uid, facts.stx_size, facts.stx_blocks, created, modified};
}

std::uint16_t FileFacts::protection() const {
    const auto denied = [&](unsigned shift) {
        const mode_t bits = mode >> shift;
        return ((bits & S_IROTH) != 0 ? 0 : 0b0001) | ((bits & S_IWOTH) != 0 ? 0 : 0b1010) |
               ((bits & S_IXOTH) != 0 ? 0 : 0b0100);
    };
    return denied(6) << 4 | denied(3) << 8 | denied(0) << 12;
}

std::uint64_t FileFacts::blocks() const { return (size + S_BLKSIZE - 1) / S_BLKSIZE; }

std::vector<QualifierSpec> with_selection(std::vector<QualifierSpec> qualifiers) {
    constexpr Support full = Support::full;
    qualifiers.insert(
        qualifiers.end(),
        {{"BEFORE", Takes::optional_value, false, full, "Only files made before this time; by default, today."},
         {"SINCE", Takes::optional_value, false, full, "Only files made from this time on; by default, today."},
         {"CREATED", Takes::nothing, false, full, "/BEFORE and /SINCE go by creation."},
         {"MODIFIED", Takes::nothing, false, full, "/BEFORE and /SINCE go by the last change."},
         {"BY_OWNER", Takes::optional_value, false, full, "Only this user's files; by default, yours."},
         {"EXCLUDE", Takes::list, true, full, "Not files whose names fit these."},
         {"BACKUP", Takes::nothing, true, Support::absent},
         {"EXPIRED", Takes::nothing, true, Support::absent}});
    return qualifiers;
}

FileSelection::FileSelection(const Command& command)
    : before_(time_of(command, "BEFORE")),
      since_(time_of(command, "SINCE")),
      by_modification_(command.has("MODIFIED")) {
    command.forbid_together("CREATED", "MODIFIED");
    if (const std::optional<std::string> owner = command.value("BY_OWNER")) {
        owner_ = parse_uic(*owner);
        if (!owner_) refuse(CLI$_INVUIC, *owner);
    } else if (command.has("BY_OWNER")) {
        owner_ = uic_of(geteuid());
    }
    if (!command.has("EXCLUDE")) return;
    for (const std::string& text : command.find("EXCLUDE")->values) {
        const Result<FileSpec> pattern = parse_file_spec(text);
        if (!pattern.ok()) refuse(pattern.status(), text);
        if (is_linux_path(text) || !pattern->device.empty() || !pattern->directory.empty()) {
            refuse_unsupported("/EXCLUDE with a directory");
        }
        excluded_.push_back(*pattern);
    }
}

bool FileSelection::admits(const FoundFile& file) const {
    if (!excluded_.empty()) {
        const Result<FileSpec> name = parse_file_spec(file.specification);
        if (!name.ok() || std::ranges::any_of(excluded_, [&](const FileSpec& each) { return fits(each, *name); }))
            return false;
    }
    if (!before_ && !since_ && !owner_) return true;
    const std::optional<FileFacts> facts = FileFacts::of(file.path);
    if (!facts) return false;
    const SystemTime time = by_modification_ ? facts->modified : facts->created;
    return (!before_ || time < *before_) && (!since_ || time >= *since_) &&
           (!owner_ || uic_of(facts->owner) == *owner_);
}

FileList::Element FileList::next(const std::string& specification, const FileSelection& selection) {
    const Result<FileSpec> own = lasting_fields_of(specification);
    if (!own.ok()) earlier_ = {};
    if (own.ok() && !own->directory.empty()) {
        earlier_.directory.clear();
        // `[.SUB]` starts from the default directory, not from one that an earlier device name stands for.
        if (std::string_view(".-]>").find(own->directory[1]) != std::string_view::npos) earlier_.device.clear();
    }
    const Defaults defaults{earlier_.device + earlier_.directory + earlier_.name + earlier_.type, defaults_};
    Element element{"", search_files(specification, defaults, translate_file_name)};
    if (element.files.ok()) {
        std::erase_if(*element.files, [&](const FoundFile& file) { return !selection.admits(file); });
        if (element.files->empty()) element.files = Status{RMS$_FNF};
    }
    if (!element.files.ok()) element.name = name_last_tried(specification, defaults, translate_file_name);
    if (!own.ok()) return element;
    if (!own->device.empty()) earlier_.directory.clear();
    for (const auto field : {&FileSpec::device, &FileSpec::directory, &FileSpec::name, &FileSpec::type}) {
        if (!((*own).*field).empty()) earlier_.*field = (*own).*field;
    }
    return element;
}

}  // namespace vms::dcl
