#include "trace/trace.h"

#include <atomic>
#include <string>
#include <utility>

#include "caller/guarded.h"
#include "trace/call.h"
#include "trace/output.h"
#include "trace/values.h"

namespace vms::trace {
namespace {

/// A service writes its outputs and then completes or returns, in one thread and with nothing in between.
struct ThreadState {
    std::shared_ptr<const Call> to_complete;
    std::vector<Stored> outputs;
};

/// Never destroyed: exit handlers make calls after a thread's own objects have gone.
ThreadState& this_thread() {
    thread_local ThreadState& state = *new ThreadState;
    return state;
}

std::atomic<unsigned> call_count = 0;

}  // namespace

const bool is_on = open_output();

Status call(const char* signature, Arguments arguments, const void* body, Status (*run)(const void*)) {
    const std::string_view row = signature;
    const std::string routine(row.substr(0, row.find(' ')));
    ThreadState& state = this_thread() = {};
    if (!is_wanted(routine)) return run(body);
    const auto call = std::make_shared<const Call>(row, arguments, ++call_count);
    print_lines(call->number(), call->start());
    if (call->has_completion()) state.to_complete = call;
    Status status;
    try {
        status = run(body);
    } catch (const abi::__forced_unwind&) {
        throw;
    } catch (...) {
        status = status_of_current_exception(routine.c_str());
    }
    print_lines(call->number(), call->end(status, std::exchange(state, {}).outputs));
    return status;
}

std::shared_ptr<const Call> take_call_to_complete() { return std::exchange(this_thread().to_complete, nullptr); }

void completed(const Call& call, Status status, std::uint32_t detail) noexcept {
    try {
        print_lines(call.number(), call.completion(status, detail, std::exchange(this_thread().outputs, {})));
    } catch (...) {
        // Without memory for the trace, the request must still complete.
    }
}

void note_stored(const Item& item, std::string_view value) {
    std::vector<Stored>& outputs = this_thread().outputs;
    // Nobody collects those of a call that is not traced.
    if (outputs.size() == 2 * max_item_count) outputs.erase(outputs.begin(), outputs.begin() + max_item_count);
    outputs.push_back({item, std::string(value)});
}

void explain_stored(std::string_view text, bool is_string) {
    this_thread().outputs.back().explanation = is_string ? in_quotes(text) : std::string(text);
}

}  // namespace vms::trace
