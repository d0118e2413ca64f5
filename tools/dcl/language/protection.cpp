#include "dcl/language/protection.h"

#include <algorithm>
#include <array>

#include "base/text.h"
#include "dcl/language/errors.h"

namespace vms::dcl {
namespace {

constexpr std::array<std::string_view, 4> categories{"System", "Owner", "Group", "World"};
constexpr unsigned category_bits = 4;
constexpr unsigned every_access = 0xF;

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
        const std::size_t end = std::min(value.find_first_of(":="), value.size());
        const std::string name = to_upper(value.substr(0, end));
        const auto* category =
            std::ranges::find_if(categories, [&](std::string_view each) { return to_upper(each).starts_with(name); });
        if (name.empty() || category == categories.end()) refuse(CLI$_IVPROT, value);
        unsigned denied = every_access;
        for (const char letter : to_upper(value.substr(std::min(end + 1, value.size())))) {
            const std::size_t bit = std::min(accesses.find(letter), file_accesses.find(letter));
            if (bit == std::string_view::npos) refuse(CLI$_IVPROT, value);
            denied &= ~(1U << bit);
        }
        const auto shift = (category - categories.begin()) * category_bits;
        change.denied = (change.denied & ~(every_access << shift)) | denied << shift;
        change.named |= every_access << shift;
    }
    return change;
}

std::string protection_text(std::uint16_t mask, std::string_view accesses, ProtectionStyle style) {
    std::vector<std::string> parts;
    for (const std::string_view category : categories) {
        std::string letters;
        for (const char letter : accesses) {
            if ((mask & 1U) == 0) letters += letter;
            mask >>= 1U;
        }
        parts.push_back(category_text(category, letters, style));
    }
    return join(parts, style == ProtectionStyle::security || style == ProtectionStyle::lexical ? ", " : ",");
}

}  // namespace vms::dcl
