#pragma once

#include <iledef.h>
#include <lnmdef.h>
#include <psldef.h>
#include <starlet.h>

#include <array>
#include <string>
#include <vector>

#include "base/status/status.h"
#include "support/caller_strings.h"

namespace vms::test {

inline Status define(const std::string& table, const std::string& name, std::vector<std::string> values,
                     std::uint8_t mode = PSL$C_USER, std::uint32_t attributes = 0) {
    std::vector<ILE3> items(values.size() + 1);
    for (std::size_t index = 0; index < values.size(); ++index) {
        items[index] = {static_cast<std::uint16_t>(values[index].size()), LNM$_STRING, values[index].data()};
    }
    return sys$crelnm(&attributes, FixedString(table).arg(), FixedString(name).arg(), &mode, items.data());
}

inline Status deassign(const std::string& table, const std::string& name) {
    return sys$dellnm(FixedString(table).arg(), FixedString(name).arg());
}

/// The values with commas between them, or "".
inline std::string translation(const std::string& name, const std::string& table = "LNM$FILE_DEV",
                               std::uint8_t mode = PSL$C_USER) {
    std::string all;
    for (int index = 0, last = 0; index <= last; ++index) {
        std::array<char, 256> text{};
        std::array items{ILE3{4, LNM$_INDEX, &index}, ILE3{255, LNM$_STRING, text.data()},
                         ILE3{4, LNM$_MAX_INDEX, &last}, ILE3{}};
        sys$trnlnm(0, FixedString(table).arg(), FixedString(name).arg(), &mode, items.data());
        all.append(index > 0 ? "," : "").append(text.data());
    }
    return all;
}

}  // namespace vms::test
