#include "dcl/files/file_names.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <shrdef.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "base/files/file_spec.h"
#include "base/linux/io.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "common/logical_names.h"
#include "dcl/language/limits.h"
#include "dcl/language/line_reader.h"

namespace vms::dcl {
namespace {

/// Stands in for a file's name where only its directory matters.
constexpr std::string_view any_file = "X.X";

std::string parent_of(const std::string& path) { return path.substr(0, std::max<std::size_t>(path.rfind('/'), 1)); }

/// As `refuse_file`, with a line that says what the file is.
[[noreturn]] void refuse_format(std::uint32_t message, const std::string& file, Status cause, const std::string& why,
                                Facility facility = Facility::dcl) try {
    refuse_file(message, file, cause, facility);
} catch (CommandError& error) {
    error.lines.push_back("-DCL-I-TEXT, " + why);
    throw;
}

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
    const auto name = [&] { return file.path.empty() ? "SYS$INPUT" : full_name(file.path); };
    std::string text;
    try {
        LineReader reader(file.fd.get());
        while (const std::optional<std::string> lines = reader.next_lines()) {
            if (text.append(*lines).size() > max_text_size) refuse(RMS$_RSZ);
            if (lines->find('\0') == std::string::npos) continue;
            // The reader has ended the last line, which is where any padding is.
            text = without_block_padding({text.data(), text.size() - 1});
            if (text.find('\0') != std::string::npos || !reader.at_end()) refuse(CLI$_INVRFM);
        }
    } catch (const CommandError& error) {
        if (error.status != CLI$_INVRFM) refuse_file(SHR$_OPENIN, name(), error.status);
        const std::string bytes = read_part(file.fd.get(), 0, max_text_size);
        refuse_format(SHR$_OPENIN, name(), error.status, why_not_text(bytes.empty() ? text : bytes));
    }
    if (has_lost_line_ends(text)) {
        (void)write_all(STDERR_FILENO, printable("%DCL-W-TEXT, " + name() + ": " + std::string(lost_line_ends)) + '\n');
    }
    return std::make_shared<Source>(Source::Origin::file, file.path, text);
}

void refuse_adding_to_records(const std::string& path, Facility facility) {
    const UniqueFd fd(is_regular_file(path) ? open(path.c_str(), O_RDONLY | O_CLOEXEC) : -1);
    if (!recognise_counted_text(fd.get())) return;
    refuse_format(SHR$_OPENOUT, full_name(path), RMS$_RFM,
                  "it has OpenVMS's variable-length records; make lines of them with vmsconvert", facility);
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
