// `va_count`. A call that may reach it leaves its count in R11, which the compiler is told not to use. A hash of the
// function's name goes with it, so that a count left over from another call is never taken for this one's.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/text/text.h"
#include "vmscc/dialect/rewrites.h"

namespace vms::cc {
namespace {

constexpr std::string_view count_word = "vms$argument_count";

std::string plain_name(std::string_view name) { return to_lower(name.substr(0, name.find("$varargs"))); }

std::uint32_t mark_of(std::string_view name) {
    std::uint32_t hash = 0;
    for (const unsigned char c : plain_name(name)) hash = (hash ^ c) * 16777619U;
    return (hash >> 10 | 1U << 22) << 8;
}

class ArgumentCounts {
public:
    explicit ArgumentCounts(Unit& unit) : unit_(unit), tokens_(unit.tokens) {}

    void rewrite() {
        std::set<std::string> counting;
        unit_.for_each_declarator([&](const Declaration& declaration, const Declarator& each) {
            const std::string name = plain_name(tokens_[each.name].text);
            if (each.body != 0 && give_count(declaration, each)) counting.insert(name);
            const std::size_t close = tokens_[each.name + 1].partner;
            const bool is_open_ended = close == each.name + 2 || tokens_[close - 1].is(".");
            if (each.is_function && (each.body != 0 || tokens_[each.name].is_system || !is_open_ended))
                uncounted_.insert(name);
            const bool is_evaluated = each.initializer != 0 && !tokens_[declaration.storage_class].is("static");
            if (each.body == 0) unevaluated_[each.begin] = is_evaluated ? each.initializer : each.end;
        });
        for (const std::string& name : counting) uncounted_.erase(name);
        if (!counting.empty())
            unit_.prelude += R"(extern int vms$uncounted(const char *) __asm__("decc$uncounted_call"); )";
        unit_.for_each_declarator([&](const Declaration& /*declaration*/, const Declarator& each) {
            if (each.body != 0) pass_counts(each.body);
        });
    }

private:
    [[nodiscard]] bool spells(std::size_t at, std::initializer_list<std::string_view> words) const {
        return std::ranges::all_of(words, [&](std::string_view word) { return tokens_[at++].is(word); });
    }

    /// What comes before `&name` or `(int *)&name`, given the position of the `&`. 0 if it may be anything else.
    [[nodiscard]] std::size_t start_of_address(std::size_t at) const {
        if (tokens_[at - 1].is_any({"(", "="})) return at - 1;
        const bool is_longword = spells(at - 2, {"*", ")"}) && tokens_[at - 3].is_any({"int", "long", "unsigned"});
        const std::size_t before = tokens_[at - 1].partner - 1;
        return is_longword && !tokens_[before].is("sizeof") ? before : 0;
    }

    /// Returns whether `&name` is used to read the count, which on a VAX lay just before the first parameter.
    /// Refuses any other step from it.
    [[nodiscard]] bool reaches_count(std::size_t at, bool is_first) const {
        const std::size_t start = start_of_address(at);
        if (start == 0) return false;
        const Token& outside = tokens_[start - 1];
        const bool is_bracketed = tokens_[start].is("(") && (!outside.is_name() || outside.is("return"));
        const bool is_followed = is_bracketed && outside.is("*");
        const bool is_indexed = is_bracketed && spells(at + 2, {")", "["});
        if (is_first &&
            ((is_followed && spells(at + 2, {"-", "1", ")"})) || (is_indexed && spells(at + 4, {"-", "1", "]"}))))
            return true;
        if ((tokens_[at + 2].is("-") && tokens_[at + 3].kind == Token::Kind::number) ||
            (is_followed && tokens_[at + 2].is("+") && !spells(at + 3, {"0", ")"})) ||
            (is_indexed && !spells(at + 4, {"0", "]"})))
            tokens_.refuse(at, "arguments do not follow each other in memory, as on a VAX; use <stdarg.h>");
        return false;
    }

