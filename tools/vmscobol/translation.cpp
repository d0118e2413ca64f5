#include "vmscobol/translation.h"

#include <fmt/core.h>

#include <algorithm>

#include "vmscobol/program.h"
#include "vmscobol/support_code.h"

namespace vms::cc::cobol {
namespace {

constexpr std::size_t longest_line = 120;

/// GnuCOBOL's name for a program's C function.
std::string c_name(const std::string& program) {
    std::string name = std::isdigit(program.front()) != 0 ? "_" : "";
    for (const char c : program) name += c == '$' ? "_24" : std::string(1, c);
    return name;
}

bool starts_program(const TokenStream& stream) {
    return stream.next().is("PROGRAM-ID") ||
           (stream.next().is_any({"IDENTIFICATION", "ID"}) && stream.next(1).is("DIVISION"));
}

bool ends_program(const TokenStream& stream) { return stream.next().is("END") && stream.next(1).is("PROGRAM"); }

Tokens take_division(TokenStream& stream, std::string_view name) {
    Tokens tokens;
    if (!stream.take(name)) return tokens;
    stream.take("DIVISION");
    if (name != "PROCEDURE") stream.take(".");
    while (!stream.at_end() && !stream.next(1).is("DIVISION") && !starts_program(stream) && !ends_program(stream)) {
        tokens.push_back(stream.take());
    }
    return tokens;
}

Tokens data_with_own_items(const Program& program) {
    Tokens data = program.data;
    const auto section = [&](std::initializer_list<std::string_view> names) {
        return std::ranges::adjacent_find(
            data, [&](const Token& name, const Token& next) { return name.is_any(names) && next.is("SECTION"); });
    };
    Tokens added = section({"WORKING-STORAGE"}) == data.end()
                       ? tokens_of("WORKING-STORAGE SECTION.", program.name.where)
                       : Tokens();
    append(added, program.own_data);
    data.insert(section({"LOCAL-STORAGE", "LINKAGE", "REPORT", "SCREEN"}), added.begin(), added.end());
    return data;
}

/// Renames what a program calls by a word that the translation needs, and that DEC's compilers do not reserve.
Tokens with_keywords_freed(Tokens tokens) {
    std::set<std::string> taken;
    for (std::size_t at = 2; at < tokens.size(); ++at) {
        const Token& before = tokens[at - 1];
        const bool is_own = (before.is_number() && tokens[at - 2].is(".")) ||
                            before.is_any({"FD", "SD", "PERFORM", "THRU", "THROUGH", "GO"}) ||
                            (before.is("TO") && tokens[at - 2].is("GO"));
        // An in-line PERFORM may begin with the statement.
        const bool is_statement = tokens[at].is("GOBACK") && at + 1 < tokens.size() && tokens[at + 1].is("END-PERFORM");
        if (is_own && !is_statement &&
            tokens[at].is_any({"ADDRESS", "BASED", "GOBACK", "RETURNING", "STATIC", "UNSIGNED"}))
            taken.insert(tokens[at].text);
    }
    for (std::size_t at = 2; at < tokens.size(); ++at) {
        const bool names_program = tokens[at - 1].is_any({"PROGRAM", "PROGRAM-ID"}) || tokens[at - 2].is("PROGRAM-ID");
        if (!names_program && taken.contains(tokens[at].text)) tokens[at].text += "--VMS";
    }
    return tokens;
}

class Translator {
public:
    explicit Translator(Tokens tokens) : stream_(with_keywords_freed(with_plain_words(std::move(tokens)))) {}

    Translation translate(const std::set<std::string>& reserved_words) {
        TokenStream ahead = stream_;
        for (int depth = 0; !ahead.at_end(); ahead.take()) {
            if (ahead.next().is("EXEC") && ahead.next(1).is("SQL"))
                ahead.next().refuse("there is no compiler for embedded SQL");
            if (ends_program(ahead)) --depth;
            if (ahead.next().is("PROGRAM-ID") && depth++ > 0)
                file_.contained_programs.insert(ahead.next(ahead.next(1).is(".") ? 2 : 1).external_name());
        }
        while (!stream_.at_end()) {
            if (ends_program(stream_)) {
                const Tokens sentence = stream_.take_sentence();
                add("END PROGRAM \"" + inner_name(sentence[2]) + "\".", sentence[0].where);
            } else {
                translate_program();
            }
        }
        return result(reserved_words);
    }

private:
    static Tokens with_plain_words(Tokens tokens) {
        for (Token& token : tokens) {
            if (token.is_word()) token.text = plain_name(token.text);
        }
        return tokens;
    }

    void add(const std::string& text, const Location& where) { append(output_, tokens_of(text, where)); }

