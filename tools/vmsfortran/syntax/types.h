#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "vmsfortran/syntax/expression.h"

namespace vms::cc::fortran {

struct Structure;

/// A LOGICAL is translated to an integer of its size, which is all that it is to DEC's compilers.
struct Type {
    enum class Base : std::uint8_t { logical, integer, real, complex, character, record };
    static constexpr std::int64_t unknown_length = -1;

    Base base = Base::integer;
    std::int64_t size = 4;  ///< In bytes.
    std::shared_ptr<const Structure> structure;

    [[nodiscard]] bool is_whole() const { return base <= Base::integer; }
    [[nodiscard]] bool is_number() const { return base <= Base::complex; }
    [[nodiscard]] bool is_text() const { return base == Base::character; }
    [[nodiscard]] bool is_record() const { return base == Base::record; }
    /// gfortran's.
    [[nodiscard]] std::int64_t kind() const { return base == Base::complex ? size / 2 : size; }
    bool operator==(const Type&) const = default;
};

inline const Type longword{Type::Base::integer, 4};
inline const Type quadword{Type::Base::integer, 8};
inline const Type logical_longword{Type::Base::logical, 4};
inline const Type single_real{Type::Base::real, 4};
inline const Type double_real{Type::Base::real, 8};

inline Type text_type(std::int64_t length = Type::unknown_length) { return {Type::Base::character, length}; }

struct Extent {
    std::int64_t lower = 1;
    std::int64_t upper = 1;

    [[nodiscard]] std::int64_t count() const { return upper - lower + 1; }
};

inline std::int64_t element_count(const std::vector<Extent>& extents) {
    std::int64_t count = 1;
    for (const Extent& extent : extents) count *= extent.count();
    return count;
}

/// One entry of a list between slashes.
struct InitialValue {
    std::optional<Expression> repeat;
    Expression value;
};

struct Field {
    std::string name;
    Type type;
    std::vector<Extent> extents;
    std::int64_t offset = 0;
    std::vector<InitialValue> initial_values;

    [[nodiscard]] std::int64_t size() const { return type.size * element_count(extents); }
};

/// Unions have been worked out: their fields simply overlap.
struct Structure {
    std::string code;  ///< Its name in the translation.
    std::vector<Field> fields;
    std::int64_t size = 0;
    std::int64_t alignment = 1;
};

/// The boundary on which Alpha puts it.
inline std::int64_t natural_alignment(const Type& type) {
    return type.is_record() ? type.structure->alignment : type.is_text() ? 1 : type.kind();
}

/// An expression, translated.
struct Value {
    enum class Form : std::uint8_t {
        plain,
        condition,  ///< gfortran's own LOGICAL, as from a comparison.
        typeless,   ///< Takes its type from where it is used, as does a Hollerith constant.
        hollerith,
        status  ///< From a system routine whose name is REAL by default.
    };

    std::string code;
    Type type;
    Form form = Form::plain;
    std::optional<std::int64_t> number;  ///< Of a whole constant.
    std::optional<std::string> text;     ///< Of a character or Hollerith constant.
    bool is_variable = false;
    bool is_array = false;
    bool has_unknown_size = false;
};

}  // namespace vms::cc::fortran
