#include "vmscobol/replacing.h"

#include <algorithm>

#include "base/text.h"

namespace vms::cc::cobol {
namespace {

Tokens take_text(TokenStream& stream) {
    if (!stream.take("==")) return stream.take_operand();
    Tokens text;
    while (!stream.take("==")) {
        if (stream.at_end()) stream.next().refuse("pseudo-text has no end");
        text.push_back(stream.take());
    }
    return text;
}

/// What stands in a picture's parentheses is a word of its own.
Token with_counts_replaced(Token picture, const Replacements& replacements) {
    for (const auto& [old, text] : replacements) {
        const std::string wanted = '(' + plain_name(trim(text_of(old))) + ')';
        const std::string count = '(' + std::string(trim(text_of(text))) + ')';
        for (std::size_t at = 0; (at = plain_name(picture.text).find(wanted, at)) != std::string::npos;
             at += count.size()) {
            picture.text.replace(at, wanted.size(), count);
        }
    }
    return picture;
}

}  // namespace

Replacements take_replacements(TokenStream& stream) {
    Replacements replacements;
    while (!stream.take(".")) {
        const Tokens old = take_text(stream);
        if (old.empty() || !stream.take("BY")) stream.next().refuse("a replacement is TEXT BY TEXT");
        replacements.emplace_back(old, take_text(stream));
    }
    return replacements;
}

Tokens replaced(const Tokens& tokens, const Replacements& replacements) {
    const auto same = [](const Token& left, const Token& right) {
        return left.is_literal() ? left.text == right.text : plain_name(left.text) == plain_name(right.text);
    };
    Tokens result;
    for (auto at = tokens.begin(); at != tokens.end();) {
        const auto match = std::ranges::find_if(replacements, [&](const auto& each) {
            return std::mismatch(each.first.begin(), each.first.end(), at, tokens.end(), same).first ==
                   each.first.end();
        });
        if (match == replacements.end()) {
            result.push_back(at->kind == Token::Kind::picture ? with_counts_replaced(*at, replacements) : *at);
            ++at;
            continue;
        }
        for (const Token& token : match->second) result.push_back({token.kind, token.text, at->where});
        at += std::ssize(match->first);
    }
    return result;
}

Tokens with_replace_statements_done(Tokens tokens) {
    Tokens result;
    Replacements replacements;
    for (TokenStream stream(std::move(tokens)); !stream.at_end();) {
        Tokens stretch;
        while (!stream.at_end() && !stream.next().is("REPLACE")) stretch.push_back(stream.take());
        append(result, replaced(stretch, replacements));
        stream.take();
        stream.take("OFF");
        replacements = take_replacements(stream);
    }
    return result;
}

}  // namespace vms::cc::cobol