    Token take_identification() {
        if (!starts_program(stream_)) stream_.next().refuse("a program must begin with its IDENTIFICATION DIVISION");
        if (!stream_.next().is("PROGRAM-ID")) stream_.take_sentence();
        if (!stream_.take("PROGRAM-ID")) stream_.next().refuse("PROGRAM-ID is missing");
        stream_.take(".");
        Token name = stream_.take();
        add("IDENTIFICATION DIVISION. PROGRAM-ID. \"" + inner_name(name) + '"', name.where);
        for (const Token& token : stream_.take_sentence()) {
            if (!token.is_any({"WITH", "IDENT"}) && !token.is_literal()) output_.push_back(token);
        }
        if (stream_.next().is("OPTIONS")) stream_.next().refuse("the OPTIONS paragraph is not supported");
        return name;
    }

    void translate_program() {
        Program program{file_, take_identification()};
        const std::string name = program.name.external_name();
        program.is_contained = file_.contained_programs.contains(name);
        program.may_be_main = !program.is_contained && !has_main_;
        program.environment = take_division(stream_, "ENVIRONMENT");
        program.data = take_division(stream_, "DATA");
        program.procedure = take_division(stream_, "PROCEDURE");
        translate_data(program);
        translate_file_use(program);
        separate_selections(program);
        keep_sums_unsigned(program);
        translate_environment(program);
        // The translation needs the register, so a program's own item of that name is renamed at once.
        for (Tokens* part : {&program.environment, &program.data, &program.procedure, &program.first_statements}) {
            for (Token& token : *part) {
                if (token.is("RETURN-CODE") && file_.own_names.contains(token.text)) token.text += "--VMS";
                program.uses_return_code |= token.is("RETURN-CODE");
            }
        }
        for (DataItem& item : program.items)
            std::ranges::replace(item.names, std::string("RETURN-CODE"), std::string("RETURN-CODE--VMS"));
        program.items.push_back({1, {"RETURN-CODE"}, "S9(9)", Usage::binary});
        translate_procedure(program);
        measure_parts_of_items(program);

        const Location& where = program.name.where;
        add("ENVIRONMENT DIVISION.", where);
        append(output_, program.environment);
        add("DATA DIVISION.", where);
        append(output_, data_with_own_items(program));
        add("PROCEDURE DIVISION", where);
        append(output_, program.procedure);
        file_.earlier_items.insert(file_.earlier_items.begin(), program.items.begin(), program.items.end());
        if (program.is_contained) return;
        const std::string function = c_name(inner_name(program.name));
        file_.glue.add_entry(name, function, {std::vector<Passed>(program.argument_count)},
                             fmt::format("vms_prepare({});", program.argument_count));
        if (program.may_be_main) file_.glue.add_text(main_code(function));
        has_main_ |= program.may_be_main;
    }

    Translation result(const std::set<std::string>& reserved_words) {
        const auto spelling = [&](std::string word) {
            if (word != "RETURN-CODE" && file_.own_names.contains(word) && reserved_words.contains(word))
                return word + "--VMS";
            for (std::size_t at = 0; (at = word.find('$')) != std::string::npos;) word.replace(at, 1, "S--S");
            return word;
        };
        Translation translation;
        std::size_t line_start = 0;
        for (std::size_t index = 0; index < output_.size(); ++index) {
            const Token& token = output_[index];
            // Set apart from the period, a picture would lose a last point or comma of its own.
            if (token.is(".") && output_[index - 1].kind == Token::Kind::picture) {
                translation.cobol += '.';
                continue;
            }
            std::vector<Location>& origins = translation.origins;
            if (origins.empty() || origins.back().line != token.where.line || origins.back().file != token.where.file ||
                translation.cobol.size() - line_start + token.text.size() > longest_line) {
                if (!origins.empty()) translation.cobol += '\n';
                origins.push_back(token.where);
                line_start = translation.cobol.size();
            }
            const bool is_name = token.is_word() && !output_[index - std::min<std::size_t>(index, 1)].is("FUNCTION");
            translation.cobol += ' ' + (is_name ? spelling(token.text) : token.text);
        }
        translation.cobol += '\n';
        std::map<std::string, std::string> defaults;
        for (const auto& [file, name] : file_.default_file_names) defaults[spelling(file)] = name;
        translation.glue = support_code(file_.glue, defaults);
        translation.glue += file_.glue.c_source();
        return translation;
    }

    TokenStream stream_;
    SourceFile file_;
    Tokens output_;
    bool has_main_ = false;
};

}  // namespace

Translation translate_tokens(Tokens tokens, const std::set<std::string>& reserved_words) {
    return Translator(std::move(tokens)).translate(reserved_words);
}

}  // namespace vms::cc::cobol
