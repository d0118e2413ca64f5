#include "dcl/system/system_facts.h"

#include <efndef.h>
#include <jpidef.h>
#include <lib$routines.h>
#include <prvdef.h>
#include <starlet.h>

#include <array>
#include <vector>

#include "base/text/text.h"
#include "common/call_arguments.h"
#include "dcl/language/abbreviation.h"

namespace vms::dcl {
namespace {

struct Constant {
    std::string_view name;
    std::int64_t value;
    std::string_view module;
};

constexpr Constant constants[] = {
#include "generated/constant_rows.inc"
};

/// Without the prefix.
std::vector<Constant> constants_named(std::string_view prefix) {
    std::vector<Constant> found;
    for (const Constant& each : constants) {
        if (each.name.starts_with(prefix)) found.push_back({each.name.substr(prefix.size()), each.value});
    }
    return found;
}

/// `ask` calls a LIB$ routine with an item code and places for the number, the text and the text's length.
template <typename Ask>
Result<Value> fact(const std::vector<Constant>& items, const std::string& item, std::string_view function,
                   const Ask& ask) {
    const Constant* row = match_prefix(items, item).row;
    if (row == nullptr) refuse(CLI$_IVKEYW, item);
    auto code = static_cast<std::uint32_t>(row->value);
    // A routine leaves the number alone if the item is text.
    std::array<std::uint32_t, 4> number{UINT32_MAX};
    std::string text(4096, ' ');
    auto text_argument = describe(text);
    std::uint16_t length = 0;
    const Status status = ask(&code, number.data(), &text_argument, &length);
    if (status == SS$_BADPARAM) refuse_unsupported(std::string(function) + " item " + item);
    if (!status.ok()) return status;
    text.resize(length);
    return text == std::to_string(number[0]) ? Value(static_cast<std::int32_t>(number[0])) : Value(text);
}

}  // namespace

Result<Value> process_fact(const std::string& item, std::uint32_t pid) {
    static const std::vector<Constant> items = constants_named("JPI$_");
    return fact(items, item, "F$GETJPI", [&](auto code, auto number, auto text, auto length) {
        return lib$getjpi(code, &pid, nullptr, number, text, length);
    });
}

Result<Value> system_fact(const std::string& item, const std::string& node) {
    static const std::vector<Constant> items = constants_named("SYI$_");
    auto node_argument = describe(node);
    Result<Value> found = fact(items, item, "F$GETSYI", [&](auto code, auto number, auto text, auto length) {
        return lib$getsyi(code, number, text, length, nullptr, node.empty() ? nullptr : &node_argument);
    });
    // This is how a procedure asks whether a node is up.
    if (found.status() == SS$_NOSUCHNODE && match_prefix(items, item).row->name == "CLUSTER_MEMBER")
        return Value("FALSE");
    return found;
}

Result<Value> device_fact(const std::string& item, const std::string& device) {
    static const std::vector<Constant> items = constants_named("DVI$_");
    auto device_argument = describe(device);
    return fact(items, item, "F$GETDVI", [&](auto code, auto number, auto text, auto length) {
        return lib$getdvi(code, nullptr, &device_argument, number, text, length);
    });
}

std::optional<std::uint32_t> next_process(std::uint32_t& context) {
    std::uint32_t pid = 0;
    std::array items{buffer_item(JPI$_PID, pid), ILE3{}};
    const Status status = sys$getjpiw(EFN$C_ENF, &context, nullptr, items.data(), nullptr, nullptr, 0);
    return status.ok() ? std::optional(pid) : std::nullopt;
}

std::uint32_t parse_pid(const std::string& text) {
    const std::optional<std::int32_t> pid = parse_integer(std::string("%X0").append(trim(text)));
    if (!pid || trim(text).size() > 8) refuse(CLI$_IVCHAR, text);
    return *pid;
}

PrivilegeChange::PrivilegeChange(std::string_view word) {
    static const std::vector<Constant> privileges = [] {
        std::vector<Constant> rows = constants_named("PRV$M_");
        // These are options for showing privileges.
        std::erase_if(rows, [](const Constant& each) {
            return each.name == "SORTED" || each.name == "BRIEF" || each.name == "FILLED";
        });
        rows.push_back({"ALL", (PRV$M_SECURITY << 1) - 1});
        return rows;
    }();
    const std::string text = to_upper(trim(word));
    enables = !text.starts_with("NO");
    const Constant& row = choose_row(privileges, text.substr(enables ? 0 : 2));
    name = row.name;
    mask = row.value;
}

bool PrivilegeChange::holds() const {
    std::uint64_t current = 0;
    std::array items{buffer_item(JPI$_CURPRIV, current), ILE3{}};
    const Status status = sys$getjpiw(EFN$C_ENF, nullptr, nullptr, items.data(), nullptr, nullptr, 0);
    if (!status.ok()) refuse(status);
    return (current & mask) == (enables ? mask : 0);
}

Status PrivilegeChange::apply() const {
    std::uint64_t bits = mask;
    return sys$setprv(enables ? 1 : 0, &bits, 1, nullptr);
}

}  // namespace vms::dcl
