#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace vms {

/// Where a printer's output goes: `KIND:PLACE`.
struct DeviceTarget {
    enum class Kind { text, pdf, file, tcp, cups, cups_raw };

    Kind kind;
    std::string place;
    std::string host;  ///< This and the port are the parts of a TCP printer's place.
    std::string port;

    static constexpr std::string_view forms =
        "text:/DIRECTORY, pdf:/DIRECTORY, file:/PATH, tcp:HOST:PORT, cups:QUEUE or cups-raw:QUEUE";
    /// Nothing if the text has none of those forms.
    static std::optional<DeviceTarget> parse(const std::string& text);
};

/// Whether it is the symbiont of TCP/IP Services, for which the standard one stands in.
bool is_telnet_symbiont(std::string_view processor);
/// The target for such a queue's `/ON="host:port"`, or "" for any other device name.
std::string telnet_target(std::string_view device);

}  // namespace vms
