#include "base/files/file_spec.h"

#include <rmsdef.h>
#include <sys/stat.h>

#include <cerrno>

#include "base/files/files.h"
#include "base/files/spec_expansion.h"
#include "base/files/versions.h"
#include "base/text/text.h"

namespace vms {
namespace {

Status directory_status(const std::string& path) {
    struct stat found {};
    if (stat(path.c_str(), &found) == 0) return SS$_NORMAL;
    return errno == ENOENT ? RMS$_DNF : file_error_status(errno);
}

/// With a final slash.
Result<std::string> directory_of(const Expansion& file, bool must_exist = true) {
    if (!file.status.ok()) return file.status;
    std::vector<std::string> names = file.root;
    names.insert(names.end(), file.directory->names.begin(), file.directory->names.end());
    std::string path = names.empty() ? "/" : '/' + join(names, "/") + '/';
    if (path.find("/../") == std::string::npos && directory_status(path).ok()) return path;
    path = "/";
    for (const std::string& name : names) {
        if (name == "..") {
            path.erase(path.size() > 1 ? path.rfind('/', path.size() - 2) + 1 : 1);
            continue;
        }
        path += find_entry(path, name).value_or(name) + '/';
        if (const Status status = directory_status(path); must_exist && !status.ok()) return status;
    }
    return path;
}

Result<std::string> find_version(const std::string& path, int version) {
    struct stat found {};
    if (version == 0 && stat(path.c_str(), &found) == 0) return path;
    if (version == 0 && errno != ENOENT) return file_error_status(errno);
    const Versions versions{VersionedPath(path)};
    std::optional<std::string> chosen;
    if (version > 0) {
        chosen = versions.path_of(version);
    } else if (const std::vector<std::string> all = versions.newest_first(); - version < std::ssize(all)) {
        chosen = all[-version];
    }
    if (!chosen || stat(chosen->c_str(), &found) != 0) return Status{RMS$_FNF};
    return *chosen;
}

Result<std::string> find_expansion(const Expansion& file) {
    Result<std::string> directory = directory_of(file);
    if (!directory.ok()) return directory;
    const std::string name = file.file_name();
    if (name.empty() || name == "." || name == "..") return Status{RMS$_FNF};
    if (file.is_whole_name && file.has_default_type) {
        Result<std::string> as_given = find_version(*directory + file.name, file.version.value_or(0));
        if (as_given.status() != RMS$_FNF) return as_given;
    }
    Result<std::string> path = find_version(*directory + name, file.version.value_or(0));
    if (path.ok() || !equal_ignoring_case(file.type.value_or(""), "DIR")) return path;
    const std::string subdirectory = *directory + find_entry(*directory, file.name).value_or(file.name);
    return directory_status(subdirectory + '/').ok() ? subdirectory : path;
}

/// Moves the name, if there is one, to the end of the directory.
Expansion as_directory(Expansion file) {
    if (equal_ignoring_case(file.type.value_or(""), "DIR")) file.type.reset();
    if (!file.file_name().empty()) file.directory->names.push_back(file.file_name());
    return file;
}

}  // namespace

Result<std::string> find_file(std::string_view spec, const Defaults& defaults, const Translator& translate) try {
    Status status = RMS$_DNF;
    for (const Expansion& file : expand_specification(spec, defaults, translate)) {
        Result<std::string> path = find_expansion(file);
        const Status outcome = path.status();
        if (outcome != RMS$_FNF && outcome != RMS$_DNF && outcome != RMS$_DEV) return path;
        if (status != RMS$_FNF) status = outcome;
    }
    return status;
} catch (const Failure& failure) {
    return failure.status;
}

Result<std::string> path_for_new_file(std::string_view spec, const Defaults& defaults,
                                      const Translator& translate) try {
    const Expansion file = expand_specification(spec, defaults, translate).front();
    const std::string name = file.is_whole_name && file.has_default_type ? file.name : file.file_name();
    require(!name.empty() && name != "." && name != "..", RMS$_FNM);
    const int version = file.version.value_or(0);
    require(version >= 0, RMS$_VER);
    return or_fail(directory_of(file)) + name + (version > 0 ? ';' + std::to_string(version) : "");
} catch (const Failure& failure) {
    return failure.status;
}

Result<std::string> find_file(std::string_view spec, std::string_view defaults, const Translator& translate) {
    return find_file(spec, Defaults{std::string(defaults)}, translate);
}

Result<std::string> path_for_new_file(std::string_view spec, std::string_view defaults, const Translator& translate) {
    return path_for_new_file(spec, Defaults{std::string(defaults)}, translate);
}

Result<std::string> find_directory(std::string_view spec, const Translator& translate) try {
    Result<std::string> path = Status{RMS$_DNF};
    for (const Expansion& file : expand_specification(spec, {}, translate)) {
        if (!path.ok()) path = directory_of(as_directory(file));
    }
    return path;
} catch (const Failure& failure) {
    return failure.status;
}

Result<std::string> path_for_new_directory(std::string_view spec, const Translator& translate) try {
    return directory_of(as_directory(expand_specification(spec, {}, translate).front()), false);
} catch (const Failure& failure) {
    return failure.status;
}

}  // namespace vms
