#include "vmsfortran/directives.h"

#include <algorithm>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmsfortran/syntax/cursor.h"

namespace vms::cc::fortran {
namespace {

/// What follows `/ALIGN`: nothing, a rule, or a list of `CLASS=RULE`. Any word may be shortened.
void set_alignment(Alignment& alignment, std::string_view text) {
    Cursor cursor(text);
    if (!cursor.take("=")) cursor = Cursor("ALL");
    for (const std::string_view item : split_list(cursor.next() == '(' ? cursor.take_parenthesised() : cursor.rest())) {
        const std::size_t equals = item.find('=');
        const std::string_view kind = equals != std::string_view::npos ? item.substr(0, equals) : "";
        const std::string_view rule = item.substr(equals + 1);
        const auto means = [](std::string_view given, std::string_view word) { return word.starts_with(given); };
        const bool is_natural = means(rule, "NATURAL") || rule == "ALL";
        const bool is_standard = means(rule, "STANDARD");
        const bool is_for_records = means(kind, "RECORDS") || means(kind, "STRUCTURES");
        if (!(is_natural || is_standard || means(rule, "PACKED") || means(rule, "NONE")) ||
            !(is_for_records || means(kind, "COMMONS"))) {
            throw Error("the alignment " + std::string(item) + " is not supported");
        }
        if (is_for_records && !is_standard) alignment.of_records = is_natural;
        if (means(kind, "COMMONS")) alignment.in_commons = is_natural ? 8 : is_standard ? 4 : 1;
    }
}

}  // namespace

void read_options_statement(Unit& unit, std::string_view text) {
    for (const std::string& option : split(text.substr(1), '/')) {
        if (option == "I4" || option == "NOI4") {
            unit.dialect.integer_size = option == "I4" ? 4 : 2;
            for (char letter = 'I'; letter <= 'N'; ++letter)
                unit.implicit_types[letter - 'A'] = Type{Type::Base::integer, unit.dialect.integer_size};
        } else if (starts_with_any(option, {"REC", "NOREC"})) {
            unit.dialect.is_recursive = option.front() == 'R';
        } else if (!starts_with_any(option, {"EXT", "NOEXT", "CHE", "NOCHE", "G", "NOG", "F77", "FLOAT", "ASS", "NOASS",
                                             "WARN", "NOWARN"})) {
            throw Error("OPTIONS /" + option + " is not supported");
        }
    }
}

void read_directive(Unit& unit, std::string_view text) {
    if (text.starts_with("OPTIONS")) {
        unit.file.earlier_alignments.push_back(unit.dialect.alignment);
        for (const std::string& option : split(text, '/')) {
            if (option.starts_with("NOAL")) unit.dialect.alignment = {};
            if (option.starts_with("AL"))
                set_alignment(unit.dialect.alignment, option.substr(std::min(option.find('='), option.size())));
        }
        unit.file.dialect.alignment = unit.dialect.alignment;
    } else if (text == "ENDOPTIONS" && !unit.file.earlier_alignments.empty()) {
        unit.file.dialect.alignment = unit.dialect.alignment = unit.file.earlier_alignments.back();
        unit.file.earlier_alignments.pop_back();
    } else if (!starts_with_any(text, {"TITLE", "SUBTITLE", "IDENT", "PSECT", "MESSAGE", "DECLARE", "NODECLARE",
                                       "STRICT", "NOSTRICT", "IVDEP", "UNROLL", "ENDOPTIONS"})) {
        throw Error("the directive " + std::string(text.substr(0, 24)) + " is not supported");
    }
}

}  // namespace vms::cc::fortran
