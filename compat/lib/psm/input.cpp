#include "psm/input.h"

#include <psmdef.h>
#include <rmsdef.h>
#include <smbmsgdef.h>

namespace vms::symbiont {
namespace {

// A key says whose it is, since it may come back in a later process.
constexpr char program_key = 'P';
constexpr char standard_key = 'S';

bool is_end(Status status) { return status == PSM$_EOF || status == RMS$_EOF || status == SS$_ENDOFFILE; }

/// Whether the program's routine did the work. Fails if it failed.
bool handled(Status status) {
    require(status.ok() || status == PSM$_FUNNOTSUP, status);
    return status.ok();
}

}  // namespace

Input::Input(StreamControl& stream_control, std::uint32_t routine, RecordSource& standard, std::function<void()> flush)
    : stream_control_(stream_control),
      routine_(routine),
      standard_(standard),
      flush_(std::move(flush)),
      is_replaced_(is_replaced(routine)) {}

Input::~Input() {
    if (needs_close_) (void)stream_control_.routines().signal(routine_, PSM$K_CLOSE);
}

void Input::open() {
    Exchange exchange{stream_control_.items().text(SMBMSG$K_FILE_SPECIFICATION), PSM$K_CC_IMPLIED};
    Status status = stream_control_.routines().call(routine_, PSM$K_OPEN, exchange);
    if (status == PSM$_PENDING) status = stream_control_.await_completion(routine_);
    type_ = exchange.argument;
    standard_is_open_ = false;
    is_empty_ = is_end(status);
    if (is_empty_) return;
    if (!handled(status)) open_standard();
    needs_close_ = true;
}

bool Input::read(RawRecord& record) {
    if (is_replaced_) {
        const Status status = is_empty_ ? PSM$_EOF : read_from_program();
        if (is_end(status)) return false;
        program_reads_ = handled(status);
        if (program_reads_) {
            record = {last_read_.text, type_, static_cast<std::uint16_t>(last_read_.argument)};
            return true;
        }
        open_standard();
    }
    return standard_.read(record);
}

void Input::close() {
    if (std::exchange(needs_close_, false)) handled(stream_control_.routines().signal(routine_, PSM$K_CLOSE));
}

std::optional<std::string> Input::key() {
    Exchange exchange;
    if (handled(stream_control_.routines().call(routine_, PSM$K_GET_KEY, exchange))) return program_key + exchange.text;
    const std::optional<std::string> key = program_reads_ ? std::nullopt : standard_.key();
    return key ? std::optional(standard_key + *key) : std::nullopt;
}

bool Input::position_to(const std::string& key) {
    if (key.empty()) return false;
    Exchange exchange{key.substr(1)};
    if (key.front() == program_key)
        return handled(stream_control_.routines().call(routine_, PSM$K_POSITION_TO_KEY, exchange));
    return standard_is_open_ && standard_.position_to(exchange.text);
}

void Input::rewind() {
    if (handled(stream_control_.routines().signal(routine_, PSM$K_REWIND))) return;
    close();
    open();
}

Status Input::read_from_program() {
    while (true) {
        last_read_ = {};
        Status status = stream_control_.routines().call(routine_, PSM$K_READ, last_read_);
        if (status == PSM$_PENDING) {
            status = stream_control_.await_completion(routine_);
            if (status.ok()) stream_control_.routines().collect(last_read_);
        }
        if (status != PSM$_FLUSH) return status;
        flush_();
        stream_control_.check();
    }
}

void Input::open_standard() {
    if (!std::exchange(standard_is_open_, true)) standard_.open();
}

}  // namespace vms::symbiont
