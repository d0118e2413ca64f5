#include "base/text/text.h"
#include "queues/requests/settings.h"

namespace vms::jobctl {

void apply_page_item(const wire::JobItem& item, FilePages& pages) {
    switch (item.code) {
        case SJC$_FILE_BURST: pages.burst = PageChoice::all; break;
        case SJC$_FILE_BURST_ONE: pages.burst = PageChoice::one; break;
        case SJC$_NO_FILE_BURST: pages.burst = PageChoice::none; break;
        case SJC$_FILE_FLAG: pages.flag = PageChoice::all; break;
        case SJC$_FILE_FLAG_ONE: pages.flag = PageChoice::one; break;
        case SJC$_NO_FILE_FLAG: pages.flag = PageChoice::none; break;
        case SJC$_FILE_TRAILER: pages.trailer = PageChoice::all; break;
        case SJC$_FILE_TRAILER_ONE: pages.trailer = PageChoice::one; break;
        case SJC$_NO_FILE_TRAILER: pages.trailer = PageChoice::none; break;
        case SJC$_PAGINATE:
        case SJC$_NO_PAGINATE: pages.paginate = item.code == SJC$_PAGINATE; break;
        default: break;
    }
}

void apply_resource_item(const State& state, const wire::JobItem& item, Resources& resources) {
    switch (item.code) {
        case SJC$_CPU_LIMIT: resources.cpu_limit = number_of(item); break;
        case SJC$_NO_CPU_LIMIT: resources.cpu_limit.reset(); break;
        case SJC$_WSDEFAULT: resources.ws_default = number_of(item); break;
        case SJC$_NO_WSDEFAULT: resources.ws_default.reset(); break;
        case SJC$_WSEXTENT: resources.ws_extent = number_of(item); break;
        case SJC$_NO_WSEXTENT: resources.ws_extent.reset(); break;
        case SJC$_WSQUOTA: resources.ws_quota = number_of(item); break;
        case SJC$_NO_WSQUOTA: resources.ws_quota.reset(); break;
        case SJC$_RAD:
            require(number_of(item) < state.policy.rad_count, JBC$_INVPARVAL);
            resources.rad = number_of(item);
            break;
        case SJC$_NO_RAD: resources.rad.reset(); break;
        default: break;
    }
}

const std::string& file_name_in(const wire::JobItem& item) {
    require(std::ranges::all_of(item.value, [](char c) { return is_name_character(c) || c == '-'; }), JBC$_INVPARVAL);
    return item.value;
}

}  // namespace vms::jobctl
