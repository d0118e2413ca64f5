// GCC has no <varargs.h>. Such a function becomes a variadic one under another name, whose last fixed parameter is
// an empty structure, which takes up no register. Its own name is left without a prototype.

#include <fmt/core.h>

#include <map>

#include "vmscc/dialect/rewrites.h"

namespace vms::cc {
namespace {

void rewrite_definition(Unit& unit, const Declaration& declaration, const Declarator& function) {
    Tokens& tokens = unit.tokens;
    std::map<std::string_view, std::string> declared;
    for (const Declaration& each : declarations_between(tokens, unit.outline, function.end, function.body)) {
        for (const Declarator& parameter : each.declarators) {
            declared[tokens[parameter.name].text] = tokens.spelling(each.begin, each.specifiers_end()) + ' ' +
                                                    tokens.spelling(parameter.begin, parameter.end);
        }
    }
    const std::string name(tokens[function.name].text);
    const std::size_t last = tokens[function.name + 1].partner - 1;
    const bool is_static = tokens[declaration.storage_class].is("static");
    tokens[declaration.begin].before = fmt::format("{} {}() {}; ", tokens.spelling(declaration.begin, function.name),
                                                   name, fmt::format(R"(__attribute__((alias("{}$varargs"))))", name)) +
                                       (is_static ? "" : "static ");
    for (std::size_t at = function.name + 2; at < last; at += 2) {
        const auto found = declared.find(tokens[at].text);
        tokens.replace(at, found != declared.end() ? found->second : "int " + std::string(tokens[at].text));
    }
    tokens.replace(last, "struct vms$no_argument va_alist, ...");
    tokens.replace(function.name, name + "$varargs");
    tokens.erase(function.end, function.body);
}

}  // namespace

void rewrite_old_varargs(Unit& unit) {
    unit.for_each_declarator([&](const Declaration& declaration, const Declarator& declarator) {
        const Tokens& tokens = unit.tokens;
        if (declarator.body != 0 && tokens[tokens[declarator.name + 1].partner - 1].is("va_alist")) {
            rewrite_definition(unit, declaration, declarator);
        }
    });
}

}  // namespace vms::cc
