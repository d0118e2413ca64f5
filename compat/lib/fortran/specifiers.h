#pragma once

#include <cstdint>
#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vms::fortran {

/// One of the program's variables, or one element of an array.
struct Datum {
    enum class Type : char { integer = 'I', logical = 'L', real = 'R', complex = 'C', text = 'A', record = 'B' };

    Type type;
    char* data;
    std::size_t size;

    [[nodiscard]] std::string_view bytes() const { return {data, size}; }
    [[nodiscard]] std::int64_t integer() const;
    [[nodiscard]] long double real() const;
    void set_integer(std::int64_t value) const;
    /// Cuts it, or pads it with blanks.
    void set_text(std::string_view text) const;
    /// Of a complex number.
    [[nodiscard]] Datum part(int index) const { return {Type::real, data + index * (size / 2), size / 2}; }
};

/// What stands between an I/O statement's parentheses, by keyword.
struct Specifiers {
    template <typename T>
    using ByKeyword = std::map<std::string, T, std::less<>>;

    /// Of a NAMELIST group.
    struct Member {
        std::string name;
        Datum first;
        std::vector<std::pair<std::int64_t, std::int64_t>> bounds;
    };

    std::vector<Member> members;
    ByKeyword<std::int64_t> numbers;
    ByKeyword<std::string> texts;
    ByKeyword<Datum> variables;

    [[nodiscard]] bool has(std::string_view keyword) const;
    [[nodiscard]] std::int64_t number(std::string_view keyword, std::int64_t if_absent = 0) const;
    /// Up to any NUL, without the blanks around it.
    [[nodiscard]] std::string name(std::string_view keyword) const;
    /// In upper case, or "" if absent. Fails with FOR$_KEYVALERR unless it is one of the choices.
    [[nodiscard]] std::string choice(std::string_view keyword, std::initializer_list<std::string_view> choices) const;
};

}  // namespace vms::fortran
