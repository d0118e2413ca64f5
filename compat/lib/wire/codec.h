#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

#include "base/status/status.h"
#include "base/time/time.h"

// Messages and stored records are MessagePack. A structure is an array of its VMS_FIELDS. A reader ignores
// fields that it does not know and gives missing ones their defaults, so appending a field breaks nobody.

namespace vms::wire {

/// These two keep the MessagePack headers, which are slow to compile, in one file.
class Writer {
public:
    void nothing();
    void unsigned_number(std::uint64_t value);
    void signed_number(std::int64_t value);
    void bytes(std::string_view value);
    void begin_array(std::size_t size);
    std::string take() { return std::move(encoded_); }

private:
    std::string encoded_;
};

/// A node of a parsed message. Asking for the wrong type throws `Malformed`.
class Node {
public:
    explicit Node(const void* object) : object_(object) {}

    [[nodiscard]] bool is_nothing() const;
    [[nodiscard]] std::uint64_t unsigned_number() const;
    [[nodiscard]] std::int64_t signed_number() const;
    [[nodiscard]] std::string_view bytes() const;
    [[nodiscard]] std::size_t size() const;
    Node operator[](std::size_t index) const;

private:
    const void* object_;
};

struct Malformed {};

/// Parses `encoded` and calls `use(root, context)`. Returns false if either finds it malformed.
bool parse(std::string_view encoded, void (*use)(Node, void*), void* context);

namespace detail {

template <typename T>
constexpr bool is_optional = false;
template <typename T>
constexpr bool is_optional<std::optional<T>> = true;

template <typename T>
constexpr bool is_variant = false;
template <typename... Choices>
constexpr bool is_variant<std::variant<Choices...>> = true;

template <typename T>
void put(Writer& out, const T& value) {
    if constexpr (std::is_enum_v<T> || std::is_unsigned_v<T>) {
        out.unsigned_number(static_cast<std::uint64_t>(value));
    } else if constexpr (std::is_integral_v<T>) {
        out.signed_number(value);
    } else if constexpr (std::is_same_v<T, Status>) {
        out.unsigned_number(value.value());
    } else if constexpr (std::is_same_v<T, Instant>) {
        out.signed_number(value.ticks);
    } else if constexpr (std::is_same_v<T, std::string>) {
        out.bytes(value);
    } else if constexpr (is_optional<T>) {
        value ? put(out, *value) : out.nothing();
    } else if constexpr (is_variant<T>) {
        out.begin_array(2);
        out.unsigned_number(value.index());
        std::visit([&](const auto& chosen) { put(out, chosen); }, value);
    } else if constexpr (requires { typename T::Held; }) {
        put(out, *value);
    } else if constexpr (requires { value.fields(); }) {
        out.begin_array(std::tuple_size_v<decltype(value.fields())>);
        std::apply([&](const auto&... field) { (put(out, field), ...); }, value.fields());
    } else {
        out.begin_array(value.size());
        for (const auto& element : value) put(out, element);
    }
}

template <typename T, typename Wide>
T narrow(Wide value) {
    if (static_cast<Wide>(static_cast<T>(value)) != value) throw Malformed{};
    return static_cast<T>(value);
}

template <typename T>
void get(Node in, T& value) {
    if constexpr (std::is_enum_v<T>) {
        value = static_cast<T>(narrow<std::underlying_type_t<T>>(in.unsigned_number()));
    } else if constexpr (std::is_unsigned_v<T>) {
        value = narrow<T>(in.unsigned_number());
    } else if constexpr (std::is_integral_v<T>) {
        value = narrow<T>(in.signed_number());
    } else if constexpr (std::is_same_v<T, Status>) {
        value = narrow<std::uint32_t>(in.unsigned_number());
    } else if constexpr (std::is_same_v<T, Instant>) {
        value.ticks = in.signed_number();
    } else if constexpr (std::is_same_v<T, std::string>) {
        value = in.bytes();
    } else if constexpr (is_optional<T>) {
        value.reset();
        if (!in.is_nothing()) get(in, value.emplace());
    } else if constexpr (is_variant<T>) {
        if (in.size() != 2 || in[0].unsigned_number() >= std::variant_size_v<T>) throw Malformed{};
        [&]<std::size_t... index>(std::index_sequence<index...>) {
            ((in[0].unsigned_number() == index ? get(in[1], value.template emplace<index>()) : void()), ...);
        }
        (std::make_index_sequence<std::variant_size_v<T>>());
    } else if constexpr (requires { typename T::Held; }) {
        typename T::Held held{};
        get(in, held);
        value = std::move(held);
    } else if constexpr (requires { value.fields(); }) {
        [[maybe_unused]] const std::size_t count = in.size();
        [[maybe_unused]] std::size_t index = 0;
        std::apply([&](auto&... field) { ((index < count ? get(in[index++], field) : void()), ...); }, value.fields());
    } else {
        if constexpr (requires { value.resize(0); }) value.resize(in.size());
        if (value.size() != in.size()) throw Malformed{};
        for (std::size_t index = 0; index < value.size(); ++index) get(in[index], value[index]);
    }
}

}  // namespace detail

/// Handles numbers, enumerations, strings, Status, Instant, optional, variant, vector, array, VMS_FIELDS, and a
/// holder of a type `Held`. The order of a variant's choices is part of the format.
template <typename T>
std::string encode(const T& value) {
    Writer out;
    detail::put(out, value);
    return out.take();
}

/// Nothing if `encoded` is not a T. Memory use is bounded by the size of `encoded`.
template <typename T>
std::optional<T> decode(std::string_view encoded) {
    T value{};
    const auto fill = [](Node root, void* target) { detail::get(root, *static_cast<T*>(target)); };
    if (!parse(encoded, fill, &value)) return std::nullopt;
    return value;
}

}  // namespace vms::wire
