#include <devdef.h>
#include <sys/inotify.h>

#include <algorithm>

#include "asts/asts.h"
#include "io/device.h"
#include "io/mailbox_file.h"

namespace vms {
namespace {

class Mailbox : public Device {
public:
    explicit Mailbox(MailboxFile file) : file_(std::move(file)) {}

    DeviceFacts facts() override {
        const MailboxState state = file_.state();
        return {.name = "_MBA" + std::to_string(file_.unit()) + ':',
                .device_class = DC$_MAILBOX,
                .characteristics = DEV$M_REC | DEV$M_SHR | DEV$M_AVL | DEV$M_MBX | DEV$M_IDV | DEV$M_ODV,
                .buffer_size = state.message_size,
                .dependent = static_cast<std::uint32_t>(state.messages.size()),
                .unit = file_.unit()};
    }

    void accept(IoRequest& request) override {
        if (request.is_read()) {
            require(!request.has(IO$M_STREAM), SS$_UNSUPPORTED);
            request.buffer().check_writable(request.size());
        } else if (request.is_write() && request.code() != IO$_WRITEOF) {
            require(request.size() <= file_.state().message_size, SS$_MBTOOSML);
            request.data = request.buffer().read_bytes(request.size());
        } else {
            const bool asks_attention = request.code() == IO$_SETMODE && request.has(IO$M_WRTATTN);
            require(asks_attention || request.code() == IO$_SENSEMODE || request.is_write(), SS$_ILLIOFUNC);
        }
    }

    std::optional<IoResult> attempt(IoRequest& request) override {
        if (request.is_read()) return read(request);
        if (request.is_write()) return write(request);
        if (request.code() == IO$_SETMODE) {
            attention_ = {request.buffer(), request.parameters[1]};
            return IoResult();
        }
        const MailboxState state = file_.state();
        return IoResult{SS$_NORMAL, static_cast<std::uint16_t>(state.messages.size()),
                        static_cast<std::uint32_t>(state.bytes_held())};
    }

    void cancel(IoRequest& request) override {
        file_.update([&](MailboxState& state) {
            return std::erase_if(state.messages,
                                 [&](const MailboxMessage& each) { return each.number == request.message; }) != 0;
        });
    }

    bool attend() override {
        std::array<char, 4096> events{};
        while (::read(events_.get(), events.data(), events.size()) > 0) continue;
        if (attention_.first) watch();
        if (attention_.first && !file_.state().messages.empty())
            queue_ast(std::exchange(attention_.first, {}), attention_.second);
        return static_cast<bool>(attention_.first);
    }

    pollfd event_source(const IoRequest* /*request*/) override { return {events_.get(), POLLIN}; }

private:
    void watch() {
        if (events_.is_open()) return;
        UniqueFd events(inotify_init1(IN_NONBLOCK | IN_CLOEXEC));
        require(inotify_add_watch(events.get(), file_.path().c_str(), IN_MODIFY | IN_CLOSE) >= 0, SS$_EXQUOTA);
        events_ = std::move(events);
    }

    std::optional<IoResult> read(IoRequest& request) {
        // Watching starts before looking, so that no change falls between the two.
        if (!request.has(IO$M_NOW)) watch();
        std::optional<IoResult> result;
        file_.update([&](MailboxState& state) {
            if (state.messages.empty()) return false;
            const MailboxMessage& message = state.messages.front();
            const std::string_view part = std::string_view(message.bytes).substr(0, request.size());
            request.buffer().write_bytes(part);
            const Status whole = part.size() == message.bytes.size() ? SS$_NORMAL : SS$_BUFFEROVF;
            result = {message.is_end_of_file ? SS$_ENDOFFILE : whole, static_cast<std::uint16_t>(part.size()),
                      static_cast<std::uint32_t>(message.sender)};
            state.messages.erase(state.messages.begin());
            state.last_reader = getpid();
            return true;
        });
        if (!result && request.has(IO$M_WRITERCHECK) && !file_.has_other_channels()) return IoResult{SS$_NOWRITER};
        return result || !request.has(IO$M_NOW) ? result : IoResult{SS$_ENDOFFILE};
    }

    /// Without IO$M_NOW, a write lasts until its message has been read.
    std::optional<IoResult> write(IoRequest& request) {
        watch();
        std::optional<IoResult> result;
        const auto count = static_cast<std::uint16_t>(request.data.size());
        const bool lacks_reader = request.has(IO$M_READERCHECK) && !file_.has_other_channels();
        file_.update([&](MailboxState& state) {
            if (request.message != 0) {
                const bool is_unread =
                    std::ranges::count(state.messages, request.message, &MailboxMessage::number) != 0;
                if (!is_unread) result = {SS$_NORMAL, count, static_cast<std::uint32_t>(state.last_reader)};
                return false;
            }
            const bool has_room =
                state.messages.empty() || state.bytes_held() + std::max<int>(count, 1) <= state.buffer_quota;
            if (!has_room && request.has(IO$M_NORSWAIT)) result = {SS$_MBFULL};
            if (!has_room || lacks_reader) return false;
            request.message = ++state.last_number;
            request.has_begun = true;
            state.messages.push_back({request.message, getpid(), request.code() == IO$_WRITEOF, request.data});
            if (request.has(IO$M_NOW)) result = {SS$_NORMAL, count};
            return true;
        });
        if (result || !lacks_reader) return result;
        cancel(request);
        return IoResult{SS$_NOREADER};
    }

    MailboxFile file_;
    UniqueFd events_;
    std::pair<Address, std::uintptr_t> attention_;
};

}  // namespace

std::unique_ptr<Device> mailbox_device(MailboxFile mailbox) { return std::make_unique<Mailbox>(std::move(mailbox)); }

}  // namespace vms
