// A CALL of a literal goes to a piece of glue, which makes descriptors and gives a system routine all its arguments.

#include <fmt/core.h>

#include "vmscobol/program.h"

namespace vms::cc::cobol {
namespace {

struct Arguments {
    Tokens passed;
    Tokens lengths;
    Signature signature;
    bool are_plain = true;
};

void add_argument(Arguments& arguments, const std::string& mechanism, const Tokens& operand) {
    const Token& first = operand.front();
    const bool is_constant = first.is_literal() || first.is_number() ||
                             first.is_any({"FUNCTION", "LENGTH", "ZERO", "ZEROS", "ZEROES", "SPACE", "SPACES"});
    const bool is_described = mechanism == "DESCRIPTOR";
    const std::string way = mechanism == "VALUE"                    ? mechanism
                            : is_constant || mechanism == "CONTENT" ? "CONTENT"
                                                                    : "REFERENCE";
    append(arguments.passed, tokens_of("BY " + way, first.where));
    append(arguments.passed, operand);
    arguments.signature.arguments.push_back({is_described ? Passed::Kind::text : Passed::Kind::word});
    if (!is_described) return;
    if (first.is_number()) first.refuse("a numeric literal cannot be passed BY DESCRIPTOR here");
    arguments.are_plain = false;
    append(arguments.lengths, tokens_of("BY VALUE FUNCTION BYTE-LENGTH (" + text_of(operand) + ')', first.where));
}

Arguments take_arguments(TokenStream& stream) {
    Arguments arguments;
    std::string mechanism = "REFERENCE";
    for (const bool has_any = stream.take("USING"); has_any && !ends_operands(stream.next());) {
        if (stream.take("BY")) continue;
        if (stream.next().is_any({"REFERENCE", "VALUE", "CONTENT", "DESCRIPTOR"})) {
            mechanism = stream.take().text;
        } else if (stream.next().is("OMITTED")) {
            add_argument(arguments, "VALUE", tokens_of("0", stream.take().where));
        } else {
            add_argument(arguments, mechanism, stream.take_operand());
        }
    }
    return arguments;
}

}  // namespace

std::string SourceFile::new_function() {
    std::string name = fmt::format("vms_glue{}", ++name_count);
    // GnuCOBOL declares a function that it calls, unless that is a macro.
    glue.add_text(fmt::format("#define {0} {0}", name));
    return name;
}

bool ends_operands(const Token& token) {
    return token.text.starts_with("END-")
               ? token.is_any({"END-ACCEPT",  "END-ADD",    "END-CALL",     "END-COMPUTE",  "END-DELETE",
                               "END-DISPLAY", "END-DIVIDE", "END-EVALUATE", "END-IF",       "END-MULTIPLY",
                               "END-PERFORM", "END-READ",   "END-RETURN",   "END-REWRITE",  "END-SEARCH",
                               "END-START",   "END-STRING", "END-SUBTRACT", "END-UNSTRING", "END-WRITE"})
               : token.is_any({".",        "ACCEPT",     "ADD",      "ALTER",     "AT",       "CALL",     "CANCEL",
                               "CLOSE",    "COMPUTE",    "CONTINUE", "DELETE",    "DISPLAY",  "DIVIDE",   "ELSE",
                               "EVALUATE", "EXCEPTION",  "EXIT",     "GENERATE",  "GIVING",   "GO",       "GOBACK",
                               "IF",       "INITIALIZE", "INITIATE", "INSPECT",   "INVALID",  "MERGE",    "MOVE",
                               "MULTIPLY", "NEXT",       "NOT",      "ON",        "OPEN",     "OVERFLOW", "PERFORM",
                               "READ",     "RELEASE",    "RETURN",   "RETURNING", "REWRITE",  "SEARCH",   "SET",
                               "SORT",     "START",      "STOP",     "STRING",    "SUBTRACT", "SUPPRESS", "TERMINATE",
                               "UNLOCK",   "UNSTRING",   "WHEN",     "WRITE"});
}

Tokens address_assignment(const Tokens& operand, const Tokens& target) {
    return tokens_of(
        fmt::format("CALL STATIC 'vms_address' USING {} RETURNING {} END-CALL", text_of(operand), text_of(target)),
        operand.front().where);
}

void translate_call(Program& program, TokenStream& stream, Tokens& output) {
    const Tokens callee = stream.take_operand();
    const Token& name = callee.front();
    const Arguments arguments = take_arguments(stream);
    if (name.is_literal() && !program.file.contained_programs.contains(name.external_name())) {
        const std::string function = program.file.new_function();
        program.file.glue.add_call(function, name.external_name(), arguments.signature);
        append(output, tokens_of("CALL STATIC '" + function + '\'', name.where));
    } else {
        if (!arguments.are_plain) name.refuse("BY DESCRIPTOR needs the literal name of a separate program");
        append(output, tokens_of("CALL " + (name.is_literal() ? '"' + name.external_name() + '"' : text_of(callee)),
                                 name.where));
    }
    if (!arguments.passed.empty()) append(output, tokens_of("USING", name.where));
    append(output, arguments.passed);
    append(output, arguments.lengths);
    const bool has_result = stream.take("GIVING") || stream.take("RETURNING");
    if (has_result || !program.uses_return_code)
        append(output, tokens_of(has_result ? "RETURNING" : "RETURNING OMITTED", name.where));
    if (has_result) append(output, stream.take_operand());
}

}  // namespace vms::cc::cobol
