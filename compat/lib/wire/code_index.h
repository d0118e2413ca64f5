#pragma once

#include <array>
#include <cstdint>

namespace vms::wire {

/// Finds the row of a constant table by its `code`, in one step.
template <const auto& Rows>
const auto* row_with_code(std::uint16_t code) {
    static constexpr auto index = [] {
        std::array<decltype(&Rows[0]), 256> rows{};
        for (const auto& row : Rows) rows.at(row.code) = &row;
        return rows;
    }();
    return code < index.size() ? index[code] : nullptr;
}

}  // namespace vms::wire
