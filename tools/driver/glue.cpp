#include "driver/glue.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "driver/object_symbols.h"
#include "driver/options.h"
#include "driver/system_names.h"

namespace vms::cc {
namespace {

using Kind = Passed::Kind;

/// A routine sees an argument that was left off as an omitted one, at least among those that travel in registers.
constexpr std::size_t register_count = 6;
constexpr std::size_t mask_width = 64;

constexpr std::string_view prelude = R"(
typedef unsigned long vms_word;
extern int vms$is_own(void *);
typedef struct { unsigned short length; unsigned char type, class; unsigned address, shape, size; } vms_descriptor;
#define VMS_DESCRIBE(type, class, address, length, size) \
    (vms_word) &(vms_descriptor) {length, type, class, address, size ? 1 << 24 : 0, size}
#define VMS_PART(descriptor, part) (descriptor ? ((vms_descriptor *) (vms_word) descriptor)->part : 0)
)";

bool has_length(const Passed& passed) {
    return passed.kind == Kind::text || passed.kind == Kind::literal || passed.kind == Kind::bare_text;
}

std::string list_or_void(const Words& parameters) { return parameters.empty() ? "void" : join(parameters, ", "); }

/// A bit for each argument that a routine takes by reference. OpenVMS's linker, too, passes a literal as it is wanted.
std::string mask_symbol(const std::string& name) { return external_name(name) + "$by_reference"; }

/// The two sides of one crossing.
struct Lists {
    Words parameters;
    Words types;
    Words values;

    std::string take(std::string_view type = "vms_word") {
        std::string name = fmt::format("a{}", parameters.size());
        parameters.push_back(fmt::format("{} {}", type, name));
        return name;
    }
    void give(std::string value, std::string type = "vms_word") {
        values.push_back(std::move(value));
        types.push_back(std::move(type));
    }
};

std::string described(int data_type, const std::string& address, const std::string& length) {
    return fmt::format("VMS_DESCRIBE({}, {}, {}, {}, 0)", data_type, DSC$K_CLASS_S, address, length);
}

void pass_on(Lists& lists, const Passed& passed, const std::string& length, bool has_mask) {
    if (passed.kind == Kind::single || passed.kind == Kind::double_float) {
        const char* type = passed.kind == Kind::single ? "float" : "double";
        return lists.give(lists.take(type), type);
    }
    const std::string word = lists.take();
    if (passed.kind == Kind::word || passed.kind == Kind::bare_text) return lists.give(word);
    if (passed.kind == Kind::array) {
        const std::string element = lists.take();
        return lists.give(fmt::format("VMS_DESCRIBE({0}, {1} ? {2} : {3}, {4}, {5}, {1})", passed.data_type,
                                      lists.take(), DSC$K_CLASS_A, DSC$K_CLASS_S, word, element));
    }
    const bool may_be_number = passed.kind == Kind::literal && has_mask && lists.values.size() < mask_width;
    lists.give((may_be_number ? fmt::format("&mask && mask >> {} & 1 ? {} : ", lists.values.size(), word) : "") +
               described(passed.data_type, word, length));
}

}  // namespace

void Glue::add_call(const std::string& symbol, const std::string& name, Signature signature) {
    calls_.push_back({symbol, name, std::move(signature)});
}

void Glue::add_address(const std::string& symbol, const std::string& name) {
    add_text(fmt::format(R"(extern char vms_at_{0}[] __asm__("{1}");
__attribute__((used, noipa)) static int {0}(void) {{ return (vms_word) vms_at_{0}; }})",
                         symbol, external_name(name)));
}

void Glue::add_entry(const std::string& name, const std::string& symbol, Signature signature, std::string preparation) {
    entries_.push_back({symbol, name, std::move(signature), std::move(preparation)});
}

