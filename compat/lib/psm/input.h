#pragma once

#include "psm/pages/records.h"
#include "psm/stream_control.h"

namespace vms::symbiont {

/// One use of an input routine. Each function goes to the program's routine first, and to the standard one if
/// that answers PSM$_FUNNOTSUP.
class Input {
public:
    /// `flush` writes out everything formatted so far.
    Input(StreamControl& stream_control, std::uint32_t routine, RecordSource& standard, std::function<void()> flush);
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;
    /// Closes the routine if the task ends early.
    ~Input();

    void open();
    /// False at the end.
    bool read(RawRecord& record);
    void close();

    /// A marker for the record last read, if the routine can give one.
    std::optional<std::string> key();
    bool position_to(const std::string& key);
    void rewind();

private:
    Status read_from_program();
    void open_standard();

    StreamControl& stream_control_;
    std::uint32_t routine_;
    RecordSource& standard_;
    std::function<void()> flush_;
    bool is_replaced_;
    bool needs_close_ = false;
    bool is_empty_ = false;
    bool standard_is_open_ = false;
    bool program_reads_ = false;
    std::uint32_t type_ = 0;
    Exchange last_read_;
};

}  // namespace vms::symbiont
