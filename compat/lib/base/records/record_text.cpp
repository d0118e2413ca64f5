#include "base/records/record_text.h"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <utility>

#include "base/text/text.h"

namespace vms {

using namespace std::string_view_literals;

namespace {

constexpr std::size_t npos = std::string_view::npos;

/// Its first block starts with a header of 256 bytes, and has the number 1.
bool is_save_set(std::string_view bytes) {
    constexpr std::size_t block_number_offset = 8;
    return bytes.size() >= disk_block_size && bytes.starts_with("\0\1"sv) &&
           bytes.substr(block_number_offset).starts_with("\1\0\0\0"sv);
}

struct Survey {
    bool is_whole = false;       ///< Counted records make up all of the file.
    std::size_t text_count = 0;  ///< Of the records at its start that could be text.
    std::uint64_t text_size = 0;
};

Survey survey(std::string_view bytes) {
    Survey found;
    CountedRecords records(bytes);
    bool is_text = true;
    while (const std::optional<std::string_view> record = records.next()) {
        is_text = is_text && split_record(*record, RecordHeader::print_control).data.find('\0') == npos;
        if (is_text) found = {false, found.text_count + 1, records.offset()};
    }
    found.is_whole = records.is_finished() && may_be_counted(bytes);
    return found;
}

}  // namespace

void LineMaker::move_carriage(unsigned count, char character) {
    for (; count > 0; --count) {
        const bool is_new_line = character == '\0' || character == '\n';
        // The line feed that leads to the first line moves nothing.
        if (std::exchange(is_at_top_, false) && is_new_line) continue;
        if (is_new_line || (character == '\f' && is_in_line_)) text_ += '\n';
        if (is_new_line || character == '\f') is_in_line_ = false;
        if (!is_new_line && character != '\r') text_ += character;
        has_returned_ = character == '\r';
    }
}

void LineMaker::add_line(std::string_view record) {
    if (record.ends_with('\n')) record.remove_suffix(1);
    if (record.ends_with('\r')) record.remove_suffix(1);
    text_.append(record) += '\n';
}

void LineMaker::add(std::string_view record, CarriageControl control) {
    move_carriage(control.leading_count, control.leading);
    if (!record.empty() && std::exchange(has_returned_, false) && is_in_line_ && !text_.empty() &&
        !text_.ends_with('\n')) {
        text_ += '\r';
    }
    text_ += record;
    is_at_top_ = false;
    is_in_line_ = true;
    move_carriage(control.trailing_count, control.trailing);
}

void LineMaker::add(const RecordParts& record, RecordHeader kind) {
    kind == RecordHeader::print_control ? add(record.data, print_control(record.header)) : add_line(record.data);
}

std::string LineMaker::finish() && { return std::move(is_in_line_ ? text_ += '\n' : text_); }

std::optional<std::string> lines_of_counted_text(std::string_view bytes) {
    const std::optional<RecordHeader> kind = recognise_counted_text(bytes);
    if (!kind) return std::nullopt;
    CountedRecords records(bytes);
    LineMaker lines;
    while (const std::optional<std::string_view> record = records.next()) {
        const RecordParts parts = split_record(*record, *kind);
        if (parts.data.find('\0') != npos) return std::nullopt;
        lines.add(parts, *kind);
    }
    return records.is_finished() ? std::optional(std::move(lines).finish()) : std::nullopt;
}

std::string_view without_block_padding(std::string_view text) {
    const std::size_t start = text.find('\0');
    const bool is_padding = start != 0 && start != npos && text.find_first_not_of('\0', start) == npos;
    return is_padding ? text.substr(0, start) : text;
}

std::optional<std::uint64_t> start_of_padding(int fd) {
    constexpr std::uint64_t window = 4096;
    struct stat facts {};
    if (fstat(fd, &facts) != 0 || !S_ISREG(facts.st_mode) || facts.st_size == 0) return std::nullopt;
    if (read_part(fd, facts.st_size - 1, 1) != "\0"sv) return std::nullopt;
    for (std::uint64_t end = facts.st_size; end > 0; end -= std::min(end, window)) {
        const std::uint64_t start = end - std::min(end, 2 * window);
        const std::string bytes = read_part(fd, start, end - start);
        const std::size_t last = bytes.find_last_not_of('\0');
        if (last == npos || (last < window && start > 0)) continue;
        const bool is_text = std::none_of(bytes.data(), &bytes[last] + 1, [](char c) { return c >= 0 && c < '\a'; });
        return is_text ? std::optional(start + last + 1) : std::nullopt;
    }
    return std::nullopt;
}

std::string why_not_text(std::string_view bytes) {
    if (bytes.starts_with("PK\3\4")) return "it is a ZIP archive; unpack it first";
    if (is_save_set(bytes)) return "it is a BACKUP save set; restore its files first";
    if (bytes.find_first_not_of('\0') == npos) return "it holds nothing but NUL bytes";
    const Survey found = survey(bytes);
    if (found.is_whole) return "it has OpenVMS's variable-length records, with binary data; see vmsconvert --data";
    if (!has_damaged_records(bytes)) {
        constexpr std::ptrdiff_t most_stray_ones = 3;
        const std::ptrdiff_t nuls = std::ranges::count(bytes, '\0');
        const auto is_rare = [](char c) { return c > '\0' && c < '\a'; };
        if (nuls == 0 || nuls > most_stray_ones || std::ranges::any_of(bytes, is_rare)) return "it is not a text file";
        return fmt::format("it has a NUL byte in line {}",
                           std::ranges::count(bytes.substr(0, bytes.find('\0')), '\n') + 1);
    }
    return fmt::format("its variable-length records are damaged or cut short at record {}, byte {}; transfer it again",
                       found.text_count + 1, found.text_size);
}

bool has_damaged_records(std::string_view bytes) {
    const Survey found = survey(bytes);
    return !found.is_whole && recognise_counted_text(bytes.substr(0, found.text_size)).has_value();
}

bool has_lost_line_ends(std::string_view text) {
    constexpr std::size_t longest_usual_line = 255;
    if (text.ends_with('\n')) text.remove_suffix(1);
    return text.size() > longest_usual_line && text.find_first_of("\r\n") == npos;
}

std::string clean_text(std::string_view bytes) {
    // Files from OpenVMS come first, since short records can pass for UTF-16.
    const std::optional<std::string> lines = lines_of_counted_text(bytes);
    const std::string text = to_eight_bit(lines ? *lines : bytes);
    std::string_view rest = text;
    while (rest.ends_with('\x1A')) rest.remove_suffix(1);
    std::string clean;
    clean.reserve(rest.size() + 1);
    while (!rest.empty()) {
        const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
        clean.append(rest.substr(0, end)).push_back('\n');
        // CR CR LF is what converting a CRLF file a second time leaves.
        const std::size_t after_returns = std::min(rest.find_first_not_of('\r', end), rest.size());
        const bool has_line_feed = after_returns < rest.size() && rest[after_returns] == '\n';
        rest.remove_prefix(std::min((has_line_feed ? after_returns : end) + 1, rest.size()));
    }
    return clean;
}

}  // namespace vms
