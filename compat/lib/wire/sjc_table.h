#pragma once

#include <sjcdef.h>

#include <cstdint>
#include <span>
#include <string_view>

#include "base/support/support.h"

// The function and item codes of $SNDJBC. These rows drive the library's decoding, the controller's
// validation and the compatibility page.

namespace vms::wire {

struct SjcFunction {
    std::uint16_t code;
    std::string_view name;
    std::uint16_t required[2];  ///< Item codes; 0 is none.
    Support support = Support::full;
    std::string_view note;
};

enum class SjcType : std::uint8_t {
    flag,
    longword,
    time,
    text,
    word_of_text,  ///< Upper case, and without trailing blanks.
    // The four kinds of name are translated as logical names.
    queue_name,
    form_name,
    characteristic_name,
    manager_name,
    file_specification,
    file_identification,
    longword_output,
    text_output,
    obsolete,
};

struct SjcItem {
    std::uint16_t code;
    std::string_view name;
    SjcType type;
    std::uint64_t functions;  ///< Bit N is set if it is valid for function code N.
    std::uint32_t least = 0;  ///< The range of a longword's value, or of a string's length.
    std::uint32_t most = UINT32_MAX;
    Support support = Support::full;
    std::string_view note;

    [[nodiscard]] bool is_valid_for(std::uint16_t function) const {
        return function < 64 && ((functions >> function) & 1U) != 0;
    }
    [[nodiscard]] bool is_name() const { return type >= SjcType::queue_name && type <= SjcType::manager_name; }
    [[nodiscard]] bool is_output() const { return type == SjcType::longword_output || type == SjcType::text_output; }
};

std::span<const SjcFunction> sjc_functions();
std::span<const SjcItem> sjc_items();

/// Null for a code that has no row.
const SjcFunction* find_sjc_function(std::uint16_t code);
const SjcItem* find_sjc_item(std::uint16_t code);

}  // namespace vms::wire
