#include "dcl/runtime/file_names.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <shrdef.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "base/file_spec.h"
#include "base/io.h"
#include "common/logical_names.h"
#include "dcl/language/limits.h"
#include "dcl/language/line_reader.h"

namespace vms::dcl {
namespace {

/// Stands in for a file's name where only its directory matters.
constexpr std::string_view any_file = "X.X";

std::string parent_of(const std::string& path) { return path.substr(0, std::max<std::size_t>(path.rfind('/'), 1)); }

}  // namespace

CreatedFile open_existing(const std::string& specification, std::string_view defaults, int flags) {
    const auto refuse_with = [&](Status cause) {
        refuse_file(SHR$_OPENIN, expanded_name(specification, defaults), cause);
    };
    const Result<std::string> path = find_file(specification, defaults, translate);
    if (!path.ok()) refuse_with(path.status());
    UniqueFd fd(open(path->c_str(), flags | O_CLOEXEC | O_NOCTTY));
    if (!fd.is_open()) refuse_with(file_error_status(errno));
    return {std::move(fd), *path};
}

CreatedFile create_file(const std::string& specification, std::string_view defaults, Facility facility) {
    const Result<std::string> path = path_for_new_file(specification, defaults, translate);
    Result<CreatedFile> file = path.ok() ? create_version(*path) : path.status();
    if (!file.ok()) refuse_file(SHR$_OPENOUT, expanded_name(specification, defaults), file.status(), facility);
    return *std::move(file);
}

std::shared_ptr<Source> load_procedure(const std::string& specification) {
    return load_procedure(open_existing(specification, ".COM", O_RDONLY));
}

std::shared_ptr<Source> load_procedure(const CreatedFile& file) {
    std::string text;
    try {
        LineReader reader(file.fd.get());
        while (const std::optional<std::string> lines = reader.next_lines()) {
            if (lines->find('\0') != std::string::npos) refuse(CLI$_INVRFM);
            if (text.append(*lines).size() > max_text_size) refuse(RMS$_RSZ);
        }
    } catch (const CommandError& error) {
        refuse_file(SHR$_OPENIN, file.path.empty() ? "SYS$INPUT" : full_name(file.path), error.status);
    }
    return std::make_shared<Source>(Source::Origin::file, file.path, text);
}

std::string expanded_name(const std::string& specification, std::string_view defaults) {
    if (is_linux_path(specification)) return specification;
    const Result<std::string> path = path_for_new_file(specification, defaults, translate);
    if (!path.ok()) return specification;
    const std::string full = to_specification(*path);
    return full.substr(0, full.rfind(';')) + ';';
}

std::string full_name(const std::string& path) { return to_specification(path); }

bool is_regular_file(const std::string& path) {
    struct stat file {};
    return stat(path.c_str(), &file) == 0 && S_ISREG(file.st_mode);
}

std::size_t name_offset(const std::string& specification) {
    const Result<FileSpec> fields = parse_file_spec(specification);
    return fields.ok() ? fields->device.size() + fields->directory.size() : 0;
}

bool text_ends_in_mid_line(const std::string& path) {
    constexpr off_t sample_size = 4096;
    const UniqueFd fd(is_regular_file(path) ? open(path.c_str(), O_RDONLY | O_CLOEXEC) : -1);
    lseek(fd.get(), std::max<off_t>(lseek(fd.get(), 0, SEEK_END) - sample_size, 0), SEEK_SET);
    const std::string tail = read_all(fd.get()).value_or("");
    return !tail.empty() && tail.back() != '\n' && tail.find('\0') == std::string::npos;
}

std::string default_directory() {
    const Result<std::string> path = path_for_new_file(any_file, "", translate);
    if (!path.ok()) refuse(path.status());
    const std::string full = to_specification(*path);
    return full.substr(0, full.rfind(']') + 1);
}

Result<std::string> directory_path(const std::string& place) {
    if (is_linux_path(place)) return place;
    const Result<std::string> path = path_for_new_file(place + std::string(any_file), "", translate);
    if (!path.ok()) return path.status();
    return parent_of(*path);
}

Status set_default_directory(const std::string& specification) {
    const bool is_bare_name = std::ranges::all_of(specification, is_name_character);
    const Result<std::string> path = directory_path(specification + (is_bare_name ? ":" : ""));
    if (!path.ok()) return path.status();
    if (chdir(path->c_str()) != 0) return errno == ENOENT || errno == ENOTDIR ? RMS$_DNF : file_error_status(errno);
    // A shell script that is run next trusts PWD.
    unsetenv("PWD");
    return CLI$_NORMAL;
}

}  // namespace vms::dcl
