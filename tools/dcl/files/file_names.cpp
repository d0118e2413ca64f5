#include "dcl/files/file_names.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <shrdef.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>

#include "base/files/file_search.h"
#include "base/linux/io.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "common/logical_names.h"
#include "dcl/language/limits.h"
#include "dcl/language/line_reader.h"

namespace vms::dcl {
namespace {

/// As `refuse_file`, with a line that says what the file is.
[[noreturn]] void refuse_format(std::uint32_t message, const std::string& file, Status cause, const std::string& why,
                                Facility facility = Facility::dcl) try {
    refuse_file(message, file, cause, facility);
} catch (CommandError& error) {
    error.lines.push_back("-DCL-I-TEXT, " + why);
    throw;
}

}  // namespace

CreatedFile open_existing(const std::string& specification, std::string_view defaults, int flags,
                          std::optional<FileUse> use) {
    const Defaults all{std::string(defaults)};
    const Result<FoundFile> file = look_up_file(specification, all, translate_file_name, Naming::unneeded);
    if (!file.ok()) refuse_file(SHR$_OPENIN, name_last_tried(specification, all, translate_file_name), file.status());
    Result<UniqueFd> fd = open_found_file(*file, flags, use);
    if (!fd.ok()) refuse_file(SHR$_OPENIN, to_specification(file->path, file->disk), fd.status());
    return {*std::move(fd), file->path, file->disk};
}

CreatedFile create_file(const std::string& specification, std::string_view defaults, Facility facility,
                        const Creation& how) {
    Result<CreatedFile> file =
        create_named_file(name_new_file(specification, {std::string(defaults)}, translate_file_name), how);
    if (!file.ok()) refuse_file(SHR$_OPENOUT, expanded_name(specification, defaults), file.status(), facility);
    return *std::move(file);
}

std::shared_ptr<Source> load_procedure(const std::string& specification) {
    return load_procedure(open_existing(specification, ".COM", O_RDONLY));
}

std::shared_ptr<Source> load_procedure(const CreatedFile& file) {
    const auto name = [&] { return file.path.empty() ? "SYS$INPUT" : file.specification(); };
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
    auto source = std::make_shared<Source>(Source::Origin::file, file.path, text);
    source->set_disk(file.disk);
    return source;
}

void refuse_adding_to_records(const std::string& path, Facility facility) {
    const UniqueFd fd(is_regular_file(path) ? open(path.c_str(), O_RDONLY | O_CLOEXEC) : -1);
    if (!recognise_counted_text(fd.get())) return;
    refuse_format(SHR$_OPENOUT, to_specification(path), RMS$_RFM,
                  "it has OpenVMS's variable-length records; make lines of them with vmsconvert", facility);
}

std::string expanded_name(const std::string& specification, std::string_view defaults) {
    const Result<ParsedName> parsed = parse_name(specification, {std::string(defaults)}, translate_file_name);
    return parsed.ok() && !is_linux_path(specification) ? parsed->text() : specification;
}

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

}  // namespace vms::dcl
