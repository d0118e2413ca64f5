#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace vms::test {

/// What must hold of one parser, whatever its input.
struct Property {
    std::string_view name;
    /// Returns whether the parser accepted the input. Throws `std::logic_error` if the property fails.
    bool (*check)(std::string_view input);
    /// Good inputs to start from.
    std::vector<std::string> examples;
};

inline void expect(bool condition, const char* property) {
    if (!condition) throw std::logic_error(property);
}

const std::vector<Property>& parser_properties();

}  // namespace vms::test
