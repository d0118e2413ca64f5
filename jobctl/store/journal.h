#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace vms::jobctl {

/// A database's write-ahead log, read as SQLite's file format describes it. SQLite takes the first bad frame for the
/// end of the log, and does not say that there was more.
class Journal {
public:
    /// A database without one has an empty one.
    explicit Journal(const std::string& database);

    /// The first bad frame, if a whole commit follows that frame's own. No crash leaves a log like that.
    [[nodiscard]] std::optional<std::size_t> damaged_frame() const;
    /// The bytes before the first bad frame.
    [[nodiscard]] std::size_t sound_length() const;
    /// Writes the pages of every commit into a copy of the database, even those of bad frames.
    [[nodiscard]] bool write_pages_to(int database) const;

private:
    struct Frame {
        std::size_t offset = 0;
        std::uint32_t page = 0;
        bool ends_commit = false;
        bool is_sound = false;
    };

    std::string bytes_;
    std::size_t page_size_ = 0;
    std::vector<Frame> frames_;
    std::size_t first_bad_ = 0;
};

}  // namespace vms::jobctl
