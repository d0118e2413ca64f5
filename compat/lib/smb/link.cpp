#include "smb/link.h"

#include <rmsdef.h>
#include <smbmsgdef.h>

#include <atomic>
#include <bitset>
#include <deque>
#include <memory>
#include <set>

#include "asts/asts.h"
#include "asts/threads.h"
#include "base/files/tracing.h"
#include "base/linux/fork_safe_mutex.h"
#include "client/controller_socket.h"
#include "names/file_ids.h"
#include "names/task_files.h"
#include "smb/submitted_file.h"
#include "wire/codec.h"

namespace vms::symbiont {
namespace {

using OrderKind = wire::SymbiontOrder::Kind;

struct Link {
    FileAccess access;
    std::function<void()> on_request;
    ControllerSocket socket;  ///< Under `link_mutex`.
    std::atomic<std::uint64_t> confirmed = 0;
    std::atomic<bool> is_lost = false;

    // Under `link_mutex`.
    std::deque<Request> inbox;
    std::uint64_t posted = 0;
    std::set<std::uint64_t> awaited;  ///< Any other confirmation need wake no thread.
    std::bitset<SMBMSG$K_ARCH_MAX_STREAMS> task_handed_over;
    std::bitset<SMBMSG$K_ARCH_MAX_STREAMS> task_unfinished;
};

std::atomic<Link*> the_link = nullptr;
std::atomic<std::uint32_t> declared_streams = 0;

void forget_link() {
    the_link = nullptr;
    declared_streams = 0;
}

ForkSafeMutex link_mutex(forget_link);

Link& connected_link() {
    require(the_link != nullptr, SS$_IVCHAN);
    return *the_link;
}

/// Returns the value that `confirmed` reaches once the controller has it.
std::uint64_t post(Link& link, const wire::SymbiontNotice& notice, bool is_awaited = false) {
    const std::lock_guard lock(link_mutex);
    link.socket.send(wire::encode(notice));
    ++link.posted;
    if (is_awaited) link.awaited.insert(link.posted);
    return link.posted;
}

void open_input(Request& request, FileAccess access) {
    Result<SubmittedFile> file = open_as_submitter(request.file, request.submitter);
    if (file.ok() && access != FileAccess::by_library && specification_misleads(*file)) file = Status{RMS$_FNM};
    request.input_status = file.status();
    if (file.status() == RMS$_FNF) request.fate_of_input = fate_of(request.file);
    if (file.ok()) request.file = file->present;
    request.items.push_back({SMBMSG$K_FILE_SPECIFICATION, request.file.specification});
    if (!file.ok()) return;
    const bool is_private = access == FileAccess::by_library;
    request.items.push_back(
        {SMBMSG$K_FILE_IDENTIFICATION, is_private ? file_identification(request.file) : remember_file(request.file)});
    if (!is_private) hold_task_file(request.stream, request.file, file->fd.get());
    if (access != FileAccess::by_program) request.input = std::move(file->fd);
}

void accept_request(Link& link, Request request) {
    if (request.code == SMBMSG$K_START_TASK && !request.file.path.empty()) open_input(request, link.access);
    if (!request.input_status.ok() && link.access == FileAccess::by_program) {
        post(link, {.stream = request.stream, .code = SMBMSG$K_START_TASK});
        post(link, {.stream = request.stream, .code = SMBMSG$K_TASK_COMPLETE, .errors = {request.input_status}});
        return;
    }
    {
        const std::lock_guard lock(link_mutex);
        if (request.code == SMBMSG$K_START_TASK) link.task_unfinished[request.stream] = true;
        // It crossed the task's end on the way, and that end answers it.
        if (request.code == SMBMSG$K_STOP_TASK && !link.task_unfinished[request.stream]) return;
        link.inbox.push_back(std::move(request));
    }
    link.on_request();
    wake_waiters();
}

void confirm(Link& link) {
    std::unique_lock lock(link_mutex);
    const bool is_awaited = link.awaited.erase(++link.confirmed) != 0;
    lock.unlock();
    if (is_awaited) wake_waiters();
}

void receive(Link& link, std::string_view bytes) {
    std::optional<wire::SymbiontOrder> order = wire::decode<wire::SymbiontOrder>(bytes);
    if (!order) return;
    switch (order->kind) {
        case OrderKind::request: accept_request(link, {std::move(*order)}); break;
        case OrderKind::confirmation: confirm(link); break;
        case OrderKind::refusal: link.is_lost = true; break;
    }
}

void serve(Link& link) {
    while (!link.is_lost) {
        std::unique_lock lock(link_mutex);
        if (!link.socket.has_message()) {
            const pollfd awaited = link.socket.prepare_to_wait(true);
            lock.unlock();
            link.socket.wait(awaited);
            lock.lock();
        }
        const std::optional<std::string> message = link.socket.receive();
        if (!message && link.socket.has_ended()) link.is_lost = true;
        lock.unlock();
        if (message) receive(link, *message);
    }
    wake_waiters();
}

/// Fails unless the controller has started this process.
ControllerSocket introduce(std::uint32_t stream_limit) {
    std::optional<ControllerSocket> socket = ControllerSocket::connect(wire::symbiont_socket);
    require(socket.has_value(), SS$_NOSUCHDEV);
    socket->send(wire::encode(wire::SymbiontNotice{.stream_limit = stream_limit}));
    std::optional<std::string> answer;
    while (!(answer = socket->receive()) && !socket->has_ended()) socket->wait(socket->prepare_to_wait(true));
    const std::optional<wire::SymbiontOrder> order = wire::decode<wire::SymbiontOrder>(answer.value_or(""));
    require(order && order->kind == OrderKind::confirmation, SS$_NOSUCHDEV);
    return *std::move(socket);
}

void send_and_wait(Link& link, const wire::SymbiontNotice& notice) {
    const std::uint64_t number = post(link, notice, true);
    wait_without_asts([&] { return link.confirmed >= number || link.is_lost; });
}

}  // namespace

void connect_to_controller(std::uint32_t stream_limit, FileAccess access, std::function<void()> on_request) {
    require(the_link == nullptr, SS$_DEVACTIVE);
    std::unique_ptr<Link> link(new Link{access, std::move(on_request), introduce(stream_limit)});
    // The thread waits for this, so that no request is announced before the link is there.
    const std::lock_guard lock(link_mutex);
    start_library_thread([&started = *link] { serve(started); });
    the_link = link.release();
    declared_streams = stream_limit;
}

std::uint32_t stream_limit() { return declared_streams; }

bool request_waits() {
    const std::lock_guard lock(link_mutex);
    return !connected_link().inbox.empty();
}

std::optional<Request> take_request() {
    const std::lock_guard lock(link_mutex);
    Link& link = connected_link();
    if (link.inbox.empty()) return std::nullopt;
    Request request = std::move(link.inbox.front());
    link.inbox.pop_front();
    if (request.code == SMBMSG$K_START_TASK) link.task_handed_over[request.stream] = true;
    return request;
}

void acknowledge_task(std::uint32_t stream) { post(connected_link(), {.stream = stream, .code = SMBMSG$K_START_TASK}); }

void notify_controller(const wire::SymbiontNotice& notice) {
    Link& link = connected_link();
    if (notice.code == SMBMSG$K_TASK_COMPLETE || notice.code == SMBMSG$K_STOP_TASK) {
        const std::lock_guard lock(link_mutex);
        // A second end for one task would be taken for the end of the next, which would then be lost.
        if (!link.task_handed_over[notice.stream]) return;
        link.task_handed_over[notice.stream] = link.task_unfinished[notice.stream] = false;
        release_task_file(notice.stream);
    }
    send_and_wait(link, notice);
}

}  // namespace vms::symbiont
