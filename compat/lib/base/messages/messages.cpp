#include "base/messages/messages.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "base/messages/exit_status.h"
#include "base/messages/fao.h"
#include "base/text/text.h"

namespace vms {
namespace {

struct ConditionRow {
    std::uint32_t value;
    const char* symbol;
    const char* text;
};

struct FacilityRow {
    std::uint32_t number;
    std::string_view name;
};

constexpr auto conditions = std::to_array<ConditionRow>({
#include "generated/condition_rows.inc"
});

constexpr auto facilities = std::to_array<FacilityRow>({
#include "generated/facility_rows.inc"
});

struct AddedMessage {
    std::uint32_t value;
    std::string facility;
    std::string ident;
    std::string text;
};

std::vector<AddedMessage>& added_messages() {
    static auto& messages = *new std::vector<AddedMessage>;
    return messages;
}

const AddedMessage* find_added(Status status, std::uint32_t mask) {
    const auto found = std::ranges::find(added_messages(), status.value() & mask,
                                         [&](const AddedMessage& each) { return each.value & mask; });
    return found != added_messages().end() ? &*found : nullptr;
}

/// The system's message 0 belongs to SS$_NORMAL alone.
bool is_bare_severity(Status status) {
    return (status.value() & STS$M_COND_ID) == 0 && status.severity() != STS$K_SUCCESS;
}

std::string facility_name(Status status) {
    const std::uint32_t number = (status.value() & STS$M_FAC_NO) >> STS$V_FAC_NO;
    if (is_bare_severity(status)) return "NONAME";
    if (number == 0) return "SYSTEM";
    if (const AddedMessage* added = find_added(status, STS$M_FAC_NO)) return added->facility;
    for (const FacilityRow& row : facilities) {
        if (row.number == number) return std::string(row.name);
    }
    return "NONAME";
}

/// Several symbols can share a message, as SS$_WASSET and SS$_ACCVIO do; the one with a text names it.
const ConditionRow* find_row(Status status) {
    if (is_bare_severity(status)) return nullptr;
    const std::uint32_t own = status.value() & STS$M_COND_ID;
    const std::uint32_t shared = (own & STS$M_FAC_SP) != 0 ? own : own & STS$M_MSG_NO;
    const ConditionRow* without_text = nullptr;
    for (const std::uint32_t wanted : {own, shared}) {
        for (const ConditionRow& row : conditions) {
            if ((row.value & STS$M_COND_ID) != wanted) continue;
            if (*row.text != '\0') return &row;
            if (without_text == nullptr) without_text = &row;
        }
    }
    return without_text;
}

}  // namespace

std::string Message::line(std::uint32_t parts, char lead) const {
    std::string result;
    const auto add = [&](std::uint32_t part, const std::string& value) {
        if ((parts & part) != 0) result += (result.empty() ? lead : '-') + value;
    };
    add(message_part::facility, facility);
    add(message_part::severity, {severity});
    add(message_part::ident, ident);
    if ((parts & message_part::text) != 0) result += (result.empty() ? "" : ", ") + text;
    return result;
}

Message find_message(Status status) {
    Message message{.facility = facility_name(status),
                    .severity = std::string_view("WSEIF???")[status.severity()],
                    .ident = "NOMSG",
                    .text = fmt::format("Message number {:08X}", status.value())};
    if (const std::optional<int> code = posix_exit_code(status)) {
        return {"C", message.severity, "EXITCODE", fmt::format("program exited with code {}", *code), 0, true};
    }
    if (const AddedMessage* added = find_added(status, STS$M_COND_ID)) {
        return {added->facility, message.severity, added->ident, added->text, fao_argument_count(added->text), true};
    }
    if (const ConditionRow* row = find_row(status)) {
        constexpr std::string_view own_ident = " /IDENT=";
        const std::string_view symbol = row->symbol;
        const std::string_view text = row->text;
        const std::size_t end = text.find(own_ident);
        message.ident =
            end == std::string_view::npos ? symbol.substr(symbol.find("$_") + 2) : text.substr(end + own_ident.size());
        if (!text.empty()) message.text = text.substr(0, end);
        message.fao_count = fao_argument_count(message.text);
        message.found = true;
    }
    return message;
}

std::string_view condition_symbol(Status status) {
    const auto found = std::ranges::find(conditions, status.value(), &ConditionRow::value);
    return found != conditions.end() ? found->symbol : "";
}

void add_messages(std::string_view table) {
    for (const std::string& line : split(table, '\n')) {
        const std::vector<std::string> words = split(line, ' ');
        if (words.size() < 4) continue;
        added_messages().push_back({static_cast<std::uint32_t>(std::strtoul(line.c_str(), nullptr, 10)), words[1],
                                    words[2], join({words.begin() + 3, words.end()}, " ")});
    }
}

bool is_added_message(Status status) { return find_added(status, STS$M_COND_ID) != nullptr; }

std::string message_line(Status status) { return find_message(status).line(); }

}  // namespace vms
