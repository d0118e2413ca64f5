#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "driver/system_names.h"
#include "vmscobol/program.h"

namespace vms::cc::cobol {
namespace {

constexpr int independent_level = 77;
constexpr int condition_level = 88;

Usage usage_of(const Token& token) {
    if (token.is_any({"COMP", "COMPUTATIONAL", "COMP-5", "COMPUTATIONAL-5", "COMP-X", "POINTER", "POINTER-64", "INDEX",
                      "BINARY", "BINARY-CHAR", "BINARY-SHORT", "BINARY-LONG", "BINARY-DOUBLE"}))
        return Usage::binary;
    if (token.is_any({"COMP-3", "COMPUTATIONAL-3", "PACKED-DECIMAL"})) return Usage::packed;
    return token.is_any({"COMP-1", "COMP-2", "COMPUTATIONAL-1", "COMPUTATIONAL-2", "FLOAT-SHORT", "FLOAT-LONG"})
               ? Usage::floating
               : Usage::display;
}

bool starts_clause(const Token& token) {
    return usage_of(token) != Usage::display ||
           token.is_any({".", "PIC", "PICTURE", "USAGE", "VALUE", "VALUES", "REDEFINES", "OCCURS", "DISPLAY", "SIGN",
                         "SYNC", "SYNCHRONIZED", "JUST", "JUSTIFIED", "BLANK", "LINE", "COLUMN", "TYPE"});
}

class DataDivision {
public:
    explicit DataDivision(Program& program) : program_(program) {}

    void translate() {
        for (TokenStream stream(std::move(program_.data)); !stream.at_end();) {
            TokenStream sentence(stream.take_sentence());
            if (sentence.next().is_number()) {
                entry(sentence);
            } else if (sentence.next().is_any({"FD", "SD"})) {
                file_description(sentence);
            } else {
                if (!sentence.next().is(".")) file_.clear();
                program_.file.has_screen_section |= sentence.next().is("SCREEN");
                append(output_, sentence.take_sentence());
            }
        }
        judge_redefinitions();
        program_.data = std::move(output_);
    }

private:
    void file_description(TokenStream& sentence) {
        file_ = sentence.next(1).text;
        FileDescription& file = program_.files[file_];
        file.is_for_sorting = sentence.next().is("SD");
        program_.file.own_names.insert(file_);
        for (bool is_for_select = false; !sentence.at_end();) {
            const Token& word = sentence.next();
            file.is_global |= word.is("GLOBAL");
            if (word.is_any({"ACCESS", "ALTERNATE", "FILE", "STATUS"}) ||
                (word.is("RECORD") && sentence.next(1).is("KEY"))) {
                is_for_select = true;
            } else if (word.is_any({".", "BLOCK", "CODE-SET", "DATA", "LABEL", "LINAGE", "RECORD", "REPORT", "REPORTS",
                                    "VALUE"})) {
                is_for_select = false;
            }
            if (!sentence.take("VALUE")) {
                (is_for_select ? file.clauses : output_).push_back(sentence.take());
                continue;
            }
            sentence.take("OF");
            if (!sentence.take("ID") && !sentence.take("FILE-ID"))
                sentence.next().refuse("only VALUE OF ID is supported");
            sentence.take("IS");
            file.name = sentence.take_operand();
        }
    }

    DataItem start_item(const Token& level, const std::string& name) {
        DataItem item{level.text.size() <= 2 ? std::atoi(level.text.c_str()) : 0};
        while (item.level != condition_level && !groups_.empty() &&
               (program_.items[groups_.back()].level >= item.level || item.level == independent_level))
            groups_.pop_back();
        if (!groups_.empty()) {
            const DataItem& group = program_.items[groups_.back()];
            item = {item.level, group.names, "", group.usage, group.repeats};
        }
        item.file = file_;
        if (!name.empty()) item.names.insert(item.names.begin(), name);
        return item;
    }

    /// A value that only the linker knows is stored when the program is first called.
    void take_late_value(TokenStream& sentence, DataItem& item, std::size_t name_at) {
        const Token keyword = sentence.take();
        const bool is_reference = keyword.is("REFERENCE");
        if (is_reference) sentence.take("OF");
        const Tokens operand = sentence.take_operand();
        if (const std::optional<std::int32_t> known =
                is_reference ? std::nullopt : system_value(operand[0].external_name())) {
            const bool is_unsigned = !item.picture.empty() && !item.picture.starts_with('S');
            append(output_,
                   tokens_of(
                       fmt::format("VALUE {}", is_unsigned ? std::int64_t{static_cast<std::uint32_t>(*known)} : *known),
                       keyword.where));
            return;
        }
        if (item.repeats || item.level == condition_level)
            keyword.refuse("a table or a condition name cannot have this VALUE " + keyword.text + " here");
        if (output_[name_at].is("FILLER")) {
            output_[name_at].text = fmt::format("VMS--{}", ++program_.file.name_count);
            item.names.insert(item.names.begin(), output_[name_at].text);
        }
        const Tokens target = tokens_of(join(item.names, " OF "), keyword.where);
        if (is_reference) return append(program_.first_statements, address_assignment(operand, target));
        const std::string function = program_.file.new_function();
        program_.file.glue.add_address(function, operand[0].external_name());
        append(
            program_.first_statements,
            tokens_of(fmt::format("CALL STATIC '{}' RETURNING {} END-CALL", function, text_of(target)), keyword.where));
    }

