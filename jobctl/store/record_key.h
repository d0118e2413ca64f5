#pragma once

#include <algorithm>
#include <cstring>

#include "store/store.h"

// Both databases keep a record under one number, with a checksum. This is part of the stored format.

namespace vms::jobctl {

constexpr unsigned kind_shift = 56;

/// One table keeps a new job, the counters and the request's receipt close together, mostly in one page.
inline std::int64_t key_of(const RecordChange& change) {
    return static_cast<std::int64_t>(std::uint64_t{static_cast<std::uint8_t>(change.kind)} << kind_shift | change.id);
}

inline std::int32_t checksum_of(std::uint64_t key, std::string_view body) {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    std::uint64_t sum = key * golden_ratio + body.size();
    for (std::size_t at = 0; at < body.size(); at += sizeof sum) {
        std::uint64_t word = 0;
        std::memcpy(&word, &body[at], std::min(sizeof word, body.size() - at));
        sum = (sum ^ word) * golden_ratio;
        sum ^= sum >> 32U;
    }
    return static_cast<std::int32_t>(sum);
}

/// A database checks its structure, but not what is in it.
inline void visit_checked(const Store::Visitor& visit, const std::string& database, std::uint64_t key,
                          std::string_view body, std::int32_t checksum) {
    if (checksum_of(key, body) != checksum) {
        throw DamagedStore(database + " is damaged: a record does not match its checksum");
    }
    visit(static_cast<RecordKind>(key >> kind_shift), key & ((std::uint64_t{1} << kind_shift) - 1), body);
}

}  // namespace vms::jobctl
