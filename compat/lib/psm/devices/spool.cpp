#include "psm/devices/spool.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <rmsdef.h>
#include <sys/stat.h>
#include <sys/statvfs.h>

#include <array>

#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "psm/devices/pdf.h"
#include "wire/codec.h"

namespace vms::symbiont {
namespace {

constexpr const char* note_suffix = ".job";

/// Instances and machines may share a directory, and each may have a queue of the same name.
std::uint32_t instance_tag() {
    std::uint32_t tag = 0;
    for (const char c : default_node_name() + Instance::current().root())
        tag = tag * 31 + static_cast<unsigned char>(c);
    return tag;
}

/// Anyone who can write in the directory could have put a file or a link there.
UniqueFd open_own(const std::string& path) {
    UniqueFd file(open(path.c_str(), O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
    struct stat details {};
    const bool is_ours = fstat(file.get(), &details) == 0 && S_ISREG(details.st_mode) && details.st_uid == geteuid() &&
                         details.st_nlink == 1;
    return is_ours ? std::move(file) : UniqueFd();
}

}  // namespace

std::string safe_file_name(std::string_view name) {
    std::string safe(name);
    for (char& c : safe) {
        if (!is_name_character(c) && c != '-') c = '_';
    }
    if (safe.starts_with('-')) safe.front() = '_';
    return safe;
}

bool is_shared_output(const std::string& directory) {
    return Instance::current().is_system() && directory == Instance::current().path("printed");
}

bool make_output_directory(const std::string& path) {
    return make_directories(path, is_shared_output(path) ? 0711 : 0755);
}

void sync_directory(const std::string& path) {
    const UniqueFd directory(open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    require(!directory.is_open() || fsync(directory.get()) == 0 || errno == EINVAL, RMS$_WER);
}

SpoolingDevice::SpoolingDevice(std::string directory, Rendering rendering, const std::string& queue, DeviceWaits& waits)
    : directory_(std::move(directory)),
      rendering_(rendering),
      waits_(waits),
      path_(fmt::format("{}/.{}-{:08x}.partial", directory_, safe_file_name(queue), instance_tag())),
      mark_file_(open((Instance::current().run_directory() + "/printed." + safe_file_name(queue)).c_str(),
                      O_RDWR | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR)) {
    // The mark is made just before the spool file goes.
    if (access(path_.c_str(), F_OK) == 0) (void)replace_contents(mark_file_.get(), "");
    earlier_mark_ = load_contents(mark_file_.get());
    recover();
}

/// It is not forced to the disk, so it holds only until the machine restarts.
std::string SpoolingDevice::mark_for(const Document& document) const {
    static const std::string& boot = *new std::string(boot_id());
    return boot + path_ + wire::encode(document);
}

void SpoolingDevice::complete_job() {
    (void)replace_contents(mark_file_.get(), mark_for(job_.document));
    try {
        end_job();
    } catch (...) {
        (void)replace_contents(mark_file_.get(), "");
        throw;
    }
}

void SpoolingDevice::recover() {
    const UniqueFd note = open_own(path_ + note_suffix);
    const std::optional<Job> job = wire::decode<Job>(read_all(note.get()).value_or(""));
    if (job) file_ = open_own(path_);
    has_note_ = true;
    if (!file_.is_open()) return discard();
    job_ = *job;
    length_ = lseek(file_.get(), 0, SEEK_END);
}

void SpoolingDevice::begin_task(const Document& document, std::optional<std::uint64_t> resume_at) {
    is_repeat_ = document.is_restarting && earlier_mark_ == mark_for(document);
    if (document != job_.document) {
        try {
            end_job();
        } catch (const Failure&) {
            // What an interrupted job left behind is not this job's to answer for.
        }
        job_ = {document};
    } else if (const std::uint64_t kept = std::max(job_.finished_length, resume_at.value_or(0)); kept < length_) {
        truncate(kept);
        at_top_of_page_ = true;
    }
    job_.document.output_limit = 0;
    if (document.output_limit == 0 || !directory_.starts_with(Instance::current().path(""))) return;
    // On a small disk, one user must still leave room for the others.
    struct statvfs disk {};
    const bool has_size = statvfs(directory_.c_str(), &disk) == 0 && disk.f_blocks != 0;
    job_.document.output_limit =
        std::min(document.output_limit, has_size ? disk.f_blocks * disk.f_frsize / 4 : UINT64_MAX);
}

void SpoolingDevice::keep_to_limit(std::size_t more) {
    const std::uint64_t limit = job_.document.output_limit;
    if (limit == 0 || bytes_kept(false) + length_ + more <= limit || bytes_kept(true) + length_ + more <= limit) return;
    tell_controllers_log(fmt::format("entry {} has failed: its user may keep only {} KB in {}", job_.document.entry,
                                     limit >> 10U, directory_));
    discard();
    fail(SS$_EXDISKQUOTA);
}

void SpoolingDevice::write(std::string_view data, DataKind kind) {
    if (is_repeat_) return;
    const bool is_passall = kind == DataKind::passall;
    // A file in a printer language cannot be part of a PDF file that is drawn from text.
    if (rendering_ == Rendering::pdf && is_passall != job_.is_passall) end_job();
    job_.is_passall = is_passall;
    // A new file needs no form feed to bring it to the top of a page.
    if (at_top_of_page_ && kind == DataKind::formatted)
        data.remove_prefix(std::min(data.find_first_not_of('\f'), data.size()));
    if (data.empty()) return;
    keep_to_limit(data.size());
    at_top_of_page_ = false;
    if (!file_.is_open()) file_ = create(path_);
    append(data, kind);
}

std::optional<std::uint64_t> SpoolingDevice::secure() {
    if (file_.is_open() && !has_note_) write_note();
    if (file_.is_open()) require(fdatasync(file_.get()) == 0, RMS$_WER);
    return length_;
}

void SpoolingDevice::end_task() {
    if (rendering_ == Rendering::pdf && job_.is_passall) return end_job();
    if (!file_.is_open()) return;
    require(fdatasync(file_.get()) == 0, RMS$_WER);
    job_.finished_length = length_;
    write_note();
}

void SpoolingDevice::end_job() {
    try {
        if (file_.is_open() && length_ != 0) publish();
    } catch (const Failure&) {
        (void)replace_contents(mark_file_.get(), "");
        // Left in place, it would fail every later job too.
        discard();
        throw;
    }
    discard();
}

void SpoolingDevice::append(std::string_view data, DataKind /*kind*/) {
    write_at(file_.get(), length_, data, waits_);
    length_ += data.size();
}

void SpoolingDevice::truncate(std::uint64_t length) {
    if (ftruncate(file_.get(), static_cast<off_t>(length)) == 0) length_ = length;
}

void SpoolingDevice::discard() {
    if (has_note_) unlink((path_ + note_suffix).c_str());
    if (has_note_ || file_.is_open()) unlink(path_.c_str());
    file_.reset();
    length_ = job_.finished_length = 0;
    has_note_ = false;
    at_top_of_page_ = true;
}

bool SpoolingDevice::is_pdf() const {
    constexpr std::string_view signature = "%PDF-";
    std::array<char, signature.size()> start{};
    return job_.is_passall && pread(file_.get(), start.data(), start.size(), 0) > 0 &&
           std::string_view(start.data(), start.size()) == signature;
}

void SpoolingDevice::render_pdf(int destination) {
    std::uint64_t written = 0;
    PdfWriter pdf(job_.document, [&](std::string_view bytes) {
        write_at(destination, written, bytes, waits_);
        written += bytes.size();
    });
    std::string chunk(1 << 16, '\0');
    for (std::uint64_t offset = 0; offset < length_;) {
        const ssize_t count = pread(file_.get(), chunk.data(), chunk.size(), static_cast<off_t>(offset));
        require(count > 0, RMS$_RER);
        const bool is_last = offset + count >= length_;
        offset += pdf.add(std::string_view(chunk).substr(0, count), is_last);
    }
    pdf.finish();
}

UniqueFd SpoolingDevice::create(const std::string& path) {
    for (int failures = 0;;) {
        UniqueFd file(open(path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR));
        if (file.is_open()) {
            if (failures != 0) waits_.flow();
            return file;
        }
        const int error = errno;
        if (error == EEXIST && unlink(path.c_str()) == 0) continue;
        if (error == ENOENT && failures == 0 && make_output_directory(directory_)) {
            ++failures;
            continue;
        }
        waits_.retry_later(directory_ + ": " + error_text(error), failures);
    }
}

void SpoolingDevice::write_note() {
    const std::string path = path_ + note_suffix;
    const std::string draft = path + ".new";
    const UniqueFd note = create(draft);
    write_at(note.get(), 0, wire::encode(job_), waits_);
    require(fdatasync(note.get()) == 0 && rename(draft.c_str(), path.c_str()) == 0, RMS$_WER);
    has_note_ = true;
    sync_directory(directory_);
}

}  // namespace vms::symbiont
