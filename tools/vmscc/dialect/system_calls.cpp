// An OpenVMS call carries its argument count, and a Linux call does not. So each call of a system routine is padded
// with zeros or given its count. It goes to a name of our own that has no prototype, whatever the program declared.
// Another module may define the routine, so the call must suit that as well as the library's.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/text/text.h"
#include "driver/system_names.h"
#include "vmscc/dialect/rewrites.h"

namespace vms::cc {
namespace {

/// C library functions that take more arguments on OpenVMS, and how many they take elsewhere.
const std::map<std::string_view, int> extended_functions{{"fopen", 2},    {"freopen", 3}, {"open", 3},
                                                         {"creat", 2},    {"getcwd", 2},  {"getname", 2},
                                                         {"fgetname", 2}, {"strerror", 1}};

class SystemCalls {
public:
    explicit SystemCalls(Unit& unit) : unit_(unit), tokens_(unit.tokens) {}

    void rewrite() {
        unit_.for_each_declarator([&](const Declaration& /*declaration*/, const Declarator& declarator) {
            const Token& name = tokens_[declarator.name];
            if (!name.is_system && (declarator.body != 0 || !declarator.is_function))
                own_names_.insert(to_lower(name.text));
        });
        if (unit_.is_native) define_other_spellings();
        for (std::size_t at = 1; at < tokens_.end(); ++at) {
            if (!tokens_[at].is_name()) continue;
            const RoutineSpec* routine = find_routine(tokens_[at].text);
            const auto extended =
                unit_.is_native ? extended_functions.end() : extended_functions.find(tokens_[at].text);
            if (routine == nullptr && extended == extended_functions.end()) continue;
            if (own_names_.contains(to_lower(tokens_[at].text))) continue;
            if (routine == nullptr) {
                if (unit_.is_use(at) && tokens_[at + 1].is("(")) rewrite_extended_call(at, extended->second);
            } else if (unit_.is_use(at)) {
                rewrite_use(at, *routine);
            } else if (tokens_[at + 1].is("(")) {
                unit_.retire(at);
            }
        }
    }

private:
    /// Native names keep their case, and other modules call a system routine in lower or upper case.
    void define_other_spellings() {
        std::set<std::string> defined;
        std::set<std::string> local;
        unit_.for_each_declarator([&](const Declaration& declaration, const Declarator& each) {
            const std::string name(tokens_[each.name].text);
            if (find_routine(name) == nullptr) return;
            if (each.body != 0) defined.insert(name);
            if (tokens_[declaration.storage_class].is("static")) local.insert(name);
        });
        for (const std::string& name : std::set(defined)) {
            for (const std::string& other : {to_lower(name), to_upper(name)}) {
                if (!local.contains(name) && defined.insert(other).second)
                    unit_.closing_assembly += fmt::format("\t.weak\t{0}\n\t.set\t{0}, {1}\n", other, name);
            }
        }
    }

    std::string declare(const std::string& symbol, std::string_view type = "int") {
        std::string name = "vms$call_" + symbol;
        if (declared_.insert(name).second) {
            unit_.prelude += fmt::format(R"(extern {} {}() __asm__("{}"); )", type, name, symbol);
        }
        return name;
    }

    /// An inline function that makes a call of `count` arguments, which follow one that it ignores.
    std::string caller_of(const RoutineSpec& routine, int count) {
        const std::string symbol(routine.name);
        std::string name = fmt::format("vms$call{}_{}", count, symbol);
        if (!declared_.insert(name).second) return name;
        const std::string plain = declare(symbol);
        std::string body;
        if (routine.variadic) {
            body = fmt::format("if (!{}({})) return {}({}, __builtin_va_arg_pack()); ", declare("vms$is_own"), plain,
                               declare(symbol + "$counted"), count);
        }
        if (!unit_.is_native) body += count_statement(symbol, count);
        unit_.prelude += fmt::format(
            "extern __inline__ __attribute__((always_inline, gnu_inline, artificial)) int {}(int vms$ignored "
            "__attribute__((unused)), ...) {{ {} return {}(__builtin_va_arg_pack()); }} ",
            name, body, plain);
        return name;
    }

    /// A condition handler belongs to its function's frame, and may make the function return any value.
    void keep_frame_of_function_at(std::size_t at) {
        unit_.for_each_declarator([&](const Declaration& declaration, const Declarator& function) {
            if (function.body != 0 && function.body < at && at < tokens_[function.body].partner) {
                tokens_[declaration.begin].before += "__attribute__((noipa)) ";
            }
        });
    }

    void rewrite_use(std::size_t at, const RoutineSpec& routine) {
        const std::size_t open = at + 1;
        if (!tokens_[open].is("(")) return tokens_.replace(at, declare(std::string(routine.name)));
        if (routine.name.ends_with("$establish")) keep_frame_of_function_at(at);
        const std::vector<std::size_t> bounds = argument_bounds(tokens_, open);
        const int count = static_cast<int>(bounds.size()) - 1;
        // A 64-bit routine reads all of each register, and an `int` sets only half.
        for (int index = 0; unit_.is_native && index < count; ++index) {
            tokens_[bounds[index] - 1].after += "(long)(";
            tokens_[bounds[index + 1] - 1].before += ')';
        }
        tokens_.replace(at, caller_of(routine, count));
        const bool has_more = count > 0 || (!routine.variadic && routine.argument_count > 0);
        tokens_[open].after = fmt::format("0{}{}", has_more ? ", " : "", tokens_[open].after);
        for (int index = count; !routine.variadic && index < routine.argument_count; ++index) {
            tokens_[tokens_[open].partner].before += index > 0 ? ", 0L" : "0L";
        }
    }

    void rewrite_extended_call(std::size_t at, int usual_count) {
        if (std::ssize(argument_bounds(tokens_, at + 1)) - 1 <= usual_count) return;
        const std::string name(tokens_[at].text);
        tokens_.replace(at, declare("decc$" + name + "$extended", name == "open" || name == "creat" ? "int"
                                                                  : name.ends_with("open")          ? "void *"
                                                                                                    : "char *"));
        tokens_[tokens_[at + 1].partner].before += ", 0";
    }

    Unit& unit_;
    Tokens& tokens_;
    std::set<std::string> own_names_;
    std::set<std::string> declared_;
};

}  // namespace

void rewrite_system_calls(Unit& unit) { SystemCalls(unit).rewrite(); }

}  // namespace vms::cc
