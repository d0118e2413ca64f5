// The STR$ routines that take strings apart and put them together. Positions count from 1.

#include <strdef.h>

#include <algorithm>
#include <optional>

#include "base/text/text.h"
#include "generated/routines/str.h"
#include "lib/conditions/signals.h"
#include "lib/strings/results.h"

namespace vms::routines {
namespace {

constexpr std::size_t none = std::string::npos;

Status store(Address destination, std::string_view text, Status otherwise = SS$_NORMAL) {
    const Status status = signalling([&] {
        require(text.size() <= UINT16_MAX, STR$_STRTOOLON);
        return copy_to_string(destination, text);
    });
    return status == SS$_NORMAL ? otherwise : status;
}

Status ordering(const std::string& first, const std::string& second) {
    return first < second ? -1 : first == second ? 0 : 1;
}

Status compare_padded(std::string first, std::string second) {
    first.resize(std::max(first.size(), second.size()), ' ');
    second.resize(first.size(), ' ');
    return ordering(first, second);
}

/// Positions beyond the string are brought to its ends, with a status that says so.
struct Span {
    Span(std::int64_t first, std::int64_t last, std::size_t size) {
        const auto length = static_cast<std::int64_t>(size);
        if (first < 1 || last > length) status = STR$_ILLSTRPOS;
        start = std::clamp<std::int64_t>(first - 1, 0, length);
        count = std::max<std::int64_t>(std::min(last, length) - static_cast<std::int64_t>(start), 0);
        if (first > last + 1) status = STR$_ILLSTRSPE;
    }

    std::size_t start;
    std::size_t count;
    Status status;
};

Status extract(Address destination, Address source, std::int64_t first, std::optional<std::int64_t> last) {
    const std::string text = text_of(source);
    const Span span(first, last.value_or(text.size()), text.size());
    return store(destination, text.substr(span.start, span.count), span.status);
}

std::int64_t number_at(Address longword) { return longword.read<std::int32_t>(); }

}  // namespace

Status str_append(Address destination_string, Address source_string) {
    return store(destination_string, text_of(destination_string) + text_of(source_string));
}
Status str_prefix(Address destination_string, Address source_string) {
    return store(destination_string, text_of(source_string) + text_of(destination_string));
}

Status str_concat(Arguments arguments) {
    if (arguments.size() < 2) stop_program(STR$_WRONUMARG);
    std::string text;
    for (const std::uintptr_t source : arguments.subspan(1)) text += text_of(Address(source));
    return store(Address(arguments[0]), text);
}

Status str_compare(Address first_source_string, Address second_source_string) {
    return compare_padded(text_of(first_source_string), text_of(second_source_string));
}
Status str_compare_eql(Address first_source_string, Address second_source_string) {
    return text_of(first_source_string) == text_of(second_source_string) ? 0 : 1;
}

Status str_case_blind_compare(Address first_source_string, Address second_source_string) {
    return compare_padded(to_upper(text_of(first_source_string)), to_upper(text_of(second_source_string)));
}

Status str_left(Address destination_string, Address source_string, Address end_position) {
    return extract(destination_string, source_string, 1, number_at(end_position));
}
Status str_right(Address destination_string, Address source_string, Address start_position) {
    return extract(destination_string, source_string, number_at(start_position), {});
}

Status str_pos_extr(Address destination_string, Address source_string, Address start_position, Address end_position) {
    return extract(destination_string, source_string, number_at(start_position), number_at(end_position));
}

Status str_len_extr(Address destination_string, Address source_string, Address start_position, Address length) {
    if (number_at(length) < 0) return store(destination_string, "", STR$_NEGSTRLEN);
    return extract(destination_string, source_string, number_at(start_position),
                   number_at(start_position) + number_at(length) - 1);
}

Status str_replace(Address destination_string, Address source_string, Address start_position, Address end_position,
                   Address replacement_string) {
    std::string text = text_of(source_string);
    const Span span(number_at(start_position), number_at(end_position), text.size());
    return store(destination_string, text.replace(span.start, span.count, text_of(replacement_string)), span.status);
}

Status str_position(Address source_string, Address sub_string, Address start_position) {
    const std::string text = text_of(source_string);
    const std::string wanted = text_of(sub_string);
    const std::size_t start = std::max(start_position.read_or<std::int32_t>(1), 1) - 1;
    return one_based(wanted.empty() ? std::min(start, text.size()) : text.find(wanted, start));
}

Status str_find_first_in_set(Address source_string, Address set_of_characters) {
    return one_based(text_of(source_string).find_first_of(text_of(set_of_characters)));
}

Status str_find_first_not_in_set(Address source_string, Address set_of_characters) {
    const std::string text = text_of(source_string);
    return text.empty() ? 1 : one_based(text.find_first_not_of(text_of(set_of_characters)));
}

Status str_element(Address destination_string, Address element_number, Address delimiter_string,
                   Address source_string) {
    const std::string delimiter = text_of(delimiter_string);
    if (delimiter.size() != 1) return STR$_INVDELIM;
    std::vector<std::string> elements = split(text_of(source_string), delimiter[0]);
    if (elements.empty()) elements.emplace_back();
    const auto number = element_number.read<std::uint32_t>();
    return number < elements.size() ? store(destination_string, elements[number])
                                    : store(destination_string, delimiter, STR$_NOELEM);
}

Status str_dupl_char(Address destination_string, Address repetition_count, Address ascii_character) {
    const std::int32_t count = repetition_count.read_or<std::int32_t>(1);
    return store(destination_string,
                 std::string(std::clamp(count, 0, UINT16_MAX + 1), ascii_character.read_or<char>(' ')),
                 count < 0 ? STR$_NEGSTRLEN : SS$_NORMAL);
}

Status str_translate(Address destination_string, Address source_string, Address translation_string,
                     Address match_string) {
    std::string text = text_of(source_string);
    const std::string matches = text_of(match_string);
    std::string translations = text_of(translation_string);
    translations.resize(matches.size(), ' ');
    for (char& c : text) {
        if (const std::size_t index = matches.find(c); index != none) c = translations[index];
    }
    return store(destination_string, text);
}

Status str_match_wild(Address candidate_string, Address pattern_string) {
    return matches_wildcard(text_of(pattern_string), text_of(candidate_string), LetterCase::counts) ? STR$_MATCH
                                                                                                    : STR$_NOMATCH;
}

}  // namespace vms::routines
