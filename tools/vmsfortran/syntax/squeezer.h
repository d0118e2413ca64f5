#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace vms::cc::fortran {

/// Joins the lines of a statement, and takes out blanks and comments. A Hollerith constant becomes `'TEXT'H`.
class Squeezer {
public:
    /// In free form, returns whether the line ends in `&`.
    bool add_line(std::string_view line, bool is_free_form = false);
    /// More than one if there were semicolons. Throws `Error` in the middle of a literal.
    std::vector<std::string> finish();

private:
    void add_to_literal(char c);
    void start_hollerith();
    [[nodiscard]] bool is_format() const;
    [[nodiscard]] bool hollerith_may_start() const;
    [[nodiscard]] bool follows_unit_number() const;

    std::vector<std::string> done_;
    std::string text_;
    char quote_ = '\0';
    std::size_t hollerith_left_ = 0;
};

}  // namespace vms::cc::fortran
