#include "vmsscan/readers/words.h"

#include <algorithm>

#include "base/text/text.h"

namespace vms::scan {

const Word& Words::operator[](std::size_t at) const {
    static const Word none;
    return at < words_.size() ? words_[at] : none;
}

std::string_view Words::continue_literal(std::string_view code) {
    const std::size_t end = code.find(open_quote_);
    words_.back().text += code.substr(0, end);
    if (end == std::string_view::npos) return {};
    open_quote_ = '\0';
    return code.substr(end + 1);
}

std::size_t Words::name_length(std::string_view code) const {
    const auto belongs = [&](char c) { return is_name_character(c) || (c == '-' && syntax_.has_hyphens_in_names); };
    return std::ranges::find_if_not(code, belongs) - code.begin();
}

void Words::add_line(std::string_view code, int line, bool continues) {
    if (!continues) open_quote_ = '\0';
    if (open_quote_ != '\0') {
        code = continue_literal(code);
    } else if (glues_ && continues && !words_.empty() && !words_.back().is_literal &&
               name_length(words_.back().text) > 0) {
        words_.back().text += to_upper(code.substr(0, name_length(code)));
        code.remove_prefix(name_length(code));
    }
    glues_ = false;
    while (!code.empty() && !code.starts_with(syntax_.comment)) {
        // In Fortran, "17 with no closing mark is an octal number.
        const bool is_octal = code.size() > 1 && code[1] >= '0' && code[1] <= '7' && !syntax_.has_hyphens_in_names &&
                              std::ranges::count(code, '"') % 2 != 0;
        if (code[0] == '\'' || (code[0] == '"' && !is_octal)) {
            open_quote_ = code[0];
            words_.push_back({"", line, true});
            code = continue_literal(code.substr(1));
            continue;
        }
        const std::size_t length = std::max<std::size_t>(name_length(code), 1);
        std::string text = to_upper(code.substr(0, length));
        if (length > 1) std::ranges::replace(text, '-', '_');
        if (text != " " && text != "\t") words_.push_back({std::move(text), line});
        code.remove_prefix(length);
    }
}

}  // namespace vms::scan
