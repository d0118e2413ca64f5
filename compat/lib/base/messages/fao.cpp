#include "base/messages/fao.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "base/security/uic.h"
#include "base/text/text.h"
#include "base/time/time_text.h"

namespace vms {
namespace {

using Width = std::optional<std::size_t>;

std::string left_justified(std::string text, Width width) {
    text.resize(width.value_or(text.size()), ' ');
    return text;
}

/// Octal and hexadecimal numbers lose their leading digits in a narrow field.
std::string fit_digits(const std::string& digits, Width width) {
    const std::size_t size = width.value_or(digits.size());
    return size < digits.size() ? digits.substr(digits.size() - size) : std::string(size - digits.size(), ' ') + digits;
}

std::string fit_decimal(const std::string& digits, Width width, char fill) {
    const std::size_t size = width.value_or(digits.size());
    return size < digits.size() ? std::string(size, '*') : std::string(size - digits.size(), fill) + digits;
}

std::size_t operand_size(char letter) {
    switch (letter) {
        case 'B': return 1;
        case 'W': return 2;
        case 'L':
        case 'A':
        case 'I': return 4;
        case 'Q':
        case 'H':
        case 'J': return 8;
        default: fail(SS$_BADPARAM);
    }
}

std::string identifier_text(std::uint32_t identifier) {
    constexpr std::uint32_t system_uic = 0x0001'0004;
    constexpr std::uint32_t general_identifier = 0x8000'0000;
    if (identifier == system_uic) return "[SYSTEM]";
    return (identifier & general_identifier) != 0 ? fmt::format("%X{:08X}", identifier) : numeric_uic(identifier);
}

class Formatter {
public:
    Formatter(std::string_view control, FaoArguments& arguments) : rest_(control), arguments_(arguments) {}

    std::string run() {
        while (!rest_.empty() && !is_full()) {
            const char c = take();
            c == '!' ? directive() : emit({c});
        }
        return std::move(output_);
    }

private:
    /// Where the text is in `!1%C...!%E...!%F`.
    enum class Choice { outside, searching, chosen, finished };
    struct Field {
        std::size_t start;
        std::size_t width;
    };

    [[nodiscard]] bool is_full() const { return output_.size() > max_fao_length; }
    [[nodiscard]] bool is_skipping() const { return choice_ == Choice::searching || choice_ == Choice::finished; }

    void emit(const std::string& text) {
        if (!is_skipping()) output_ += text;
    }

    char take() {
        require(!rest_.empty(), SS$_BADPARAM);
        const char c = rest_.front();
        rest_.remove_prefix(1);
        return c;
    }

    bool accept(char c) { return rest_.starts_with(c) && take() == c; }

    Width count() {
        if (accept('#')) {
            const auto given = static_cast<std::int32_t>(arguments_.number(next_++));
            require(given >= 0, SS$_BADPARAM);
            return std::min<std::size_t>(given, max_fao_length + 1);
        }
        Width value;
        while (!rest_.empty() && rest_.front() >= '0' && rest_.front() <= '9') {
            value = std::min(value.value_or(0) * 10 + (take() - '0'), max_fao_length + 1);
        }
        return value;
    }

    void directive() {
        const Width first = count();
        if (!accept('(')) return convert(first);
        require(first.has_value(), SS$_BADPARAM);
        const Width width = count();
        const std::string_view body = rest_;
        const std::size_t end = body.find(')', body.starts_with('*') ? 2 : 0);
        require(end != std::string_view::npos, SS$_BADPARAM);
        for (std::size_t done = 0; done < *first && !is_full(); ++done) {
            rest_ = body.substr(0, end);
            convert(width);
            require(rest_.empty(), SS$_BADPARAM);
        }
        rest_ = body.substr(end + 1);
    }

    void convert(Width width) {
        const bool indirect = accept('@');
        switch (const char letter = take()) {
            case 'A': return emit(left_justified(string(take()), width));
            case 'O':
            case 'X':
            case 'Z':
            case 'U':
            case 'S': return emit(number(letter, operand_size(take()), indirect, width));
            case '%': return special(take(), indirect, width);
            case '/': return emit("\r\n");
            case '_': return emit("\t");
            case '^': return emit("\f");
            case '!': return emit("!");
            case '*': require(width.has_value(), SS$_BADPARAM); return emit(std::string(*width, take()));
            case '<': require(width.has_value(), SS$_BADPARAM); return fields_.push_back({output_.size(), *width});
            case '>': return end_field();
            case '-': require(next_-- > 0, SS$_BADPARAM); return;
            case '+': ++next_; return;
            default: fail(SS$_BADPARAM);
        }
    }

    void end_field() {
        require(!fields_.empty(), SS$_BADPARAM);
        if (!is_skipping()) output_.resize(fields_.back().start + fields_.back().width, ' ');
        fields_.pop_back();
    }

