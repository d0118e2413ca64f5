#include "rms/record_file.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>

#include "asts/input_wait.h"
#include "base/linux/io.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "wire/bytes.h"

namespace vms {
namespace {

constexpr std::size_t longest_record = 65'535;

bool is_text(std::string_view record) {
    return std::ranges::all_of(record, [](char c) {
        return static_cast<unsigned char>(c) >= ' ' ||
               std::string_view("\t\n\v\f\r\b\a\x1B").find(c) != std::string_view::npos;
    });
}

void check_written(bool is_written) { require(is_written, errno == ENOSPC || errno == EDQUOT ? RMS$_FUL : RMS$_WER); }

}  // namespace

RecordFile::RecordFile(UniqueFd fd, RecordFormat assumed) : format_(assumed) {
    const int access = fcntl(fd.get(), F_GETFL) & O_ACCMODE;
    stream_ = fdopen(fd.get(), access == O_RDONLY ? "r" : access == O_WRONLY ? "w" : "r+");
    require(stream_ != nullptr, RMS$_DME);
    fd.release();
    if (const std::optional<RecordFormat> stored = stored_format(this->fd())) {
        format_ = *stored;
        is_foreign_ = false;
        return;
    }
    if (is_marked_as_fortran(this->fd())) format_.attributes = FAB$M_FTN;
    if (format_.kind != FAB$C_STMLF) return;
    transferred_ = recognise_counted_text(this->fd());
    if (access == O_RDONLY) decode_if_utf16();
}

RecordFile::~RecordFile() { is_own_ ? std::fclose(stream_) : std::fflush(stream_ == stdin ? stdout : stream_); }

void RecordFile::decode_if_utf16() {
    std::array<char, 2> start{};
    const std::string_view mark(start.data(), std::max<ssize_t>(pread(fd(), start.data(), start.size(), 0), 0));
    if (mark != "\xFF\xFE" && mark != "\xFE\xFF") return;
    const UniqueFd decoded(memfd_create("decoded", MFD_CLOEXEC));
    if (write_at(decoded.get(), 0, clean_text(load_contents(fd())))) dup3(decoded.get(), fd(), O_CLOEXEC);
}

bool RecordFile::set_format(const RecordFormat& format) {
    format_ = format;
    is_foreign_ = false;
    return store_format(fd(), format);
}

bool RecordFile::ends_lines() const {
    if (format_.is_counted || format_.kind == FAB$C_UDF) return false;
    return format_.kind != FAB$C_FIX || (format_.attributes & (FAB$M_CR | FAB$M_FTN | FAB$M_PRN)) != 0;
}

/// C wants a seek between reading and writing.
void RecordFile::turn_to(bool writing) {
    if (std::exchange(is_writing_, writing) != writing) std::fseek(stream_, 0, SEEK_CUR);
    // A file may have grown since its end was last seen.
    std::clearerr(stream_);
    is_at_end_ &= writing;
}

std::string RecordFile::read_bytes(std::size_t size) {
    turn_to(false);
    std::string bytes(size, '\0');
    wait_for_input(stream_);
    bytes.resize(std::fread(bytes.data(), 1, size, stream_));
    require(std::ferror(stream_) == 0, RMS$_RER);
    return bytes;
}

void RecordFile::write_bytes(std::string_view bytes) {
    turn_to(true);
    check_written(std::fwrite(bytes.data(), 1, bytes.size(), stream_) == bytes.size());
}

std::optional<std::string> RecordFile::get_line() {
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    turn_to(false);
    wait_for_input(stream_);
    const bool is_first = is_foreign_ && position() == 0;
    std::string line;
    int next = 0;
    while ((next = getc_unlocked(stream_)) != EOF && next != '\n') {
        if (line.size() <= longest_record) line += static_cast<char>(next);
    }
    require(std::ferror(stream_) == 0, RMS$_RER);
    if (is_first && line.starts_with(byte_order_mark)) line.erase(0, byte_order_mark.size());
    if (const std::size_t nul = is_foreign_ && next == EOF ? line.find('\0') : std::string::npos;
        nul != std::string::npos && start_of_padding(fd()))
        line.erase(nul);
    if (is_foreign_ && next == EOF && line.ends_with('\x1A')) line.pop_back();
    if (next == EOF && line.empty()) return std::nullopt;
    if (is_foreign_ && line.ends_with('\r')) line.pop_back();
    return line;
}

std::optional<std::string> RecordFile::get_transferred(RecordHeader header) {
    const std::int64_t start = position();
    // One block is enough to go by, except for a long record or a run of zeros that may be the end.
    for (const std::size_t window : {disk_block_size, counted_window}) {
        const std::string bytes = read_part(fd(), start, window);
        if (window < counted_window && bytes.find_first_not_of('\0') == std::string::npos) continue;
        CountedRecords records(bytes, start, bytes.size() < window);
        const std::optional<std::string_view> record = records.next();
        if (!record && !records.is_finished()) continue;
        seek(static_cast<std::int64_t>(records.offset()));
        return record ? std::optional(std::string(split_record(*record, header).data)) : std::nullopt;
    }
    fail(RMS$_IRC);
}

std::optional<std::string> RecordFile::get() {
    if (transferred_) return get_transferred(*transferred_);
    if (format_.kind != FAB$C_FIX && ends_lines()) return get_line();
    std::size_t size = format_.longest != 0 ? format_.longest : 512;
    if (format_.is_counted) {
        const std::string count = read_bytes(sizeof(std::uint16_t));
        if (count.empty()) return std::nullopt;
        size = wire::from_bytes<std::uint16_t>(count);
    }
    std::string record = read_bytes(size);
    if (record.empty() && !format_.is_counted) return std::nullopt;
    require(record.size() == size || format_.kind == FAB$C_UDF, RMS$_IRC);
    read_bytes(format_.is_counted ? size % 2 : ends_lines() ? 1 : 0);
    return record;
}

void RecordFile::convert_to_counted() {
    std::string converted;
    seek(0);
    while (const std::optional<std::string> record = get_line()) converted += counted(*record);
    RecordFormat changed = format_;
    changed.is_counted = true;
    // Room comes first, so that a full disk cannot leave the file half converted.
    check_written((errno = converted.empty() ? 0 : posix_fallocate(fd(), 0, std::ssize(converted))) == 0);
    if (!set_format(changed)) {
        format_.is_counted = false;
        fail(RMS$_IRC);
    }
    seek(0);
    write_bytes(converted);
}

std::int64_t RecordFile::put(std::string_view record) {
    require(!transferred_, RMS$_RFM);
    const bool is_variable = format_.kind == FAB$C_VAR || format_.kind == FAB$C_VFC;
    if (is_variable && ends_lines() && record.find('\n') != std::string_view::npos && !is_text(record))
        convert_to_counted();
    if (is_own_ && !is_at_end_ && std::fseek(stream_, 0, SEEK_END) == 0 && ends_lines()) {
        char last = '\n';
        if (position() > 0 && pread(fd(), &last, 1, position() - 1) == 1 && last != '\n') write_bytes("\n");
    }
    const std::int64_t start = is_own_ ? position() : 0;
    write_bytes(format_.is_counted ? counted(record) : record);
    // A text that ends its own line, in a file with no carriage control, prints as one line on OpenVMS too.
    const bool has_own_end =
        format_.kind != FAB$C_FIX && (format_.attributes & (FAB$M_CR | FAB$M_FTN)) == 0 && record.ends_with('\n');
    if (ends_lines() && !has_own_end) write_bytes("\n");
    is_at_end_ = true;
    return start;
}

void RecordFile::replace(std::int64_t position, std::string_view record) {
    require(!transferred_, RMS$_RFM);
    const std::int64_t next = this->position();
    seek(position);
    const bool has_same_size = get().value_or("").size() == record.size();
    seek(has_same_size ? position + (format_.is_counted ? 2 : 0) : next);
    require(has_same_size, RMS$_RSZ);
    require(format_.kind == FAB$C_FIX || !ends_lines() || record.find('\n') == std::string_view::npos, RMS$_IRC);
    write_bytes(record);
    seek(next);
}

void RecordFile::seek(std::int64_t position) {
    is_at_end_ = false;
    require(fseeko(stream_, position, SEEK_SET) == 0, RMS$_IOP);
}

std::int64_t RecordFile::size() {
    flush();
    struct stat file {};
    return fstat(fd(), &file) == 0 ? file.st_size : 0;
}

void RecordFile::truncate_at(std::int64_t position) {
    require(!transferred_ || position == 0, RMS$_RFM);
    transferred_.reset();
    seek(position);
    check_written(ftruncate(fd(), position) == 0);
}

void RecordFile::flush() { check_written(!is_writing_ || std::fflush(stream_) == 0); }

}  // namespace vms
