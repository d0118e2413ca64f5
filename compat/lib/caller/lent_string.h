#pragma once

#include <descrip.h>

#include <string>
#include <string_view>

#include "caller/layouts.h"

namespace vms {

/// A descriptor and its text, where the program can address them.
class LentString {
public:
    explicit LentString(std::string_view text) : block_(allocate_for_caller(descriptor_size + text.size() + 1)) {
        const Address body = block_ + descriptor_size;
        body.write_bytes(std::string(text) + '\0');
        write_descriptor(block_, {static_cast<std::uint16_t>(text.size()), DSC$K_DTYPE_T, DSC$K_CLASS_S, body});
    }
    ~LentString() { free_for_caller(block_); }
    LentString(const LentString&) = delete;
    LentString& operator=(const LentString&) = delete;

    [[nodiscard]] Address descriptor() const { return block_; }

private:
    static constexpr std::size_t descriptor_size = sizeof(dsc$descriptor_s);
    Address block_;
};

}  // namespace vms
