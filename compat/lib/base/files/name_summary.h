#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vms {

/// Says which entries of a large directory could be versions of a name, so that a few probes can replace a listing.
/// It may name entries that do not exist, but leaves out none that does.
class NameSummary {
public:
    /// Version numbers; none if `highest` is 0.
    struct Range {
        std::uint32_t lowest = 0;
        std::uint32_t highest = 0;
    };

    void add(std::string_view name, std::optional<std::uint32_t> version);

    /// The name in each letter case that the directory uses. Nothing if there are too many to try.
    [[nodiscard]] std::optional<std::vector<std::string>> spellings_of(std::string_view name) const;
    [[nodiscard]] Range numbers_of(std::string_view spelling) const { return numbers_[bucket_of(spelling)]; }

private:
    static constexpr std::size_t bucket_count = 128;

    static std::size_t bucket_of(std::string_view spelling);

    /// The patterns of the names in mixed case: a 1, then a bit for each letter, set if it is in lower case.
    std::array<std::uint64_t, 64> patterns_{};
    /// A bit for each count of letters that had a pattern for which there was no room.
    std::uint64_t crowded_lengths_ = 0;
    std::array<Range, bucket_count> numbers_{};
};

}  // namespace vms
