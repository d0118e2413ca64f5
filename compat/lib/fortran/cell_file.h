#pragma once

#include <array>
#include <optional>
#include <string>

#include "base/files/files.h"
#include "fortran/records.h"

namespace vms::fortran {

/// How relative and indexed files are stored: a header, then cells of one size that each hold a record or none.
class CellFile {
public:
    static constexpr std::size_t most_keys = 32;

    struct Header {
        std::array<char, 16> mark{};
        std::uint64_t change_count = 0;
        std::uint32_t record_size = 0;
        std::uint16_t key_count = 0;  ///< 0 in a relative file.
        std::uint16_t has_fixed_records = 0;
        std::array<KeyField, most_keys> keys{};
    };

    struct Cell {
        std::uint64_t age = 0;  ///< The change that added the record.
        std::string record;
    };

    /// Keeps other processes out for one operation.
    class Turn {
    public:
        explicit Turn(CellFile& file);
        ~Turn();
        Turn(const Turn&) = delete;
        Turn& operator=(const Turn&) = delete;

    private:
        CellFile& file_;
    };

    static bool is_one(const std::string& path);

    CellFile(UniqueFd fd, bool is_writable) : fd_(std::move(fd)), is_writable_(is_writable) {}
    /// Writes the header of an empty file.
    void initialise(Header header);

    /// As of this turn.
    [[nodiscard]] const Header& header() const { return header_; }
    [[nodiscard]] std::int64_t cell_count() const;
    [[nodiscard]] std::optional<Cell> read(std::int64_t index) const;
    /// An age of 0 empties the cell.
    void write(std::int64_t index, const Cell& cell);

    /// Lets go of any other cell first. Fails with FOR$_SPERECLOC.
    void hold(std::optional<std::int64_t> index);

private:
    [[nodiscard]] std::int64_t offset_of(std::int64_t index) const;
    [[nodiscard]] bool lock(int command, short type, std::int64_t offset) const;

    UniqueFd fd_;
    bool is_writable_;
    Header header_;
    std::optional<std::int64_t> held_;
};

}  // namespace vms::fortran
