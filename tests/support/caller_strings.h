#pragma once

#include <descrip.h>

#include <cstdint>
#include <string>
#include <utility>

// Strings as a native-model program passes them.

namespace vms::test {

/// A fixed string. `arg()` is its descriptor.
class FixedString {
public:
    explicit FixedString(std::string text) : text_(std::move(text)) {}
    /// An output buffer, full of dots.
    explicit FixedString(std::size_t size) : text_(size, '.') {}

    dsc$descriptor_s* arg() {
        descriptor_ = {static_cast<std::uint16_t>(text_.size()), DSC$K_DTYPE_T, DSC$K_CLASS_S, text_.data()};
        return &descriptor_;
    }
    [[nodiscard]] std::string text(std::size_t length = std::string::npos) const { return text_.substr(0, length); }

private:
    std::string text_;
    dsc$descriptor_s descriptor_{};
};

struct DynamicString : dsc$descriptor_d {
    DynamicString() : dsc$descriptor_d{0, DSC$K_DTYPE_T, DSC$K_CLASS_D, nullptr} {}

    [[nodiscard]] std::string text() const { return {dsc$a_pointer, dsc$w_length}; }
};

}  // namespace vms::test
