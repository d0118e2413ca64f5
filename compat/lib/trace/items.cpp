#include "trace/items.h"

#include <fmt/core.h>
#include <jpidef.h>
#include <lnmdef.h>

#include <algorithm>

#include "base/security/uic.h"
#include "base/text/text.h"
#include "trace/values.h"
#include "wire/bytes.h"
#include "wire/qui_table.h"
#include "wire/sjc_table.h"

namespace vms::trace {
namespace {

enum class Form : std::uint8_t { flag, number, status, uic, time, text, bits };

constexpr const char* indent = "  ";
constexpr const char* not_for_this_function = "not valid for this function";

Form form_of(const wire::SjcItem& item) {
    using enum wire::SjcType;
    if (item.code == SJC$_JOB_COMPLETION_STATUS) return Form::status;
    if (item.code == SJC$_UIC || item.code == SJC$_OWNER_UIC) return Form::uic;
    switch (item.type) {
        case flag:
        case obsolete: return Form::flag;
        case longword:
        case longword_output: return Form::number;
        case time: return Form::time;
        default: return Form::text;
    }
}

Form form_of(const wire::QuiItem& item) {
    using enum wire::QuiType;
    if (item.code == QUI$_CONDITION_VECTOR) return Form::status;
    switch (item.type) {
        case longword_input:
        case number: return Form::number;
        case uic: return Form::uic;
        case time: return Form::time;
        case characteristics: return Form::bits;
        default: return Form::text;
    }
}

std::string bit_numbers(std::string_view bytes) {
    std::vector<std::string> numbers;
    for (std::size_t bit = 0; bit < bytes.size() * 8; ++bit) {
        if ((bytes[bit / 8] >> bit % 8 & 1) != 0) numbers.push_back(std::to_string(bit));
    }
    return '(' + join(numbers, ",") + ')';
}

std::string value_text(std::string_view name, Form form, std::string_view bytes) {
    const auto number = wire::from_bytes<std::uint32_t>(bytes);
    if (bytes.empty() && form != Form::text) return "(no value)";
    switch (form) {
        case Form::number: return named(name, number).value_or(std::to_string(static_cast<std::int32_t>(number)));
        case Form::status: return status_text(number);
        case Form::uic: return numeric_uic(number);
        case Form::time: return time_text(bytes);
        case Form::bits: return bit_numbers(bytes);
        default: return in_quotes(bytes);
    }
}

std::uint16_t chain_code_of(std::string_view family) {
    return static_cast<std::uint16_t>(family == "LNM$_" ? LNM$_CHAIN : family == "JPI$_" ? JPI$_CHAIN : 0);
}

}  // namespace

struct ItemList::Facts {
    std::string name;
    Form form = Form::number;
    bool is_output = false;
    std::string remark;
};

ItemList::ItemList(Address list, std::string_view family, bool is_written, std::uint16_t function)
    : family_(family), is_written_(is_written), function_(function) {
    try {
        items_ = read_chained_items(list, chain_code_of(family));
    } catch (const Failure& failure) {
        trouble_ = fmt::format("(the item list at {} {})", hexadecimal(list.value()),
                               failure.status == SS$_ACCVIO ? "is unreadable, or has no end" : "has no end");
    }
}

ItemList::Facts ItemList::facts_of(const Item& item) const {
    const std::optional<std::string> name = named(family_, item.code);
    if (!name) return {fmt::format("code {}", item.code), Form::flag, false, "no such item"};
    if (const wire::SjcItem* row = family_ == "SJC$_" ? wire::find_sjc_item(item.code) : nullptr) {
        return {*name, form_of(*row), row->is_output(),
                row->type == wire::SjcType::obsolete ? "obsolete"
                : row->is_valid_for(function_)       ? ""
                                                     : not_for_this_function};
    }
    if (const wire::QuiItem* row = family_ == "QUI$_" ? wire::find_qui_item(item.code) : nullptr) {
        return {*name, form_of(*row), !row->is_input(), row->is_valid_for(function_) ? "" : not_for_this_function};
    }
    const bool is_table = name == "LNM$_TABLE";
    const bool is_control = name == "LNM$_INDEX" || name == "JPI$_GETJPI_CONTROL_FLAGS";
    return {*name, is_table || name == "LNM$_STRING" ? Form::text : Form::number,
            is_table || (is_written_ && !is_control)};
}

std::vector<std::string> ItemList::as_given() const {
    std::vector<std::string> lines;
    if (!trouble_.empty()) lines.push_back(indent + trouble_);
    for (const Item& item : items_) {
        const Facts facts = facts_of(item);
        std::string line = indent + facts.name;
        if (facts.is_output) {
            line += fmt::format(" (output, {} bytes)", item.length);
        } else if (facts.form != Form::flag) {
            line += " = " + read_safely(item.buffer, [&] {
                        return value_text(facts.name, facts.form, item.buffer.read_bytes(item.length));
                    });
            const std::size_t usual = facts.form == Form::time ? sizeof(std::uint64_t) : sizeof(std::uint32_t);
            if (facts.form != Form::text && item.length != usual) line += fmt::format(" (in {} bytes)", item.length);
        }
        lines.push_back(facts.remark.empty() ? line : line + " (" + facts.remark + ')');
    }
    return lines;
}

std::vector<std::string> ItemList::as_stored(const std::vector<Stored>& outputs) const {
    std::vector<std::string> lines;
    for (const Stored& each : outputs) {
        const auto is_it = [&](const Item& item) {
            return item.code == each.item.code && item.buffer == each.item.buffer;
        };
        if (std::ranges::none_of(items_, is_it)) continue;
        const Facts facts = facts_of(each.item);
        if (!facts.is_output) continue;
        const bool was_cut = each.value.size() > each.item.length;
        lines.push_back(fmt::format("{}{} = {}{}", indent, facts.name,
                                    each.explanation.value_or(value_text(facts.name, facts.form, each.value)),
                                    was_cut ? fmt::format(" (cut to {} bytes)", each.item.length) : ""));
    }
    return lines;
}

}  // namespace vms::trace
