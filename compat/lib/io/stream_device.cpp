// The terminal driver's functions, on a Linux terminal or on whatever stream stands in for one.

#include <devdef.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <ttdef.h>

#include <bitset>
#include <climits>
#include <cstdio>

#include "base/linux/unique_fd.h"
#include "base/text/text.h"
#include "caller/layouts.h"
#include "io/control_keys.h"
#include "io/device.h"
#include "io/device_names.h"
#include "names/file_names.h"
#include "wire/bytes.h"

namespace vms {
namespace {

constexpr char control_u = '\x15';
constexpr char control_z = '\x1A';
constexpr char rubout = '\x7F';

/// IO$_SENSEMODE's buffer.
struct Mode {
    std::uint8_t device_class;
    std::uint8_t device_type;
    std::uint16_t width;
    std::uint32_t characteristics;
    std::uint32_t more_characteristics;
};

bool is_ready(int fd, short event) {
    pollfd source{fd, event, 0};
    return poll(&source, 1, 0) > 0;
}

std::bitset<256> terminators_of(Address descriptor) {
    constexpr std::uint32_t usual = ~0x1F00U;  // Every control character but BS, HT, LF, VT and FF.
    if (!descriptor) return usual;
    const Descriptor given = read_descriptor(descriptor);
    if (given.length == 0) return (descriptor + sizeof(std::uint32_t)).read<std::uint32_t>();
    const std::string mask = given.pointer.read_bytes(std::min<std::size_t>(given.length, 32));
    std::bitset<256> set;
    for (std::size_t bit = 0; bit < mask.size() * 8; ++bit) set[bit] = (mask[bit / 8] >> bit % 8 & 1) != 0;
    return set;
}

/// A write's fourth parameter: a Fortran control character, or prefix and postfix bytes as in a print file.
std::string with_carriage_control(std::string text, std::uint32_t control) {
    const auto expand = [](std::uint8_t byte) {
        return byte < 0x80 ? std::string(byte, '\n')
                           : std::string((byte & 0x60) == 0 ? 1 : 0, static_cast<char>(byte & 0x1F));
    };
    switch (control & 0xFF) {
        case 0: return expand(control >> 16 & 0xFF) + text + expand(control >> 24);
        // A Linux line ends with its line feed, where a VMS terminal's began with it.
        case '0': return '\n' + text + '\n';
        case '1': return '\f' + text + '\n';
        case '+': return '\r' + text + '\r';
        case '$': return text;
        default: return text + '\n';
    }
}

class Stream : public Device {
public:
    explicit Stream(const std::string& path) : is_null_(path == "/dev/null") {
        const std::optional<int> standard = standard_descriptor(path);
        if (!standard) own_ = UniqueFd(open(path.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC));
        const bool lacks_terminal = path == "/dev/tty" && !own_.is_open();
        require(standard || lacks_terminal || own_.is_open(), errno == EACCES ? SS$_NOPRIV : SS$_NOSUCHDEV);
        // Programs assign one channel to SYS$INPUT or SYS$OUTPUT, and both read and write on it.
        input_ = own_.is_open() ? own_.get() : STDIN_FILENO;
        output_ = own_.is_open() ? own_.get() : standard == STDERR_FILENO ? STDERR_FILENO : STDOUT_FILENO;
        named_ = standard.value_or(input_);
        is_terminal_ = isatty(input_) != 0;
        if (own_.is_open() && is_terminal_ && tcgetsid(input_) < 0) take_over_line();
    }
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;
    ~Stream() override {
        restore_terminal();
        if (as_found_) tcsetattr(input_, TCSANOW, &*as_found_);
    }

    DeviceFacts facts() override {
        constexpr std::uint32_t both_ways = DEV$M_REC | DEV$M_AVL | DEV$M_IDV | DEV$M_ODV;
        std::array<char, 64> path{};
        if (is_null_)
            return {.name = "_NLA0:",
                    .device_class = DC$_MAILBOX,
                    .characteristics = both_ways | DEV$M_SHR | DEV$M_MBX,
                    .buffer_size = 512};
        if (ttyname_r(named_, path.data(), path.size()) != 0) {
            return {.name = "_DKA0:",
                    .device_class = DC$_DISK,
                    .characteristics = both_ways | DEV$M_FOD | DEV$M_DIR | DEV$M_MNT,
                    .buffer_size = 512};
        }
        const Mode now = mode();
        return {terminal_name(path.data()),        DC$_TERM,  now.device_type,
                both_ways | DEV$M_CCL | DEV$M_TRM, now.width, now.characteristics};
    }

