#include "fortran/format.h"

#include <algorithm>
#include <array>
#include <cctype>

#include "base/text/text.h"
#include "fortran/io_failure.h"

namespace vms::fortran {
namespace {

constexpr int largest_number = 65'535;
/// Where one begins another, the longer comes first.
constexpr std::array<std::string_view, 29> codes{"TL", "TR", "SP", "SS", "BN", "BZ", "ES", "T", "S", "B",
                                                 "I",  "O",  "Z",  "F",  "E",  "D",  "G",  "L", "A", "Q",
                                                 "X",  "P",  "H",  "(",  ")",  "/",  ":",  "$", "\\"};

class Parser {
public:
    explicit Parser(std::string_view text) : rest_(text) {}

    std::vector<Edit> parse() {
        require_io(next() == '(', FOR$_SYNERRFOR);
        std::vector<Edit> edits;
        int depth = 0;
        do {
            while (take(",")) continue;
            edits.push_back(edit());
            depth += edits.back().code == "(" ? 1 : edits.back().code == ")" ? -1 : 0;
        } while (depth > 0);
        return edits;
    }

private:
    char next() {
        while (rest_.starts_with(' ') || rest_.starts_with('\t')) rest_.remove_prefix(1);
        require_io(!rest_.empty(), FOR$_SYNERRFOR);
        return to_upper(rest_.front());
    }

    bool take(std::string_view word) {
        if (next() != word.front() || !equal_ignoring_case(rest_.substr(0, word.size()), word)) return false;
        rest_.remove_prefix(word.size());
        return true;
    }

    std::string take_bytes(std::size_t count) {
        require_io(count <= rest_.size(), FOR$_SYNERRFOR);
        std::string taken(rest_.substr(0, count));
        rest_.remove_prefix(count);
        return taken;
    }

    Quantity quantity() {
        if (next() == '<') return {.variable = take_bytes(std::min(rest_.find('>'), rest_.size()) + 1)};
        Quantity number;
        while (std::isdigit(static_cast<unsigned char>(next())) != 0) {
            number.value = number.value.value_or(0) * 10 + take_bytes(1)[0] - '0';
            require_io(number.value <= largest_number, FOR$_SYNERRFOR);
        }
        return number;
    }

    std::string quoted() {
        const char quote = rest_.front();
        std::string text;
        do {
            rest_.remove_prefix(1);
            text += take_bytes(rest_.find(quote));
            text += take_bytes(1);
        } while (rest_.starts_with(quote));
        text.pop_back();
        return text;
    }

    Edit edit() {
        if (next() == '\'' || next() == '"') return {.code = "'", .literal = quoted()};
        const bool is_negative = take("-");
        if (!is_negative) take("+");
        Edit edit{.repeat = quantity()};
        if (is_negative) edit.repeat.value = -edit.repeat.value.value_or(0);
        const auto* code = std::ranges::find_if(codes, [&](std::string_view each) { return take(each); });
        require_io(code != codes.end() && (!is_negative || *code == "P"), FOR$_SYNERRFOR);
        if (*code == "H") return {.code = "'", .literal = take_bytes(edit.repeat.value.value_or(0))};
        edit.code = *code;
        if (edit.code == "Q" || !(edit.takes_item() || edit.code.starts_with('T'))) return edit;
        edit.width = quantity();
        if (take(".")) edit.digits = quantity();
        const bool may_have_exponent = edit.code.starts_with('E') || edit.code == "G";
        if (may_have_exponent && edit.digits.is_given() && take("E")) edit.exponent = quantity();
        return edit;
    }

    std::string_view rest_;
};

}  // namespace

bool Edit::takes_item() const {
    return code == "ES" || (code.size() == 1 && std::string_view("BIOZFEDGLAQ").find(code) != std::string_view::npos);
}

std::vector<Edit> parse_format(std::string_view text) { return Parser(text).parse(); }

}  // namespace vms::fortran
