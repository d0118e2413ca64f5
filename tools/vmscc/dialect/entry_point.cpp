#include <fmt/core.h>

#include "base/text/text.h"
#include "vmscc/dialect/rewrites.h"

namespace vms::cc {
namespace {

bool returns_void(const Tokens& tokens, const Declarator& function) { return tokens[function.name - 1].is("void"); }

/// Where the source gives no status, the program succeeds, instead of ending with what a register happens to hold.
void return_success_by_default(Tokens& tokens, const Declarator& function) {
    const std::size_t close = tokens[function.body].partner;
    for (std::size_t at = function.body; at < close; ++at) {
        if (tokens[at].is("return") && tokens[at + 1].is(";")) tokens[at].after = " 0";
    }
    tokens[close].before += "return 0; ";
}

void make_main(Unit& unit, const Declarator& function) {
    Tokens& tokens = unit.tokens;
    const std::string name(tokens[function.name].text);
    if (returns_void(tokens, function)) {
        tokens.replace(function.name - 1, "int");
        unit.for_each_declarator([&](const Declaration& /*declaration*/, const Declarator& other) {
            if (other.body == 0 && other.is_function && tokens[other.name].is(name)) unit.retire(other.name);
        });
    }
    return_success_by_default(tokens, function);
    if (name == "main" || (!unit.is_native && equal_ignoring_case(name, "main"))) return;
    unit.closing_assembly += fmt::format("\t.globl\tmain\n\t.set\tmain, \"{}\"\n", name);
}

/// The linker keeps the first of these that it meets, and the start-up code uses it if there is no `main`.
void offer_as_entry(Unit& unit, const Declaration& declaration, const Declarator& function) {
    Tokens& tokens = unit.tokens;
    bool gives_status = false;
    for (std::size_t at = function.body; at < tokens[function.body].partner; ++at) {
        gives_status |= tokens[at].is("return") && !tokens[at + 1].is(";");
    }
    if (gives_status && declaration.begin == function.name) return_success_by_default(tokens, function);
    unit.closing_assembly += fmt::format(
        "\t.weak\tvms$first_function, vms$first_function_gives_status\n\t.set\tvms$first_function, \"{}\"\n"
        "\t.data\nvms$first_function_gives_status:\n\t.byte\t{:d}\n",
        tokens[function.name].text, gives_status);
}

}  // namespace

void rewrite_entry_point(Unit& unit) {
    const Tokens& tokens = unit.tokens;
    const Declarator* main = nullptr;
    const Declarator* first = nullptr;
    const Declaration* first_declaration = nullptr;
    unit.for_each_declarator([&](const Declaration& declaration, const Declarator& declarator) {
        if (declarator.body == 0 || tokens[declarator.name].is_system) return;
        const bool is_marked = declarator.name < unit.main_program && unit.main_program < declarator.body;
        if (is_marked || equal_ignoring_case(tokens[declarator.name].text, "main")) main = &declarator;
        if (first == nullptr && !tokens[declaration.storage_class].is("static") &&
            !tokens[declarator.name].text.ends_with("$varargs")) {
            first = &declarator;
            first_declaration = &declaration;
        }
    });
    if (main != nullptr) {
        make_main(unit, *main);
    } else if (first != nullptr && !unit.is_native) {
        offer_as_entry(unit, *first_declaration, *first);
    }
}

}  // namespace vms::cc
