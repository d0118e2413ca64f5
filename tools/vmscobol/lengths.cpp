// For FUNCTION LENGTH (TEXT(3:2)), GnuCOBOL 3.2 gives the length of the whole item. Its LENGTH OF is right.

#include "vmscobol/program.h"

namespace vms::cc::cobol {
namespace {

bool has_reference_modifier(const Tokens& operand) {
    int depth = 0;
    for (const Token& token : operand) {
        depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        if (depth == 1 && token.is(":")) return operand.front().is_word() && !operand.front().is("FUNCTION");
    }
    return false;
}

}  // namespace

void measure_parts_of_items(Program& program) {
    Tokens output;
    // For each parenthesis that is open, where it is in the output.
    std::vector<std::ptrdiff_t> opened;
    for (const Token& token : program.procedure) {
        if (token.is("(")) opened.push_back(std::ssize(output));
        output.push_back(token);
        if (!token.is(")") || opened.empty()) continue;
        const auto start = output.begin() + opened.back();
        const bool is_length =
            opened.back() >= 2 && start[-2].is("FUNCTION") && start[-1].is_any({"LENGTH", "BYTE-LENGTH"});
        opened.pop_back();
        if (!is_length || !has_reference_modifier({start + 1, output.end() - 1})) continue;
        // It stays a function, since LENGTH OF is not allowed everywhere that one is.
        start[-1].text = "ABS";
        const Tokens words = tokens_of("LENGTH OF", start->where);
        output.insert(start + 1, words.begin(), words.end());
    }
    program.procedure = std::move(output);
}

}  // namespace vms::cc::cobol
