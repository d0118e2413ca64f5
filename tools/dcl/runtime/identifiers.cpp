#include "dcl/runtime/identifiers.h"

#include "base/fao.h"
#include "base/text.h"
#include "dcl/language/errors.h"
#include "dcl/language/value.h"

namespace vms::dcl {

std::optional<std::uint32_t> parse_uic(const std::string& text) {
    const bool has_brackets = text.starts_with('[') && text.ends_with(']');
    const std::vector<std::string> parts = split(has_brackets ? text.substr(1, text.size() - 2) : text, ',');
    if (parts.empty() || parts.size() > 2) refuse(CLI$_INVUIC, text);
    const std::optional<std::int32_t> group = parse_integer(std::string("%O").append(parts.front()));
    const std::optional<std::int32_t> member = parse_integer(std::string("%O").append(parts.back()));
    if (parts.back() == "SYSTEM") return 0x10004;
    if (!group && !member) return std::nullopt;
    constexpr std::uint32_t last_group = 037777;
    constexpr std::uint32_t last_member = 0177777;
    const auto fits = [](std::optional<std::int32_t> number, std::uint32_t last) {
        return number && static_cast<std::uint32_t>(*number) <= last;
    };
    if (parts.size() != 2 || !fits(group, last_group) || !fits(member, last_member)) refuse(CLI$_INVUIC, text);
    return *group << 16 | *member;
}

std::string uic_text(std::uint32_t uic) { return *format_fao("!%I", {std::int64_t{uic}}); }

}  // namespace vms::dcl
