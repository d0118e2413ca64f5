#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>

namespace vms::dcl {

/// Of a user or a group.
std::optional<std::uint32_t> identifier_named(const std::string& name);
/// "" if it has none.
std::string name_of_identifier(std::uint32_t identifier);

/// `[1,4]`, `[SYSTEM]`, `[GROUP,MEMBER]` or a user's name. Nothing if there is no such user.
std::optional<std::uint32_t> parse_uic(const std::string& text);

/// By name if it has one.
std::string uic_text(std::uint32_t uic);

/// 0 for a user who has no account.
std::uint32_t uic_of(uid_t user);

}  // namespace vms::dcl
