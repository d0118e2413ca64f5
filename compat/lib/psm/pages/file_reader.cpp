#include "psm/pages/file_reader.h"

#include <psmdef.h>
#include <rmsdef.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstring>

#include "base/records/record_text.h"
#include "base/text/text.h"
#include "wire/codec.h"

namespace vms::symbiont {
namespace {

constexpr std::size_t buffer_size = 1 << 17;
/// RMS's own limit, which leaves an input filter room to lengthen a record.
constexpr std::size_t max_record_size = 32767;
constexpr std::size_t npos = std::string_view::npos;
constexpr char control_z = '\x1A';

/// The length of a part of a long line, which does not end inside a UTF-8 character.
std::size_t part_length(std::string_view text) {
    constexpr std::size_t max_continuation_bytes = 3;
    std::size_t length = max_record_size;
    while (length > max_record_size - max_continuation_bytes && (text[length] & 0xC0) == 0x80) --length;
    return length;
}

}  // namespace

void FileReader::open() {
    buffer_.resize(buffer_size);
    seek(0);
    if (type_ == PSM$K_CC_INTERNAL) return;
    counted_ = recognise_counted_text(fd_);
    if (counted_) return;
    size_ = start_of_padding(fd_).value_or(size_);
    std::array<char, 8> first{};
    const std::string_view start(first.data(), read_bytes(first.data(), first.size()));
    if (start.starts_with("\xEF\xBB\xBF")) {
        seek(3);
    } else if (to_eight_bit(start) != start) {
        encoding_ = start[0] == '\xFE' || start[0] == '\0' ? Encoding::utf16_big : Encoding::utf16_little;
        if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) seek(2);
    }
    // Next to line feeds, a carriage return overprints. In a file with nothing else, it ends the lines.
    fill();
    const bool has_only_returns = unread_.find('\n') == npos && std::ranges::count(unread_, '\r') > 1;
    line_end_ = has_only_returns ? '\r' : '\n';
}

bool FileReader::read_counted(RawRecord& record, RecordHeader header) {
    while (unread_.size() < counted_window && !at_end_) fill();
    const std::uint64_t offset = file_offset_ - unread_.size();
    CountedRecords records(unread_, offset, at_end_);
    const std::optional<std::string_view> next = records.next();
    require(next || records.is_finished(), RMS$_IRC);
    if (!next) return false;
    const RecordParts parts = split_record(*next, header);
    record = {parts.data, header == RecordHeader::print_control ? PSM$K_CC_PRINT : type_, parts.header};
    record_offset_ = offset;
    unread_.remove_prefix(records.offset() - offset);
    return true;
}

bool FileReader::read(RawRecord& record) {
    if (counted_) return read_counted(record, *counted_);
    const bool has_lines = type_ != PSM$K_CC_INTERNAL;
    const auto find_end = [&] { return has_lines ? unread_.substr(0, max_record_size + 1).find(line_end_) : npos; };
    std::size_t end = find_end();
    for (; end == npos && unread_.size() <= max_record_size && !at_end_; end = find_end()) fill();
    if (unread_.empty() || (has_lines && unread_ == std::string_view(&control_z, 1))) return false;
    record = {.type = type_, .starts_line = !inside_line_};
    record_offset_.reset();
    if (encoding_ == Encoding::bytes && !(has_lines && inside_line_)) record_offset_ = file_offset_ - unread_.size();

    inside_line_ = end == npos && unread_.size() > max_record_size;
    record.ends_line = !inside_line_;
    record.data = unread_.substr(0, inside_line_ ? part_length(unread_) : end);
    unread_.remove_prefix(record.data.size() + (end == npos ? 0 : 1));
    if (has_lines && record.ends_line) {
        if (end == npos && record.data.ends_with(control_z)) record.data.remove_suffix(1);
        while (record.data.ends_with('\r')) record.data.remove_suffix(1);
    }
    return true;
}

std::optional<std::string> FileReader::key() const {
    if (!record_offset_) return std::nullopt;
    return wire::encode(*record_offset_);
}

bool FileReader::position_to(const std::string& key) {
    const std::optional<std::uint64_t> offset = wire::decode<std::uint64_t>(key);
    if (offset) seek(*offset);
    return offset.has_value();
}

void FileReader::seek(std::uint64_t offset) {
    file_offset_ = offset;
    unread_ = {};
    at_end_ = inside_line_ = false;
}

void FileReader::fill() {
    if (!unread_.empty()) std::memmove(buffer_.data(), unread_.data(), unread_.size());
    char* const space = buffer_.data() + unread_.size();
    const std::size_t room = buffer_.size() - unread_.size();
    std::size_t added = 0;
    if (encoding_ == Encoding::bytes) {
        added = read_bytes(space, room);
        file_offset_ += added;
    } else {
        added = read_utf16(room / 4 * 2).copy(space, room);
    }
    at_end_ = added == 0;
    unread_ = {buffer_.data(), unread_.size() + added};
}

std::size_t FileReader::read_bytes(char* destination, std::size_t size) const {
    const ssize_t count = TEMP_FAILURE_RETRY(pread(
        fd_, destination, std::min(size, size_ - std::min(size_, file_offset_)), static_cast<off_t>(file_offset_)));
    require(count >= 0, RMS$_RER);
    return count;
}

/// Converts whole characters only.
std::string FileReader::read_utf16(std::size_t size) {
    const bool is_little = encoding_ == Encoding::utf16_little;
    std::string units(size, '\0');
    units.resize(read_bytes(units.data(), size));
    const bool ends_in_half_a_pair = units.size() == size && (units[size - (is_little ? 1 : 2)] & 0xFC) == 0xD8;
    if (ends_in_half_a_pair) units.erase(size - 2);
    file_offset_ += units.size();
    return to_eight_bit((is_little ? "\xFF\xFE" : "\xFE\xFF") + units);
}

std::uint32_t carriage_control_type(int fd, const std::vector<std::string>& parameters) {
    std::array<char, 32> attribute{};
    fgetxattr(fd, "user.vms.carriage_control", attribute.data(), attribute.size() - 1);
    std::string word = to_upper(attribute.data());
    for (const std::string& parameter : parameters) {
        const std::vector<std::string> sides = split(to_upper(parameter), '=');
        if (sides.size() == 2 && trim(sides[0]) == "CARRIAGE_CONTROL") word = trim(sides[1]);
    }
    if (word == "FORTRAN") return PSM$K_CC_FORTRAN;
    if (word == "NONE") return PSM$K_CC_INTERNAL;
    require(word.empty() || word == "CARRIAGE_RETURN", RMS$_RAT);
    return PSM$K_CC_IMPLIED;
}

}  // namespace vms::symbiont
