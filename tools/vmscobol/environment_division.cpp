#include <algorithm>
#include <utility>

#include "vmscobol/program.h"

namespace vms::cc::cobol {
namespace {

bool has_any(const Tokens& tokens, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(tokens, [&](const Token& token) { return token.is_any(words); });
}

/// GnuCOBOL orders keys by their bytes, which for a little-endian number is no order at all.
void check_keys(const Program& program, const FileDescription& file, const Tokens& tokens) {
    const bool is_in_order = file.is_read_in_order || !has_any(tokens, {"RANDOM", "DYNAMIC"});
    bool is_alternate = false;
    for (TokenStream sentence(tokens); !sentence.at_end();) {
        is_alternate |= sentence.next().is("ALTERNATE");
        if (!sentence.take().is("RECORD")) continue;
        sentence.take("KEY");
        sentence.take("IS");
        const Tokens key = sentence.take_operand();
        const DataItem* item = program.find_item(key);
        const bool is_used = is_alternate ? std::ranges::count(file.starting_keys, key[0].text) != 0 : is_in_order;
        if (is_used && item != nullptr && item->usage == Usage::binary)
            key[0].refuse("a file cannot be used in the order of a binary key here");
        sentence.take("WITH");
        if (!is_alternate && sentence.take("DUPLICATES")) key[0].refuse("a primary key cannot have duplicates here");
        is_alternate = false;
    }
}

/// Sequential records of text are lines, so that they can be printed, run as procedures and read by other programs.
Tokens translated_select(Program& program, Tokens tokens) {
    const std::string name = plain_name(tokens[tokens[1].is("OPTIONAL") && tokens.size() > 2 ? 2 : 1].text);
    const FileDescription& file = program.files[name];
    tokens.insert(tokens.end() - 1, file.clauses.begin(), file.clauses.end());
    const bool is_lines = file.is_text && !file.is_for_sorting && !has_any(tokens, {"INDEXED", "RELATIVE", "LINE"});
    if (is_lines && !file.updates.empty()) file.updates.front().refuse(update_of_lines);
    if (is_lines && file.is_global) program.file.global_text_files.insert(name);
    if (has_any(tokens, {"INDEXED"})) check_keys(program, file, tokens);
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
        } else if (token.is("BLOCK")) {
            while (sentence.next().is_number() || sentence.next().is_any({"CONTAINS", "TO", "RECORDS", "CHARACTERS"}))
                sentence.take();
        } else if (token.is_any({"ASCENDING", "DESCENDING"})) {
            if (token.is("DESCENDING")) token.refuse("a key cannot be DESCENDING here");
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

Tokens translated_special_names(SourceFile& file, const Tokens& tokens) {
    Tokens output;
    for (TokenStream sentence(tokens); !sentence.at_end();) {
        Token token = sentence.take();
        if (token.is_any({"ARGUMENT-NUMBER", "ARGUMENT-VALUE", "ENVIRONMENT-NAME", "ENVIRONMENT-VALUE"})) {
            sentence.take("IS");
            file.mnemonics[sentence.take().text] = token.text;
            continue;
        }
        if (token.is("SWITCH") && sentence.next().is_number())
            token.text += '-' + std::to_string(std::atoi(sentence.take().text.c_str()));
        const bool is_device = output.empty() || !output.back().is("IS");
        if (is_device && token.is_any({"CARD-READER", "PAPER-TAPE-READER"})) token.text = "SYSIN";
        if (is_device && token.is_any({"LINE-PRINTER", "PAPER-TAPE-PUNCH"})) token.text = "SYSOUT";
        output.push_back(token);
    }
    return output.size() > 1 ? output : Tokens();
}

}  // namespace

void translate_environment(Program& program) {
    Tokens output;
    bool follows_special_names = false;
    for (TokenStream stream(std::move(program.environment)); !stream.at_end();) {
        Tokens sentence = stream.take_sentence();
        if (std::exchange(follows_special_names, sentence[0].is("SPECIAL-NAMES")))
            sentence = translated_special_names(program.file, sentence);
        if (sentence.empty()) continue;
        if (sentence[0].is("SELECT")) sentence = translated_select(program, sentence);
        if (has_any(sentence, {"DECIMAL-POINT"})) program.file.decimal_point = ',';
        // These tune RMS, or lock records in a file that is not shared here.
        const bool is_idle = sentence[0].is("APPLY") && !has_any(sentence, {"SAME"});
        if (!is_idle) append(output, sentence);
    }
    program.environment = std::move(output);
}

}  // namespace vms::cc::cobol
