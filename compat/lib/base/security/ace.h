#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/status/status.h"

namespace vms {

/// An access control entry of a queue, as it is written: `(IDENTIFIER=PAYROLL+[200,*],ACCESS=READ+SUBMIT)`.
struct WrittenAce {
    enum Option : std::uint8_t { is_protected = 1, does_not_propagate = 2 };

    std::vector<std::string> identifiers;  ///< It applies to whoever holds them all.
    std::uint32_t access = 0;              ///< ARM$M_ bits.
    std::uint32_t options = 0;

    /// SS$_IVACL, or SS$_UNSUPPORTED for an alarm or an audit entry.
    static Result<WrittenAce> parse(std::string_view text);
    [[nodiscard]] std::string text() const;
};

}  // namespace vms
