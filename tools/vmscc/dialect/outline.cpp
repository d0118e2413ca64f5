#include "vmscc/dialect/outline.h"

namespace vms::cc {
namespace {

bool is_storage_class(const Token& token) {
    return token.is_any({"typedef", "extern", "static", "auto", "register", "globalvalue"});
}

bool is_qualifier(const Token& token) {
    return token.is_any({"const", "volatile", "restrict", "inline", "__const", "__volatile__", "__restrict", "__inline",
                         "__inline__", "__extension__", "_Noreturn", "_Atomic", "__thread", "_Thread_local"}) ||
           token.text.starts_with("__attribute__(") || (token.text.empty() && token.kind != Token::Kind::end);
}

bool is_basic_type(const Token& token) {
    return token.is_any({"void", "char", "short", "int", "long", "float", "double", "signed", "unsigned", "_Bool",
                         "_Complex", "__signed__", "__int128", "__builtin_va_list"}) ||
           token.text.starts_with("_Float");
}

bool is_tag_keyword(const Token& token) { return token.is_any({"struct", "union", "enum"}); }
bool is_annotation(const Token& token) {
    return token.is_any({"__attribute__", "__asm__", "__asm", "asm", "_Alignas"});
}
bool is_typeof(const Token& token) { return token.is_any({"__typeof__", "__typeof", "typeof"}); }

class Reader {
public:
    Reader(const Tokens& tokens, Outline& outline) : tokens_(tokens), outline_(outline) {}

    /// Returns the position after it, or that of a function's body.
    std::size_t read_declaration(std::size_t at, bool is_at_file_scope) {
        Declaration declaration{.begin = at, .is_at_file_scope = is_at_file_scope};
        at = read_specifiers(at, declaration);
        for (bool more = true; more;) {
            const Declarator declarator = read_declarator(at, is_at_file_scope);
            if (declarator.name != 0) {
                declaration.declarators.push_back(declarator);
                outline_.declared_names.insert(declarator.name);
                if (tokens_[declaration.storage_class].is("typedef"))
                    outline_.type_names.insert(tokens_[declarator.name].text);
            }
            more = declarator.body == 0 && tokens_[declarator.end].is(",");
            at = declarator.body != 0 ? declarator.body : declarator.end + 1;
        }
        if (!declaration.declarators.empty()) outline_.declarations.push_back(std::move(declaration));
        return at;
    }

    void read_unit() {
        for (std::size_t at = 1; at < tokens_.end();) {
            at = read_declaration(at, true);
            if (tokens_[at].is("{")) at = read_body(at);
        }
    }

private:
    std::size_t read_body(std::size_t open) {
        const std::size_t close = tokens_[open].partner;
        for (std::size_t at = open + 1; at < close;) {
            const bool starts_statement = tokens_[at - 1].is_any({";", "{", "}"});
            const bool is_other_use = tokens_[at + 1].is_any({":", "=", ".", "->", "["}) && !is_basic_type(tokens_[at]);
            if (starts_statement && outline_.starts_type(tokens_[at]) && !is_other_use) {
                at = read_declaration(at, false);
            } else {
                at = tokens_[at].is("{") ? at + 1 : tokens_.next(at);
            }
        }
        return close + 1;
    }

    std::size_t read_tagged_type(std::size_t keyword) {
        std::size_t at = keyword + 1;
        while (is_annotation(tokens_[at])) at = tokens_.next(at + 1);
        if (tokens_[at].is_name()) outline_.declared_names.insert(at++);
        if (!tokens_[at].is("{")) return at;
        const bool is_enum = tokens_[keyword].is("enum");
        for (std::size_t inner = at + 1; inner < tokens_[at].partner;) {
            if (!is_enum) {
                Declaration member;
                for (inner = read_specifiers(inner, member); true;) {
                    const Declarator declarator = read_declarator(inner, false);
                    outline_.declared_names.insert(declarator.name);
                    inner = declarator.end + 1;
                    if (!tokens_[declarator.end].is(",")) break;
                }
                continue;
            }
            if (tokens_[inner - 1].is_any({"{", ","})) outline_.enumerators.insert(tokens_[inner].text);
            inner = tokens_.next(inner);
        }
        return tokens_.next(at);
    }

    std::size_t read_specifiers(std::size_t at, Declaration& declaration) {
        for (bool has_type = false; true;) {
            const Token& token = tokens_[at];
            const bool names_type = is_basic_type(token) || (!has_type && outline_.type_names.contains(token.text));
            has_type |= names_type || is_tag_keyword(token) || is_typeof(token);
            if (is_storage_class(token)) declaration.storage_class = at;
            if (is_tag_keyword(token)) {
                at = read_tagged_type(at);
            } else if (is_annotation(token) || is_typeof(token)) {
                at = tokens_.next(at + 1);
            } else if (names_type || is_storage_class(token) || is_qualifier(token)) {
                ++at;
            } else {
                return at;
            }
        }
    }

    Declarator read_declarator(std::size_t at, bool may_define) {
        Declarator declarator{.begin = at};
        const auto ends = [&] { return tokens_[at].is_any({",", ";", "}"}) || at >= tokens_.end(); };
        for (; !ends() && !tokens_[at].is_any({"=", ":", "{"});) {
            const Token& token = tokens_[at];
            if (is_annotation(token)) {
                at = tokens_.next(at + 1);
            } else if (declarator.name != 0) {
                // Only an old-style definition has a word after its parameter list.
                if (token.is_name() && declarator.is_function && may_define && !token.text.empty()) break;
                at = tokens_.next(at);
            } else {
                if (token.is_name() && !is_qualifier(token)) declarator.name = at;
                declarator.is_function = declarator.name != 0 && tokens_[at + 1].is("(");
                at = token.is("(") ? at + 1 : tokens_.next(at);
            }
        }
        declarator.end = at;
        if (declarator.is_function && may_define && !ends() && !tokens_[at].is("=")) {
            while (at < tokens_.end() && !(tokens_[at].is("{") && (at == declarator.end || !follows_tag(at)))) {
                at = tokens_.next(at);
            }
            declarator.body = at;
            return declarator;
        }
        if (tokens_[at].is("=")) declarator.initializer = at;
        while (!ends()) at = tokens_.next(at);
        declarator.end = at;
        return declarator;
    }

    [[nodiscard]] bool follows_tag(std::size_t brace) const {
        return is_tag_keyword(tokens_[brace - 1]) || is_tag_keyword(tokens_[brace - 2]);
    }

    const Tokens& tokens_;
    Outline& outline_;
};

}  // namespace

bool Outline::starts_type(const Token& token) const {
    return token.is_name() && (type_names.contains(token.text) || is_basic_type(token) || is_storage_class(token) ||
                               is_qualifier(token) || is_tag_keyword(token) || is_typeof(token));
}

Outline make_outline(const Tokens& tokens) {
    Outline outline;
    Reader(tokens, outline).read_unit();
    return outline;
}

std::vector<Declaration> declarations_between(const Tokens& tokens, const Outline& outline, std::size_t begin,
                                              std::size_t end) {
    Outline part{.type_names = outline.type_names};
    Reader reader(tokens, part);
    while (begin < end) begin = reader.read_declaration(begin, false);
    return part.declarations;
}

}  // namespace vms::cc
