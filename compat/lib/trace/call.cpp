#include "trace/call.h"

#include <fmt/core.h>

#include <algorithm>

#include "caller/any_string.h"
#include "caller/strings.h"
#include "trace/values.h"
#include "wire/bytes.h"

namespace vms::trace {
namespace {

/// Takes what comes before the separator off `text`, and the separator too.
std::string_view take_until(std::string_view& text, char separator) {
    const std::string_view part = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
    return part;
}

/// Large numbers are mostly masks, addresses and identifiers.
std::string number_text(std::string_view meaning, std::uint64_t value) {
    constexpr std::uint64_t largest_decimal = 9'999'999;
    return named(meaning, value).value_or(value <= largest_decimal ? std::to_string(value) : hexadecimal(value));
}

/// 0 if only the routine knows what lies at the address.
std::size_t size_referred_to(std::string_view type, std::string_view meaning) {
    if (type == "any*") return meaning.empty() ? 0 : sizeof(std::uint32_t);
    return type == "byte*" ? 1 : type == "word*" ? 2 : type == "longword*" ? 4 : type == "quadword*" ? 8 : 0;
}

/// System services ignore a descriptor's class, and the run-time library obeys it.
std::string string_for(std::string_view routine, Address descriptor) {
    return routine.starts_with("SYS$") ? read_string(descriptor) : read_any_string(descriptor);
}

}  // namespace

Call::Call(std::string_view signature, Arguments arguments, unsigned number)
    : routine_(take_until(signature, ' ')), number_(number) {
    while (!signature.empty()) {
        std::string_view word = take_until(signature, ' ');
        returns_number_ |= word == "=number";
        if (word == "=number" || word == "..." || arguments_.size() == arguments.size()) continue;
        const bool is_marked = word.starts_with('>');
        const std::string_view name = take_until(word, ':').substr(is_marked ? 1 : 0);
        const std::string_view type = take_until(word, '=');
        std::uintptr_t value = arguments[arguments_.size()];
        // The rest of a register is undefined.
        if (type == "word" || type == "longword") value &= type == "word" ? UINT16_MAX : UINT32_MAX;
        arguments_.push_back({name, type, word, is_marked || type == "string_out", value});
    }
    further_.assign(arguments.begin() + std::ssize(arguments_), arguments.end());
    const Argument* function = find("func");
    for (Argument& each : arguments_) {
        if (each.type == "item_list*") {
            items_.emplace(Address(each.value), each.meaning, each.is_output,
                           function != nullptr ? function->value : 0);
        } else if (!each.is_output) {
            each.at_start = text_of(each, Moment::start);
        }
    }
}

const Call::Argument* Call::find(std::string_view name) const {
    const auto found = std::ranges::find(arguments_, name, &Argument::name);
    return found != arguments_.end() ? &*found : nullptr;
}

/// What follows the length that the routine gave back is left over from before.
std::string Call::written_string(Address descriptor) const {
    std::string text = string_for(routine_, descriptor);
    const auto length = std::ranges::find(arguments_, "length", &Argument::meaning);
    if (length != arguments_.end() && length->value != 0) {
        return in_quotes(text.substr(0, Address(length->value).read<std::uint16_t>()));
    }
    text.erase(text.find_last_not_of(std::string_view(" \0", 2)) + 1);
    return in_quotes(text);
}

std::string Call::referred_to(const Argument& argument, Moment moment) const {
    const Address address(argument.value);
    if (argument.type == "string") return in_quotes(string_for(routine_, address));
    if (argument.type == "string_out") return written_string(address);
    if (argument.meaning == "fab") return fab_text(address, moment != Moment::start);
    if (argument.meaning.starts_with("rab")) {
        const bool shows_record = argument.meaning == (moment == Moment::start ? "rab_put" : "rab_get");
        return rab_text(address, moment != Moment::start, shows_record && moment != Moment::failure);
    }
    if (argument.meaning == "time") return time_text(address.read_bytes(sizeof(std::uint64_t)));
    if (argument.type == "iosb*" && argument.is_output) return status_text(address.read<std::uint32_t>());
    // The information routines read only a word of their item code.
    const bool is_item_code = argument.meaning.ends_with("$_");
    const std::size_t size = is_item_code ? sizeof(std::uint16_t) : size_referred_to(argument.type, argument.meaning);
    if (size == 0) return hexadecimal(argument.value);
    return number_text(argument.meaning, wire::from_bytes<std::uint64_t>(address.read_bytes(size)));
}

/// Empty for an argument that is omitted.
std::string Call::text_of(const Argument& argument, Moment moment) const {
    if (argument.type == "word" || argument.type == "longword" || argument.type == "parameter") {
        const bool is_omitted =
            argument.value == 0 && argument.meaning.empty() && argument.name != "efn" && &argument != arguments_.data();
        return is_omitted ? "" : number_text(argument.meaning, argument.value);
    }
    if (argument.value == 0) return "";
    return read_safely(Address(argument.value), [&] { return referred_to(argument, moment); });
}

std::vector<std::string> Call::start() const {
    std::string line(routine_);
    for (const Argument& each : arguments_) {
        if (!each.at_start.empty()) line += fmt::format(" {}={}", each.name, each.at_start);
    }
    for (const std::uintptr_t value : further_) line += ' ' + hexadecimal(value);
    std::vector<std::string> lines = items_ ? items_->as_given() : std::vector<std::string>();
    lines.insert(lines.begin(), line);
    return lines;
}

std::vector<std::string> Call::with_outputs(std::string line, const std::vector<Stored>& outputs) const {
    std::vector<std::string> lines = items_ ? items_->as_stored(outputs) : std::vector<std::string>();
    lines.insert(lines.begin(), std::move(line));
    return lines;
}

std::vector<std::string> Call::completion(Status status, std::uint32_t detail,
                                          const std::vector<Stored>& outputs) const {
    // An I/O request's status is a word, and its count of bytes is the next one.
    const bool is_io = find("iosb")->meaning == "io";
    std::string line = fmt::format("{} completed: {} {}", routine_, find("iosb")->value != 0 ? "IOSB" : "no IOSB for",
                                   status_text(is_io ? status.value() & UINT16_MAX : status));
    if (is_io) line += fmt::format(" count={}", status.value() >> 16U);
    if (detail != 0) line += " detail=" + hexadecimal(detail);
    return with_outputs(line, outputs);
}

std::vector<std::string> Call::end(Status status, const std::vector<Stored>& outputs) const {
    std::string line = fmt::format("{} returned {}", routine_,
                                   returns_number_ ? number_text("number", status.value()) : status_text(status));
    for (const Argument& each : arguments_) {
        const bool may_have_changed = each.type.ends_with('*') && each.type != "item_list*";
        if (each.is_output ? !status.ok() || each.type == "item_list*" : !may_have_changed) continue;
        const std::string text = text_of(each, status.ok() ? Moment::success : Moment::failure);
        if (!text.empty() && text != each.at_start) line += fmt::format(" {}={}", each.name, text);
    }
    return with_outputs(line, outputs);
}

}  // namespace vms::trace
