#include "vmsfortran/syntax/squeezer.h"

#include <algorithm>
#include <utility>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmsfortran/syntax/cursor.h"

namespace vms::cc::fortran {
namespace {

constexpr std::string_view digits = "0123456789";

/// The length of the number in DEC's octal `"377`, or 0 if the quotation mark begins a string.
std::size_t octal_length(std::string_view rest) {
    const std::size_t length = std::min(rest.find_first_not_of("01234567"), rest.size());
    if (std::ranges::count(rest, '"') % 2 == 0) return length;
    const std::string_view after = trim(rest.substr(length));
    const bool ends_operand = after.find_first_of(",)") == 0 || (after.starts_with('.') && !is_digit(after[1]));
    // A string would end at the next mark, and no number could follow that.
    const std::size_t closer = rest.find('"');
    return ends_operand && closer + 1 < rest.size() && is_digit(rest[closer + 1]) ? length : 0;
}

bool is_continuation_mark(std::string_view rest, bool is_in_literal) {
    const std::string_view after = trim(rest.substr(1));
    return rest.front() == '&' && (after.empty() || (after.front() == '!' && !is_in_literal));
}

}  // namespace

bool Squeezer::is_format() const { return text_.starts_with("FORMAT("); }

bool Squeezer::hollerith_may_start() const {
    const std::size_t before = text_.find_last_not_of(digits);
    if (before == npos || text_.size() - before > 5) return false;
    if (is_format()) return true;
    // After a type's star it is a length, as in REAL*4 HEIGHT.
    const std::string_view start = std::string_view(text_).substr(0, before + 1);
    for (const char* type : {"INTEGER*", "LOGICAL*", "BYTE*", "REAL*", "COMPLEX*", "CHARACTER*"}) {
        if (start.ends_with(type)) return false;
    }
    return std::string_view("(,/=+-.*").find(text_[before]) != npos;
}

/// As in `READ (1'5)`.
bool Squeezer::follows_unit_number() const {
    const std::size_t open = text_.rfind('(');
    if (open == npos || open + 1 == text_.size()) return false;
    const std::string_view unit = std::string_view(text_).substr(open + 1);
    const std::string_view verb = std::string_view(text_).substr(0, open);
    const bool is_radix = unit == "Z" || unit == "O" || unit == "B" || unit == "X";
    return !is_radix && std::ranges::all_of(unit, is_name_character) &&
           (verb.ends_with("READ") || verb.ends_with("WRITE") || verb.ends_with("FIND") || verb.ends_with("DELETE"));
}

void Squeezer::start_hollerith() {
    const std::size_t start = text_.find_last_not_of(digits) + 1;
    hollerith_left_ = std::stoul(text_.substr(start));
    if (hollerith_left_ == 0) throw Error("a Hollerith constant has at least one character");
    text_.erase(start);
    text_ += is_format() ? ",'" : "'";
}

void Squeezer::add_to_literal(char c) {
    text_.append(c == '\'' ? 2 : 1, c);
    if (hollerith_left_ > 0 && --hollerith_left_ == 0) text_ += is_format() ? "'," : "'H";
}

bool Squeezer::add_line(std::string_view line, bool is_free_form) {
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        const bool is_in_literal = quote_ != '\0' || hollerith_left_ > 0;
        if (is_free_form && is_continuation_mark(line.substr(at), is_in_literal)) return true;
        if (is_in_literal && c != quote_) {
            add_to_literal(c);
        } else if (is_in_literal && c == '"' && line.substr(at + 1).starts_with('"')) {
            add_to_literal(line[++at]);
        } else if (is_in_literal) {
            text_ += '\'';
            quote_ = '\0';
        } else if (c == '!') {
            break;
        } else if (c == ';') {
            done_.push_back(std::exchange(text_, {}));
        } else if (c == '"' && !is_format() && octal_length(line.substr(at + 1)) > 0) {
            const std::size_t length = octal_length(line.substr(at + 1));
            text_.append("'").append(line.substr(at + 1, length)).append("'O");
            at += length;
        } else if (c == '\'' && follows_unit_number()) {
            text_ += ",REC=";
        } else if (c == '\'' || c == '"') {
            // In a format, two literals may stand side by side.
            if (is_format() && at > 0 && line[at - 1] != c && text_.ends_with('\'')) text_ += ',';
            text_ += '\'';
            quote_ = c;
        } else if (to_upper(c) == 'H' && !text_.empty() && is_digit(text_.back()) && hollerith_may_start()) {
            start_hollerith();
        } else if (c != ' ' && c != '\t' && c != '\f' && c != '\v') {
            text_ += to_upper(c);
        }
    }
    return false;
}

std::vector<std::string> Squeezer::finish() {
    // Editors drop the blanks that end a line.
    while (hollerith_left_ > 0) add_to_literal(' ');
    done_.push_back(std::exchange(text_, {}));
    std::vector<std::string> statements = std::exchange(done_, {});
    if (std::exchange(quote_, '\0') != '\0') throw Error("a character constant has no end");
    return statements;
}

}  // namespace vms::cc::fortran