    /// Returns whether the function asks for it.
    bool give_count(const Declaration& declaration, const Declarator& function) {
        const std::string_view name = tokens_[function.name].text;
        const std::string count = fmt::format(R"(((vms$passed & ~255) == {} ? vms$passed & 255 : vms$uncounted("{}")))",
                                              mark_of(name), plain_name(name));
        const std::vector<std::size_t> bounds = argument_bounds(tokens_, function.name + 1);
        bool asks = false;
        for (std::size_t at = function.body; at < tokens_[function.body].partner; ++at) {
            if (tokens_[at].is(count_word)) {
                tokens_.replace(at, count);
                asks = true;
            }
            if (!tokens_[at].is("&") || !tokens_[at + 1].is_name()) continue;
            const auto parameter = std::find_if(bounds.begin() + 1, bounds.end(), [&](std::size_t next) {
                return tokens_[next - 2].is(tokens_[at + 1].text);
            });
            if (parameter == bounds.end() || !reaches_count(at, parameter == bounds.begin() + 1)) continue;
            tokens_[at].before += "((__typeof__(";
            tokens_[at + 1].after += fmt::format("))((int[]){{{}, 0}} + 1))", count);
            asks = true;
        }
        if (!asks) return false;
        tokens_[declaration.begin].before += "__attribute__((noipa)) ";
        tokens_[function.body].after.insert(
            0, R"(int vms$passed; __asm__ __volatile__("movl %%r11d, %0; xorl %%r11d, %%r11d" : "=r"(vms$passed));)");
        return true;
    }

    void pass_counts(std::size_t body) {
        for (std::size_t at = body; at < tokens_[body].partner; ++at) {
            if (const auto skipped = unevaluated_.find(at); skipped != unevaluated_.end()) at = skipped->second;
            const Token& token = tokens_[at];
            if (!tokens_[at + 1].is("(") || !unit_.is_use(at)) continue;
            if (token.is_any({"__attribute__", "__attribute"})) at = tokens_[at + 1].partner;
            const bool is_function = !token.text.empty() && is_name_character(token.text.front()) &&
                                     !token.text.starts_with('_') && !token.text.starts_with("vms$") &&
                                     !unit_.outline.starts_type(token) &&
                                     !token.is_any({"if", "else", "for", "while", "do", "switch", "case", "goto",
                                                    "return", "sizeof", "asm"}) &&
                                     !follows_type(at);
            if (is_function && !uncounted_.contains(plain_name(token.text))) pass_count(at);
        }
    }

    /// As in `int compare()` among the parameters of a member or a cast.
    [[nodiscard]] bool follows_type(std::size_t at) const {
        const auto is_tag_keyword = [](const Token& token) { return token.is_any({"struct", "union", "enum"}); };
        while (tokens_[--at].is("*")) continue;
        return is_tag_keyword(tokens_[at - 1]) ||
               (unit_.outline.starts_type(tokens_[at]) && !tokens_[at].is("__extension__"));
    }

    /// GCC works out the first argument last, so the register is set there, after any call that could change it.
    void pass_count(std::size_t name) {
        const std::vector<std::size_t> bounds = argument_bounds(tokens_, name + 1);
        const std::string set = count_statement(tokens_[name].text, bounds.size() - 1);
        const std::string set_first = fmt::format("(__extension__ ({{ {} }}), ", set);
        if (bounds.size() == 1) {
            tokens_[name].before += set_first;
            tokens_[name + 2].after.insert(0, ")");
            return;
        }
        bool holds_call = false;
        bool holds_temporary = false;
        for (std::size_t at = bounds[0]; at + 1 < bounds[1]; ++at) {
            const Token& token = tokens_[at];
            holds_call |= tokens_[at + 1].is("(") && !token.is("sizeof") &&
                          (token.is_name() || token.is("]") ||
                           (token.is(")") && !unit_.outline.starts_type(tokens_[token.partner + 1])));
            holds_temporary |= token.is("{") || token.after.find('{') != std::string::npos ||
                               (spells(at, {")", "."}) && tokens_[token.partner - 1].is_name());
        }
        if (!holds_call) {
            tokens_[name + 1].after += set_first;
            tokens_[bounds[1] - 1].before += ')';
        } else if (!holds_temporary) {
            // A temporary would not outlast this block, so a call with one goes without its count.
            const std::string value = fmt::format("vms$argument_{}", name);
            tokens_[name + 1].after += fmt::format("__extension__ ({{ __auto_type {} = ((void)0, ", value);
            tokens_[bounds[1] - 1].before += fmt::format("); {} {}; }})", set, value);
        }
    }

    Unit& unit_;
    Tokens& tokens_;
    std::set<std::string> uncounted_;
    /// From the start of a declarator to where code that runs may begin again.
    std::map<std::size_t, std::size_t> unevaluated_;
};

}  // namespace

std::string count_statement(std::string_view name, std::size_t count) {
    return fmt::format(R"(__asm__ __volatile__("movl ${}, %%r11d" : : : "memory");)",
                       mark_of(name) | std::min<std::size_t>(count, 255));
}

void rewrite_argument_counts(Unit& unit) {
    if (!unit.is_native) ArgumentCounts(unit).rewrite();
}

}  // namespace vms::cc
