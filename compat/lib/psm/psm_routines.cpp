// Each stream prints on a thread of its own, so a slow printer holds up no other. The main thread stays in
// PSM$PRINT, where it hands out the controller's requests and calls the program's routines.

#include <psmdef.h>
#include <smbmsgdef.h>
#include <strdef.h>

#include <array>

#include "asts/asts.h"
#include "asts/threads.h"
#include "caller/any_string.h"
#include "generated/routines/psm.h"
#include "psm/task.h"

namespace vms::routines {
namespace {

using symbiont::Request;
using symbiont::StreamControl;

constexpr std::uint32_t max_streams = 16;
/// The default of OpenVMS's system parameter MAXBUF.
constexpr std::uint32_t max_buffer_size = 8192;

/// By stream index, each made on first use and kept for the life of the process.
std::array<std::atomic<StreamControl*>, max_streams> supervisors;
std::atomic<int> active_streams = 0;

void start_stream(const Request& request, StreamControl& stream_control, symbiont::Output& output) {
    wire::SymbiontNotice answer{.code = request.code};
    try {
        or_fail(stream_control.announce(request));
        answer.device_status = output.open(request.device_target);
    } catch (const Failure& failure) {
        answer.errors = {failure.status};
    }
    stream_control.set_device_status(answer.device_status.value_or(0));
    stream_control.report(answer);
}

[[noreturn]] void serve_stream(StreamControl& stream_control, std::size_t buffer_size) {
    symbiont::Output output(stream_control, buffer_size);
    symbiont::Printer printer;
    while (true) {
        const Request request = stream_control.next_request();
        if (request.code == SMBMSG$K_START_STREAM) {
            printer = {};
            start_stream(request, stream_control, output);
        } else if (request.code == SMBMSG$K_START_TASK) {
            run_task(request, stream_control, output, printer);
        } else if (request.code != SMBMSG$K_STOP_TASK) {  // That one crossed its task's end, which answered it.
            const bool closes = request.code == SMBMSG$K_STOP_STREAM || request.code == SMBMSG$K_RESET_STREAM;
            (void)stream_control.announce(request);
            if (closes) output.close();
            stream_control.report({.code = request.code});
            if (closes) --active_streams;
            wake_waiters();
        }
    }
}

StreamControl& stream_control_of(Address request_id) {
    const std::uint32_t index = request_id.read<std::uint32_t>() - 1;
    require(index < max_streams && supervisors[index] != nullptr, SS$_BADPARAM);
    return *supervisors[index];
}

/// The size of an item that is a number, which reads as zeros when it was not sent; 0 for a string.
std::size_t fixed_size(std::uint32_t item) {
    switch (item) {
        case SMBMSG$K_AFTER_TIME:
        case SMBMSG$K_TIME_QUEUED: return sizeof(std::uint64_t);
        case SMBMSG$K_ALIGNMENT_PAGES:
        case SMBMSG$K_FIRST_PAGE:
        case SMBMSG$K_LAST_PAGE:
        case SMBMSG$K_RELATIVE_PAGE:
        case SMBMSG$K_REQUEST_CONTROL:
        case SMBMSG$K_STOP_CONDITION: return sizeof(std::uint32_t);
        default: return 0;
    }
}

}  // namespace

Status psm_print(Address streams, Address bufsiz, Address worksiz, Address /*maxqios*/, Address options) {
    const auto stream_limit = streams.read_or<std::uint32_t>(1);
    require(stream_limit >= 1 && stream_limit <= max_streams, SMB$_INVSTMNBR);
    require((options.read_or<std::uint32_t>(0) & PSM$M_LAT_PROTOCOL) == 0, PSM$_LATSYM);
    const auto asked_size = bufsiz.read_or<std::uint32_t>(0);
    const std::size_t buffer_size = asked_size == 0 ? max_buffer_size : std::min(asked_size, max_buffer_size);
    const auto work_area_size = worksiz.read_or<std::uint32_t>(0);
    using symbiont::FileAccess;
    symbiont::connect_to_controller(
        stream_limit, symbiont::any_is_replaced() ? FileAccess::by_either : FileAccess::by_library, [] {});
    bool has_started = false;
    const auto hand_out = [&](Request request) {
        std::atomic<StreamControl*>& stream_control = supervisors.at(request.stream);
        if (stream_control == nullptr) {
            stream_control = new StreamControl(request.stream, work_area_size);
            start_library_thread([&stream_control, buffer_size] { serve_stream(*stream_control, buffer_size); });
        }
        if (request.code == SMBMSG$K_START_STREAM) ++active_streams;
        has_started = true;
        stream_control.load()->post(std::move(request));
    };
    // A stream may stop while its successor's START_STREAM is still unread, so that is looked for last.
    const auto is_over = [&] { return has_started && active_streams == 0 && !symbiont::request_waits(); };
    while (!is_over()) {
        wait_until([&] {
            while (std::optional<Request> request = symbiont::take_request()) hand_out(std::move(*request));
            return symbiont::do_main_thread_work() || is_over();
        });
    }
    return SS$_NORMAL;
}

Status psm_replace(Address code, Address routine) {
    // Which checks a task's file needs is settled when PSM$PRINT starts.
    require(symbiont::stream_limit() == 0, SS$_DEVACTIVE);
    symbiont::replace_routine(code.read<std::uint32_t>(), routine);
    return SS$_NORMAL;
}

Status psm_read_item_dx(Address request_id, Address item, Address buffer) {
    const auto code = item.read<std::uint32_t>();
    require(code > 0 && code < SMBMSG$K_MAX_ITEM_CODE, PSM$_INVITMCOD);
    std::string value = stream_control_of(request_id).item(code);
    if (value.empty()) value.resize(fixed_size(code));
    return copy_to_string(buffer, value) ? SS$_NORMAL : STR$_TRU;
}

Status psm_report(Address request_id, Address status) {
    stream_control_of(request_id).complete_pending(status.read_or<std::uint32_t>(SS$_NORMAL));
    return SS$_NORMAL;
}

}  // namespace vms::routines
