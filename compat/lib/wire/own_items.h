#pragma once

#include <quidef.h>
#include <sjcdef.h>

#include <cstdint>

// Items that our own tools need and OpenVMS lacks. They take reserved codes, and are no part of the public interface.

namespace vms::wire {

// $SNDJBC's, for SJC$_ALTER_QUEUE. The first three hold the text of an access control entry.
constexpr std::uint16_t ace_to_add = SJC$_RESERVED_INPUT_244;
constexpr std::uint16_t ace_to_remove = SJC$_RESERVED_INPUT_245;
constexpr std::uint16_t ace_to_follow = SJC$_RESERVED_INPUT_246;
/// First empties the list. Protected entries stay if the value is 0.
constexpr std::uint16_t acl_to_clear = SJC$_RESERVED_INPUT_247;

// $GETQUI's.
/// A job's times as Instants, since a local time can mean two.
constexpr std::uint16_t submission_instant = QUI$_RESERVED_OUTPUT_157;
constexpr std::uint16_t after_instant = QUI$_RESERVED_OUTPUT_158;
/// A queue's access control entries, a line each.
constexpr std::uint16_t acl_text = QUI$_RESERVED_OUTPUT_159;
constexpr std::uint16_t longest_acl_text = 32'000;

}  // namespace vms::wire
