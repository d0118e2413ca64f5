#pragma once

#include <atomic>
#include <cstdint>
#include <memory>

#include "caller/memory/address.h"
#include "trace/trace.h"

namespace vms {

/// One of the process's 64 local event flags, or EFN$C_ENF, which is none.
class EventFlag {
public:
    /// Fails with SS$_UNASEFC or SS$_ILLEFC. Only the low byte counts.
    explicit EventFlag(std::uint32_t number);

    // Each returns whether the flag was set before.
    bool set() const;
    bool raise() const;  ///< Sets it without waking anyone.
    bool clear() const;
    [[nodiscard]] bool is_set() const;
    [[nodiscard]] bool is_none() const;
    /// The 32 flags of its cluster.
    [[nodiscard]] std::uint32_t cluster() const;

private:
    [[nodiscard]] std::uint64_t mask() const;

    std::uint32_t number_;
};

/// How an asynchronous service tells its caller that it has finished.
class Completion {
public:
    /// Clears the flag and the I/O status block.
    Completion(std::uint32_t efn, Address iosb, Address ast, std::uintptr_t ast_parameter);

    /// Fills the status block, sets the flag and queues the AST. Any thread may do this.
    void finish(Status status, std::uint32_t detail = 0) const noexcept;
    /// For a request refused in R0: the same without the AST, so that nobody waits for ever.
    void refuse(Status status, std::uint32_t detail = 0) const noexcept;
    /// Runs the part of a service that comes before its return, and refuses the request if that fails.
    template <typename Start>
    void unless_refused(const Start& start) const {
        try {
            start();
        } catch (const Failure& failure) {
            refuse(failure.status);
            throw;
        }
    }
    /// What makes a service's W form: waits for this request, whoever else uses the flag.
    void await() const;

private:
    EventFlag flag_;
    Address iosb_;
    Address ast_;
    std::uintptr_t ast_parameter_;
    std::shared_ptr<std::atomic<bool>> finished_ = std::make_shared<std::atomic<bool>>(false);
    std::shared_ptr<const trace::Call> traced_ = trace::is_on ? trace::take_call_to_complete() : nullptr;
};

/// Whether the last request on this status block has finished with status 0, as a killed job's does.
/// The block alone cannot tell that from a request still in flight.
bool finished_with_zero_status(Address iosb);

}  // namespace vms
