#include "vmscc/message_file.h"

#include <fmt/core.h>
#include <stsdef.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <optional>
#include <utility>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmscc/source_copies.h"

namespace vms::cc {
namespace {

constexpr std::uint32_t customer_facility = 0x800;

/// A statement, as far as it has been read.
class Line {
public:
    explicit Line(std::string_view text) : rest_(text) {}

    bool take(char wanted) {
        if (next() != wanted) return false;
        rest_.remove_prefix(1);
        return true;
    }
    char next() {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\f"), rest_.size()));
        return rest_.empty() || rest_.front() == '!' ? '\0' : rest_.front();
    }
    std::string word() {
        next();
        const std::string found(rest_.begin(), std::ranges::find_if_not(rest_, is_name_character));
        if (found.empty()) throw Error("a name or number is missing");
        rest_.remove_prefix(found.size());
        return to_upper(found);
    }
    std::string text_up_to(char close) {
        const std::size_t end = rest_.find(close);
        if (end == std::string_view::npos) throw Error(fmt::format("the text lacks its closing {}", close));
        std::string text(rest_.substr(0, end));
        rest_.remove_prefix(end + 1);
        return text;
    }

private:
    std::string_view rest_;
};

bool abbreviates(std::string_view word, std::string_view keyword) { return keyword.starts_with(word); }

std::optional<std::uint32_t> severity_named(std::string_view word) {
    static const std::map<std::string_view, std::uint32_t> severities{
        {"WARNING", STS$K_WARNING},    {"SUCCESS", STS$K_SUCCESS}, {"ERROR", STS$K_ERROR},
        {"INFORMATIONAL", STS$K_INFO}, {"SEVERE", STS$K_SEVERE},   {"FATAL", STS$K_SEVERE}};
    const auto found =
        std::ranges::find_if(severities, [&](const auto& each) { return abbreviates(word, each.first); });
    return found != severities.end() ? std::optional(found->second) : std::nullopt;
}

class Compiler {
public:
    void read(Line line) {
        if (line.next() == '\0') return;
        if (!line.take('.')) {
            read_message(line);
        } else if (!read_directive(line.word(), line)) {
            return;
        }
        if (line.next() != '\0') throw Error("unexpected text at the end");
    }

    [[nodiscard]] std::string assembly() const {
        std::string text;
        for (const auto& [name, value] : symbols_) {
            // The native model's linker minds case.
            for (const std::string& spelling : {name, to_lower(name)})
                text += fmt::format("\t.weak \"{0}\"\n\t.set \"{0}\", {1}\n", spelling, value);
        }
        return text + fmt::format(R"(	.section .rodata
.Ltable:
	.ascii {}
	.text
.Ladd:
	lea .Ltable(%rip), %rdi
	mov ${}, %esi
	jmp vms$add_messages@PLT
	.section .init_array, "aw"
	.balign 8
	.quad .Ladd
	.section .note.GNU-stack, "", @progbits
)",
                                  c_string(table_), table_.size());
    }

private:
    /// Returns whether the rest of the line has a meaning.
    bool read_directive(const std::string& name, Line& line) {
        if (name == "FACILITY") {
            read_facility(line);
        } else if (name == "SEVERITY") {
            severity_ = severity_named(line.word());
            if (!severity_) throw Error("unknown severity");
        } else if (name == "BASE") {
            number_ = sum(line);
        } else if (name == "LITERAL") {
            std::uint32_t value = 0;
            do {
                const std::string symbol = line.word();
                value = symbols_[symbol] = line.take('=') ? sum(line) : value + 1;
            } while (line.take(','));
        } else if (name == "END") {
            facility_.clear();
        } else if (name != "TITLE" && name != "IDENT" && name != "PAGE") {
            throw Error("unknown directive ." + name);
        } else {
            return false;
        }
        return true;
    }

    void read_facility(Line& line) {
        bool is_system = false;
        is_shared_ = false;
        prefix_.clear();
        const auto read_qualifiers = [&] {
            while (line.take('/')) {
                const std::string qualifier = line.word();
                if (abbreviates(qualifier, "PREFIX") && (line.take('=') || line.take(':'))) {
                    prefix_ = line.word();
                } else if (abbreviates(qualifier, "SYSTEM") || abbreviates(qualifier, "SHARED")) {
                    (qualifier.starts_with("SY") ? is_system : is_shared_) = true;
                } else {
                    throw Error("unknown qualifier /" + qualifier);
                }
            }
        };
        read_qualifiers();
        facility_ = line.word();
        line.take(',');
        // A slash here begins a qualifier, so the number is a single term.
        facility_number_ = term(line);
        read_qualifiers();
        if (facility_number_ >= customer_facility) throw Error("a facility number is at most 2047");
        if (!is_system) facility_number_ |= customer_facility;
        if (prefix_.empty()) prefix_ = facility_ + (is_system ? "$_" : "_");
        symbols_[facility_ + "$_FACILITY"] = facility_number_;
        number_ = 1;
        severity_.reset();
    }

