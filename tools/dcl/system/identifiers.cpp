#include "dcl/system/identifiers.h"

#include <fmt/core.h>
#include <starlet.h>

#include <map>

#include "base/instance/instance.h"
#include "base/security/uic.h"
#include "base/text/text.h"
#include "common/call_arguments.h"
#include "dcl/language/errors.h"
#include "dcl/language/value.h"

namespace vms::dcl {
namespace {

constexpr std::uint32_t last_group = 037777;
constexpr std::uint32_t last_member = 0177777;

}  // namespace

std::optional<std::uint32_t> identifier_named(const std::string& name) {
    auto argument = describe(name);
    std::uint32_t identifier = 0;
    return Status(sys$asctoid(&argument, &identifier, nullptr)).ok() ? std::optional(identifier) : std::nullopt;
}

std::string name_of_identifier(std::uint32_t identifier) {
    std::string name(32, ' ');
    auto argument = describe(name);
    std::uint16_t length = 0;
    return Status(sys$idtoasc(identifier, &length, &argument, nullptr, nullptr, nullptr)).ok() ? name.substr(0, length)
                                                                                               : "";
}

std::optional<std::uint32_t> parse_uic(const std::string& text) {
    const bool has_brackets = text.starts_with('[') && text.ends_with(']');
    const std::vector<std::string> parts = split(has_brackets ? text.substr(1, text.size() - 2) : text, ',');
    if (parts.empty() || parts.size() > 2) refuse(CLI$_INVUIC, text);
    if (!parse_integer(parts.back())) return identifier_named(parts.back());
    const auto octal = [&](const std::string& digits, std::uint32_t last) {
        const auto number = static_cast<std::uint32_t>(parse_integer(std::string("%O").append(digits)).value_or(-1));
        if (parts.size() != 2 || number > last) refuse(CLI$_INVUIC, text);
        return number;
    };
    return octal(parts.front(), last_group) << 16U | octal(parts.back(), last_member);
}

std::string uic_text(std::uint32_t uic) {
    static std::map<std::uint32_t, std::string> known;
    const auto [name, is_new] = known.try_emplace(uic);
    if (is_new) name->second = name_of_identifier(uic);
    return name->second.empty() ? numeric_uic(uic) : '[' + name->second + ']';
}

std::uint32_t uic_of(uid_t user) {
    static std::map<uid_t, std::uint32_t> known;
    const auto [uic, is_new] = known.try_emplace(user);
    if (is_new) uic->second = identifier_named(username_of(user)).value_or(0);
    return uic->second;
}

}  // namespace vms::dcl
