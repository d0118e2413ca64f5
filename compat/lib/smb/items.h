#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <map>
#include <string>
#include <vector>

#include "wire/symbiont.h"

namespace vms::symbiont {

/// A request's items by SMBMSG$K_ code. One that is absent reads as empty or zero.
class Items {
public:
    Items() = default;
    explicit Items(const std::vector<wire::MessageItem>& items) { add(items); }

    void add(const std::vector<wire::MessageItem>& items) {
        for (const wire::MessageItem& item : items) values_[item.code] = item.value;
    }
    [[nodiscard]] bool has(std::uint16_t code) const { return values_.contains(code); }
    [[nodiscard]] std::string text(std::uint16_t code) const { return has(code) ? values_.at(code) : ""; }
    template <typename T = std::uint32_t>
    [[nodiscard]] T number(std::uint16_t code) const {
        const std::string bytes = text(code);
        T value = 0;
        std::memcpy(&value, bytes.data(), std::min(bytes.size(), sizeof value));
        return value;
    }
    [[nodiscard]] bool any_bit(std::uint16_t code, std::uint32_t mask) const { return (number(code) & mask) != 0; }

private:
    std::map<std::uint16_t, std::string> values_;
};

}  // namespace vms::symbiont
