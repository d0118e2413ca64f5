#include <fmt/core.h>

#include "vmscc/dialect/rewrites.h"

namespace vms::cc {
namespace {

using Kind = Token::Kind;

class ConstantFinder {
public:
    explicit ConstantFinder(const Unit& unit)
        : unit_(unit), tokens_(unit.tokens), constants_(unit.outline.enumerators) {
        // A variable may hide a constant in some block, and then its address is meant.
        unit.for_each_declarator([&](const Declaration& declaration, const Declarator& declarator) {
            const std::string_view name = tokens_[declarator.name].text;
            tokens_[declaration.storage_class].is("globalvalue") ? (void)constants_.insert(name)
                                                                 : (void)constants_.erase(name);
        });
    }

    [[nodiscard]] bool is_address_operator(std::size_t at) const {
        const Token& previous = tokens_[at - 1];
        if (!tokens_[at].is("&")) return false;
        if (previous.is(")")) return is_cast(previous.partner);
        return previous.is("return") ||
               (previous.kind == Kind::punctuation && !previous.is_any({"]", "++", "--", "}"}));
    }

    /// The position after the constant operand that starts here, or 0 if it is none.
    [[nodiscard]] std::size_t constant_end(std::size_t at) const {
        while (tokens_[at].is_any({"-", "+", "~"})) ++at;
        const Token& token = tokens_[at];
        if (token.is("sizeof")) return tokens_.next(at + 1);
        if (!token.is("(")) return is_constant(token) ? at + 1 : 0;
        if (is_cast(at)) return is_pointer_cast(at) ? 0 : constant_end(tokens_.next(at));
        return holds_only_constants(at) && !tokens_[tokens_.next(at)].is_any({"[", ".", "->"}) ? tokens_.next(at) : 0;
    }

private:
    [[nodiscard]] bool is_constant(const Token& token) const {
        return token.kind == Kind::number || token.kind == Kind::character || constants_.contains(token.text);
    }

    [[nodiscard]] bool is_cast(std::size_t open) const {
        const Token& previous = tokens_[open - 1];
        return unit_.outline.starts_type(tokens_[open + 1]) && (!previous.is_name() || previous.is("return"));
    }

    [[nodiscard]] bool is_pointer_cast(std::size_t open) const { return tokens_[tokens_[open].partner - 1].is("*"); }

    [[nodiscard]] bool holds_only_constants(std::size_t open) const {
        for (std::size_t at = open + 1; at < tokens_[open].partner; ++at) {
            const Token& token = tokens_[at];
            if (token.is("sizeof")) {
                at = tokens_.next(at + 1) - 1;
            } else if (token.is("(") && is_cast(at)) {
                if (is_pointer_cast(at)) return false;
                at = token.partner;
            } else if (!is_constant(token) &&
                       (token.kind != Kind::punctuation || token.is_any({"[", "{", ".", "->"}))) {
                return false;
            }
        }
        return true;
    }

    const Unit& unit_;
    const Tokens& tokens_;
    std::unordered_set<std::string_view> constants_;
};

/// A VAX double starts with the same number as a float, so `LIB$WAIT(&2.5)` worked; a float is what such routines take.
bool is_argument_of_system_routine(const Tokens& tokens, std::size_t at) {
    while (at > 1 && !tokens[at].is_any({"(", ";", "{"})) at = tokens[at].is(")") ? tokens[at].partner - 1 : at - 1;
    return tokens[at].is("(") && tokens[at - 1].text.find('$') != std::string_view::npos;
}

}  // namespace

void rewrite_constant_addresses(Unit& unit) {
    Tokens& tokens = unit.tokens;
    const ConstantFinder finder(unit);
    for (std::size_t at = 1; at < tokens.end(); ++at) {
        const std::size_t end = finder.is_address_operator(at) ? finder.constant_end(at + 1) : 0;
        if (end == 0) continue;
        const std::string constant = tokens.spelling(at + 1, end);
        const bool is_real = tokens[end - 1].kind == Kind::number && constant.find('.') != std::string::npos;
        const bool has_names = tokens[at + 1].is_name() && !tokens[at + 1].is("sizeof");
        const std::string type = has_names ? "int" : "__typeof__(" + constant + ')';
        tokens[at].after = fmt::format("({}){{", is_real && is_argument_of_system_routine(tokens, at) ? "float" : type);
        tokens[end - 1].after += '}';
    }
}

}  // namespace vms::cc
