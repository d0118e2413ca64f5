#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

#include "caller/memory/address.h"

// VMS_TRACE: a record of the program's calls. See docs/porting.md. Call the rest only if `is_on`.

namespace vms {
struct Item;
}

namespace vms::trace {

extern const bool is_on;

/// Runs `run(body)`, and prints the call and its result. `signature` is its row of the routine table.
Status call(const char* signature, Arguments arguments, const void* body, Status (*run)(const void*));

class Call;

/// The call that this thread has just begun, if it ends through an I/O status block.
std::shared_ptr<const Call> take_call_to_complete();
/// Prints the block's two longwords, and the items that this thread has written for the call.
void completed(const Call& call, Status status, std::uint32_t detail) noexcept;

/// The caller's buffer cannot show how much was written to it, or how much did not fit.
void note_stored(const Item& item, std::string_view value);
/// How the item just stored reads, from a service that has no table of its items' types.
void explain_stored(std::string_view text, bool is_string);

}  // namespace vms::trace
