#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/records/carriage_control.h"

namespace vms::symbiont {

/// Its data lasts until the next record is read.
struct Record {
    std::string_view data;
    CarriageControl control;
};

/// A record as an input routine gives it. A line too long for a descriptor comes in parts.
struct RawRecord {
    std::string_view data;
    std::uint32_t type = 0;  ///< PSM$K_CC_
    std::uint16_t print_control = 0;
    bool starts_line = true;
    bool ends_line = true;
};

/// Works out each record's carriage control.
class CarriageDecoder {
public:
    explicit CarriageDecoder(bool follows_form_feed = false) : follows_form_feed_(follows_form_feed) {}

    Record decode(const RawRecord& raw);
    [[nodiscard]] bool follows_form_feed() const { return follows_form_feed_; }

private:
    bool follows_form_feed_;
    CarriageControl line_control_;
};

/// One of the symbiont's own input routines.
class RecordSource {
public:
    virtual ~RecordSource() = default;

    virtual void open() = 0;
    /// False at the end.
    virtual bool read(RawRecord& record) = 0;
    /// A marker for the record last read, if there can be one.
    [[nodiscard]] virtual std::optional<std::string> key() const { return std::nullopt; }
    virtual bool position_to(const std::string& /*key*/) { return false; }
};

}  // namespace vms::symbiont
