#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Variable-length records as they lie on an OpenVMS disk, and as a binary transfer leaves them: each is a 16-bit
// count, the data, and a pad byte if the count is odd.

namespace vms {

constexpr std::size_t disk_block_size = 512;
/// In place of a count: the next record starts in the next block.
constexpr std::uint16_t end_of_block = 0xFFFF;
/// This much of a file holds any one record, with all that can come before it.
constexpr std::size_t counted_window = 1 << 16;

class CountedRecords {
public:
    /// `bytes` lie at `offset` in their file, and may stop short of its end.
    explicit CountedRecords(std::string_view bytes, std::uint64_t offset = 0, bool reach_end = true)
        : rest_(bytes), offset_(offset), reach_end_(reach_end) {}

    /// Nothing at the end, or where the bytes hold no whole record. Zeros that fill the last block are no records.
    std::optional<std::string_view> next();
    /// After `next` has given nothing: whether that was the end of the file.
    [[nodiscard]] bool is_finished() const { return rest_.empty() && reach_end_; }
    /// Of what `next` looks at next.
    [[nodiscard]] std::uint64_t offset() const { return offset_; }

private:
    void skip(std::size_t size);

    std::string_view rest_;
    std::uint64_t offset_;
    bool reach_end_;
};

/// A record as it is stored.
std::string counted(std::string_view record);

/// What the first two bytes of each record are, in the format "variable with fixed control" (VFC).
enum class RecordHeader : std::uint8_t { none, print_control, line_number };

struct RecordParts {
    std::uint16_t header = 0;
    std::string_view data;
};
RecordParts split_record(std::string_view record, RecordHeader kind);

/// Whether a file that starts so could have counted records. No text in 8-bit characters could.
constexpr bool may_be_counted(std::string_view start) {
    return start.size() >= 2 && static_cast<unsigned char>(start[1]) < '\a';
}

/// Whether a file is text in counted records, perhaps cut short, and if so with what header. It is judged by its start.
std::optional<RecordHeader> recognise_counted_text(std::string_view bytes, bool reach_end = true);
std::optional<RecordHeader> recognise_counted_text(int fd);

/// Up to `size` bytes of a file, whatever its position. None from a pipe.
std::string read_part(int fd, std::uint64_t offset, std::size_t size);

}  // namespace vms