    /// Of the item that is about to be added.
    void note_redefinition(const Token& name, int level) {
        for (std::size_t at = program_.items.size(); at-- > 0;) {
            const Words& names = program_.items[at].names;
            if (names.empty() || names.front() != name.text || program_.items[at].level != level) continue;
            redefinitions_.emplace_back(at, program_.items.size());
            return;
        }
    }

    /// Text that shares its bytes with binary or packed items is no text.
    void judge_redefinitions() {
        std::vector<DataItem>& items = program_.items;
        for (const auto& [first, other] : redefinitions_) items[first].is_text &= items[other].is_text;
        for (const auto& [first, other] : redefinitions_) items[other].is_text = items[first].is_text;
    }

    void note_indexes(const TokenStream& sentence) {
        for (std::size_t at = sentence.next().is("BY") ? 1 : 0;
             !starts_clause(sentence.next(at)) &&
             !sentence.next(at).is_any({"ASCENDING", "DESCENDING", "DEPENDING", "IS", "GLOBAL", "LEADING", "TRAILING"});
             ++at)
            program_.file.own_names.insert(sentence.next(at).text);
    }

    void entry(TokenStream& sentence) {
        const Token level = sentence.take();
        const Token name =
            starts_clause(sentence.next()) ? Token{Token::Kind::word, "FILLER", level.where} : sentence.take();
        DataItem item = start_item(level, name.is("FILLER") ? "" : plain_name(name.text));
        append(output_, {level, name});
        const std::size_t name_at = output_.size() - 1;
        if (!name.is("FILLER")) program_.file.own_names.insert(item.names.front());
        while (!sentence.at_end()) {
            const std::size_t skipped = sentence.next(1).is("IS") ? 2 : 1;
            if (sentence.next().is("VALUE") && sentence.next(skipped).is_any({"EXTERNAL", "REFERENCE"})) {
                sentence.take();
                sentence.take("IS");
                take_late_value(sentence, item, name_at);
                continue;
            }
            const Token token = sentence.take();
            if (token.kind == Token::Kind::picture) item.picture = token.text;
            item.repeats |= token.is("OCCURS");
            if (token.is("REDEFINES") && item.level != condition_level) note_redefinition(sentence.next(), item.level);
            if (token.is("INDEXED")) note_indexes(sentence);
            if (usage_of(token) != Usage::display) item.usage = usage_of(token);
            // Every address in the program fits a longword, as an item list needs it to.
            append(output_, token.is("POINTER")      ? tokens_of("BINARY-LONG UNSIGNED", token.where)
                            : token.is("POINTER-64") ? tokens_of("BINARY-DOUBLE UNSIGNED", token.where)
                                                     : Tokens{token});
        }
        if (item.level == condition_level) return;
        groups_.push_back(program_.items.size());
        program_.items.push_back(item);
        if (item.usage == Usage::display) return;
        for (const std::size_t each : groups_) program_.items[each].is_text = false;
        if (!file_.empty()) program_.files[file_].is_text = false;
    }

    Program& program_;
    Tokens output_;
    std::vector<std::size_t> groups_;                                 ///< Among the program's items.
    std::vector<std::pair<std::size_t, std::size_t>> redefinitions_;  ///< An item, and one that redefines it.
    std::string file_;
};

}  // namespace

bool DataItem::is_number() const {
    return picture.empty() ? usage != Usage::display
                           : picture.find_first_not_of("SVP()0123456789") == std::string::npos;
}

const DataItem* Program::find_item(const Tokens& operand) const {
    if (std::ranges::any_of(operand, [](const Token& token) { return token.is(":"); })) return nullptr;
    const auto is_named = [&](const DataItem& item) {
        bool matches = !item.names.empty() && item.names.front() == operand[0].text;
        for (std::size_t at = 2; at < operand.size() && operand[at - 1].is_any({"OF", "IN"}); at += 2)
            matches &= std::ranges::count(item.names, operand[at].text) != 0 || item.file == operand[at].text;
        return matches;
    };
    if (const auto own = std::ranges::find_if(items, is_named); own != items.end()) return &*own;
    const auto global = std::ranges::find_if(file.earlier_items, is_named);
    return is_contained && global != file.earlier_items.end() ? &*global : nullptr;
}

std::string Program::add_item(const std::string& clauses) {
    std::string item = fmt::format("VMS--{}", ++file.name_count);
    append(own_data, tokens_of(fmt::format("01 {} {}.", item, clauses), name.where));
    return item;
}

void translate_data(Program& program) { DataDivision(program).translate(); }

}  // namespace vms::cc::cobol
