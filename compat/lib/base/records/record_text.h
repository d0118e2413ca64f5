#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/records/carriage_control.h"
#include "base/records/counted_records.h"

// Linux text from the files that a transfer from OpenVMS leaves, and the words for those that hold none.

namespace vms {

/// Makes lines of records. A line that is printed over keeps a carriage return.
class LineMaker {
public:
    /// A record that is a line, whether or not it holds its own line end.
    void add_line(std::string_view record);
    void add(std::string_view record, CarriageControl control);
    void add(const RecordParts& record, RecordHeader kind);
    [[nodiscard]] std::string finish() &&;

private:
    void move_carriage(unsigned count, char character);

    std::string text_;
    bool is_at_top_ = true;
    bool is_in_line_ = false;
    bool has_returned_ = false;
};

/// A text file as people save it, made clean: no byte-order mark, UTF-16 as UTF-8, every line ended by LF
/// alone, no final Ctrl-Z. Other bytes, Latin-1 among them, stay as they are.
std::string clean_text(std::string_view bytes);

/// Nothing unless the whole file is text in counted records.
std::optional<std::string> lines_of_counted_text(std::string_view bytes);

/// Without the NULs that fill a text's allocation, however many blocks that is.
std::string_view without_block_padding(std::string_view text);
/// Where they begin in an open file. Nothing if it has none, or what comes before them is no text.
std::optional<std::uint64_t> start_of_padding(int fd);

/// For a file that has NULs even so: what it is, and what to do about it.
std::string why_not_text(std::string_view bytes);
/// Whether it starts as text in counted records, and does not go on so.
bool has_damaged_records(std::string_view bytes);

/// Whether a text is one line, so long that its records have most likely run together.
bool has_lost_line_ends(std::string_view text);
constexpr std::string_view lost_line_ends =
    "it has no line ends; transfer it again as text or, if its records have a fixed length, use vmsconvert --fixed";

}  // namespace vms