    void accept(IoRequest& request) override {
        if (request.is_read()) {
            require(!request.has(IO$M_EXTEND), SS$_UNSUPPORTED);
            request.buffer().check_writable(request.size());
            (void)terminators_of(Address(request.parameters[3]));
        } else if (request.is_write()) {
            if (request.code() != IO$_WRITEOF)
                request.data =
                    with_carriage_control(request.buffer().read_bytes(request.size()), request.parameters[3]);
        } else {
            const int code = request.code();
            require(code == IO$_SENSEMODE || code == IO$_SENSECHAR || code == IO$_SETMODE || code == IO$_SETCHAR,
                    SS$_ILLIOFUNC);
        }
        if (!own_.is_open()) std::fflush(stdout);
    }

    std::optional<IoResult> attempt(IoRequest& request) override {
        if (request.is_read()) return read(request);
        if (request.is_write()) return write(request);
        return request.code() == IO$_SENSEMODE || request.code() == IO$_SENSECHAR ? sense(request) : set(request);
    }

    void cancel(IoRequest& request) override {
        if (request.is_read()) restore_terminal();
    }

    pollfd event_source(const IoRequest* request) override {
        return request != nullptr && request->is_write() ? pollfd{output_, POLLOUT} : pollfd{input_, POLLIN};
    }

private:
    /// A line that is not the user's terminal leads to a printer, which must not have its own messages echoed.
    void take_over_line() {
        termios settings{};
        if (tcgetattr(input_, &settings) != 0) return;
        as_found_ = settings;
        settings.c_lflag &= ~(ICANON | ECHO | IEXTEN | ISIG);
        settings.c_iflag &= ~ICRNL;
        tcsetattr(input_, TCSANOW, &settings);
    }

    [[nodiscard]] Mode mode() const {
        winsize window{};
        if (ioctl(named_, TIOCGWINSZ, &window) != 0 || window.ws_col == 0) window = {24, 80};
        return {DC$_TERM, TT$_VT100, window.ws_col,
                characteristics_ | std::min<std::uint32_t>(window.ws_row, 255) << TT$V_PAGE, more_characteristics_};
    }

    IoResult sense(const IoRequest& request) const {
        if (request.has(IO$M_TYPEAHDCNT)) {
            int waiting = 0;
            ioctl(input_, FIONREAD, &waiting);
            request.buffer().write<std::uint64_t>(std::min(waiting, 0xFFFF));
        } else {
            const Mode now = mode();
            request.buffer().write_bytes(wire::bytes_of(now).substr(0, request.size() >= sizeof now ? sizeof now : 8));
        }
        return {};
    }

    IoResult set(const IoRequest& request) {
        if (request.has(IO$M_CTRLCAST | IO$M_CTRLYAST)) {
            set_interrupt_ast(request.buffer(), request.parameters[1]);
            return {};
        }
        if (request.code() != request.function) return {SS$_UNSUPPORTED};
        const auto wanted =
            wire::from_bytes<Mode>(request.buffer().read_bytes(request.size() >= sizeof(Mode) ? sizeof(Mode) : 8));
        characteristics_ = wanted.characteristics & ~TT$M_PAGE;
        if (request.size() >= sizeof(Mode)) more_characteristics_ = wanted.more_characteristics;
        return {};
    }

    /// Linux's own formatting, which puts a CR before each LF, is off for a write that asks for none.
    std::optional<IoResult> write(IoRequest& request) const {
        termios usual{};
        const bool is_raw =
            request.has(IO$M_NOFORMAT) || request.code() == IO$_WRITEPBLK || (characteristics_ & TT$M_PASSALL) != 0;
        if (!is_raw || !as_found_ || tcgetattr(output_, &usual) != 0) return send(request);
        termios raw = usual;
        raw.c_oflag &= ~OPOST;
        tcsetattr(output_, TCSANOW, &raw);
        const std::optional<IoResult> result = send(request);
        tcsetattr(output_, TCSANOW, &usual);
        return result;
    }

    std::optional<IoResult> send(IoRequest& request) const {
        while (!request.data.empty()) {
            if (!is_ready(output_, POLLOUT)) return std::nullopt;
            // No more than a pipe that is ready takes without blocking.
            const ssize_t written =
                ::write(output_, request.data.data(), std::min<std::size_t>(request.data.size(), PIPE_BUF));
            if (written < 0 && errno != EINTR && errno != EAGAIN) return IoResult{SS$_HANGUP};
            request.data.erase(0, std::max<ssize_t>(written, 0));
        }
        return IoResult{SS$_NORMAL, request.size()};
    }

