#include <fcntl.h>
#include <fmt/core.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <chrono>
#include <cstdio>
#include <filesystem>

#include "base/linux/io.h"
#include "base/linux/passwd.h"
#include "psm/devices/spool.h"

namespace vms::symbiont {
namespace {

struct Postponed {};

/// Never replaces a file. Some file systems can promise that only for a new link.
bool rename_to_new_name(const std::string& from, const std::string& to) {
    if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return true;
    return errno == EINVAL && link(from.c_str(), to.c_str()) == 0 && unlink(from.c_str()) == 0;
}

/// A file for each job, which appears when it is complete and belongs to the submitter.
class DirectoryDevice final : public SpoolingDevice {
public:
    DirectoryDevice(const std::string& path, Rendering rendering, const std::string& queue, DeviceWaits& waits)
        : SpoolingDevice(path, rendering, queue, waits) {}

    void abandon_job() noexcept override {
        try {
            is_patient_ = false;
            end_job();
        } catch (...) {
            // The spool file stays, and the queue's next job publishes it.
        }
        is_patient_ = true;
    }

private:
    /// In the shared directory, each user but root has one that is closed to the others.
    [[nodiscard]] std::string owners_directory() const {
        const uid_t owner = job_.document.owner;
        if (!is_shared_ || owner == geteuid()) return directory_;
        const std::optional<PasswdEntry> account = find_passwd_entry(owner);
        const std::string by_number = fmt::format("{}/{}", directory_, owner);
        const std::string by_name = account ? directory_ + '/' + safe_file_name(account->login) : by_number;
        for (const std::string& path : {by_name, by_number}) {
            struct stat found {};
            mkdir(path.c_str(), S_IRWXU);
            if (lstat(path.c_str(), &found) != 0 || !S_ISDIR(found.st_mode)) continue;
            const bool is_new = found.st_uid == geteuid();
            if (found.st_uid == owner || (is_new && lchown(path.c_str(), owner, job_.document.group) == 0)) return path;
        }
        return directory_;
    }

    std::uint64_t bytes_kept(bool exactly) override {
        using Clock = std::chrono::steady_clock;
        if (!exactly && kept_.owner == job_.document.owner && Clock::now() < kept_.good_until) return kept_.bytes;
        kept_ = {job_.document.owner, 0, Clock::now() + std::chrono::seconds(10)};
        std::error_code error;
        for (std::filesystem::directory_iterator file(owners_directory(), error), end; file != end;
             file.increment(error)) {
            struct stat found {};
            if (lstat(file->path().c_str(), &found) == 0 && found.st_uid == kept_.owner)
                kept_.bytes += found.st_blocks * 512;
        }
        return kept_.bytes;
    }

    /// A text file gets Linux's line ends. A carriage return stays only where a line is overprinted.
    void append(std::string_view data, DataKind kind) override {
        if (rendering_ == Rendering::pdf) return SpoolingDevice::append(data, kind);
        text_.clear();
        while (!data.empty()) {
            if (std::exchange(owes_return_, false) && data.front() != '\n' && data.front() != '\r') {
                text_ += data.front() == '\f' ? '\n' : '\r';
            }
            const std::size_t end = kind == DataKind::formatted ? data.find('\r') : std::string_view::npos;
            text_ += data.substr(0, end);
            owes_return_ = end != std::string_view::npos;
            data.remove_prefix(owes_return_ ? end + 1 : data.size());
        }
        ends_with_form_feed_ = kind == DataKind::formatted && text_.ends_with('\f');
        SpoolingDevice::append(text_, kind);
    }

    void publish() override {
        if (std::exchange(owes_return_, false)) {
            SpoolingDevice::append("\n", DataKind::formatted);
        } else if (std::exchange(ends_with_form_feed_, false)) {
            truncate(length_ - 1);
        }
        if (rendering_ == Rendering::as_printed) return hand_over(file_.get(), path_, "txt");
        if (is_pdf()) return hand_over(file_.get(), path_, "pdf");
        const std::string draft = path_ + ".pdf";
        const UniqueFd pdf = create(draft);
        render_pdf(pdf.get());
        hand_over(pdf.get(), draft, "pdf");
    }

    void hand_over(int fd, const std::string& draft, std::string_view type) {
        const Document& document = job_.document;
        require(fdatasync(fd) == 0, RMS$_WER);
        const std::string directory = owners_directory();
        if (kept_.owner == document.owner) kept_.bytes += lseek(fd, 0, SEEK_END);
        const std::string stem = fmt::format("{}/{}-{}", directory, safe_file_name(document.job_name), document.entry);
        int failures = 0;
        // Entry numbers come round again, and a job that was requeued leaves a file each time.
        for (int copy = 1; !rename_to_new_name(
                 draft, fmt::format("{}{}.{}", stem, copy == 1 ? "" : fmt::format("-{}", copy), type));) {
            if (errno == EEXIST) {
                ++copy;
            } else {
                require(errno != ENOENT, RMS$_DNF);
                if (!is_patient_) throw Postponed{};
                waits_.retry_later(directory_ + ": " + error_text(errno), failures);
            }
        }
        // For a PDF file it is still there, and would make a restart print the job again.
        if (draft != path_) unlink(path_.c_str());
        if (failures != 0) waits_.flow();
        // Where owners cannot be changed, the file stays closed to all but the symbiont's own user.
        [[maybe_unused]] const bool is_given =
            document.owner == geteuid() || fchown(fd, document.owner, document.group) == 0;
        sync_directory(directory);
        if (directory != directory_) sync_directory(directory_);
    }

    struct Kept {
        uid_t owner = 0;
        std::uint64_t bytes = 0;
        std::chrono::steady_clock::time_point good_until;
    };

    const bool is_shared_ = is_shared_output(directory_);
    Kept kept_;
    std::string text_;
    bool owes_return_ = false;
    bool ends_with_form_feed_ = false;
    bool is_patient_ = true;
};

}  // namespace

std::unique_ptr<Device> open_directory(const std::string& path, Rendering rendering, const std::string& queue,
                                       DeviceWaits& waits) {
    if (!make_output_directory(path) || access((path + "/.").c_str(), W_OK | X_OK) != 0) {
        throw BadTarget{path + ": " + error_text(errno)};
    }
    return std::make_unique<DirectoryDevice>(path, rendering, queue, waits);
}

}  // namespace vms::symbiont
