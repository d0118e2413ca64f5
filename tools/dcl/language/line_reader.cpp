#include "dcl/language/line_reader.h"

#include <rmsdef.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <utility>

#include "base/records/counted_records.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "dcl/language/errors.h"
#include "dcl/language/interrupts.h"
#include "dcl/language/limits.h"

namespace vms::dcl {

bool LineReader::read_more() {
    if (raw_.size() > max_text_size) refuse(RMS$_RSZ);
    await_input(fd_);
    std::array<char, 16384> chunk;
    const ssize_t count = TEMP_FAILURE_RETRY(read(fd_, chunk.data(), chunk.size()));
    if (count < 0) refuse(RMS$_RER);
    raw_.append(chunk.data(), count);
    return count > 0;
}

bool LineReader::fill() {
    std::size_t whole = 0;
    // UTF-16 and counted records can only be decoded from their start, so they are read to their end.
    bool is_wide = false;
    while (whole == 0) {
        const std::size_t seen = raw_.size();
        if (!read_more()) {
            if (raw_.ends_with('\0') && !recognise_counted_text(raw_) && start_of_padding(fd_))
                raw_.erase(raw_.find_last_not_of('\0') + 1);
            whole = raw_.size();
            break;
        }
        const std::string_view fresh = std::string_view(raw_).substr(seen);
        is_wide = is_wide || fresh.substr(0, fresh.find('\n')).find('\0') != std::string_view::npos ||
                  raw_.starts_with("\xFF\xFE") || (is_at_start_ && may_be_counted(raw_));
        if (!is_wide && fresh.find('\n') != std::string_view::npos) whole = seen + fresh.rfind('\n') + 1;
    }
    lines_ = clean_text(std::string_view(raw_).substr(0, whole));
    raw_.erase(0, whole);
    position_ = 0;
    is_at_start_ = false;
    return !lines_.empty();
}

std::optional<std::string> LineReader::next() {
    if (at_end()) return std::nullopt;
    const std::size_t end = lines_.find('\n', position_);
    std::string line = lines_.substr(position_, end - position_);
    position_ = end + 1;
    return line;
}

std::optional<std::string> LineReader::next_lines() {
    if (at_end()) return std::nullopt;
    return lines_.substr(std::exchange(position_, lines_.size()));
}

}  // namespace vms::dcl
