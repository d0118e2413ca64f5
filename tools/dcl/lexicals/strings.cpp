#include <algorithm>
#include <map>

#include "base/messages/fao.h"
#include "base/messages/messages.h"
#include "dcl/lexicals/lexicals.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

Value size_value(std::size_t size) { return static_cast<std::int32_t>(size); }

Value length(Interpreter& /*interpreter*/, const Arguments& arguments) {
    return size_value(arguments[0]->string().size());
}

Value to_integer(Interpreter& /*interpreter*/, const Arguments& arguments) { return arguments[0]->integer(); }

Value to_string(Interpreter& /*interpreter*/, const Arguments& arguments) { return arguments[0]->string(); }

/// A negative offset or length counts as a huge one.
Value extract(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const std::string text = arguments[2]->string();
    const auto offset = static_cast<std::uint32_t>(arguments[0]->integer());
    return offset < text.size() ? text.substr(offset, static_cast<std::uint32_t>(arguments[1]->integer())) : "";
}

Value locate(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const std::string text = arguments[1]->string();
    return size_value(std::min(text.find(arguments[0]->string()), text.size()));
}

Value match_wild(Interpreter& /*interpreter*/, const Arguments& arguments) {
    return Value::truth(matches_wildcard(arguments[1]->string(), arguments[0]->string()));
}

Value element(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const std::int32_t wanted = arguments[0]->integer();
    const std::string delimiter = arguments[1]->string();
    if (wanted < 0) refuse(CLI$_INVRANGE);
    if (delimiter.size() != 1) refuse(delimiter.empty() ? CLI$_IVVALU : CLI$_STRTOOLNG, delimiter);
    const std::string text = arguments[2]->string();
    std::size_t start = 0;
    for (std::int32_t i = 0; i < wanted; ++i, ++start) {
        start = text.find(delimiter, start);
        if (start == std::string::npos) return delimiter;
    }
    return text.substr(start, text.find(delimiter, start) - start);
}

struct Edits {
    bool collapse = false;
    bool compress = false;
    bool lowercase = false;
    bool trim = false;
    bool uncomment = false;
    bool upcase = false;
};

Edits parse_edits(const std::string& list) {
    Edits edits;
    const std::map<std::string_view, bool*> flags{{"COLLAPSE", &edits.collapse},   {"COMPRESS", &edits.compress},
                                                  {"LOWERCASE", &edits.lowercase}, {"TRIM", &edits.trim},
                                                  {"UNCOMMENT", &edits.uncomment}, {"UPCASE", &edits.upcase}};
    for (const std::string& word : split(list, ',')) {
        const auto flag = flags.find(trim(word));
        if (flag == flags.end()) refuse(CLI$_IVKEYW, trim(word));
        *flag->second = true;
    }
    return edits;
}

/// Quoted parts are left as they are.
Value edit(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const Edits edits = parse_edits(keyword_argument(arguments[1]));
    std::string result;
    bool in_quotes = false;
    for (const char c : arguments[0]->string()) {
        if (c == '"') in_quotes = !in_quotes;
        if (in_quotes) {
            result += c;
        } else if (c == '!' && edits.uncomment) {
            break;
        } else if (!is_blank(c)) {
            result += edits.upcase ? to_upper(c) : edits.lowercase ? to_lower(c) : c;
        } else if (!edits.collapse && !(edits.compress && result.ends_with(' '))) {
            result += edits.compress ? ' ' : c;
        }
    }
    return edits.trim ? std::string(trim(result)) : result;
}

Value type(Interpreter& interpreter, const Arguments& arguments) {
    const Value* value = interpreter.find_symbol(arguments[0]->string());
    if (value == nullptr) return "";
    return value->is_integer() || parse_integer(value->string()) ? "INTEGER" : "STRING";
}

