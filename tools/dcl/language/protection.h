#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// Protection masks have four bits each for system, owner, group and world. A set bit denies an access.

namespace vms::dcl {

/// The letters of the accesses, from the lowest bit up.
constexpr std::string_view file_accesses = "RWED";
constexpr std::string_view queue_accesses = "RSMD";

struct ProtectionChange {
    std::uint16_t denied = 0;
    std::uint16_t named = 0;  ///< The bits of the categories that are to change.

    [[nodiscard]] std::uint16_t applied_to(std::uint16_t mask) const { return (mask & ~named) | denied; }
};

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