std::string Glue::call_source(const Crossing& call) const {
    const Signature& signature = call.signature;
    Lists lists;
    Words lengths;
    if (signature.returns_text) {
        const std::string address = lists.take();
        lists.give(described(DSC$K_DTYPE_T, address, lists.take()));
    }
    const std::string address = call.name.empty() ? lists.take() : "";
    for (const Passed& passed : signature.arguments) {
        const std::string length = fmt::format("length{}", lengths.size());
        if (has_length(passed)) lengths.push_back("vms_word " + length);
        pass_on(lists, passed, length, address.empty());
    }

    const auto own = std::ranges::find(entries_, call.name, &Crossing::name);
    const RoutineSpec* routine = own == entries_.end() ? find_routine(call.name) : nullptr;
    const bool is_counted = routine != nullptr && routine->variadic;
    const std::string counted_values = join(Words{std::to_string(lists.values.size())} + lists.values, ", ");
    const std::size_t wanted = own != entries_.end() ? own->signature.arguments.size() + signature.returns_text
                               : routine != nullptr  ? std::max<std::size_t>(routine->argument_count, register_count)
                                                     : register_count;
    while (lists.values.size() < wanted) lists.give("0");

    // Each declaration has a C name of its own, since two calls of one routine need not agree.
    const std::string callee = "vms_callee_" + call.symbol;
    const std::string declarations =
        address.empty()
            ? fmt::format(R"(extern {0} {1}({2}) __asm__("{3}");
#define mask {1}_mask
extern const vms_word mask __asm__("{4}") __attribute__((weak));)",
                          signature.result, callee, list_or_void(lists.types), external_name(call.name),
                          mask_symbol(call.name))
            : fmt::format("#define {} (({} (*)({})) {})", callee, signature.result, list_or_void(lists.types), address);
    // Only the library's routine takes a count. The program may have its own in another file.
    const std::string counted_call =
        is_counted ? fmt::format(R"(extern {0} {1}_counted(int, ...) __asm__("{2}$counted");
if (!vms$is_own({1})) return {1}_counted({3});)",
                                 signature.result, callee, external_name(call.name), counted_values)
                   : "";
    return fmt::format("{}\n__attribute__((used, noipa)) static {} {}({}) {{ {} return {}({}); }}\n#undef mask\n",
                       declarations, signature.result, call.symbol, list_or_void(lists.parameters + lengths),
                       counted_call, callee, join(lists.values, ", "));
}

std::string Glue::entry_source(const Crossing& entry) {
    Lists lists;
    Words lengths;
    std::uint64_t mask = 0;
    const auto give_text = [&](Words& lengths_list) {
        const std::string descriptor = lists.take("unsigned");
        lists.give(fmt::format("VMS_PART({}, address)", descriptor));
        lengths_list.push_back(fmt::format("VMS_PART({}, length)", descriptor));
    };
    if (entry.signature.returns_text) give_text(lists.values);
    for (const Passed& passed : entry.signature.arguments) {
        if (has_length(passed)) {
            give_text(lengths);
            continue;
        }
        if (lists.parameters.size() < mask_width) mask |= std::uint64_t{1} << lists.parameters.size();
        lists.give(lists.take("unsigned"));
    }
    const Words values = lists.values + lengths;
    return fmt::format(R"(extern {0} vms_body_{1}({2}) __asm__("{1}");
const vms_word vms_mask_{1} __asm__("{3}") = {4}UL;
{0} vms_entry_{1}({5}) __asm__("{6}");
{0} vms_entry_{1}({5}) {{ {7} return vms_body_{1}({8}); }}
)",
                       entry.signature.result, entry.symbol, list_or_void(Words(values.size(), "vms_word")),
                       mask_symbol(entry.name), mask, list_or_void(lists.parameters), external_name(entry.name),
                       entry.preparation, join(values, ", "));
}

std::string Glue::c_source() const {
    std::string source = std::string(prelude) + text_;
    for (const Crossing& entry : entries_) source += entry_source(entry);
    for (const Crossing& call : calls_) source += call_source(call);
    return source;
}

Words glue_options() {
    return {"-std=gnu17", "-w",
            // Addresses cross as numbers. From GCC 14 on these are errors, which -w does not silence.
            "-Wno-int-conversion", "-Wno-incompatible-pointer-types", "-Wno-implicit-function-declaration", "-fno-pie",
            "-fno-strict-aliasing", "-O1", "-foptimize-sibling-calls", "-fno-stack-protector"};
}

}  // namespace vms::cc
