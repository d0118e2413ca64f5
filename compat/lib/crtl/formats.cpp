// `printf` and `scanf`, whose formats give `long` and pointers other sizes than Linux's.

#include <algorithm>
#include <cstring>
#include <string>

#include "asts/input_wait.h"
#include "crtl/variadic.h"

namespace vms::crtl {
namespace {

bool is_among(char c, const char* set) { return c != '\0' && std::strchr(set, c) != nullptr; }

std::string_view take_span(const char*& format, const char* set) {
    const std::string_view span(format, std::strspn(format, set));
    format += span.size();
    return span;
}

/// Linux's modifier for an integer's size. DEC C has `L` for 64 bits.
std::string_view integer_size(std::string_view modifier) {
    if (modifier == "ll" || modifier == "L" || modifier == "q" || modifier == "j") return "ll";
    return modifier.starts_with('h') ? modifier : "";
}

template <typename T>
void append_formatted(std::string& text, const std::string& directive, T value) {
    std::array<char, 128> buffer{};
    const int length = std::snprintf(buffer.data(), buffer.size(), directive.c_str(), value);
    require(length >= 0, SS$_BADPARAM);
    if (length < std::ssize(buffer)) {
        text.append(buffer.data(), length);
        return;
    }
    text.resize(text.size() + length);
    std::snprintf(&text[text.size() - length], length + 1, directive.c_str(), value);
}

void store_count(std::size_t count, std::string_view size, void* target) {
    const std::size_t bytes = size == "ll" ? 8 : size == "hh" ? 1 : size == "h" ? 2 : 4;
    std::memcpy(target, &count, bytes);
}

/// Reads flags, width and precision, with the arguments for `*` put in.
std::string take_layout(const char*& format, va_list list) {
    std::string directive = "%";
    for (; is_among(*format, "-+ #'0123456789.*"); ++format) {
        if (*format != '*') {
            directive += *format;
        } else if (const int number = va_arg(list, int); number < 0 && directive.ends_with('.')) {
            directive.pop_back();
        } else {
            directive += std::to_string(number);
        }
    }
    require(*format != '$', SS$_BADPARAM);
    return directive;
}

void append_conversion(std::string& text, const char*& format, va_list list) {
    std::string directive = take_layout(format, list);
    const std::string_view modifier = take_span(format, "hlLqjzt");
    const char letter = *format;
    if (letter != '\0') ++format;
    if (is_among(letter, "diouxXp")) {
        const std::string_view size = integer_size(modifier);
        directive.append(size) += letter == 'p' ? 'X' : letter;
        size == "ll" ? append_formatted(text, directive, va_arg(list, long long))
                     : append_formatted(text, directive, va_arg(list, int));
    } else if (is_among(letter, "eEfFgGaA")) {
        modifier == "L" ? append_formatted(text, directive + 'L' + letter, va_arg(list, long double))
                        : append_formatted(text, directive + letter, va_arg(list, double));
    } else if (is_among(letter, "cC")) {
        append_formatted(text, directive.append(modifier == "l" ? "l" : "") + letter, va_arg(list, int));
    } else if (is_among(letter, "sS")) {
        append_formatted(text, directive.append(modifier == "l" ? "l" : "") + letter, next_pointer<void>(list));
    } else if (letter == 'n') {
        store_count(text.size(), integer_size(modifier), next_pointer<void>(list));
    } else if (letter != '\0') {
        // DEC C prints a letter that is no conversion, and `%` is one such.
        text += letter;
    }
}

std::string formatted(const char* format, va_list list) {
    std::string text;
    while (const char* percent = std::strchr(format, '%')) {
        text.append(format, percent);
        format = percent + 1;
        append_conversion(text, format, list);
    }
    return text.append(format);
}

int print_to_stream(va_list list, std::FILE* stream, const char* format) {
    const std::string text = formatted(format, list);
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size() ? static_cast<int>(text.size()) : -1;
}

int print(va_list list, const char* format) { return print_to_stream(list, stdout, format); }

int print_to_buffer(va_list list, char* buffer, std::size_t size, const char* format) {
    const std::string text = formatted(format, list);
    if (size > 0) buffer[text.copy(buffer, size - 1)] = '\0';
    return static_cast<int>(text.size());
}

int print_to_string(va_list list, char* buffer, const char* format) {
    return print_to_buffer(list, buffer, std::string::npos, format);
}

/// A `scanf` format in Linux's terms, and the addresses that go with it.
struct Scan {
    Scan(const char* given, va_list list) {
        for (std::size_t count = 0; *given != '\0';) {
            if ((format += *given++).back() != '%') continue;
            const std::string_view layout = take_span(given, "*0123456789");
            const std::string_view modifier = take_span(given, "hlLqjzt");
            const char letter = *given;
            require(letter != '\0' && letter != '$' && count < targets.size(), SS$_BADPARAM);
            format.append(layout).append(is_among(letter, "diouxXnp") ? integer_size(modifier) : modifier);
            const char* end = given;
            if (letter == '[')
                end = std::strchr(given + std::min<std::size_t>(given[1] == '^' ? 3 : 2, std::strlen(given)), ']');
            require(end != nullptr, SS$_BADPARAM);
            letter == 'p' ? format += 'x' : format.append(given, end + 1);
            given = end + 1;
            if (letter != '%' && !layout.starts_with('*')) targets[count++] = next_pointer<void>(list);
        }
    }

    std::string format;
    std::array<void*, 64> targets{};
};

int scan_stream(va_list list, std::FILE* stream, const char* format) {
    const Scan scan(format, list);
    wait_for_input(stream);
    return std::apply([&](auto... each) { return std::fscanf(stream, scan.format.c_str(), each...); }, scan.targets);
}

int scan_input(va_list list, const char* format) { return scan_stream(list, stdin, format); }

int scan_string(va_list list, const char* text, const char* format) {
    const Scan scan(format, list);
    return std::apply([&](auto... each) { return std::sscanf(text, scan.format.c_str(), each...); }, scan.targets);
}

}  // namespace

#define VMS_C_FORMATTED(name, function) \
    VMS_C_VARIADIC(name, function)      \
    VMS_C_FUNCTION(v##name, WithVaList<function>::call)

VMS_C_FORMATTED(printf, print)
VMS_C_FORMATTED(fprintf, print_to_stream)
VMS_C_FORMATTED(sprintf, print_to_string)
VMS_C_FORMATTED(snprintf, print_to_buffer)
VMS_C_FORMATTED(scanf, scan_input)
VMS_C_FORMATTED(fscanf, scan_stream)
VMS_C_FORMATTED(sscanf, scan_string)

}  // namespace vms::crtl
