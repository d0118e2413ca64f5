#pragma once

#include <string_view>
#include <vector>

namespace vms::test {

/// What must hold of one parser, whatever its input.
struct Property {
    std::string_view name;
    /// Returns whether the parser accepted the input. Throws `std::logic_error` if the property fails.
    bool (*check)(std::string_view input);
    /// Good inputs to start from.
    std::vector<std::string_view> examples;
};

const std::vector<Property>& parser_properties();

}  // namespace vms::test
