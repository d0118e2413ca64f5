#include "base/records/record_format.h"

#include <fmt/core.h>
#include <sys/xattr.h>

#include <array>
#include <cstdio>

#include "base/text/text.h"

namespace vms {
namespace {

constexpr const char* format_attribute = "user.vms.record_format";
constexpr const char* control_attribute = "user.vms.carriage_control";
constexpr int format_version = 1;

std::string attribute_of(int fd, const char* name) {
    std::array<char, 64> text{};
    return fgetxattr(fd, name, text.data(), text.size() - 1) > 0 ? text.data() : "";
}

}  // namespace

std::optional<RecordFormat> stored_format(int fd) {
    int version = 0;
    int is_counted = 0;
    RecordFormat format;
    const int fields = std::sscanf(attribute_of(fd, format_attribute).c_str(), "%d %hhu %hhu %hu %d", &version,
                                   &format.kind, &format.attributes, &format.longest, &is_counted);
    format.is_counted = is_counted != 0;
    return fields == 5 && version == format_version ? std::optional(format) : std::nullopt;
}

bool is_marked_as_fortran(int fd) { return equal_ignoring_case(attribute_of(fd, control_attribute), "fortran"); }

bool store_format(int fd, const RecordFormat& format) {
    const auto set = [&](const char* name, std::string_view value) {
        return fsetxattr(fd, name, value.data(), value.size(), 0) == 0;
    };
    if ((format.attributes & FAB$M_FTN) != 0) set(control_attribute, "fortran");
    return set(format_attribute, fmt::format("{} {} {} {} {:d}", format_version, format.kind, format.attributes,
                                             format.longest, format.is_counted));
}

}  // namespace vms
