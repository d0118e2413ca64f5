#include "base/security/protection.h"

#include <algorithm>

#include "base/text/text.h"

namespace vms {
namespace {

constexpr unsigned category_bits = 4;
constexpr unsigned every_access = 0xF;

}  // namespace

bool ProtectionChange::add(std::string_view text, std::string_view accesses, std::string_view synonyms) {
    const std::size_t end = std::min(text.find_first_of(":="), text.size());
    const std::string name = to_upper(text.substr(0, end));
    const auto* category = std::ranges::find_if(
        protection_categories, [&](std::string_view each) { return to_upper(each).starts_with(name); });
    if (name.empty() || category == protection_categories.end()) return false;
    unsigned bits = every_access;
    for (const char letter : to_upper(text.substr(std::min(end + 1, text.size())))) {
        const std::size_t bit = std::min(accesses.find(letter), synonyms.find(letter));
        if (bit == std::string_view::npos) return false;
        bits &= ~(1U << bit);
    }
    const auto shift = (category - protection_categories.begin()) * category_bits;
    denied = (denied & ~(every_access << shift)) | bits << shift;
    named |= every_access << shift;
    return true;
}

std::string allowed_accesses(std::uint16_t mask, std::size_t category, std::string_view accesses) {
    std::string letters;
    for (std::size_t bit = 0; bit < accesses.size(); ++bit) {
        if ((mask >> (category * category_bits + bit) & 1U) == 0) letters += accesses[bit];
    }
    return letters;
}

}  // namespace vms
