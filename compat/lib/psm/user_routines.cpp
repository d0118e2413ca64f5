#include "psm/user_routines.h"

#include <descrip.h>
#include <psmdef.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstring>
#include <deque>
#include <future>
#include <limits>

#include "asts/asts.h"
#include "asts/safe_points.h"
#include "base/linux/fork_safe_mutex.h"
#include "caller/any_string.h"
#include "caller/layouts.h"

namespace vms::symbiont {
namespace {

constexpr std::size_t max_string_size = std::numeric_limits<std::uint16_t>::max();

std::array<std::atomic<Address>, PSM$K_MAX> replacements;

ForkSafeMutex work_mutex;
std::deque<std::packaged_task<void()>>& main_thread_work = *new std::deque<std::packaged_task<void()>>;

Address zeroed_block(std::size_t size) {
    // Never empty, and with room for the NUL that C programs put after a string.
    const std::size_t padded = size + sizeof(std::uint64_t);
    const Address block = allocate_for_caller(padded);
    std::memset(reinterpret_cast<void*>(block.value()), 0, padded);
    return block;
}

std::string take_result(Address descriptor) {
    std::string text = read_any_string(descriptor);
    if (read_descriptor(descriptor).string_class == DSC$K_CLASS_D) free_dynamic_string(descriptor);
    return text;
}

}  // namespace

void replace_routine(std::uint32_t code, Address routine) {
    require(code > 0 && code < PSM$K_MAX && code != PSM$K_LIBRARY_INPUT && code != PSM$K_MAIN_FORMAT, SS$_BADPARAM);
    (void)routine.read<std::uint8_t>();
    note_program_code(routine);
    replacements[code] = routine;
}

bool is_replaced(std::uint32_t code) { return static_cast<bool>(replacements[code].load()); }

bool any_is_replaced() {
    return std::ranges::any_of(replacements, [](const auto& each) { return static_cast<bool>(each.load()); });
}

void run_on_main_thread(const std::function<void()>& work) {
    std::packaged_task<void()> task(work);
    std::future<void> done = task.get_future();
    {
        const std::lock_guard lock(work_mutex);
        main_thread_work.push_back(std::move(task));
    }
    wake_waiters();
    done.get();
}

bool do_main_thread_work() {
    std::unique_lock lock(work_mutex);
    if (main_thread_work.empty()) return false;
    std::packaged_task<void()> task = std::move(main_thread_work.front());
    main_thread_work.pop_front();
    lock.unlock();
    task();
    return true;
}

UserRoutines::Frame::Frame(std::size_t capacity)
    : function(zeroed_block(sizeof(std::uint32_t))),
      argument(zeroed_block(sizeof(std::uint32_t))),
      filtered_argument(zeroed_block(sizeof(std::uint32_t))),
      given(zeroed_block(2 * caller_pointer_size())),
      result(zeroed_block(2 * caller_pointer_size())),
      data(zeroed_block(capacity)) {}

UserRoutines::UserRoutines(std::uint32_t request_id, std::size_t work_area_size)
    : id_(request_id),
      request_id_(zeroed_block(sizeof request_id)),
      work_area_(zeroed_block(work_area_size)),
      transfer_(any_is_replaced() ? max_string_size : 0),
      signals_(0) {}

Status UserRoutines::call(std::uint32_t routine, std::uint32_t function, Exchange& exchange) {
    Status status = PSM$_FUNNOTSUP;
    if (is_replaced(routine)) run_on_main_thread([&] { status = invoke(transfer_, routine, function, exchange); });
    return status;
}

Status UserRoutines::signal(std::uint32_t routine, std::uint32_t function) {
    Status status = PSM$_FUNNOTSUP;
    Exchange nothing;
    if (is_replaced(routine)) run_on_main_thread([&] { status = invoke(signals_, routine, function, nothing); });
    return status;
}

Status UserRoutines::signal_all(std::uint32_t function) {
    Status first_failure;
    for (std::uint32_t routine = 1; routine < PSM$K_MAX; ++routine) {
        const Status status = signal(routine, function);
        if (first_failure.ok() && !status.ok() && status != PSM$_FUNNOTSUP) first_failure = status;
    }
    return first_failure;
}

void UserRoutines::collect(Exchange& exchange) {
    run_on_main_thread([&] { exchange = {take_result(transfer_.result), transfer_.argument.read<std::uint32_t>()}; });
}

Status UserRoutines::invoke(const Frame& frame, std::uint32_t routine, std::uint32_t function,
                            Exchange& exchange) const {
    const std::string_view text = std::string_view(exchange.text).substr(0, max_string_size);
    request_id_.write<std::uint32_t>(id_);
    frame.function.write<std::uint32_t>(function);
    frame.argument.write<std::uint32_t>(exchange.argument);
    frame.filtered_argument.write<std::uint32_t>(0);
    frame.data.write_bytes(text);
    (frame.data + text.size()).write<char>(0);
    write_descriptor(frame.given, {static_cast<std::uint16_t>(text.size()), DSC$K_DTYPE_T, DSC$K_CLASS_S, frame.data});
    write_descriptor(frame.result, {.data_type = DSC$K_DTYPE_T, .string_class = DSC$K_CLASS_D});

    const bool fetches = function == PSM$K_READ || function == PSM$K_GET_KEY;
    const bool filters = function == PSM$K_FORMAT;
    Status status;
    {
        // Input and output routines take the first five arguments only.
        using Routine = std::uint32_t (*)(Address, Address, Address, Address, Address, Address, Address);
        const ProgramCallback callback;
        status = reinterpret_cast<Routine>(replacements[routine].load().value())(
            request_id_, work_area_, frame.function, fetches ? frame.result : frame.given, frame.argument, frame.result,
            frame.filtered_argument);
    }
    if (!status.ok() || status == PSM$_PENDING) return status;
    if (fetches || filters) exchange.text = take_result(frame.result);
    exchange.argument = (filters ? frame.filtered_argument : frame.argument).read<std::uint32_t>();
    return status;
}

}  // namespace vms::symbiont
