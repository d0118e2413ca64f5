#include "base/files/name_summary.h"

#include <algorithm>
#include <bit>

#include "base/text/text.h"

namespace vms {
namespace {

constexpr std::size_t most_letters_in_pattern = 63;

bool has_case(char c) { return to_upper(c) != to_lower(c); }

std::size_t letters_in(std::string_view name) {
    return std::min<std::size_t>(std::ranges::count_if(name, has_case), most_letters_in_pattern);
}

std::uint64_t case_pattern_of(std::string_view name) {
    std::uint64_t pattern = 1;
    for (const char c : name) {
        if (has_case(c)) pattern = pattern << 1U | (c == to_lower(c) ? 1U : 0U);
    }
    return pattern;
}

std::string spelled_by(std::uint64_t pattern, std::string name) {
    for (auto c = name.rbegin(); c != name.rend(); ++c) {
        if (has_case(*c)) *c = (std::exchange(pattern, pattern >> 1U) & 1U) != 0 ? to_lower(*c) : to_upper(*c);
    }
    return name;
}

}  // namespace

std::size_t NameSummary::bucket_of(std::string_view spelling) { return (stable_hash(spelling) >> 32U) % bucket_count; }

void NameSummary::add(std::string_view name, std::optional<std::uint32_t> version) {
    if (version) {
        Range& range = numbers_[bucket_of(name)];
        range = {range.highest == 0 ? *version : std::min(range.lowest, *version), std::max(range.highest, *version)};
    }
    const auto differs_from = [&](char (*change)(char)) {
        return std::ranges::any_of(name, [&](char c) { return c != change(c); });
    };
    if (!differs_from(to_upper) || !differs_from(to_lower)) return;
    const std::size_t letters = letters_in(name);
    const std::uint64_t pattern = case_pattern_of(name);
    auto* const slot =
        std::ranges::find_if(patterns_, [&](std::uint64_t each) { return each == pattern || each == 0; });
    if (slot == patterns_.end() || letters == most_letters_in_pattern) {
        crowded_lengths_ |= std::uint64_t{1} << letters;
    } else {
        *slot = pattern;
    }
}

std::optional<std::vector<std::string>> NameSummary::spellings_of(std::string_view name) const {
    const std::size_t letters = letters_in(name);
    if ((crowded_lengths_ >> letters & 1U) != 0) return std::nullopt;
    std::vector spellings{to_upper(name)};
    if (letters > 0) spellings.push_back(to_lower(name));
    for (const std::uint64_t pattern : patterns_) {
        if (pattern >> letters == 1) spellings.push_back(spelled_by(pattern, std::string(name)));
    }
    return spellings;
}

}  // namespace vms
