#include "psm/output.h"

#include <psmdef.h>
#include <smbmsgdef.h>

namespace vms::symbiont {

std::uint32_t Output::open(const std::string& device_target) {
    target_ = device_target;
    Exchange exchange{stream_control_.items().text(SMBMSG$K_DEVICE_NAME)};
    const Status status = stream_control_.routines().call(PSM$K_OUTPUT, PSM$K_OPEN, exchange);
    if (status == PSM$_FUNNOTSUP) {
        device_ = open_device(target_, stream_control_.items().text(SMBMSG$K_EXECUTOR_QUEUE), stream_control_);
        exchange.argument = device_->status();
    } else {
        or_fail(status);
    }
    is_open_ = true;
    return exchange.argument;
}

void Output::close() {
    if (std::exchange(is_open_, false)) (void)stream_control_.routines().signal(PSM$K_OUTPUT, PSM$K_CLOSE);
    abandon_job();
    device_.reset();
}

void Output::begin_task(const Document& document, std::optional<std::uint64_t> resume_at) {
    document_ = document;
    resume_at_ = resume_at;
    if (device_) device_for_task();
}

void Output::write(std::string_view data, DataKind kind) {
    // Only the program's routines care how large a buffer is.
    const bool is_seen = is_replaced(PSM$K_OUTPUT) || is_replaced(PSM$K_OUTPUT_FILTER);
    const std::size_t size = is_seen ? buffer_size_ : data.size();
    for (std::size_t at = 0; at < data.size(); at += size) {
        if (!is_seen) {
            device_for_task().write(data, kind);
        } else {
            stream_control_.check();
            write_buffer(data.substr(at, size), kind);
        }
        ++writes_;
    }
}

void Output::write_buffer(std::string_view data, DataKind kind) {
    Exchange exchange{std::string(data)};
    Status status = stream_control_.routines().call(PSM$K_OUTPUT_FILTER, PSM$K_FORMAT, exchange);
    require(status.ok() || status == PSM$_FUNNOTSUP, status);
    if (exchange.text.empty()) return;
    const std::uint32_t function = kind == DataKind::formatted ? PSM$K_WRITE : PSM$K_WRITE_NOFORMAT;
    status = stream_control_.routines().call(PSM$K_OUTPUT, function, exchange);
    if (status == PSM$_FUNNOTSUP) return device_for_task().write(exchange.text, kind);
    or_fail(status == PSM$_PENDING ? stream_control_.await_completion(PSM$K_OUTPUT) : status);
}

std::optional<std::uint64_t> Output::secure() { return device_ ? device_->secure() : 0; }

void Output::end_task(void (Device::*ending)()) {
    if (device_) (*device_.*ending)();
}

void Output::cancel() {
    if (device_) device_->cancel_task();
}

void Output::abandon_job() {
    if (device_) device_->abandon_job();
}

Device& Output::device_for_task() {
    // A routine may take OPEN for itself and still leave some writes to the standard one.
    if (!device_)
        device_ = open_device(target_, stream_control_.items().text(SMBMSG$K_EXECUTOR_QUEUE), stream_control_);
    if (const std::optional<Document> document = std::exchange(document_, std::nullopt)) {
        device_->begin_task(*document, resume_at_);
    }
    return *device_;
}

}  // namespace vms::symbiont
