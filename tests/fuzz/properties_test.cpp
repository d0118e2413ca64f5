#include "fuzz/properties.h"

#include <random>
#include <stdexcept>

#include "base/text/text.h"
#include "support/test.h"

namespace vms::test {
namespace {

/// An example with a few stretches taken out, or replaced by a stretch of another or by any byte.
std::string mutated(const Property& property, std::mt19937& random) {
    const auto any_example = [&]() -> std::string_view {
        return property.examples[random() % property.examples.size()];
    };
    std::string text(any_example());
    for (auto changes = random() % 4; changes > 0; --changes) {
        const std::string_view donor = any_example();
        const std::size_t start = random() % donor.size();
        const std::string piece = random() % 8 == 0 ? std::string(1, static_cast<char>(random()))
                                                    : std::string(donor.substr(start, random() % 6));
        const std::size_t place = random() % (text.size() + 1);
        text.replace(place, random() % 4, piece);
    }
    return text;
}

TEST(eachParserKeepsItsPropertiesOnSeededInput) {
    constexpr int rounds = 5000;
    for (const Property& property : parser_properties()) {
        std::mt19937 random(1);
        int accepted = 0;
        for (int round = 0; round < rounds; ++round) {
            const std::string input = mutated(property, random);
            try {
                accepted += property.check(input) ? 1 : 0;
            } catch (const std::logic_error& failure) {
                CPPUNIT_FAIL(std::string(failure.what()) + ": " + printable(input));
            }
        }
        CPPUNIT_ASSERT_MESSAGE(std::string(property.name), accepted > rounds / 10 && accepted < rounds * 9 / 10);
    }
}

}  // namespace
}  // namespace vms::test
