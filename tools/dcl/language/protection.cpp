#include "dcl/language/protection.h"

#include "base/text/text.h"
#include "dcl/language/errors.h"

namespace vms::dcl {
namespace {

std::string category_text(std::string_view category, const std::string& letters, ProtectionStyle style) {
    const auto joined = [&](std::string name, std::string_view separator) {
        return letters.empty() ? name : name.append(separator).append(letters);
    };
    switch (style) {
        case ProtectionStyle::brief: return joined({category.front()}, ":");
        case ProtectionStyle::security: return joined(std::string(category), ": ");
        case ProtectionStyle::lexical: return joined(to_upper(category), "=");
        default: return letters;
    }
}

}  // namespace

ProtectionChange parse_protection(const std::vector<std::string>& values, std::string_view accesses) {
    ProtectionChange change;
    for (const std::string& value : values) {
        if (!change.add(value, accesses, file_accesses)) refuse(CLI$_IVPROT, value);
    }
    return change;
}

std::string protection_text(std::uint16_t mask, std::string_view accesses, ProtectionStyle style) {
    std::vector<std::string> parts;
    for (std::size_t category = 0; category < protection_categories.size(); ++category) {
        parts.push_back(
            category_text(protection_categories[category], allowed_accesses(mask, category, accesses), style));
    }
    return join(parts, style == ProtectionStyle::security || style == ProtectionStyle::lexical ? ", " : ",");
}

}  // namespace vms::dcl
