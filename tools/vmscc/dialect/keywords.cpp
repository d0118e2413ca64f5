#include <fmt/core.h>

#include <map>
#include <set>

#include "base/text/text.h"
#include "vmscc/dialect/rewrites.h"

namespace vms::cc {
namespace {

/// Says nothing, but can stand alone before a name as a storage class can.
constexpr const char* no_specifier = "__attribute__(())";

void drop_section_name(Tokens& tokens, std::size_t keyword) {
    if (tokens[keyword + 1].is("{") && tokens[keyword + 2].kind == Token::Kind::string) {
        tokens.erase(keyword + 1, tokens.next(keyword + 1));
    }
}

void rewrite_alignment(Tokens& tokens, std::size_t keyword) {
    static const std::map<std::string, std::string> powers{{"BYTE", "0"},     {"WORD", "1"},     {"LONGWORD", "2"},
                                                           {"QUADWORD", "3"}, {"OCTAWORD", "4"}, {"PAGE", "13"}};
    const std::string given = tokens.spelling(keyword + 2, tokens[keyword + 1].partner);
    const auto named = powers.find(to_upper(trim(given)));
    tokens.erase(keyword + 1, tokens.next(keyword + 1));
    tokens.replace(keyword,
                   fmt::format("__attribute__((aligned(1 << ({}))))", named != powers.end() ? named->second : given));
}

/// Its members belong to the enclosing structure, as those of an unnamed one do.
void rewrite_variant(Tokens& tokens, std::size_t keyword) {
    const std::size_t open = tokens[keyword + 1].is_name() ? keyword + 2 : keyword + 1;
    if (!tokens[open].is("{")) tokens.refuse(keyword, "a variant_struct or variant_union needs its members in place");
    tokens.replace(keyword, tokens[keyword].is("variant_union") ? "union" : "struct");
    tokens.erase(keyword + 1, open);
    if (const std::size_t name = tokens.next(open); tokens[name].is_name()) tokens.erase(name, name + 1);
}

/// If the program anywhere uses the word as no keyword could be used, it is a name wherever no other follows it.
void free_word(Tokens& tokens, std::string_view word) {
    std::vector<std::size_t> uses;
    bool is_name = false;
    for (std::size_t at = 1; at < tokens.end(); ++at) {
        if (!tokens[at].is(word) || tokens[at].is_system || tokens[at + 1].is_name()) continue;
        uses.push_back(at);
        const bool may_qualify = word == "restrict" && tokens[at - 1].is_any({"*", "const"});
        is_name |=
            tokens[at + 1].is_any({"=", "[", ".", "->", ";"}) || (!may_qualify && tokens[at + 1].is_any({",", ")"}));
    }
    for (const std::size_t at : uses) {
        if (is_name) tokens.replace(at, std::string(word) + "$name");
    }
}

/// DEC's headers have `union prvdef` where ours have a structure that holds the union.
void match_header_tags(Tokens& tokens) {
    std::set<std::string_view> structures;
    for (std::size_t at = 1; at < tokens.end(); ++at) {
        const std::string_view tag = tokens[at + 1].text;
        if (!tokens[at + 2].is("{")) {
            if (tokens[at].is("union") && structures.contains(tag)) tokens.replace(at, "struct");
        } else if (tokens[at].is("struct") && tokens[at].is_system) {
            structures.insert(tag);
        } else if (tokens[at].is("union")) {
            structures.erase(tag);
        }
    }
}

}  // namespace

void rewrite_keywords(Unit& unit) {
    Tokens& tokens = unit.tokens;
    for (const char* word : {"inline", "restrict", "asm", "typeof"}) free_word(tokens, word);
    match_header_tags(tokens);
    for (std::size_t at = 1; at < tokens.end(); ++at) {
        const Token& token = tokens[at];
        if (!token.is_name() || token.is_system) continue;
        // Standard C leaves these words free, so one that leads nothing is an ordinary name.
        const bool leads = tokens[at + 1].is_name() || tokens[at + 1].is("{");
        if (token.is_any({"globaldef", "globalref", "extern", "static"})) drop_section_name(tokens, at);
        if (token.is("globalref")) {
            tokens.replace(at, "extern");
        } else if (token.is("globaldef") || (leads && token.is("noshare"))) {
            tokens.replace(at, no_specifier);
        } else if (leads && token.is("readonly")) {
            tokens.replace(at, "const");
        } else if (token.is_any({"_align", "__align"}) && tokens[at + 1].is("(")) {
            rewrite_alignment(tokens, at);
        } else if (token.is_any({"variant_struct", "variant_union"})) {
            rewrite_variant(tokens, at);
        } else if (leads && token.is_any({"main_program", "MAIN_PROGRAM"}) && tokens[at - 1].is(")")) {
            unit.main_program = at;
            tokens.erase(at, at + 1);
        } else if (!unit.is_native && token.is_any({"__thread", "_Thread_local"})) {
            tokens.refuse(at, "thread-local variables need --native");
        }
    }
}

}  // namespace vms::cc
