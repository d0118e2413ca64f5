#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

// Protection masks have four bits each for system, owner, group and world. A set bit denies an access.

namespace vms {

/// The letters of the accesses, from the lowest bit up.
constexpr std::string_view file_accesses = "RWED";
constexpr std::string_view queue_accesses = "RSMD";

constexpr std::array<std::string_view, 4> protection_categories{"System", "Owner", "Group", "World"};

struct ProtectionChange {
    std::uint16_t denied = 0;
    std::uint16_t named = 0;  ///< The bits of the categories that are to change.

    /// Takes one category, such as `S:RWED` or `WORLD`, in the letters of `accesses` or of `synonyms`.
    /// Returns whether it is valid.
    [[nodiscard]] bool add(std::string_view text, std::string_view accesses, std::string_view synonyms = {});
    [[nodiscard]] std::uint16_t applied_to(std::uint16_t mask) const { return (mask & ~named) | denied; }
};

std::string allowed_accesses(std::uint16_t mask, std::size_t category, std::string_view accesses);

}  // namespace vms
