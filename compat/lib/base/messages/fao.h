#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "base/status/status.h"
#include "base/time/time.h"

// The `$FAO` formatter, apart from where its arguments live.

namespace vms {

/// The arguments of one control string, numbered from 0. A method refuses an argument with `fail`.
class FaoArguments {
public:
    enum class StringForm { descriptor, counted, zero_terminated };

    virtual ~FaoArguments() = default;

    virtual std::uint64_t number(std::size_t index) = 0;
    /// The number of `size` bytes that the argument points to.
    virtual std::uint64_t indirect_number(std::size_t index, std::size_t size) = 0;
    virtual std::string string(std::size_t index, StringForm form) = 0;
    virtual std::string characters(std::size_t index, std::size_t length) = 0;
    /// The argument 0 means now.
    virtual SystemTime time(std::size_t index) = 0;
};

/// No descriptor holds more, so formatting stops soon after this length.
constexpr std::size_t max_fao_length = 65'535;

/// Fails with SS$_BADPARAM for an invalid directive.
Result<std::string> format_fao(std::string_view control, FaoArguments& arguments);

/// Formats values that are at hand. A missing one counts as 0 or "", and one of the wrong kind is SS$_BADPARAM.
using FaoValue = std::variant<std::int64_t, std::string>;
Result<std::string> format_fao(std::string_view control, const std::vector<FaoValue>& values);

/// How many arguments a control string takes, if none of them is a repeat count.
std::size_t fao_argument_count(std::string_view control);

}  // namespace vms
