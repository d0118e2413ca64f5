#pragma once

#include <algorithm>
#include <vector>

#include "base/records/counted_records.h"
#include "psm/pages/records.h"

namespace vms::symbiont {

/// The standard main input routine: a file's lines as records, in a fixed amount of memory. CRLF, a byte-order
/// mark, UTF-16, a final Ctrl-Z and OpenVMS's counted records make no difference. A file with embedded carriage control
/// is taken byte for byte.
class FileReader final : public RecordSource {
public:
    FileReader(int fd, std::uint32_t type) : fd_(fd), type_(type) {}

    void open() override;
    bool read(RawRecord& record) override;
    [[nodiscard]] std::optional<std::string> key() const override;
    bool position_to(const std::string& key) override;
    [[nodiscard]] std::uint64_t bytes_read() const {
        return file_offset_ - std::min<std::uint64_t>(unread_.size(), file_offset_);
    }

private:
    enum class Encoding { bytes, utf16_little, utf16_big };

    bool read_counted(RawRecord& record, RecordHeader header);
    void seek(std::uint64_t offset);
    void fill();
    std::size_t read_bytes(char* destination, std::size_t size) const;
    std::string read_utf16(std::size_t size);

    int fd_;
    std::uint32_t type_;
    Encoding encoding_ = Encoding::bytes;
    std::optional<RecordHeader> counted_;
    char line_end_ = '\n';
    std::vector<char> buffer_;
    std::string_view unread_;
    std::uint64_t file_offset_ = 0;    ///< Of the byte after `unread_`.
    std::uint64_t size_ = UINT64_MAX;  ///< Without any padding.
    std::optional<std::uint64_t> record_offset_;
    bool at_end_ = false;
    bool inside_line_ = false;
};

/// The PSM$K_CC_ type of a file: what a job parameter `CARRIAGE_CONTROL=word` says, else the file's extended
/// attribute `user.vms.carriage_control`, else implied. Fails with RMS$_RAT for an unknown word.
std::uint32_t carriage_control_type(int fd, const std::vector<std::string>& parameters);

}  // namespace vms::symbiont
