#include <fmt/format.h>

#include <algorithm>

#include "base/security/ace.h"
#include "base/text/text.h"
#include "queues/requests/settings.h"
#include "wire/own_items.h"

namespace vms::jobctl {
namespace {

/// `*`, or an octal number. Nothing for a name.
std::optional<std::uint32_t> uic_part(const std::string& text, std::uint32_t any) {
    if (text == "*") return any;
    if (text.find_first_not_of("0123456789") != std::string::npos) return std::nullopt;
    char* end = nullptr;
    const unsigned long number = std::strtoul(text.c_str(), &end, 8);
    require(*end == '\0' && number < any, SS$_IVACL);
    return number;
}

Identifier uic_identifier(std::uint32_t group, std::uint32_t member) {
    const auto part = [](std::uint32_t number, std::uint32_t any) {
        return number == any ? "*" : fmt::format("{:o}", number);
    };
    const std::string text =
        fmt::format("[{},{}]", part(group, Identifier::any_group), part(member, Identifier::any_member));
    return {.text = text == "[*,*]" ? "*" : text, .uic = group << 16U | member};
}

/// One that stands for nobody has only its text.
Identifier identifier_for(const std::string& written, Machine& machine) {
    const bool has_brackets = written.starts_with('[');
    const std::vector<std::string> parts = split(has_brackets ? written.substr(1, written.size() - 2) : written, ',');
    if (parts == std::vector<std::string>{"*"}) return uic_identifier(Identifier::any_group, Identifier::any_member);
    const auto member = parts.size() == 2 ? uic_part(parts[1], Identifier::any_member) : std::nullopt;
    const auto group = member ? uic_part(parts[0], Identifier::any_group) : std::nullopt;
    if (group) return uic_identifier(*group, *member);
    require(!member || member == Identifier::any_member, SS$_IVACL);
    const std::string& name = member ? parts.front() : parts.back();
    const NameMeanings meanings = machine.meanings_of(name);
    if (meanings.user && !member && (has_brackets || !meanings.is_configured))
        return {.text = '[' + name + ']', .user = meanings.user};
    const bool is_right = (meanings.is_configured || meanings.is_group) && (member || parts.size() == 1);
    return {.text = member ? written : name, .right = is_right ? name : ""};
}

Ace ace_in(const wire::JobItem& item, Machine& machine) {
    const WrittenAce written = or_fail(WrittenAce::parse(item.value));
    Ace ace{.access = written.access, .options = written.options};
    for (const std::string& each : written.identifiers) ace.identifiers.push_back(identifier_for(each, machine));
    return ace;
}

/// By their names, so that the entry of a user who has gone can still be found.
bool are_about_the_same(const Ace& one, const Ace& other) {
    const auto name_of = [](Identifier identifier) {
        std::erase_if(identifier.text, [](char c) { return c == '[' || c == ']'; });
        return identifier.text;
    };
    return std::ranges::equal(one.identifiers, other.identifiers, {}, name_of, name_of);
}

std::size_t place_in_acl(const std::vector<Ace>& acl, const Ace& wanted) {
    return std::ranges::find_if(acl, [&](const Ace& each) { return are_about_the_same(each, wanted); }) - acl.begin();
}

}  // namespace

bool is_security_item(const wire::JobItem& item) {
    return item.code == SJC$_OWNER_UIC || item.code == SJC$_PROTECTION ||
           (item.code >= wire::ace_to_add && item.code <= wire::acl_to_clear);
}

/// New entries go to the top, or where the last one was that the request names before them.
void apply_acl_items(const Request& request, std::vector<Ace>& acl) {
    std::size_t next = 0;
    for (const wire::JobItem& item : request.body.items) {
        if (item.code == wire::acl_to_clear) {
            std::erase_if(acl, [&](const Ace& ace) {
                return number_of(item) != 0 || (ace.options & WrittenAce::is_protected) == 0;
            });
            next = 0;
        }
        if (item.code < wire::ace_to_add || item.code > wire::ace_to_follow) continue;
        const Ace ace = ace_in(item, request.machine);
        const std::size_t place = place_in_acl(acl, ace);
        const bool is_there = place < acl.size();
        if (is_there && item.code != wire::ace_to_follow) acl.erase(acl.begin() + static_cast<std::ptrdiff_t>(place));
        if (item.code != wire::ace_to_add) {
            require(is_there, SS$_NOENTRY);
            next = item.code == wire::ace_to_follow ? place + 1 : place;
            continue;
        }
        for (const Identifier& each : ace.identifiers)
            require(each.user || each.uic || !each.right.empty(), SS$_NOSUCHID);
        if (is_there && place < next) --next;
        acl.insert(acl.begin() + static_cast<std::ptrdiff_t>(next++), ace);
        std::size_t length = 0;
        for (const Ace& each : acl) length += each.text().size() + 1;
        require(length <= wire::longest_acl_text, SS$_ACLFULL);
    }
}

}  // namespace vms::jobctl
