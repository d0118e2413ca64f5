#pragma once

#include <string>
#include <string_view>
#include <vector>

// The tokens of Fortran and COBOL, which are alike enough for finding names.

namespace vms::scan {

constexpr std::size_t npos = std::string_view::npos;
/// Of a line in fixed form, in Fortran and COBOL alike.
constexpr std::size_t last_column = 72;

struct Word {
    std::string text;  ///< A name in upper case, a mark, or what is between a literal's quotes.
    int line = 0;
    bool is_literal = false;

    [[nodiscard]] bool is(std::string_view wanted) const { return !is_literal && text == wanted; }
    [[nodiscard]] bool has_dollar() const { return !is_literal && text.find('$') != std::string::npos; }
};

class Words {
public:
    struct Syntax {
        std::string_view comment;
        bool has_hyphens_in_names = false;
    };

    explicit Words(Syntax syntax) : syntax_(syntax) {}

    /// A literal that the last line left open goes on only if this one `continues` it.
    void add_line(std::string_view code, int line, bool continues);
    /// Joins the next line's first word to the last one.
    void glue() { glues_ = true; }

    [[nodiscard]] std::size_t size() const { return words_.size(); }
    /// An empty word beyond either end.
    const Word& operator[](std::size_t at) const;

private:
    std::string_view continue_literal(std::string_view code);
    [[nodiscard]] std::size_t name_length(std::string_view code) const;

    Syntax syntax_;
    std::vector<Word> words_;
    char open_quote_ = '\0';
    bool glues_ = false;
};

}  // namespace vms::scan
