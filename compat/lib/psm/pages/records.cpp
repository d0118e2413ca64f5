#include "psm/pages/records.h"

#include <psmdef.h>

#include <utility>

namespace vms::symbiont {

Record CarriageDecoder::decode(const RawRecord& raw) {
    std::string_view data = raw.data;
    if (raw.starts_line) {
        switch (raw.type) {
            case PSM$K_CC_INTERNAL: line_control_ = {}; break;
            case PSM$K_CC_FORTRAN:
                line_control_ = fortran_control(data.empty() ? ' ' : data.front());
                data.remove_prefix(data.empty() ? 0 : 1);
                break;
            case PSM$K_CC_PRINT: line_control_ = print_control(raw.print_control); break;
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
