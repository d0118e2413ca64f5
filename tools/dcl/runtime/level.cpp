#include "dcl/runtime/level.h"

namespace vms::dcl {

std::size_t Level::after_block(std::size_t start) const {
    const std::size_t end = source->partner_of(start);
    return end == no_record ? no_record : end + 1;
}

void Level::jump(std::size_t target) {
    next = target;
    after_image = false;
}

void Level::go_to(const std::string& label, Status missing) {
    const auto passed = passed_labels.find(label);
    const std::size_t target =
        passed != passed_labels.end() ? passed->second : source->find_label(label, record().scope, next);
    if (target != no_record || !at_terminal()) jump(target);
    if (target == no_record) throw CommandError{inhibited(CLI$_USGOTO), {first_message(missing)}};
}

bool Level::has_data_lines() const {
    if (source->origin() == Source::Origin::file) return true;
    return !at_terminal() && record().has_dollar && source->find(next) != nullptr;
}

DataLines Level::data_lines() const {
    DataLines data{.end = next};
    const Record* line = nullptr;
    while ((line = source->find(data.end)) != nullptr && !line->text.starts_with('$')) {
        data.text += line->text + '\n';
        ++data.end;
    }
    if (line != nullptr && line->keyword == Keyword::eod) ++data.end;
    if (line != nullptr && line->keyword == Keyword::deck) {
        const std::size_t last = source->partner_of(data.end);
        for (std::size_t i = data.end + 1; i < last && (line = source->find(i)) != nullptr; ++i) {
            data.text += line->text + '\n';
        }
        data.end = after_block(data.end);
    }
    return data;
}

bool Level::skip_data_lines() {
    bool skipped = false;
    for (const Record* line = nullptr; (line = source->find(next)) != nullptr;) {
        const bool is_deck = line->keyword == Keyword::deck;
        if (line->has_dollar && !is_deck) break;
        skipped = skipped || !trim(line->text).empty();
        next = is_deck ? after_block(next) : next + 1;
    }
    return skipped;
}

}  // namespace vms::dcl
