#pragma once

#include <quidef.h>

#include <cstdint>
#include <span>
#include <string_view>

#include "base/support/support.h"

// The function and item codes of $GETQUI. These rows drive $GETQUI, LIB$GETQUI and the compatibility page.

namespace vms::wire {

struct QuiFunction {
    std::uint16_t code;
    std::string_view name;
    std::uint32_t no_match = 0;  ///< The status when nothing matches at all.
    std::uint32_t no_more = 0;   ///< The status at the end of a walk.
};

enum class QuiType : std::uint8_t { longword_input, text_input, number, uic, time, text, characteristics, binary };

struct QuiItem {
    std::uint16_t code;
    std::string_view name;
    QuiType type;
    std::uint32_t functions;  ///< Bit N is set if it is valid for function code N.
    Support support = Support::full;
    std::string_view note;

    [[nodiscard]] bool is_input() const { return type <= QuiType::text_input; }
    [[nodiscard]] bool is_valid_for(std::uint16_t function) const {
        return function < 32 && ((functions >> function) & 1U) != 0;
    }
};

std::span<const QuiFunction> qui_functions();
std::span<const QuiItem> qui_items();

/// Null for a code that has no row.
const QuiFunction* find_qui_function(std::uint16_t code);
const QuiItem* find_qui_item(std::uint16_t code);

}  // namespace vms::wire
