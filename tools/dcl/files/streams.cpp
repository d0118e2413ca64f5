#include "dcl/files/streams.h"

#include <fcntl.h>
#include <lnmdef.h>
#include <rmsdef.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>

#include "base/files/files.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "common/logical_names.h"
#include "dcl/files/file_names.h"
#include "dcl/language/errors.h"

namespace vms::dcl {
namespace {

constexpr auto devices = std::to_array<std::pair<std::string_view, Target::Kind>>({
    {"SYS$OUTPUT", Target::Kind::output},
    {"SYS$ERROR", Target::Kind::error},
    {"SYS$INPUT", Target::Kind::input},
    {"SYS$COMMAND", Target::Kind::terminal},
    {"TT", Target::Kind::terminal},
});

constexpr std::string_view log_defaults = ".LOG";

bool is_null_device(std::string_view name) {
    return name == "NL:" || name == "NLA0:" || name == "_NL:" || name == "_NLA0:" || name == "/DEV/NULL";
}

std::string harmless_line(std::string_view text) {
    std::vector<std::string> columns = split(text, '\t');
    for (std::string& column : columns) column = printable(column);
    return join(columns, "\t") + '\n';
}

/// A line that is no message shows where the one before it applies, so it goes with the text.
std::string with_parts(const std::string& line, std::uint32_t parts) {
    const std::size_t comma = line.find(", ");
    const std::vector<std::string> fields = split(line.substr(0, comma).erase(0, 1), '-');
    const bool is_message = comma != std::string::npos && fields.size() == 3 && fields[1].size() == 1;
    if (!is_message) return (parts & message_part::text) != 0 ? line : "";
    return Message{fields[0], fields[1].front(), fields[2], line.substr(comma + 2)}.line(parts, line.front());
}

}  // namespace

Streams::Redirection::Redirection(Streams& streams, UniqueFd output, UniqueFd error)
    : streams_(streams),
      output_(std::move(output)),
      error_(std::move(error)),
      has_output_(output_.is_open()),
      has_error_(error_.is_open()) {
    exchange();
}

void Streams::Redirection::exchange() {
    if (has_output_) std::swap(output_, streams_.output_);
    if (has_error_) std::swap(error_, streams_.error_);
}

void Streams::print(std::string_view line) const { write_text(output(), harmless_line(line)); }

void Streams::report(const std::vector<std::string>& lines) const {
    std::string text;
    for (const std::string& line : lines) {
        const std::string shown = with_parts(line, message_parts_);
        if (!shown.empty()) text += harmless_line(shown);
    }
    // A message that cannot be written leaves its status to speak for it.
    (void)write_all(error(), text);
    const bool is_elsewhere = output_.is_open() || error_.is_open();
    if (is_elsewhere && !is_same_file(output(), error())) (void)write_all(output(), text);
}

std::optional<std::string> Streams::ask(std::string_view question) {
    if (isatty(STDIN_FILENO) != 0) write_text(STDERR_FILENO, question);
    return terminal_.next();
}

Target Streams::resolve(const std::string& name) const {
    std::string text = name;
    for (int depth = 0; depth <= LNM$C_MAXDEPTH; ++depth) {
        std::string word = to_upper(text);
        if (is_null_device(word)) return {Target::Kind::null};
        if (word.ends_with(':')) word.pop_back();
        if (files_.contains(word)) return {Target::Kind::open_file, word};
        for (const auto& [device, kind] : devices) {
            if (word == device) return {kind};
        }
        const std::vector<std::string> values = translate(word);
        if (values.size() != 1) break;
        text = values.front();
    }
    return {Target::Kind::file, name};
}

UniqueFd Streams::open_output(const Target& target, std::string_view defaults) const {
    switch (target.kind) {
        case Target::Kind::file: return create_file(target.name, defaults).fd;
        case Target::Kind::output: return duplicate(output());
        case Target::Kind::error: return duplicate(error());
        case Target::Kind::terminal: return duplicate(STDOUT_FILENO);
        case Target::Kind::null: return open_null_device();
        case Target::Kind::open_file:
            if (const OpenFile& file = files_.at(target.name); file.is_writable) return duplicate(file.fd.get());
            break;
        case Target::Kind::input: break;
    }
    refuse(RMS$_FAC);
}

UniqueFd Streams::open_remainder(const std::string& name) {
    std::optional<LineReader>& reader = files_.at(name).reader;
    if (!reader) refuse(RMS$_FAC);
    std::string text;
    while (const std::optional<std::string> line = reader->next()) text += *line + '\n';
    return file_holding(text);
}

void Streams::redefine(const std::string& name, const std::string& value, bool for_next_image) {
    if (for_next_image) {
        for_next_image_[name] = value;
    } else if (name == "SYS$OUTPUT") {
        output_ = open_output(resolve(value), log_defaults);
    } else if (name == "SYS$ERROR") {
        error_ = open_output(resolve(value), log_defaults);
    } else if (name == "SYS$INPUT") {
        input_ = value;
    }
}

void Streams::undefine(const std::string& name, bool for_next_image) {
    for_next_image_.erase(name);
    if (for_next_image) return;
    files_.erase(name);
    if (name == "SYS$OUTPUT") output_.reset();
    if (name == "SYS$ERROR") error_.reset();
    if (name == "SYS$INPUT") input_.reset();
}

Target Streams::image_input() const {
    const auto defined = for_next_image_.find("SYS$INPUT");
    return resolve(defined != for_next_image_.end() ? defined->second : input_.value_or("SYS$INPUT"));
}

Streams::Redirection Streams::redirect_for_image() {
    const auto none = for_next_image_.end();
    const auto output_name = for_next_image_.find("SYS$OUTPUT");
    const auto error_name = for_next_image_.find("SYS$ERROR");
    UniqueFd new_output = output_name == none ? UniqueFd() : open_output(resolve(output_name->second), ".LIS");
    if (error_name == none) return {*this, std::move(new_output)};
    const Target errors = resolve(error_name->second);
    const bool is_shared =
        output_name != none && (errors.kind == Target::Kind::output || error_name->second == output_name->second);
    UniqueFd new_error = is_shared ? duplicate(new_output.get()) : open_output(errors, log_defaults);
    return {*this, std::move(new_output), std::move(new_error)};
}

void write_text(int fd, std::string_view text) {
    if (!write_all(fd, text)) refuse(errno == ENOSPC || errno == EDQUOT ? RMS$_FUL : RMS$_WER);
}

UniqueFd duplicate(int fd) {
    UniqueFd copy(fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
    if (!copy.is_open()) refuse(file_error_status(errno));
    return copy;
}

UniqueFd open_null_device() {
    UniqueFd device(open("/dev/null", O_RDWR | O_CLOEXEC));
    if (!device.is_open()) refuse(file_error_status(errno));
    return device;
}

bool is_same_file(int one, int other) {
    struct stat first {};
    struct stat second {};
    return fstat(one, &first) == 0 && fstat(other, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

UniqueFd file_holding(std::string_view text) {
    UniqueFd file(memfd_create("dcl-data", MFD_CLOEXEC));
    if (!file.is_open()) refuse(file_error_status(errno));
    write_text(file.get(), text);
    lseek(file.get(), 0, SEEK_SET);
    return file;
}

}  // namespace vms::dcl
