#include "base/records/counted_records.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <vector>

namespace vms {
namespace {

constexpr std::size_t word_size = 2;
constexpr std::size_t longest_record = 32'767;

std::uint16_t first_word(std::string_view bytes) {
    return static_cast<unsigned char>(bytes[0]) | static_cast<unsigned char>(bytes[1]) << 8U;
}

/// Backspace to Shift In, Ctrl-Z and Escape all occur in text.
bool is_rare_in_text(char c) { return (c >= 0 && c < '\a') || (c > '\x0F' && c < '\x1A') || (c > '\x1B' && c < ' '); }

bool hold_text(const std::vector<std::string_view>& records, RecordHeader kind) {
    constexpr std::size_t characters_for_each_rare_one = 8;
    std::size_t size = 0;
    std::size_t rare = 0;
    for (const std::string_view record : records) {
        const std::string_view data = split_record(record, kind).data;
        if (data.find('\0') != std::string_view::npos) return false;
        size += data.size();
        rare += std::ranges::count_if(data, is_rare_in_text);
    }
    return size > 0 && rare * characters_for_each_rare_one <= size;
}

/// Line numbers soon look like text, so the first few records decide.
std::optional<RecordHeader> header_of(const std::vector<std::string_view>& records) {
    constexpr std::size_t sample_size = 16;
    constexpr std::uint16_t only_segment = 3;
    std::vector<std::uint16_t> headers;
    std::size_t unlike_text = 0;
    for (const std::string_view record : records) {
        if (record.size() == 1) return RecordHeader::none;
        if (record.empty() || headers.size() == sample_size) continue;
        headers.push_back(first_word(record));
        // 0x8D, a carriage return after the record, is the commonest print control.
        unlike_text += is_rare_in_text(record[0]) || is_rare_in_text(record[1]) ||
                       (record[1] == '\x8D' && static_cast<unsigned char>(record[0]) < 0xC2);
    }
    if (unlike_text * 2 <= headers.size()) return RecordHeader::none;
    // Fortran's unformatted records start so.
    if (headers.front() == only_segment) return std::nullopt;
    const bool ascend = std::ranges::adjacent_find(headers, std::greater_equal()) == headers.end();
    return ascend && headers.back() < 0x8000 ? RecordHeader::line_number : RecordHeader::print_control;
}

}  // namespace

void CountedRecords::skip(std::size_t size) {
    size = std::min(size, rest_.size());
    rest_.remove_prefix(size);
    offset_ += size;
}

std::optional<std::string_view> CountedRecords::next() {
    while (rest_.size() >= word_size && first_word(rest_) == end_of_block) {
        skip(disk_block_size - offset_ % disk_block_size);
    }
    const bool ends_with_block = reach_end_ && (offset_ + rest_.size()) % disk_block_size == 0;
    if (ends_with_block && rest_.find_first_not_of('\0') == std::string_view::npos) skip(rest_.size());
    if (rest_.size() < word_size) return std::nullopt;
    const std::size_t size = first_word(rest_);
    const std::size_t padded = size + size % 2;
    // The very last pad byte is often left off.
    if (size > longest_record || word_size + (reach_end_ ? size : padded) > rest_.size()) return std::nullopt;
    const std::string_view record = rest_.substr(word_size, size);
    skip(word_size + padded);
    return record;
}

std::string counted(std::string_view record) {
    return std::string{static_cast<char>(record.size()), static_cast<char>(record.size() >> 8U)}.append(record).append(
        record.size() % 2, '\0');
}

RecordParts split_record(std::string_view record, RecordHeader kind) {
    if (kind == RecordHeader::none || record.size() < word_size) return {0, record};
    return {first_word(record), record.substr(word_size)};
}

std::optional<RecordHeader> recognise_counted_text(std::string_view bytes, bool reach_end) {
    constexpr std::size_t records_beyond_chance = 3;
    if (!may_be_counted(bytes)) return std::nullopt;
    CountedRecords reader(bytes.substr(0, counted_window), 0, reach_end && bytes.size() < counted_window);
    std::vector<std::string_view> records;
    while (const std::optional<std::string_view> record = reader.next()) records.push_back(*record);
    if (!reader.is_finished() && records.size() < records_beyond_chance) return std::nullopt;
    const std::optional<RecordHeader> kind = header_of(records);
    return kind && hold_text(records, *kind) ? kind : std::nullopt;
}

std::optional<RecordHeader> recognise_counted_text(int fd) {
    if (!may_be_counted(read_part(fd, 0, word_size))) return std::nullopt;
    return recognise_counted_text(read_part(fd, 0, counted_window));
}

std::string read_part(int fd, std::uint64_t offset, std::size_t size) {
    std::string bytes(size, '\0');
    bytes.resize(std::max<ssize_t>(TEMP_FAILURE_RETRY(pread(fd, bytes.data(), size, static_cast<off_t>(offset))), 0));
    return bytes;
}

}  // namespace vms
