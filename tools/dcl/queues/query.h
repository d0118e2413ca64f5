#pragma once

#include <jbcmsgdef.h>
#include <quidef.h>

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/status/status.h"
#include "base/time/time.h"

// Calls of `$GETQUI`.

namespace vms::dcl {

struct Search {
    std::uint32_t flags = 0;
    std::string name;  ///< For DISPLAY_ENTRY, the job's.
    std::optional<std::uint32_t> number;
    std::string username;
};

/// What was told of one object. An item without a value is empty or zero.
class Description {
public:
    [[nodiscard]] std::string text(std::uint16_t item) const;
    [[nodiscard]] std::uint32_t number(std::uint16_t item) const;
    [[nodiscard]] SystemTime time(std::uint16_t item) const;
    [[nodiscard]] bool has_bit(std::uint16_t item, std::uint32_t mask) const { return (number(item) & mask) != 0; }
    /// Their numbers, as in `3,42`.
    [[nodiscard]] std::string characteristics() const;

    std::map<std::uint16_t, std::string> values;
};

/// Without a context, the call goes on with the process's own.
Result<Description> ask_about(std::uint16_t function, const Search& search, const std::vector<std::uint16_t>& items,
                              std::uint32_t* context = nullptr);

/// A context of its own, so that a command leaves a procedure's F$GETQUI loop where it was.
class Query {
public:
    Query() = default;
    /// Asks for these items only, which makes a long walk quicker.
    explicit Query(std::vector<std::uint16_t> wanted) : wanted_(std::move(wanted)) {}
    Query(const Query&) = delete;
    Query& operator=(const Query&) = delete;
    ~Query();

    /// All that there is to tell of the next object.
    Result<Description> next(std::uint16_t function, const Search& search = {});

    /// Visits each object that fits, and returns how many did. Refuses any failure but the end of the walk.
    template <typename Visit>
    std::size_t for_each(std::uint16_t function, Search search, const Visit& visit) {
        search.flags |= QUI$M_SEARCH_WILDCARD;
        for (std::size_t count = 0;; ++count) {
            const Result<Description> object = next(function, search);
            if (!object.ok()) {
                expect_end_of_walk(function, object.status());
                return count;
            }
            visit(*object);
        }
    }

    static void expect_end_of_walk(std::uint16_t function, Status status);

private:
    static constexpr std::uint32_t new_context = UINT32_MAX;

    std::vector<std::uint16_t> wanted_;
    std::uint32_t context_ = new_context;
};

}  // namespace vms::dcl
