#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "base/text/text.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {

/// A block of code in a page of the manual.
struct Example {
    std::string language;  ///< Empty for an indented block.
    std::vector<std::string> lines;

    [[nodiscard]] std::string text() const { return join(lines, "\n") + '\n'; }
};

inline std::vector<Example> examples_in(const std::string& page) {
    std::vector<Example> examples;
    bool is_fenced = false;
    std::size_t indent = 0;
    bool follows_blank = false;
    for (const std::string& line : split(contents_of(source_path(page)), '\n')) {
        const std::size_t blanks = line.empty() ? 0 : line.find_first_not_of(' ');
        if (line.starts_with("```")) {
            is_fenced = !is_fenced;
            if (is_fenced) examples.push_back({line.substr(3)});
        } else if (is_fenced) {
            examples.back().lines.push_back(line);
        } else if (blanks >= 4 && (follows_blank || indent != 0)) {
            if (follows_blank) examples.emplace_back();
            if (follows_blank) indent = blanks;
            examples.back().lines.push_back(line.substr(std::min(indent, blanks)));
        } else {
            indent = 0;
        }
        follows_blank = line.empty();
    }
    return examples;
}

/// The text of the first example that holds `part`.
inline std::string example_with(const std::string& page, const std::string& part) {
    for (const Example& each : examples_in(page)) {
        if (each.text().find(part) != std::string::npos) return each.text();
    }
    CPPUNIT_FAIL(page + " has no example with " + part);
}

}  // namespace vms::test
