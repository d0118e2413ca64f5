#include "dcl/language/source.h"

#include <algorithm>
#include <array>
#include <utility>

#include "dcl/language/abbreviation.h"
#include "dcl/language/assignment.h"

namespace vms::dcl {
namespace {

struct KeywordRow {
    std::string_view name;
    Keyword keyword;
};

constexpr auto keywords = std::to_array<KeywordRow>({
    {"THEN", Keyword::then},
    {"ELSE", Keyword::otherwise},
    {"ENDIF", Keyword::endif},
    {"SUBROUTINE", Keyword::subroutine},
    {"ENDSUBROUTINE", Keyword::endsubroutine},
    {"DECK", Keyword::deck},
    {"EOD", Keyword::eod},
});

Keyword take_keyword(Scanner& scanner) {
    const Scanner start = scanner;
    const std::string name = to_upper(scanner.skip_blanks().name());
    const KeywordRow* row = match_prefix(keywords, name).row;
    if (row == nullptr || name.size() < std::min(significant_length, row->name.size())) return Keyword::none;
    return parse_assignment(start) ? Keyword::none : row->keyword;
}

/// The string of `DECK/DOLLARS=string`.
std::string deck_end(Scanner scanner) {
    scanner.take(scanner.rest().find_first_of("=:!"));
    return scanner.accept('=') || scanner.accept(':') ? scanner.skip_blanks().word() : "";
}

}  // namespace

Source::Source(Origin origin, std::string path, Supplier supplier)
    : origin_(origin), path_(std::move(path)), supplier_(std::move(supplier)) {}

Source::Source(Origin origin, std::string path, std::string_view text) : origin_(origin), path_(std::move(path)) {
    for (Scanner scanner(text); !scanner.rest().empty(); scanner.take(1)) {
        add(std::string(scanner.take(scanner.rest().find('\n'))));
    }
}

bool Source::read_more() {
    if (!supplier_) return false;
    // A supplier that has ended or failed is not asked again.
    Supplier supplier = std::exchange(supplier_, nullptr);
    std::optional<std::string> line;
    try {
        line = supplier(!records_.empty() && records_.back().parts.continues);
    } catch (const Interrupt&) {
        supplier_ = std::move(supplier);
        if (!records_.empty()) records_.back().parts.continues = false;
        throw;
    }
    if (!line) return false;
    supplier_ = std::move(supplier);
    add(*std::move(line));
    return true;
}

void Source::add(std::string text) {
    const bool is_continuation = !records_.empty() && records_.back().parts.continues;
    Record& record = records_.emplace_back(Record{.text = std::move(text), .scope = scope_});
    record.parts = divide_line(record.text);
    record.has_apostrophe = record.text.find('\'') != std::string::npos;
    Scanner scanner(record.text);
    record.has_dollar = scanner.skip_blanks().accept('$');
    if (open_deck_ != no_record) {
        if (ends_deck(record)) records_[std::exchange(open_deck_, no_record)].partner = records_.size() - 1;
        return;
    }
    // Where commands begin with a dollar sign, a line without one is data or continues a command.
    if (record.has_dollar || !(uses_dollars_ || is_continuation)) outline(record, scanner);
    if (record.has_dollar && !is_continuation && origin_ != Origin::terminal) uses_dollars_ = true;
}

bool Source::ends_deck(const Record& record) const {
    if (!deck_end_.empty()) return record.text.starts_with(deck_end_);
    Scanner scanner(record.text);
    return scanner.accept('$') && take_keyword(scanner) == Keyword::eod;
}

void Source::outline(Record& record, Scanner scanner) {
    const std::size_t index = records_.size() - 1;
    if (const std::string_view label = scanner.label(); !label.empty()) labels_[to_upper(label)].push_back(index);
    record.keyword = take_keyword(scanner);
    switch (record.keyword) {
        case Keyword::then: open_blocks_.push_back(index); break;
        case Keyword::otherwise:
            record.is_stray = !close_block(Keyword::then);
            if (!record.is_stray) open_blocks_.push_back(index);
            break;
        case Keyword::endif: record.is_stray = !close_block(Keyword::then) && !close_block(Keyword::otherwise); break;
        case Keyword::subroutine:
            open_blocks_.push_back(index);
            scope_ = index;
            break;
        case Keyword::endsubroutine:
            record.is_stray = scope_ == no_record;
            if (record.is_stray) break;
            while (!close_block(Keyword::subroutine)) open_blocks_.pop_back();
            scope_ = records_[scope_].scope;
            break;
        case Keyword::deck:
            open_deck_ = index;
            deck_end_ = deck_end(scanner);
            break;
        case Keyword::none:
        case Keyword::eod: break;
    }
}

bool Source::close_block(Keyword opener) {
    if (open_blocks_.empty() || records_[open_blocks_.back()].keyword != opener) return false;
    records_[open_blocks_.back()].partner = records_.size() - 1;
    open_blocks_.pop_back();
    return true;
}

const Record* Source::find(std::size_t index) {
    while (index >= records_.size()) {
        if (index == no_record || !read_more()) return nullptr;
    }
    return &records_[index];
}

std::size_t Source::partner_of(std::size_t index) {
    while (records_[index].partner == no_record && read_more()) continue;
    return records_[index].partner;
}

std::size_t Source::find_label(const std::string& label, std::size_t scope, std::size_t position) {
    do {
        const auto places = labels_.find(label);
        if (places == labels_.end()) continue;
        std::size_t best = no_record;
        for (const std::size_t place : places->second) {
            if (records_[place].scope == scope && (place < position || best == no_record)) best = place;
        }
        if (best != no_record) return best;
    } while (origin_ != Origin::terminal && read_more());
    return no_record;
}

}  // namespace vms::dcl
