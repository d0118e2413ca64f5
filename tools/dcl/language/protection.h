#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/security/protection.h"

namespace vms::dcl {

/// Of values like `S:RWED` and `WORLD`. A file's letters are always accepted, as old procedures use them for queues.
ProtectionChange parse_protection(const std::vector<std::string>& values, std::string_view accesses);

enum class ProtectionStyle {
    brief,     ///< `S:M,O:D,G:R,W`
    security,  ///< `System: M, Owner: D, Group: R, World`
    lexical,   ///< `SYSTEM=M, OWNER=D, GROUP=R, WORLD`
    columns,   ///< `M,D,R,`
};

std::string protection_text(std::uint16_t mask, std::string_view accesses, ProtectionStyle style);

}  // namespace vms::dcl
