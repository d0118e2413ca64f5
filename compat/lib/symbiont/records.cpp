#include "symbiont/records.h"

#include <psmdef.h>

#include <utility>

namespace vms::symbiont {
namespace {

constexpr CarriageControl single_spacing{1, '\n', 1, '\r'};

CarriageControl fortran_control(char first) {
    switch (first) {
        case '0': return {2, '\n', 1, '\r'};
        case '1': return {1, '\f', 1, '\r'};
        case '+': return {0, 0, 1, '\r'};
        case '$': return {1, '\n', 0, 0};
        case '\0': return {};
        default: return single_spacing;
    }
}

/// A byte of a PRN header is a count of new lines, a control character, or a printer channel.
std::pair<std::uint8_t, char> print_control(std::uint8_t code) {
    constexpr std::uint8_t first_character = 0x80;
    constexpr std::uint8_t character_count = 0x20;
    constexpr std::uint8_t channel_group = 0xC;
    if (code < first_character) return {code, 0};
    if (code > first_character && code < first_character + character_count) return {1, code - first_character};
    return {code >> 4 == channel_group ? 1 : 0, 0};
}

}  // namespace

Record CarriageDecoder::decode(const RawRecord& raw) {
    std::string_view data = raw.data;
    if (raw.starts_line) {
        switch (raw.type) {
            case PSM$K_CC_INTERNAL: line_control_ = {}; break;
            case PSM$K_CC_FORTRAN:
                line_control_ = fortran_control(data.empty() ? ' ' : data.front());
                data.remove_prefix(data.empty() ? 0 : 1);
                break;
            case PSM$K_CC_PRINT: {
                const auto before = print_control(raw.print_control & 0xFFU);
                const auto after = print_control(raw.print_control >> 8U);
                line_control_ = {before.first, before.second, after.first, after.second};
                break;
            }
            default: {
                const bool is_form_feed = data == "\f";
                line_control_ = is_form_feed ? CarriageControl{} : single_spacing;
                if (std::exchange(follows_form_feed_, is_form_feed)) line_control_.leading_count = 0;
            }
        }
    }
    Record record{data, line_control_};
    if (!raw.starts_line) record.control.leading_count = 0;
    if (!raw.ends_line) record.control.trailing_count = 0;
    return record;
}

}  // namespace vms::symbiont
