#pragma once

#include <cppunit/TestAssert.h>
#include <cppunit/extensions/HelperMacros.h>

#include <string>
#include <string_view>
#include <vector>

#include "base/status/status.h"

// Each test runs in a process of its own, in a fresh directory that is also $HOME, with a fresh $VMS_ROOT
// and the built programs first on $PATH. Afterwards its job controller is stopped and both are removed.

namespace vms::test {

struct Registration {
    Registration(const char* file, const char* name, void (*body)());
};

template <typename T>
std::string show(const T& value) {
    if constexpr (requires { std::string_view(value); }) {
        return '"' + std::string(value) + '"';
    } else if constexpr (std::is_enum_v<T>) {
        return std::to_string(static_cast<long long>(value));
    } else if constexpr (requires { std::to_string(value); }) {
        return std::to_string(value);
    } else if constexpr (requires { value.ticks; }) {
        return std::to_string(value.ticks) + " ticks";
    } else if constexpr (requires { value.begin(); }) {
        std::string text;
        for (const auto& element : value) text += (text.empty() ? "" : ", ") + show(element);
        return '{' + text + '}';
    } else {
        return "(a value)";
    }
}

template <typename T>
void check_equal(const std::type_identity_t<T>& expected, const T& actual, const CppUnit::SourceLine& where) {
    if (!(expected == actual)) CppUnit::Asserter::failNotEqual(show(expected), show(actual), where);
}

/// Ends the test at once. It is reported and counted as skipped, with the reason.
[[noreturn]] void skip(std::string_view reason);
void skip_unless_root();

void check_status(Status expected, Status actual, const CppUnit::SourceLine& where);
void check_contains(std::string_view text, std::string_view part, const CppUnit::SourceLine& where);

}  // namespace vms::test

/// Defines a CppUnit test, named for the behaviour that it protects.
#define TEST(name)                                                                        \
    static void name();                                                                   \
    static const ::vms::test::Registration name##_registration(__FILE__, #name, &(name)); \
    static void name()

#define CHECK(...) CPPUNIT_ASSERT((__VA_ARGS__))
#define CHECK_EQUAL(expected, ...) ::vms::test::check_equal(expected, (__VA_ARGS__), CPPUNIT_SOURCELINE())
#define CHECK_STATUS(expected, ...) ::vms::test::check_status(expected, (__VA_ARGS__), CPPUNIT_SOURCELINE())
#define CHECK_CONTAINS(text, part) ::vms::test::check_contains(text, part, CPPUNIT_SOURCELINE())
