#include <algorithm>

#include "vmscobol/program.h"

namespace vms::cc::cobol {
namespace {

bool has_any(const Tokens& tokens, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(tokens, [&](const Token& token) { return token.is_any(words); });
}

/// Sequential records of text are lines, so that they can be printed, run as procedures and read by other programs.
Tokens translated_select(Program& program, const Tokens& tokens) {
    const std::string name = plain_name(tokens[tokens[1].is("OPTIONAL") && tokens.size() > 2 ? 2 : 1].text);
    const FileDescription& file = program.files[name];
    const bool is_lines = file.is_text && !has_any(tokens, {"INDEXED", "RELATIVE", "LINE"});
    Tokens output;
    for (TokenStream sentence(tokens); !sentence.next().is(".");) {
        const Token token = sentence.take();
        if (token.is("ASSIGN")) {
            sentence.take("TO");
            const Token target = sentence.take();
            const bool is_item = target.is_word() && program.file.own_names.contains(plain_name(target.text)) &&
                                 plain_name(target.text) != name;
            append(output, tokens_of("ASSIGN TO", token.where));
            append(output, !file.name.empty()               ? file.name
                           : is_item || target.is_literal() ? Tokens{target}
                                                            : tokens_of('"' + target.text + '"', token.where));
            if (!file.name.empty() && target.is_literal()) program.file.default_file_names[name] = target.contents();
        } else if (is_lines && token.is("ACCESS")) {
            sentence.take("MODE");
            sentence.take("IS");
            if (!sentence.take("SEQUENTIAL")) token.refuse("a sequential file has only sequential access");
        } else if (is_lines && token.is("ORGANIZATION")) {
            sentence.take("IS");
        } else if (!is_lines || !token.is("SEQUENTIAL")) {
            output.push_back(token);
        }
    }
    append(output, tokens_of(is_lines ? "ORGANIZATION LINE SEQUENTIAL." : ".", tokens.back().where));
    return output;
}

}  // namespace

void translate_environment(Program& program) {
    Tokens output;
    for (TokenStream stream(std::move(program.environment)); !stream.at_end();) {
        Tokens sentence = stream.take_sentence();
        if (sentence[0].is("SELECT")) sentence = translated_select(program, sentence);
        if (has_any(sentence, {"DECIMAL-POINT"})) program.file.decimal_point = ',';
        // These tune RMS, all but the one that changes how records are locked.
        const bool is_idle = sentence[0].is("APPLY") && !has_any(sentence, {"LOCK-HOLDING", "SAME"});
        if (!is_idle) append(output, sentence);
    }
    program.environment = std::move(output);
}

}  // namespace vms::cc::cobol
