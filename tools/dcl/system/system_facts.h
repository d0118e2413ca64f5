#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/status/status.h"
#include "dcl/language/value.h"

// Facts about processes, the system and devices, by the names of their item codes. An unknown name is refused with
// IVKEYW, and a real one that has no value here as unsupported.

namespace vms::dcl {

/// Process 0 is this one.
Result<Value> process_fact(const std::string& item, std::uint32_t pid = 0);
Result<Value> system_fact(const std::string& item, const std::string& node);
Result<Value> device_fact(const std::string& item, const std::string& device);

/// The next process of a walk that begins with a context of -1.
std::optional<std::uint32_t> next_process(std::uint32_t& context);

/// Hexadecimal digits; none stand for this process.
std::uint32_t parse_pid(const std::string& text);

/// `OPER`, `NOOPER`, `ALL` or `NOALL`.
struct PrivilegeChange {
    explicit PrivilegeChange(std::string_view word);

    /// Whether the process is as the change would leave it.
    [[nodiscard]] bool holds() const;
    Status apply() const;

    std::string name;
    std::uint64_t mask = 0;
    bool enables = true;
};

}  // namespace vms::dcl
