#pragma once

#include "psm/devices/kinds.h"

namespace vms::symbiont {

/// With anything that a file name should not hold as `_`.
std::string safe_file_name(std::string_view name);

/// Whether this is the system instance's `printed`, where users must not see each other's files.
bool is_shared_output(const std::string& directory);
[[nodiscard]] bool make_output_directory(const std::string& path);
/// Fails with RMS$_WER.
void sync_directory(const std::string& path);

/// A device that takes a job whole. Until then the job collects in a hidden file. Once some of it counts as printed,
/// a note beside that file says whose it is, so that after a crash the job can go on in the same file.
class SpoolingDevice : public Device {
public:
    void begin_task(const Document& document, std::optional<std::uint64_t> resume_at) override;
    void write(std::string_view data, DataKind kind) override;
    std::optional<std::uint64_t> secure() override;
    void end_task() override;
    void end_job() override;
    void complete_job() override;

protected:
    struct Job {
        Document document;
        std::uint64_t finished_length = 0;  ///< What the finished tasks wrote.
        bool is_passall = false;
        VMS_FIELDS(document, finished_length, is_passall)
    };

    SpoolingDevice(std::string directory, Rendering rendering, const std::string& queue, DeviceWaits& waits);

    /// Sends the spool file on its way. It is removed afterwards, if it is still there.
    virtual void publish() = 0;
    /// The bytes of the job's owner that have been published into the instance. It may be out of date unless `exactly`.
    virtual std::uint64_t bytes_kept(bool /*exactly*/) { return 0; }
    /// Adds to the spool file.
    virtual void append(std::string_view data, DataKind kind);
    void truncate(std::uint64_t length);
    /// Forgets the job and removes its files.
    void discard();
    /// Whether the job is a PDF file already, printed with /PASSALL.
    [[nodiscard]] bool is_pdf() const;
    void render_pdf(int destination);
    /// Makes a file, first removing whatever has its name.
    UniqueFd create(const std::string& path);

    std::string directory_;
    Rendering rendering_;
    DeviceWaits& waits_;
    std::string path_;
    UniqueFd file_;
    std::uint64_t length_ = 0;
    Job job_;

private:
    void recover();
    void write_note();
    void keep_to_limit(std::size_t more);
    [[nodiscard]] std::string mark_for(const Document& document) const;

    /// Names the last job to have gone out whole. A crash may keep the controller from hearing of that, and it then
    /// sends the job again.
    UniqueFd mark_file_;
    std::string earlier_mark_;
    bool is_repeat_ = false;
    bool has_note_ = false;
    bool at_top_of_page_ = true;
};

}  // namespace vms::symbiont