    std::string string(char letter) {
        using enum FaoArguments::StringForm;
        if (letter == 'S') return arguments_.string(next_++, descriptor);
        if (letter == 'C') return arguments_.string(next_++, counted);
        if (letter == 'Z') return arguments_.string(next_++, zero_terminated);
        require(letter == 'D' || letter == 'F', SS$_BADPARAM);
        const auto length = static_cast<std::uint16_t>(arguments_.number(next_++));
        std::string text = arguments_.characters(next_++, length);
        const auto is_unprintable = [](unsigned char c) { return (c & 0x7FU) < ' ' || (c & 0x7FU) == 0x7F; };
        if (letter == 'F') std::ranges::replace_if(text, is_unprintable, '.');
        return text;
    }

    std::uint64_t operand(std::size_t size, bool indirect) {
        const std::uint64_t value = indirect ? arguments_.indirect_number(next_++, size) : arguments_.number(next_++);
        return value & (~std::uint64_t{0} >> (64 - 8 * size));
    }

    std::string number(char conversion, std::size_t size, bool indirect, Width width) {
        const std::uint64_t value = last_number_ = operand(size, indirect);
        const std::size_t bits = 8 * size;
        switch (conversion) {
            case 'O': return fit_digits(fmt::format("{:0{}o}", value, (bits + 2) / 3), width);
            case 'X': return fit_digits(fmt::format("{:0{}X}", value, bits / 4), width);
            case 'Z': return fit_decimal(std::to_string(value), width, '0');
            case 'U': return fit_decimal(std::to_string(value), width, ' ');
            default:
                const std::int64_t extended = static_cast<std::int64_t>(value << (64 - bits)) >> (64 - bits);
                return fit_decimal(std::to_string(extended), width, ' ');
        }
    }

    void special(char letter, bool indirect, Width width) {
        switch (letter) {
            case 'D': return emit(left_justified(or_fail(format_time(arguments_.time(next_++))), width));
            case 'T': return emit(left_justified(or_fail(format_time_of_day(arguments_.time(next_++))), width));
            case 'U': return emit(left_justified(numeric_uic(operand(4, indirect)), width));
            case 'I': return emit(left_justified(identifier_text(operand(4, indirect)), width));
            case 'S': return emit(plural_ending());
            case 'C': require(width.has_value(), SS$_BADPARAM); return begin_alternative(last_number_ == *width);
            case 'E': return begin_alternative(true);
            case 'F': choice_ = Choice::outside; return;
            default: fail(SS$_BADPARAM);
        }
    }

    [[nodiscard]] std::string plural_ending() const {
        if (last_number_ == 1) return "";
        return !output_.empty() && output_.back() != to_lower(output_.back()) ? "S" : "s";
    }

    void begin_alternative(bool matches) {
        if (choice_ == Choice::chosen || choice_ == Choice::finished) {
            choice_ = Choice::finished;
        } else {
            choice_ = matches ? Choice::chosen : Choice::searching;
        }
    }

    std::string_view rest_;
    FaoArguments& arguments_;
    std::size_t next_ = 0;
    std::string output_;
    std::vector<Field> fields_;
    std::uint64_t last_number_ = 0;
    Choice choice_ = Choice::outside;
};

class ValueArguments : public FaoArguments {
public:
    explicit ValueArguments(const std::vector<FaoValue>& values) : values_(values) {}

    std::uint64_t number(std::size_t index) override { return at<std::int64_t>(index); }
    std::uint64_t indirect_number(std::size_t index, std::size_t /*size*/) override { return number(index); }
    std::string string(std::size_t index, StringForm /*form*/) override { return at<std::string>(index); }
    std::string characters(std::size_t index, std::size_t length) override {
        return string(index, StringForm::descriptor).substr(0, length);
    }
    SystemTime time(std::size_t index) override {
        const auto ticks = static_cast<Ticks>(number(index));
        return ticks == 0 ? to_local(Instant::now()) : SystemTime{ticks};
    }

    [[nodiscard]] std::size_t used() const { return used_; }

private:
    template <typename T>
    T at(std::size_t index) {
        used_ = std::max(used_, index + 1);
        if (index >= values_.size()) return {};
        require(std::holds_alternative<T>(values_[index]), SS$_BADPARAM);
        return std::get<T>(values_[index]);
    }

    const std::vector<FaoValue>& values_;
    std::size_t used_ = 0;
};

}  // namespace

Result<std::string> format_fao(std::string_view control, FaoArguments& arguments) {
    try {
        return Formatter(control, arguments).run();
    } catch (const Failure& failure) {
        return failure.status;
    }
}

Result<std::string> format_fao(std::string_view control, const std::vector<FaoValue>& values) {
    ValueArguments arguments(values);
    return format_fao(control, arguments);
}

std::size_t fao_argument_count(std::string_view control) {
    const std::vector<FaoValue> none;
    ValueArguments arguments(none);
    return format_fao(control, arguments).ok() ? arguments.used() : 0;
}

}  // namespace vms
