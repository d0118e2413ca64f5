#include "sys/events/event_flags.h"

#include <efndef.h>

#include <algorithm>
#include <array>
#include <atomic>

#include "asts/asts.h"

namespace vms {
namespace {

constexpr std::uint32_t local_flag_count = 64;
constexpr std::uint32_t cluster_size = 32;
constexpr std::size_t iosb_size = 8;

std::atomic<std::uint64_t> local_flags = 0;

/// The most recent status blocks that were completed with 0.
std::array<std::atomic<std::uintptr_t>, 64> zero_status_blocks;
std::atomic<std::size_t> zero_status_count = 0;

}  // namespace

EventFlag::EventFlag(std::uint32_t number) : number_(number & 0xFFU) {
    require(number_ <= EFN$C_ENF, SS$_ILLEFC);
    require(number_ < local_flag_count || is_none(), SS$_UNASEFC);
}

bool EventFlag::is_none() const { return number_ == EFN$C_ENF; }

std::uint64_t EventFlag::mask() const { return is_none() ? 0 : std::uint64_t{1} << number_; }

bool EventFlag::raise() const { return (local_flags.fetch_or(mask()) & mask()) != 0; }

bool EventFlag::set() const {
    const bool was_set = raise();
    wake_waiters();
    return was_set;
}

bool EventFlag::clear() const { return (local_flags.fetch_and(~mask()) & mask()) != 0; }

bool EventFlag::is_set() const { return (local_flags & mask()) == mask(); }

std::uint32_t EventFlag::cluster() const { return static_cast<std::uint32_t>(local_flags >> (number_ & cluster_size)); }

Completion::Completion(std::uint32_t efn, Address iosb, Address ast, std::uintptr_t ast_parameter)
    : flag_(efn), iosb_(iosb), ast_(ast), ast_parameter_(ast_parameter) {
    if (iosb_) iosb_.check_writable(iosb_size);
    flag_.clear();
    iosb_.write_if_given<std::uint64_t>(0);
    if (!finished_with_zero_status(iosb_)) return;
    for (auto& block : zero_status_blocks) {
        if (block == iosb_.value()) block = 0;
    }
}

void Completion::refuse(Status status, std::uint32_t detail) const noexcept {
    if (traced_) trace::completed(*traced_, status, detail);
    // The status block comes before the flag: a woken waiter reads it at once.
    try {
        if (iosb_ && detail != 0) (iosb_ + sizeof(std::uint32_t)).write<std::uint32_t>(detail);
        iosb_.write_if_given<std::uint32_t>(status.value());
    } catch (const Failure&) {
        // The program has freed the block since the call; VMS drops the write too.
    }
    if (status == 0) zero_status_blocks[zero_status_count++ % zero_status_blocks.size()] = iosb_.value();
    // The flag is raised before the request counts as finished, and waiters are woken once for both.
    flag_.raise();
    *finished_ = true;
    wake_waiters();
}

void Completion::await() const {
    wait_until([this] { return finished_->load(); });
}

void Completion::finish(Status status, std::uint32_t detail) const noexcept {
    if (!ast_) return refuse(status, detail);
    queue_ast(ast_, ast_parameter_, [&] { refuse(status, detail); });
}

bool finished_with_zero_status(Address iosb) {
    return iosb && zero_status_count > 0 &&
           std::count(zero_status_blocks.begin(), zero_status_blocks.end(), iosb.value()) != 0;
}

}  // namespace vms