template <bool is_signed>
Value bit_field(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const std::int64_t offset = arguments[0]->integer();
    const std::int64_t size = arguments[1]->integer();
    const std::string text = arguments[2]->string();
    if (offset < 0 || size < 0 || size > 32 || offset + size > std::ssize(text) * 8) refuse(CLI$_INVRANGE);
    const auto bit = [&](std::int64_t at) { return text[at / 8] >> at % 8 & 1; };
    std::int64_t number = is_signed && size > 0 ? -bit(offset + size - 1) : 0;
    for (std::int64_t at = offset + size - 1; at >= offset; --at) number = number * 2 + bit(at);
    return static_cast<std::int32_t>(number);
}

/// Each argument is converted to what its directive takes.
class FormatArguments : public FaoArguments {
public:
    explicit FormatArguments(const Arguments& arguments) : arguments_(arguments) {}

    std::uint64_t number(std::size_t index) override { return at(index).integer(); }
    std::string string(std::size_t index, StringForm /*form*/) override { return at(index).string(); }
    std::string characters(std::size_t index, std::size_t length) override {
        return at(index).string().substr(0, length);
    }
    std::uint64_t indirect_number(std::size_t /*index*/, std::size_t /*size*/) override { fail(SS$_BADPARAM); }
    SystemTime time(std::size_t index) override {
        require(at(index).integer() == 0, SS$_BADPARAM);
        return to_local(Instant::now());
    }

private:
    [[nodiscard]] Value at(std::size_t index) const {
        return index + 1 < arguments_.size() ? arguments_[index + 1].value_or("") : "";
    }

    const Arguments& arguments_;
};

Value fao(Interpreter& /*interpreter*/, const Arguments& arguments) {
    FormatArguments values(arguments);
    const Result<std::string> text = format_fao(arguments[0]->string(), values);
    if (!text.ok()) refuse(text.status());
    return *text;
}

Value message(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const std::map<std::string_view, std::uint32_t> names{{"FACILITY", message_part::facility},
                                                          {"SEVERITY", message_part::severity},
                                                          {"IDENT", message_part::ident},
                                                          {"TEXT", message_part::text}};
    std::uint32_t parts = 0;
    for (const std::string& word : split(keyword_argument(arguments[1]), ',')) {
        const auto name = names.find(trim(word));
        if (name == names.end()) refuse(CLI$_IVKEYW, trim(word));
        parts |= name->second;
    }
    return find_message(arguments[0]->integer()).line(parts == 0 ? message_part::all : parts);
}

}  // namespace

std::vector<Lexical> string_lexicals() {
    return {
        {"F$CVSI", 3, 3, bit_field<true>, "offset, width, string", "A signed bit field."},
        {"F$CVUI", 3, 3, bit_field<false>, "offset, width, string", "An unsigned bit field."},
        {"F$EDIT", 2, 2, edit, "string, edits",
         "A string after COLLAPSE, COMPRESS, LOWERCASE, TRIM, UNCOMMENT or UPCASE."},
        {"F$ELEMENT", 3, 3, element, "number, delimiter, string", "One part of a list, counted from 0."},
        {"F$EXTRACT", 3, 3, extract, "offset, length, string", "Part of a string."},
        {"F$FAO", 1, 16, fao, "control, values...", "Values formatted by $FAO directives."},
        {"F$INTEGER", 1, 1, to_integer, "value", "The value as an integer."},
        {"F$LENGTH", 1, 1, length, "string", "The length of a string."},
        {"F$LOCATE", 2, 2, locate, "part, string", "The offset of a part, or the string's length."},
        {"F$MATCH_WILD", 2, 2, match_wild, "string, pattern",
         "Whether a string fits a pattern with * and %, in any case."},
        {"F$MESSAGE", 1, 2, message, "status, parts", "The message for a status."},
        {"F$STRING", 1, 1, to_string, "value", "The value as a string."},
        {.name = "F$TYPE",
         .required = 1,
         .most = 1,
         .function = type,
         .arguments = "symbol",
         .summary = "INTEGER, STRING, or nothing for a symbol that is not defined.",
         .takes_symbol_name = true},
    };
}

}  // namespace vms::dcl
