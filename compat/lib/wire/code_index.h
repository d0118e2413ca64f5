#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace vms::wire {

/// Finds the row of a constant table by its `code`, in one step.
template <typename Row>
class CodeIndex {
public:
    constexpr explicit CodeIndex(std::span<const Row> rows) {
        for (const Row& row : rows) rows_.at(row.code) = &row;
    }

    [[nodiscard]] const Row* find(std::uint16_t code) const { return code < rows_.size() ? rows_[code] : nullptr; }

private:
    std::array<const Row*, 256> rows_{};
};

}  // namespace vms::wire
