// Transfers of a NAMELIST group.

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "base/text/text.h"
#include "fortran/io_failure.h"
#include "fortran/transfer.h"

namespace vms::fortran {
namespace {

constexpr std::size_t npos = std::string_view::npos;
using Member = Specifiers::Member;

std::int64_t element_count(const Member& member) {
    std::int64_t count = 1;
    for (const auto& [lower, upper] : member.bounds) count *= upper - lower + 1;
    return count;
}

Datum element(const Member& member, std::int64_t index) {
    return {member.first.type, member.first.data + index * member.first.size, member.first.size};
}

std::string quoted(std::string_view text) {
    std::string result = "'";
    for (const char c : text) result.append(c == '\'' ? 2 : 1, c);
    return result + '\'';
}

void write_group(const RecordStream& stream, const std::string& group, const std::vector<Member>& members) {
    stream.put(" $" + group, false);
    for (const Member& member : members) {
        std::string line = fmt::format(" {:7} =", member.name);
        for (std::int64_t index = 0; index < element_count(member); ++index) {
            const Datum datum = element(member, index);
            const std::string value = datum.type == Datum::Type::text ? ' ' + quoted(datum.bytes()) : list_form(datum);
            if (index > 0 && line.size() + value.size() >= stream.list_width)
                stream.put(std::exchange(line, {}), false);
            line += value + (&member == &members.back() && index + 1 == element_count(member) ? "" : ",");
        }
        stream.put(line, false);
    }
    stream.put(" $END", false);
}

/// What stands between the group's name and its end, without comments, and cut at each equals sign.
std::vector<std::string> read_pieces(const RecordStream& stream, const std::string& group) {
    std::string record;
    for (bool is_found = false; !is_found;) {
        record = std::string(trim(stream.get())) + ' ';
        is_found = record.find_first_of("$&") == 0 && equal_ignoring_case(record.substr(1, group.size()), group) &&
                   record.find_first_of(" \t,/!", 1) == group.size() + 1;
    }
    std::vector<std::string> pieces(1);
    char quote = '\0';
    for (record.erase(0, group.size() + 1);; record = stream.get()) {
        for (const char c : record) {
            if (quote == '\0' && c == '!') break;
            // A name may hold a dollar sign; a number may stand right before the one that ends the group.
            const std::string& piece = pieces.back();
            const std::size_t word = piece.find_last_of(" \t,") + 1;
            const bool follows_name = std::isalpha(static_cast<unsigned char>(piece[word])) != 0;
            if (quote == '\0' && (c == '&' || c == '/' || (c == '$' && !follows_name))) return pieces;
            if (c == '\'' || c == '"') quote = quote == c ? '\0' : quote != '\0' ? quote : c;
            quote == '\0' && c == '=' ? void(pieces.emplace_back()) : pieces.back().push_back(c);
        }
        if (quote == '\0') pieces.back() += ' ';
    }
}

/// Takes `NAME(1,2)(3:4)` from the end of the piece.
std::string take_designator(std::string& piece) {
    std::size_t start = piece.find_last_not_of(" \t") + 1;
    while (start > 0 && piece[start - 1] == ')') {
        const std::size_t open = piece.rfind('(', start - 1);
        require_io(open != npos && open > 0, FOR$_SYNERRNAM);
        start = piece.find_last_not_of(" \t", open - 1) + 1;
    }
    while (start > 0 && is_name_character(piece[start - 1])) --start;
    std::string designator = to_upper(piece.substr(start));
    piece.erase(start);
    std::erase_if(designator, [](char c) { return c == ' ' || c == '\t'; });
    return designator;
}

std::int64_t number_within(std::string_view text, std::int64_t lower, std::int64_t upper, std::int64_t if_empty) {
    std::int64_t number = if_empty;
    const bool is_number = text.empty() || std::from_chars(text.begin(), text.end(), number).ptr == text.end();
    require_io(is_number && number >= lower && number <= upper, FOR$_INVREFVAR);
    return number;
}

std::vector<Datum> targets_of(const std::string& designator, const std::vector<Member>& members) {
    std::vector<std::string> parts = split(designator, '(');
    require_io(!parts.empty(), FOR$_SYNERRNAM);
    const auto member = std::ranges::find(members, parts[0], &Member::name);
    require_io(member != members.end(), FOR$_INVREFVAR);
    for (std::string& part : parts) std::erase(part, ')');
    std::int64_t index = 0;
    std::size_t used = 1;
    if (parts.size() > used && !member->bounds.empty()) {
        const std::vector<std::string> subscripts = split(parts[used++], ',');
        require_io(subscripts.size() == member->bounds.size(), FOR$_INVREFVAR);
        for (std::size_t at = subscripts.size(); at-- > 0;) {
            const auto [lower, upper] = member->bounds[at];
            index = index * (upper - lower + 1) + number_within(subscripts[at], lower, upper, lower - 1) - lower;
        }
    }
    if (parts.size() > used) {
        const Datum whole = element(*member, index);
        const std::size_t colon = parts[used].find(':');
        require_io(whole.type == Datum::Type::text && colon != npos, FOR$_INVREFVAR);
        const std::int64_t size = std::ssize(whole.bytes());
        const std::int64_t first = number_within(parts[used].substr(0, colon), 1, size, 1);
        const std::int64_t last = number_within(parts[used].substr(colon + 1), first, size, size);
        return {{whole.type, whole.data + first - 1, static_cast<std::size_t>(last - first + 1)}};
    }
    std::vector<Datum> targets;
    for (; index < element_count(*member); ++index) targets.push_back(element(*member, index));
    return targets;
}

void read_group(const RecordStream& stream, const std::string& group, const std::vector<Member>& members) {
    std::vector<std::string> pieces = read_pieces(stream, group);
    std::vector<std::string> designators;
    for (std::size_t index = 0; index + 1 < pieces.size(); ++index)
        designators.push_back(take_designator(pieces[index]));
    require_io(pieces[0].find_first_not_of(" \t,") == npos, FOR$_SYNERRNAM);
    for (std::size_t index = 0; index < designators.size(); ++index) {
        const std::unique_ptr<Transfer> values = list_input({.get = [&] { return pieces[index + 1] + " /"; }});
        for (const Datum& target : targets_of(designators[index], members)) values->item(target);
        char surplus = '\0';
        values->item({Datum::Type::text, &surplus, 1});
        require_io(surplus == '\0', FOR$_TOOMANVAL);
    }
}

class Namelist : public Transfer {
public:
    Namelist(RecordStream stream, const Specifiers& specifiers) : stream_(std::move(stream)), specifiers_(specifiers) {}

    void item(const Datum& /*datum*/) override { throw IoFailure{FOR$_INVARGFOR}; }
    void finish() override {
        (stream_.is_input ? read_group : write_group)(stream_, specifiers_.name("NML"), specifiers_.members);
    }

private:
    RecordStream stream_;
    const Specifiers& specifiers_;
};

}  // namespace

std::unique_ptr<Transfer> namelist_transfer(RecordStream stream, const Specifiers& specifiers) {
    return std::make_unique<Namelist>(std::move(stream), specifiers);
}

}  // namespace vms::fortran
