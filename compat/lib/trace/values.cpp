#include "trace/values.h"

#include <fmt/core.h>
#include <iodef.h>

#include <map>
#include <vector>

#include "base/messages/messages.h"
#include "base/text/text.h"
#include "base/time/time_text.h"
#include "wire/bytes.h"
#include "wire/qui_table.h"
#include "wire/sjc_table.h"

namespace vms::trace {
namespace {

struct NameSet {
    bool is_mask = false;
    std::map<std::uint64_t, std::string> names;  ///< The first name of each value.
};

const NameSet* find_set(std::string_view name) {
    static const auto& sets = *new std::map<std::string, NameSet, std::less<>>([] {
        std::map<std::string, NameSet, std::less<>> read;
        const char* const text =
#include "generated/trace_names.inc"
            ;
        for (const std::string& line : split(text, '\n')) {
            const std::vector<std::string> words = split(line, ' ');
            for (std::size_t at = 2; at + 1 < words.size(); at += 2) {
                NameSet& set = read[words[0]];
                set.is_mask = words[1] == "mask";
                // Codes are words, and the headers give some of them as negative numbers.
                const auto value = static_cast<std::uint64_t>(std::stoll(words[at + 1]));
                set.names.emplace(set.is_mask ? value : value & UINT16_MAX, words[at]);
            }
        }
        return read;
    }());
    const auto found = sets.find(name);
    return found != sets.end() ? &found->second : nullptr;
}

std::string mask_text(const NameSet& set, std::uint64_t mask) {
    std::vector<std::string> parts;
    for (const auto& [bit, name] : set.names) {
        if (bit == 0 || (mask & bit) != bit) continue;
        parts.push_back(name);
        mask &= ~bit;
    }
    if (mask != 0) parts.push_back(hexadecimal(mask));
    return parts.empty() ? "0" : join(parts, "|");
}

std::optional<std::string> in_set(std::string_view name, std::uint64_t value) {
    const NameSet* set = find_set(name);
    if (set == nullptr) return std::nullopt;
    if (set->is_mask) return mask_text(*set, value);
    const auto found = set->names.find(value);
    return found != set->names.end() ? std::optional(found->second) : std::nullopt;
}

template <typename Row>
std::optional<std::string> name_of(const Row* row) {
    return row != nullptr ? std::optional(std::string(row->name)) : std::nullopt;
}

}  // namespace

std::string in_quotes(std::string_view bytes) {
    constexpr std::size_t longest = 256;
    std::string text = "\"";
    for (const char c : bytes.substr(0, longest)) {
        if (c == '"' || c == '\\') text += '\\';
        text += c >= ' ' && c <= '~' ? std::string(1, c) : fmt::format("\\x{:02X}", static_cast<unsigned char>(c));
    }
    return text + '"' + (bytes.size() > longest ? fmt::format("... ({} bytes)", bytes.size()) : "");
}

std::string hexadecimal(std::uint64_t value) { return fmt::format("%X{:08X}", value); }

std::string status_text(Status status) {
    const Message message = find_message(status);
    const std::string_view symbol = condition_symbol(status);
    const std::string text = in_quotes(symbol.empty() ? message.line() : message.text);
    if (symbol.empty()) return hexadecimal(status.value()) + (message.found ? ' ' + text : "");
    return status.ok() ? std::string(symbol) : fmt::format("{} {} {}", symbol, hexadecimal(status.value()), text);
}

std::string time_text(std::string_view bytes) {
    const auto time = wire::from_bytes<SystemTime>(bytes);
    const Result<std::string> text = format_time(time);
    if (time.ticks == 0 || !text.ok()) return std::to_string(time.ticks);
    return (time.ticks < 0 ? "delta " : "") + std::string(trim(*text));
}

std::optional<std::string> named(std::string_view meaning, std::uint64_t value) {
    if (meaning == "status") return status_text(static_cast<std::uint32_t>(value));
    if (meaning == "number") return std::to_string(static_cast<std::int32_t>(value));
    if (meaning == "io_function") {
        const std::optional<std::string> name = in_set(meaning, value & IO$M_FCODE);
        // What a modifier's bit means depends on the device.
        const std::uint64_t modifiers = value & ~std::uint64_t{IO$M_FCODE};
        return name && modifiers != 0 ? *name + '|' + hexadecimal(modifiers) : name;
    }
    const auto code = static_cast<std::uint16_t>(value);
    if (code != value) return in_set(meaning, value);
    if (meaning == "sjc_function") return name_of(wire::find_sjc_function(code));
    if (meaning == "qui_function") return name_of(wire::find_qui_function(code));
    if (meaning == "SJC$_") return name_of(wire::find_sjc_item(code));
    if (meaning == "QUI$_") return name_of(wire::find_qui_item(code));
    return in_set(meaning, value);
}

std::string read_safely(Address address, const std::function<std::string()>& read) try {
    return read();
} catch (const Failure&) {
    return "(unreadable, at " + hexadecimal(address.value()) + ')';
}

}  // namespace vms::trace