    void read_message(Line& line) {
        if (facility_.empty()) throw Error("a message comes before any .FACILITY");
        const std::string name = line.word();
        std::string ident = name;
        std::optional<std::uint32_t> severity = severity_;
        std::optional<std::string> text;
        while (line.next() != '\0') {
            if (!line.take('/')) {
                const bool is_quoted = line.take('"');
                if (text || (!is_quoted && !line.take('<')))
                    throw Error("a message's text goes between < and > or in quotes");
                text = line.text_up_to(is_quoted ? '"' : '>');
            } else if (const std::string qualifier = line.word(); !line.take('=') && !line.take(':')) {
                severity = severity_named(qualifier);
                if (!severity) throw Error("unknown qualifier /" + qualifier);
            } else if (abbreviates(qualifier, "IDENTIFICATION")) {
                ident = line.word();
            } else if (abbreviates(qualifier, "FAO_COUNT") || abbreviates(qualifier, "USER_VALUE")) {
                term(line);
            } else {
                throw Error("unknown qualifier /" + qualifier);
            }
        }
        if (!text || !severity) throw Error(text ? "this message has no severity" : "this message has no text");
        if (number_ > STS$M_CODE >> STS$V_CODE) throw Error("a message number is at most 4095");
        const std::uint32_t value =
            facility_number_ << STS$V_FAC_NO | (is_shared_ ? 0 : STS$M_FAC_SP) | number_++ << STS$V_CODE | *severity;
        if (!symbols_.emplace(prefix_ + name, value).second) throw Error(prefix_ + name + " is defined twice");
        table_ += fmt::format("{} {} {} {}\n", value, facility_, ident, *text);
    }

    std::uint32_t term(Line& line) {
        if (line.take('-')) return -term(line);
        if (line.take('(')) {
            const std::uint32_t value = sum(line);
            if (!line.take(')')) throw Error("a ) is missing");
            return value;
        }
        const bool has_radix = line.take('^');
        const std::string word = line.word();
        if (const auto known = symbols_.find(word); !has_radix && known != symbols_.end()) return known->second;
        std::uint32_t value = 0;
        const int base = !has_radix || word[0] == 'D' ? 10 : word[0] == 'X' ? 16 : 8;
        const auto [end, error] =
            std::from_chars(word.data() + (has_radix ? 1 : 0), word.data() + word.size(), value, base);
        if (error != std::errc() || *end != '\0') throw Error(word + " is neither a number nor a symbol");
        return value;
    }

    std::uint32_t shift(Line& line) {
        std::uint32_t value = term(line);
        while (line.take('@')) {
            const auto count = static_cast<std::int32_t>(term(line));
            value = count >= 32 || count <= -32 ? 0 : count >= 0 ? value << count : value >> -count;
        }
        return value;
    }

    std::uint32_t product(Line& line) {
        std::uint32_t value = shift(line);
        while (line.next() == '*' || line.next() == '/') {
            const bool divides = line.take('/') || !line.take('*');
            const std::uint32_t operand = shift(line);
            if (divides && operand == 0) throw Error("division by zero");
            value = divides ? value / operand : value * operand;
        }
        return value;
    }

    std::uint32_t sum(Line& line) {
        std::uint32_t value = product(line);
        // A minus sign is left for the next term.
        while (line.take('+') || line.next() == '-') value += product(line);
        return value;
    }

    std::map<std::string, std::uint32_t> symbols_;
    std::string table_;
    std::string facility_;
    std::string prefix_;
    std::uint32_t facility_number_ = 0;
    std::uint32_t number_ = 1;
    std::optional<std::uint32_t> severity_;
    bool is_shared_ = false;
};

}  // namespace

std::string compile_messages(const std::string& path) {
    Compiler compiler;
    std::string statement;
    int number = 0;
    for (const std::string& line : split(load_source(path) + '\n', '\n')) {
        ++number;
        statement.append(trim(line)) += ' ';
        if (statement.ends_with("- ") && !trim(statement).starts_with('!')) {
            statement.erase(statement.size() - 2);
            continue;
        }
        try {
            compiler.read(Line(std::exchange(statement, {})));
        } catch (const Error& error) {
            throw Error(printable(fmt::format("{}:{}: error: {}", path, number, error.what())));
        }
    }
    return compiler.assembly();
}

}  // namespace vms::cc
