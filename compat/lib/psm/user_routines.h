#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "caller/memory/address.h"

// The routines that a program gives to PSM$REPLACE. Streams run on threads of their own, but the program's
// routines run on its main thread, one at a time, as it expects.

namespace vms::symbiont {

/// Fails with SS$_BADPARAM for a routine that cannot be replaced.
void replace_routine(std::uint32_t code, Address routine);
bool is_replaced(std::uint32_t code);
bool any_is_replaced();

/// Has the main thread do some work, and waits for it.
void run_on_main_thread(const std::function<void()>& work);
/// For the main thread. Returns whether there was any.
bool do_main_thread_work();

/// What goes to a routine, and what it leaves in its output arguments.
struct Exchange {
    std::string text;
    std::uint32_t argument = 0;
};

/// Calls the routines for one stream, with arguments in memory that the program can address.
class UserRoutines {
public:
    /// Runs on the main thread.
    UserRoutines(std::uint32_t request_id, std::size_t work_area_size);

    /// PSM$_FUNNOTSUP if the routine is not replaced.
    Status call(std::uint32_t routine, std::uint32_t function, Exchange& exchange);
    /// The same, but it leaves the arguments of a pending `call` alone.
    Status signal(std::uint32_t routine, std::uint32_t function);
    /// Signals every replaced routine. Returns the first failure other than PSM$_FUNNOTSUP.
    Status signal_all(std::uint32_t function);
    /// Fetches the record of a READ that was pending.
    void collect(Exchange& exchange);

private:
    /// One call's arguments.
    struct Frame {
        explicit Frame(std::size_t capacity);

        Address function;
        Address argument;
        Address filtered_argument;
        Address given;   ///< A fixed descriptor of `data`.
        Address result;  ///< A dynamic descriptor.
        Address data;
    };

    Status invoke(const Frame& frame, std::uint32_t routine, std::uint32_t function, Exchange& exchange) const;

    std::uint32_t id_;
    Address request_id_;
    Address work_area_;
    Frame transfer_;
    Frame signals_;
};

}  // namespace vms::symbiont
