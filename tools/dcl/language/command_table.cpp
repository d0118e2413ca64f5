#include "dcl/language/command_table.h"

#include "dcl/language/abbreviation.h"
#include "dcl/language/errors.h"

namespace vms::dcl {

CommandTable::CommandTable(std::vector<CommandSpec> commands) : commands_(std::move(commands)) {
    for (CommandSpec& spec : commands_) {
        const std::size_t end = spec.name.find_first_of(" /");
        const auto [position, is_new] = verb_positions_.emplace(spec.name.substr(0, end), verbs_.size());
        if (is_new) verbs_.push_back({position->first});
        Verb& verb = verbs_[position->second];
        if (end == std::string_view::npos) {
            verb.plain = &spec;
        } else if (spec.name[end] == ' ') {
            verb.by_keyword.push_back({spec.name.substr(end + 1), &spec});
        } else {
            verb.by_qualifier.push_back({spec.name.substr(end + 1), &spec});
            spec.qualifiers.push_back({spec.name.substr(end + 1)});
        }
    }
    // These stand for their verbs although others begin with the same letter.
    for (const std::string_view verb : {"CONTINUE", "RUN"}) {
        const auto position = verb_positions_.find(verb);
        if (position != verb_positions_.end()) verb_positions_.emplace(verb.substr(0, 1), position->second);
    }
}

const CommandTable::Verb* CommandTable::find_verb(std::string_view word) const {
    if (const auto exact = verb_positions_.find(word); exact != verb_positions_.end()) return &verbs_[exact->second];
    const auto match = match_abbreviation(verbs_, word);
    if (match.ambiguous) refuse(CLI$_ABVERB, word);
    return match.row;
}

const CommandSpec* CommandTable::choose_by_keyword(const Verb& verb, Scanner& scanner) {
    if (scanner.skip_blanks().at_end()) refuse(CLI$_INSFPRM);
    const std::string keyword = to_upper(scanner.name());
    const auto match = match_abbreviation(verb.by_keyword, keyword);
    if (match.row == nullptr) {
        refuse(match.ambiguous ? CLI$_ABKEYW : CLI$_IVKEYW, keyword.empty() ? scanner.word() : keyword);
    }
    return match.row->spec;
}

const CommandSpec* CommandTable::choose_by_qualifier(const Verb& verb, Scanner scanner) {
    while (!scanner.skip_blanks().at_end()) {
        if (!scanner.accept('/')) {
            scanner.word("/");
            continue;
        }
        const std::string name = to_upper(scanner.skip_blanks().name());
        const auto match = match_abbreviation(verb.by_qualifier, name);
        if (match.row == nullptr && !match.ambiguous) continue;
        const bool also_plain = verb.plain != nullptr && match_prefix(verb.plain->qualifiers, name).row != nullptr;
        if (match.ambiguous || also_plain) refuse(CLI$_ABKEYW, name);
        return match.row->spec;
    }
    return verb.plain;
}

const CommandSpec* CommandTable::choose(std::string_view verb, Scanner& scanner) const {
    const Verb* found = find_verb(verb);
    if (found == nullptr) return nullptr;
    const CommandSpec* spec = found->plain;
    if (!found->by_qualifier.empty()) spec = choose_by_qualifier(*found, scanner);
    if (spec == nullptr) spec = choose_by_keyword(*found, scanner);
    if (spec->support == Support::absent) refuse_unsupported(spec->name);
    return spec;
}

}  // namespace vms::dcl
