#include "operate/capture/remarks.h"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "base/text/text.h"

namespace vms::operate {

void Remarks::fail(const Place& place, const std::string& text) {
    remarks_.push_back({place, "error: " + text});
    ++failure_count_;
}

void Remarks::print() const {
    if (remarks_.empty()) return;
    std::vector<Remark> sorted = remarks_;
    std::ranges::stable_sort(sorted, {}, [](const Remark& each) { return std::tie(each.place.file, each.place.line); });
    for (const Remark& each : sorted) {
        fmt::print(stderr, "{}\n", printable(fmt::format("{}:{}: {}", each.place.file, each.place.line, each.text)));
    }
    fmt::print(stderr, "{} and {}.\n", counted(failure_count_, "error"),
               counted(sorted.size() - failure_count_, "warning"));
}

std::string counted(std::size_t count, const std::string& noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace vms::operate
