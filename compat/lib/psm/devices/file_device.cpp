#include <fcntl.h>
#include <poll.h>
#include <rmsdef.h>
#include <smbmsgdef.h>
#include <termios.h>

#include "base/linux/io.h"
#include "base/status/status.h"
#include "psm/devices/kinds.h"

namespace vms::symbiont {
namespace {

/// A file that grows, a FIFO, a printer port or a terminal line.
class FileDevice final : public Device {
public:
    FileDevice(std::string path, DeviceWaits& waits) : path_(std::move(path)), waits_(waits) {
        // A FIFO with no reader, or a printer that is unplugged, is only down.
        if (!open() && errno != ENXIO && errno != EBUSY && !(errno == ENOENT && is_special()))
            throw BadTarget{trouble()};
    }

    [[nodiscard]] std::uint32_t status() const override {
        return Device::status() | (is_terminal_ ? SMBMSG$M_TERMINAL : 0);
    }

    void write(std::string_view data, DataKind /*kind*/) override {
        for (int failures = 0; !data.empty();) {
            const ssize_t count = file_.is_open() || open() ? ::write(file_.get(), data.data(), data.size()) : -1;
            if (count >= 0) {
                data.remove_prefix(count);
                waits_.flow();
            } else if (errno == EAGAIN && file_.is_open()) {
                waits_.await(file_.get(), POLLOUT, path_ + " takes no data");
            } else {
                const std::string why = trouble();
                // A FIFO keeps what its last reader left unread only while it is open.
                if (errno != EPIPE) file_.reset();
                waits_.retry_later(why, failures);
            }
        }
    }

    std::optional<std::uint64_t> secure() override {
        // Only a regular file has anything to synchronise.
        require(!file_.is_open() || fdatasync(file_.get()) == 0 || errno == EINVAL || errno == EROFS, RMS$_WER);
        return 0;
    }

    void cancel_task() override {
        if (is_terminal_) tcflush(file_.get(), TCOFLUSH);
    }

private:
    bool open() {
        const int flags = O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY | O_CLOEXEC | (is_special() ? 0 : O_CREAT);
        const int fd = ::open(path_.c_str(), flags, S_IRUSR | S_IWUSR);
        if (fd < 0) return false;
        file_ = UniqueFd(fd);
        termios settings{};
        is_terminal_ = tcgetattr(fd, &settings) == 0;
        if (is_terminal_) {
            // The formatter has done the carriage control, and a printer's answers must not be echoed to it.
            settings.c_oflag &= ~OPOST;
            settings.c_lflag &= ~ECHO;
            tcsetattr(fd, TCSANOW, &settings);
        }
        return true;
    }

    [[nodiscard]] bool is_special() const { return path_.starts_with("/dev/") && !path_.starts_with("/dev/shm/"); }
    [[nodiscard]] std::string trouble() const { return path_ + ": " + error_text(errno); }

    std::string path_;
    DeviceWaits& waits_;
    UniqueFd file_;
    bool is_terminal_ = false;
};

}  // namespace

std::unique_ptr<Device> open_file(const std::string& path, DeviceWaits& waits) {
    return std::make_unique<FileDevice>(path, waits);
}

}  // namespace vms::symbiont
