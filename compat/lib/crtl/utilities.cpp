// The parts of <stdlib.h>, <string.h> and <locale.h> whose types differ between the models.

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <clocale>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <vector>

#include "base/messages/messages.h"
#include "crtl/bridge.h"

extern "C" {
VMS_EXPORT vms::crtl::Longword decc$optarg;
VMS_EXPORT int decc$optind = 1;
VMS_EXPORT int decc$opterr = 1;
VMS_EXPORT int decc$optopt;
}

namespace vms::crtl {
namespace {

void* only_if_low(void* block, std::size_t size) {
    if (block == nullptr || is_low(static_cast<char*>(block) + size)) return block;
    std::free(block);
    fail(SS$_INSFMEM);
}

void* allocate(std::size_t size) { return only_if_low(std::malloc(size), size); }

void* allocate_zeroed(std::size_t count, std::size_t size) {
    return only_if_low(std::calloc(count, size), count * size);
}

void* reallocate(void* block, std::size_t size) {
    // The C library could move a large block out of reach and free the old one, so the room is tried first.
    constexpr std::size_t large = 1UL << 20;
    if (size >= large) std::free(allocate(size));
    return only_if_low(std::realloc(block, size), size);
}

template <auto Convert>
auto with_end(const char* text, Longword* end, int base) {
    char* rest = nullptr;
    const auto value = Convert(text, &rest, base);
    if (end != nullptr) *end = Longword::of(rest);
    return value;
}

double to_double(const char* text, char** end, int /*base*/) { return std::strtod(text, end); }

long to_long(const char* text, char** end, int base) {
    const long value = std::strtol(text, end, base);
    const long nearest = std::clamp<long>(value, std::numeric_limits<int>::min(), std::numeric_limits<int>::max());
    if (nearest != value) errno = ERANGE;
    return nearest;
}

unsigned long to_unsigned_long(const char* text, char** end, int base) {
    constexpr long most = std::numeric_limits<std::uint32_t>::max();
    const long value = std::strtol(text, end, base);
    if (value >= -most && value <= most) return value;
    errno = ERANGE;
    return most;
}

/// Both members come back in one register.
unsigned long long divide(int dividend, int divisor) {
    return std::bit_cast<unsigned long long>(std::div(dividend, divisor));
}

char* separate(Longword* text, const char* delimiters) {
    char* rest = text->as<char>();
    char* field = strsep(&rest, delimiters);
    *text = Longword::of(rest);
    return field;
}

char* next_token(char* text, const char* delimiters, Longword* state) {
    char* rest = state->as<char>();
    char* token = strtok_r(text, delimiters, &rest);
    *state = Longword::of(rest);
    return token;
}

const char* describe_error(int error, std::uint32_t status) {
    if (error != vms_error_number) return std::strerror(error);
    // The text is on the heap, so it has to be copied although the program could reach it.
    return low_text(find_message(status).line(message_part::text).c_str());
}

const char* describe_last_error(int error) { return describe_error(error, vaxc$errno); }

void print_error(const char* prefix) {
    const bool has_prefix = prefix != nullptr && *prefix != '\0';
    const std::string line =
        fmt::format("{}{}{}\n", has_prefix ? prefix : "", has_prefix ? ": " : "", describe_last_error(decc$errno));
    std::fputs(line.c_str(), stderr);
}

struct Conventions : ProgramLayout {
    std::array<Longword, 10> texts;
    std::array<char, 8> numbers;
};

Conventions* locale_conventions() {
    static auto* const result = new Conventions;
    const lconv& all = *std::localeconv();
    const std::array texts{all.decimal_point,   all.thousands_sep,     all.grouping,          all.int_curr_symbol,
                           all.currency_symbol, all.mon_decimal_point, all.mon_thousands_sep, all.mon_grouping,
                           all.positive_sign,   all.negative_sign};
    std::ranges::transform(texts, result->texts.begin(), [](const char* text) { return Longword::of(low_text(text)); });
    result->numbers = {all.int_frac_digits, all.frac_digits,    all.p_cs_precedes, all.p_sep_by_space,
                       all.n_cs_precedes,   all.n_sep_by_space, all.p_sign_posn,   all.n_sign_posn};
    return result;
}

int next_option(int argc, const Longword* argv, const char* letters) {
    std::vector<char*> words;
    std::transform(argv, argv + argc, std::back_inserter(words), [](Longword word) { return word.as<char>(); });
    words.push_back(nullptr);
    optind = decc$optind;
    opterr = decc$opterr;
    // The plus stops at the first operand, as POSIX has it, so the copy's order never changes.
    const int option = getopt(argc, words.data(), ('+' + std::string(letters)).c_str());
    decc$optarg = Longword::of(optarg);
    decc$optind = optind;
    decc$optopt = optopt;
    return option;
}

}  // namespace

VMS_C_FUNCTION(malloc, allocate)
VMS_C_FUNCTION(calloc, allocate_zeroed)
VMS_C_FUNCTION(realloc, reallocate)
VMS_C_FUNCTION(atol, &::atoi)
VMS_C_FUNCTION(strtod, with_end<to_double>)
VMS_C_FUNCTION(strtol, with_end<to_long>)
VMS_C_FUNCTION(strtoul, with_end<to_unsigned_long>)
VMS_C_FUNCTION(strtoll, with_end<std::strtoll>)
VMS_C_FUNCTION(strtoq, with_end<std::strtoll>)
VMS_C_FUNCTION(strtoull, with_end<std::strtoull>)
VMS_C_FUNCTION(strtouq, with_end<std::strtoull>)
VMS_C_FUNCTION(div, divide)
VMS_C_FUNCTION(ldiv, divide)
VMS_C_FUNCTION(strsep, separate)
VMS_C_FUNCTION(strtok_r, next_token)
VMS_C_FUNCTION(strerror, describe_last_error)
VMS_C_FUNCTION(strerror$extended, describe_error)
VMS_C_FUNCTION(perror, print_error)
VMS_C_FUNCTION(localeconv, locale_conventions)
VMS_C_FUNCTION(getopt, next_option)

}  // namespace vms::crtl
