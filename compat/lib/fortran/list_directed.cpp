// Transfers with the format `*`.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/text/text.h"
#include "fortran/fields.h"
#include "fortran/io_failure.h"
#include "fortran/transfer.h"

namespace vms::fortran {
namespace {

using Type = Datum::Type;

class ListOutput : public Transfer {
public:
    explicit ListOutput(RecordStream stream) : stream_(std::move(stream)) {}

    void item(const Datum& datum) override {
        const std::string text = list_form(datum);
        if (!record_.empty() && record_.size() + text.size() > stream_.list_width) finish();
        // A number's own leading blank serves as the carriage control.
        if (record_.empty() && datum.type == Type::text && stream_.has_carriage_control) record_ = " ";
        record_ += text;
    }

    void finish() override { stream_.put(std::exchange(record_, {}), false); }

private:
    RecordStream stream_;
    std::string record_;
};

class ListInput : public Transfer {
public:
    explicit ListInput(RecordStream stream) : stream_(std::move(stream)), record_(stream_.get()) {}

    void item(const Datum& datum) override {
        if (repeats_left_ == 0) scan_value();
        --repeats_left_;
        if (!value_) return;
        if (datum.type == Type::text) return datum.set_text(*value_);
        try {
            store(*value_, datum);
        } catch (const IoFailure&) {
            throw IoFailure{FOR$_LISIO_SYN};
        }
    }

    void finish() override {}

private:
    static void store(std::string_view text, const Datum& datum) {
        if (datum.type == Type::complex && !text.starts_with('(')) {
            read_field({"F"}, text, datum.part(0));
            return read_field({"F"}, "0", datum.part(1));
        }
        if (datum.type == Type::complex) {
            const std::size_t comma = text.find(',');
            require_io(comma != std::string_view::npos, FOR$_LISIO_SYN);
            read_field({"F"}, text.substr(1, comma - 1), datum.part(0));
            return read_field({"F"}, text.substr(comma + 1, text.size() - comma - 2), datum.part(1));
        }
        if (datum.type == Type::logical && text.find_first_of("+-0123456789") == 0)
            return read_field({"I"}, text, datum);
        if (datum.type != Type::integer || text.find_first_of(".EeDd") == std::string_view::npos ||
            text.find_first_of("+-.0123456789") != 0) {
            return read_field({datum.type == Type::real ? "F" : datum.type == Type::logical ? "L" : "I"}, text, datum);
        }
        double number = 0;
        read_field({"F"}, text, {Type::real, reinterpret_cast<char*>(&number), sizeof number});
        read_field({"I"}, fmt::format("{:.0f}", std::trunc(number)), datum);
    }

    /// The next character, from a later record if need be.
    char peek() {
        while (at_ == record_.size()) {
            record_ = stream_.get();
            at_ = 0;
        }
        return record_[at_];
    }

    char peek_past_blanks() {
        while (peek() == ' ' || peek() == '\t') ++at_;
        return peek();
    }

    std::string through(char closer) {
        std::string text;
        do {
            text += peek();
            ++at_;
        } while (text.back() != closer);
        return text;
    }

    std::string quoted() {
        const char quote = record_[at_];
        std::string text;
        while (at_ < record_.size() && record_[at_] == quote) {
            ++at_;
            text += through(quote);
        }
        text.pop_back();
        return text;
    }

    void scan_value() {
        constexpr std::string_view separators = " \t,/";
        value_.reset();
        repeats_left_ = 1;
        if (std::exchange(awaits_separator_, true) && peek_past_blanks() == ',') ++at_;
        // Neither is taken here: a comma is the next value's separator, and a slash ends them all.
        if (peek_past_blanks() == ',' || peek() == '/') return;
        const std::size_t star = record_.find_first_not_of("0123456789", at_);
        if (star != std::string::npos && star > at_ && star - at_ < 10 && record_[star] == '*') {
            repeats_left_ = std::max(std::stoi(record_.substr(at_, star - at_)), 1);
            at_ = star + 1;
            if (at_ == record_.size() || separators.find(record_[at_]) != std::string_view::npos) return;
        }
        if (peek() == '\'' || peek() == '"') {
            value_ = quoted();
        } else if (peek() == '(') {
            value_ = through(')');
        } else {
            const std::size_t end = std::min(record_.find_first_of(separators, at_), record_.size());
            value_ = record_.substr(at_, end - at_);
            at_ = end;
        }
    }

    RecordStream stream_;
    std::string record_;
    std::size_t at_ = 0;
    std::optional<std::string> value_;
    int repeats_left_ = 0;
    bool awaits_separator_ = false;
};

}  // namespace

std::string list_form(const Datum& datum) {
    const auto real = [](const Datum& part) {
        const bool is_single = part.size == sizeof(float);
        return write_field({"G", is_single ? 15 : 24, is_single ? 7 : 15, is_single ? 2 : 3, 1}, part);
    };
    switch (datum.type) {
        case Type::integer:
            return write_field({"I", datum.size == 1 ? 5 : datum.size == 2 ? 7 : datum.size == 4 ? 12 : 22}, datum);
        case Type::logical: return write_field({"L", 2}, datum);
        case Type::real: return real(datum);
        case Type::complex:
            return " (" + std::string(trim(real(datum.part(0)))) + ',' + std::string(trim(real(datum.part(1)))) + ')';
        default: return std::string(datum.bytes());
    }
}

std::unique_ptr<Transfer> list_input(RecordStream stream) { return std::make_unique<ListInput>(std::move(stream)); }
std::unique_ptr<Transfer> list_output(RecordStream stream) { return std::make_unique<ListOutput>(std::move(stream)); }

}  // namespace vms::fortran
