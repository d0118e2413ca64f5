#include "crtl/bridge.h"

#include <rmsdef.h>

#include <cstring>
#include <set>

int decc$errno = 0;
int vaxc$errno = 0;

namespace vms::crtl {

const char* low_text(const char* text) {
    static auto& copies = *new std::set<std::string_view>;
    const auto found = copies.find(text);
    if (found != copies.end()) return found->data();
    const char* copy = strdup(text);
    return copy != nullptr && is_low(copy) ? copies.insert(copy).first->data() : nullptr;
}

void set_error(Status status) {
    vaxc$errno = static_cast<int>(status.value());
    switch (status.value()) {
        case RMS$_FNF:
        case RMS$_DNF: errno = ENOENT; break;
        case RMS$_DEV: errno = ENXIO; break;
        case RMS$_PRV:
        case SS$_NOPRIV: errno = EACCES; break;
        case RMS$_FEX: errno = EEXIST; break;
        case RMS$_FUL: errno = ENOSPC; break;
        case RMS$_WLK: errno = EROFS; break;
        case SS$_BADPARAM: errno = EINVAL; break;
        case SS$_INSFMEM: errno = ENOMEM; break;
        default: errno = vms_error_number;
    }
}

}  // namespace vms::crtl
