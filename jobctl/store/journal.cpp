#include "store/journal.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "base/linux/io.h"
#include "store/sqlite_store.h"

namespace vms::jobctl {
namespace {

// Offsets in the log's header and in each frame's.
constexpr std::size_t page_size_at = 8;
constexpr std::size_t log_salt_at = 16;
constexpr std::size_t log_sum_at = 24;
constexpr std::size_t log_header_size = 32;
constexpr std::size_t commit_size_at = 4;
constexpr std::size_t frame_salt_at = 8;
constexpr std::size_t frame_sum_at = 16;
constexpr std::size_t frame_header_size = 24;
constexpr std::size_t salt_size = 8;

using Sum = std::array<std::uint32_t, 2>;

std::uint32_t word_at(std::string_view bytes, std::size_t at) {
    std::uint32_t word = 0;
    for (const unsigned char byte : bytes.substr(at, sizeof word)) word = word << 8U | byte;
    return word;
}

Sum sum_at(std::string_view bytes, std::size_t at) { return {word_at(bytes, at), word_at(bytes, at + 4)}; }

/// Over words in the order of the machine that wrote them.
Sum continued(Sum sum, std::string_view bytes) {
    for (std::size_t at = 0; at + sizeof sum <= bytes.size(); at += sizeof sum) {
        Sum words;
        std::memcpy(words.data(), &bytes[at], sizeof words);
        sum[0] += words[0] + sum[1];
        sum[1] += words[1] + sum[0];
    }
    return sum;
}

}  // namespace

Journal::Journal(const std::string& database) : bytes_(read_file(database + "-wal").value_or("")) {
    const std::string_view log = bytes_;
    if (log.size() < log_header_size + frame_header_size) return;
    const bool has_header = continued({}, log.substr(0, log_sum_at)) == sum_at(log, log_sum_at);
    page_size_ = has_header ? word_at(log, page_size_at) : SqliteStore::page_size;
    // Frames with another salt are left over from before the log last began again.
    const std::string_view salt = log.substr(has_header ? log_salt_at : log_header_size + frame_salt_at, salt_size);
    Sum earlier = sum_at(log, log_sum_at);
    for (std::size_t at = log_header_size; at + frame_header_size + page_size_ <= log.size();
         at += frame_header_size + page_size_) {
        const Sum sum = continued(continued(earlier, log.substr(at, frame_salt_at)),
                                  log.substr(at + frame_header_size, page_size_));
        earlier = sum_at(log, at + frame_sum_at);
        const bool is_current = log.substr(at + frame_salt_at, salt_size) == salt;
        frames_.push_back(
            {at, word_at(log, at), is_current && word_at(log, at + commit_size_at) != 0, is_current && sum == earlier});
    }
    if (has_header) first_bad_ = std::ranges::find(frames_, false, &Frame::is_sound) - frames_.begin();
}

std::optional<std::size_t> Journal::damaged_frame() const {
    bool is_in_later_commit = false;
    for (std::size_t index = first_bad_; index < frames_.size(); ++index) {
        if (is_in_later_commit && frames_[index].ends_commit && frames_[index].is_sound) return first_bad_;
        is_in_later_commit |= frames_[index].ends_commit;
    }
    return std::nullopt;
}

std::size_t Journal::sound_length() const {
    return first_bad_ < frames_.size() ? frames_[first_bad_].offset : bytes_.size();
}

bool Journal::write_pages_to(int database) const {
    const auto last =
        std::find_if(frames_.rbegin(), frames_.rend(), [](const Frame& each) { return each.ends_commit; });
    std::uint32_t highest_page = 0;
    for (const Frame& frame : frames_) highest_page = std::max(highest_page, frame.is_sound ? frame.page : 0);
    return std::all_of(frames_.begin(), last.base(), [&](const Frame& frame) {
        const std::string_view page = std::string_view(bytes_).substr(frame.offset + frame_header_size, page_size_);
        const bool is_astray = frame.page == 0 || frame.page > highest_page + 1;
        return is_astray || write_at(database, (frame.page - 1) * page_size_, page);
    });
}

}  // namespace vms::jobctl
