#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace vms::dcl {

/// `[1,4]`, `[SYSTEM]`, `[GROUP,MEMBER]` or a user's name. Nothing if there is no such user.
std::optional<std::uint32_t> parse_uic(const std::string& text);

/// By name if it has one.
std::string uic_text(std::uint32_t uic);

}  // namespace vms::dcl