    void show(std::string_view text) const {
        if (is_terminal_ && ::write(output_, text.data(), text.size()) < 0) return;
    }

    /// We edit and echo, since the request says what ends the line.
    void begin_read(IoRequest& request) {
        termios settings{};
        if (is_terminal_ && tcgetattr(input_, &settings) == 0) {
            saved_ = settings;
            settings.c_lflag &= ~(ICANON | ECHO | IEXTEN);
            settings.c_iflag &= ~ICRNL;
            settings.c_cc[VSUSP] = _POSIX_VDISABLE;
            settings.c_cc[VMIN] = 1;
            tcsetattr(input_, request.has(IO$M_PURGE) ? TCSAFLUSH : TCSANOW, &settings);
        }
        if (request.code() == IO$_READPROMPT || request.code() == IO$_TTYREADPALL) {
            show(Address(request.parameters[4]).read_bytes(static_cast<std::uint16_t>(request.parameters[5])));
        }
        restart_timer(request);
    }

    static void restart_timer(IoRequest& request) {
        if (request.has(IO$M_TIMED))
            request.deadline =
                Instant::now().after(static_cast<std::uint32_t>(request.parameters[2]) * ticks_per_second);
    }

    void restore_terminal() {
        if (const std::optional<termios> settings = std::exchange(saved_, std::nullopt))
            tcsetattr(input_, TCSANOW, &*settings);
    }

    IoResult end_read(const IoRequest& request, Status status, std::optional<char> terminator = {}) {
        restore_terminal();
        request.buffer().write_bytes(terminator && request.data.size() < request.size() ? request.data + *terminator
                                                                                        : request.data);
        return {status, static_cast<std::uint16_t>(request.data.size()),
                terminator ? 1U << 16 | static_cast<std::uint8_t>(*terminator) : 0};
    }

    std::optional<IoResult> read(IoRequest& request) {
        if (request.message++ == 0) begin_read(request);
        const std::bitset<256> terminators = terminators_of(Address(request.parameters[3]));
        const bool echoes = !request.has(IO$M_NOECHO) && (characteristics_ & TT$M_NOECHO) == 0;
        const bool is_raw = request.code() == IO$_TTYREADALL || request.code() == IO$_TTYREADPALL ||
                            (characteristics_ & TT$M_PASSALL) != 0;
        const bool edits = is_terminal_ && !is_raw && !request.has(IO$M_NOFILTR);
        while (request.data.size() < request.size()) {
            if (!is_ready(input_, POLLIN)) {
                if (request.deadline && Instant::now() >= *request.deadline) return end_read(request, SS$_TIMEOUT);
                return std::nullopt;
            }
            char next = 0;
            if (::read(input_, &next, 1) != 1)
                return end_read(request, request.data.empty() ? SS$_ENDOFFILE : SS$_NORMAL);
            restart_timer(request);
            // A file's lines, and what was typed ahead, end in a line feed.
            if (std::exchange(is_after_return_, next == '\r') && next == '\n' && !is_terminal_) continue;
            if (next == '\n' && !is_raw && terminators['\r'] && !terminators['\n']) next = '\r';
            if (edits && (next == rubout || next == control_u)) {
                for (std::size_t count = next == rubout ? 1 : request.data.size(); count > 0 && !request.data.empty();
                     --count) {
                    request.data.pop_back();
                    if (echoes) show("\b \b");
                }
            } else if (terminators[static_cast<std::uint8_t>(next)]) {
                if (echoes && !request.has(IO$M_TRMNOECHO) && (next == '\r' || next == control_z)) show("\n");
                return end_read(request, SS$_NORMAL, next);
            } else {
                request.data += request.has(IO$M_CVTLOW) ? to_upper(next) : next;
                if (echoes) show(std::string_view(&request.data.back(), 1));
            }
        }
        return end_read(request, SS$_NORMAL);
    }

    UniqueFd own_;
    int input_;
    int output_;
    int named_;
    bool is_null_;
    bool is_terminal_;
    bool is_after_return_ = false;
    std::uint32_t characteristics_ = TT$M_LOWER | TT$M_MECHTAB | TT$M_WRAP | TT$M_SCOPE | TT$M_EIGHTBIT | TT$M_TTSYNC;
    std::uint32_t more_characteristics_ = 0;
    std::optional<termios> saved_;
    std::optional<termios> as_found_;
};

}  // namespace

std::unique_ptr<Device> stream_device(const std::string& path) { return std::make_unique<Stream>(path); }

}  // namespace vms
