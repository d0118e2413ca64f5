#include "base/files/file_spec.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <utility>

#include "base/files/versions.h"
#include "base/text/text.h"

namespace vms {
namespace {

bool has_directory_type(const Expansion& file) { return equal_ignoring_case(file.type.value_or(""), "DIR"); }

std::string without_padding_blanks(Expansion file) {
    if (!file.has_blanks) return as_name(file.file_name());
    file.name = std::string(trim(file.name));
    if (file.type) file.type = std::string(trim(*file.type));
    return as_name(file.file_name());
}

/// The Linux names that could stand for it, the most exact first.
std::vector<std::string> names_to_try(const Expansion& file) {
    std::vector<std::string> names;
    if (file.is_whole_name && file.has_default_type) names.push_back(as_name(file.name));
    names.push_back(as_name(file.file_name()));
    if (file.has_blanks) {
        names.push_back(without_padding_blanks(file));
        std::erase(names.emplace_back(as_name(file.file_name())), ' ');
    }
    // A transfer from OpenVMS keeps the dot of a name that has no type.
    if (file.type.value_or("").empty() && !file.is_whole_name) names.push_back(as_name(file.name) + '.');
    if (has_directory_type(file)) names.push_back(as_name(file.name));
    std::erase_if(names, [](const std::string& name) { return name.empty() || name == "." || name == ".."; });
    return names;
}

FoundFile found_at(const std::string& path, const Expansion& file, const Place& place) {
    FoundFile found{identify_file(path), place.disk};
    found.has_wild_version = file.version == every_version;
    found.is_held_open = file.is_held_open;
    found.is_directory = is_directory_at(path);
    return found;
}

/// Moves the name, if there is one, to the end of the directory.
Expansion as_directory(Expansion file) {
    if (has_directory_type(file)) file.type.reset();
    if (!file.file_name().empty()) file.directory->names.push_back(file.file_name());
    return file;
}

}  // namespace

std::string FoundFile::unconcealed_specification() const {
    const bool is_concealed = !disk.concealed_name.empty() && specification.starts_with(disk.concealed_name);
    return is_concealed ? disk.unconcealed().text() + specification.substr(disk.concealed_name.size()) : specification;
}

std::vector<FoundFile> choose_versions(const Versions& versions, const Expansion& file, const Place& place) {
    const int wanted = file.version.value_or(0);
    std::vector<std::uint32_t> numbers = versions.numbers();
    if (wanted > 0) {
        numbers.assign(versions.has(wanted) ? 1 : 0, wanted);
    } else if (wanted != every_version && !numbers.empty()) {
        const std::size_t age = wanted == oldest_version ? numbers.size() - 1 : -wanted;
        numbers = age < numbers.size() ? std::vector{numbers[age]} : std::vector<std::uint32_t>();
    }
    std::vector<FoundFile> files;
    for (const std::uint32_t number : numbers) {
        FoundFile& found = files.emplace_back(found_at(versions.path_of(number), file, place));
        found.version = number;
        found.age = files.size() - 1;
        const VersionedPath shown(versions.file().plain() + (found.is_directory ? ".DIR" : ""));
        found.specification = to_specification(shown, number, versions.has_one_spelling(), place.disk);
    }
    std::erase_if(files, [](const FoundFile& each) { return each.inode == 0; });
    return files;
}

Result<std::vector<FoundFile>> look_up_versions(const Expansion& file, const Place& place, Naming naming) {
    if (!place.status.ok()) return place.status;
    const std::vector<std::string> names = names_to_try(file);
    const int version = file.version.value_or(0);
    if (names.empty()) return Status{RMS$_FNF};
    if (!has_entry(place.path + names.front())) {
        if (errno != ENOENT) return file_error_status(errno);
    } else if (version == 0 && naming == Naming::unneeded) {
        if (FoundFile found = found_at(place.path + names.front(), file, place); found.inode != 0)
            return std::vector{found};
    }
    Directory directory(place.path, Directory::Lock::shared);
    for (const std::string& name : names) {
        const Versions versions(directory, name, version < -1 ? Depth::all : Depth::highest_two);
        const bool must_be_directory = has_directory_type(file) && &name == &names.back();
        if (versions.newest() == 0 || (must_be_directory && !is_directory_at(versions.file().plain()))) continue;
        std::vector<FoundFile> files = choose_versions(versions, file, place);
        if (!files.empty()) return files;
        break;
    }
    return std::cmp_greater(version, last_version) ? Status{RMS$_VER} : Status{RMS$_FNF};
}

Status worse_failure(Status earlier, Status later) {
    // From the least telling to the most.
    constexpr std::array<Status, 5> passed_over{RMS$_DEV, RMS$_DNR, RMS$_DNF, RMS$_FNF, RMS$_PRV};
    const auto* const rank = std::ranges::find(passed_over, later);
    require(rank != passed_over.end(), later);
    return earlier.ok() || rank > std::ranges::find(passed_over, earlier) ? later : earlier;
}

Result<FoundFile> look_up_file(std::string_view spec, const Defaults& defaults, const FileTranslator& translate,
                               Naming naming) try {
    return look_up_file(expand_specification(spec, defaults, translate), naming);
} catch (const Failure& failure) {
    return failure.status;
}

Result<FoundFile> look_up_file(const std::vector<Expansion>& meanings, Naming naming) try {
    Status status;
    for (const Expansion& file : meanings) {
        require(!file.is_wild(), RMS$_WLD);
        Result<std::vector<FoundFile>> found = look_up_versions(file, place_of(file), naming);
        if (found.ok()) return std::move(found->front());
        status = worse_failure(status, found.status());
    }
    return status;
} catch (const Failure& failure) {
    return failure.status;
}

Result<UniqueFd> open_found_file(const FoundFile& file, int flags, std::optional<FileUse> use) {
    struct stat facts {};
    if (stat(file.path.c_str(), &facts) == 0 ? !S_ISREG(facts.st_mode) : has_entry(file.path)) {
        UniqueFd device(open(file.path.c_str(), flags | O_NOCTTY | O_CLOEXEC));
        if (device.is_open()) return device;
        return file_error_status(errno);
    }
    // A claim needs a descriptor that can read.
    const bool only_writes = (flags & O_ACCMODE) == O_WRONLY;
    Result<UniqueFd> fd = open_located(file, only_writes ? (flags & ~O_ACCMODE) | O_RDWR : flags);
    if (only_writes && fd.status() == RMS$_PRV) fd = open_located(file, flags);
    const Status claimed = fd.ok() && use && !file.is_held_open ? claim_file(fd->get(), *use) : SS$_NORMAL;
    if (!claimed.ok()) return claimed;
    return fd;
}

Result<std::string> find_file(std::string_view spec, const Defaults& defaults, const FileTranslator& translate) {
    Result<FoundFile> file = look_up_file(spec, defaults, translate, Naming::unneeded);
    if (!file.ok()) return file.status();
    return std::move(file->path);
}

Result<std::string> find_file(std::string_view spec, std::string_view defaults, const FileTranslator& translate) {
    return find_file(spec, Defaults{std::string(defaults)}, translate);
}

Result<NewFile> name_new_file(const Expansion& file) try {
    require(!file.is_wild(), RMS$_WLD);
    const std::string name =
        file.is_whole_name && file.has_default_type ? as_name(file.name) : without_padding_blanks(file);
    require(!name.empty() && name != "." && name != "..", RMS$_FNM);
    const int version = file.version.value_or(0);
    require(version >= 0 && std::cmp_less_equal(version, last_version), RMS$_VER);
    const Place place = place_of(file);
    or_fail(place.status);
    return NewFile{place.path + name + (version > 0 ? ';' + std::to_string(version) : ""), place.disk};
} catch (const Failure& failure) {
    return failure.status;
}

Result<NewFile> name_new_file(std::string_view spec, const Defaults& defaults, const FileTranslator& translate) try {
    return name_new_file(expand_specification(spec, defaults, translate).front());
} catch (const Failure& failure) {
    return failure.status;
}

Result<std::string> path_for_new_file(std::string_view spec, const Defaults& defaults,
                                      const FileTranslator& translate) {
    Result<NewFile> file = name_new_file(spec, defaults, translate);
    if (!file.ok()) return file.status();
    return std::move(file->path);
}

Result<std::string> path_for_new_file(std::string_view spec, std::string_view defaults,
                                      const FileTranslator& translate) {
    return path_for_new_file(spec, Defaults{std::string(defaults)}, translate);
}

Result<CreatedFile> create_named_file(const Result<NewFile>& file, const Creation& how) {
    Result<CreatedFile> created = file.ok() ? create_version(file->path, how) : file.status();
    if (created.ok()) created->disk = file->disk;
    return created;
}

FoundFile identify_created(const CreatedFile& file) {
    FoundFile found{identify_open_file(file.fd.get(), file.path), file.disk, file.version};
    if (file.version != 0) found.specification = file.specification();
    return found;
}

Result<std::string> find_directory(std::string_view spec, const FileTranslator& translate) try {
    Status status;
    for (const Expansion& file : expand_specification(spec, {}, translate)) {
        Place place = place_of(as_directory(file));
        if (place.status.ok()) return std::move(place.path);
        status = worse_failure(status, place.status);
    }
    return status;
} catch (const Failure& failure) {
    return failure.status;
}

Result<NewFile> name_new_directory(std::string_view spec, const FileTranslator& translate) try {
    const Expansion directory = as_directory(expand_specification(spec, {}, translate).front());
    or_fail(directory.device->status);
    const Place place = place_of(directory);
    return NewFile{place.path, place.disk};
} catch (const Failure& failure) {
    return failure.status;
}

std::string as_place(std::string spec) {
    if (is_linux_path(spec) && !spec.ends_with('/') && is_directory_at(spec)) spec += '/';
    return spec;
}

}  // namespace vms
