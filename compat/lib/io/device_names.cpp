#include "io/device_names.h"

#include <lnmdef.h>

#include <charconv>
#include <filesystem>
#include <optional>

#include "base/files/file_spec.h"
#include "base/text/text.h"
#include "names/file_names.h"

namespace vms {
namespace {

constexpr std::string_view pseudo_terminals = "/dev/pts/";

std::optional<std::uint16_t> unit_of(std::string_view name, std::string_view kind) {
    std::uint16_t unit = 0;
    if (!name.starts_with(kind) || name.size() == kind.size()) return std::nullopt;
    const auto [end, error] = std::from_chars(name.data() + kind.size(), name.end(), unit);
    return end == name.end() && error == std::errc() ? std::optional(unit) : std::nullopt;
}

}  // namespace

std::string terminal_name(std::string_view path) {
    if (path.starts_with(pseudo_terminals)) return "_FTA" + std::string(path.substr(pseudo_terminals.size())) + ':';
    return path.empty() ? "" : "_TTA0:";
}

DeviceAddress find_device(std::string_view name) {
    using Kind = DeviceAddress::Kind;
    std::string text(trim(name.substr(0, name.find('\0'))));
    require(!text.empty() && text.size() <= LNM$C_NAMLENGTH, SS$_IVDEVNAM);
    const std::string given = text;
    for (int depth = 0; !is_linux_path(text); ++depth) {
        require(depth <= LNM$C_MAXDEPTH, SS$_TOOMANYLNAM);
        text = to_upper(text.substr(0, text.find(':')));
        const std::vector<Equivalence> values =
            text.starts_with('_') ? std::vector<Equivalence>() : translate_for_open(text);
        if (!values.empty()) {
            text = values.front().text;
            continue;
        }
        text.erase(0, text.find_first_not_of('_'));
        if (const auto unit = unit_of(text, "MBA")) return {Kind::mailbox, *unit};
        if (const auto unit = unit_of(text, "FTA"))
            return {Kind::stream, 0, std::string(pseudo_terminals) + std::to_string(*unit)};
        if (text == "TTA0") return {Kind::stream, 0, "/dev/tty"};
        if (text == "NL" || text == "NLA0") return {Kind::stream, 0, "/dev/null"};
        if (text == "BG" || text == "BG0" || text == "UCX$DEVICE" || text == "TCPIP$DEVICE") return {Kind::network};
        require(text + ':' == root_device, SS$_NOSUCHDEV);
        const Result<std::string> place = find_directory(given, translate_for_open);
        return {Kind::disk, 0, place.ok() ? *place : "/"};
    }
    std::error_code ignored;
    const std::filesystem::file_status status = std::filesystem::status(text, ignored);
    require(exists(status) || standard_descriptor(text), SS$_NOSUCHDEV);
    return {!standard_descriptor(text) && (is_directory(status) || is_regular_file(status)) ? Kind::disk : Kind::stream,
            0, text};
}

}  // namespace vms
