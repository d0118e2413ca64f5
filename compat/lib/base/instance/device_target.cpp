#include "base/instance/device_target.h"

#include <cstdint>
#include <cstdlib>

#include "base/text/text.h"

namespace vms {
namespace {

constexpr const char* default_port = "9100";

std::optional<DeviceTarget> tcp_target(const std::string& address) {
    const std::size_t colon = address.rfind(':');
    const bool has_port = colon != std::string::npos && !address.ends_with(']');
    std::string host = has_port ? address.substr(0, colon) : address;
    const std::string port = has_port ? address.substr(colon + 1) : default_port;
    if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);
    char* end = nullptr;
    const long number = std::strtol(port.c_str(), &end, 10);
    if (host.empty() || *end != '\0' || number < 1 || number > UINT16_MAX) return std::nullopt;
    return DeviceTarget{DeviceTarget::Kind::tcp, address, host, port};
}

}  // namespace

bool is_telnet_symbiont(std::string_view processor) {
    return equal_ignoring_case(processor, "TCPIP$TELNETSYM") || equal_ignoring_case(processor, "UCX$TELNETSYM");
}

std::string telnet_target(std::string_view device) {
    std::string address(trim(device));
    std::erase(address, '"');
    const bool has_port = address.find(':') != std::string::npos && !address.ends_with(']');
    return has_port && tcp_target(address) ? "tcp:" + address : "";
}

std::optional<DeviceTarget> DeviceTarget::parse(const std::string& text) {
    const std::size_t colon = text.find(':');
    const std::string kind = to_lower(text.substr(0, colon));
    const std::string place = colon == std::string::npos ? "" : text.substr(colon + 1);
    if (place.starts_with('/')) {
        if (kind == "text") return DeviceTarget{Kind::text, place};
        if (kind == "pdf") return DeviceTarget{Kind::pdf, place};
        if (kind == "file") return DeviceTarget{Kind::file, place};
    } else if (!place.empty()) {
        if (kind == "tcp") return tcp_target(place);
        if (kind == "cups") return DeviceTarget{Kind::cups, place};
        if (kind == "cups-raw") return DeviceTarget{Kind::cups_raw, place};
    }
    return std::nullopt;
}

}  // namespace vms
