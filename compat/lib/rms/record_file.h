#pragma once

#include <cstdint>
#include <cstdio>
#include <optional>
#include <string>

#include "base/linux/unique_fd.h"
#include "base/records/counted_records.h"
#include "base/records/record_format.h"
#include "base/status/status.h"

// A sequential file. Records are lines wherever they can be, so that Linux's tools read them. A text file that still
// has OpenVMS's own records can be read or emptied; any other change fails with RMS$_RFM.

namespace vms {

class RecordFile {
public:
    /// Takes the format from the file, or `assumed` if it has none.
    RecordFile(UniqueFd fd, RecordFormat assumed);
    /// One of the standard streams, which it shares with the C library.
    explicit RecordFile(std::FILE* stream) : stream_(stream), is_own_(false) {}
    RecordFile(const RecordFile&) = delete;
    RecordFile& operator=(const RecordFile&) = delete;
    ~RecordFile();

    [[nodiscard]] int fd() const { return fileno(stream_); }
    [[nodiscard]] const RecordFormat& format() const { return format_; }
    /// Returns whether the file system keeps it.
    bool set_format(const RecordFormat& format);

    /// Nothing at the end of the file. A record longer than 65,535 bytes is cut one byte after that.
    std::optional<std::string> get();
    /// Adds it at the end, and returns where it begins.
    std::int64_t put(std::string_view record);
    /// The record at `position` must have this size.
    void replace(std::int64_t position, std::string_view record);
    std::string read_bytes(std::size_t size);
    void write_bytes(std::string_view bytes);

    [[nodiscard]] std::int64_t position() const { return ftello(stream_); }
    [[nodiscard]] bool is_at_end() { return is_at_end_ || position() >= size(); }
    void seek(std::int64_t position);
    [[nodiscard]] std::int64_t size();
    void truncate_at(std::int64_t position);
    void flush();

private:
    [[nodiscard]] bool ends_lines() const;
    std::optional<std::string> get_line();
    std::optional<std::string> get_transferred(RecordHeader header);
    void decode_if_utf16();
    void convert_to_counted();
    void turn_to(bool writing);

    std::FILE* stream_;
    bool is_own_ = true;
    bool is_foreign_ = true;  ///< Not made by RMS, and so perhaps saved by an editor on Windows.
    bool is_writing_ = false;
    bool is_at_end_ = false;
    RecordFormat format_;
    std::optional<RecordHeader> transferred_;  ///< Set if it came from OpenVMS with its counted records.
};

}  // namespace vms
