#include "fortran/specifiers.h"

#include <algorithm>
#include <cstring>

#include "base/text/text.h"
#include "fortran/io_failure.h"
#include "wire/bytes.h"

namespace vms::fortran {

std::int64_t Datum::integer() const {
    const int unused = 64 - 8 * static_cast<int>(std::min<std::size_t>(size, 8));
    return wire::from_bytes<std::int64_t>(bytes()) << unused >> unused;
}

long double Datum::real() const {
    if (size == sizeof(float)) return wire::from_bytes<float>(bytes());
    if (size == sizeof(double)) return wire::from_bytes<double>(bytes());
    return static_cast<long double>(wire::from_bytes<__float128>(bytes()));
}

void Datum::set_integer(std::int64_t value) const { std::memcpy(data, &value, std::min(size, sizeof value)); }

void Datum::set_text(std::string_view text) const { std::fill(data + text.copy(data, size), data + size, ' '); }

bool Specifiers::has(std::string_view keyword) const {
    return numbers.contains(keyword) || texts.contains(keyword) || variables.contains(keyword);
}

std::int64_t Specifiers::number(std::string_view keyword, std::int64_t if_absent) const {
    const auto found = numbers.find(keyword);
    return found != numbers.end() ? found->second : if_absent;
}

std::string Specifiers::name(std::string_view keyword) const {
    std::string_view text;
    if (const auto found = texts.find(keyword); found != texts.end()) text = found->second;
    if (const auto found = variables.find(keyword); found != variables.end()) {
        text = {found->second.data, strnlen(found->second.data, found->second.size)};
    }
    return std::string(trim(text.substr(0, text.find('\0'))));
}

std::string Specifiers::choice(std::string_view keyword, std::initializer_list<std::string_view> choices) const {
    std::string word = to_upper(name(keyword));
    require_io(word.empty() || std::ranges::count(choices, word) != 0, FOR$_KEYVALERR);
    return word;
}

}  // namespace vms::fortran
