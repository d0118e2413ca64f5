// A COMP item holds whatever fits its bytes. Asked for that, GnuCOBOL also drops two rules that should stay.

#include "vmscobol/program.h"

namespace vms::cc::cobol {
namespace {

bool may_be_unsigned_binary(const DataItem* item) {
    if (item == nullptr) return false;
    return item->is_number() ? item->usage == Usage::binary && item->picture.starts_with('9') : !item->is_text;
}

/// Copies an ADD or SUBTRACT, as far as its targets.
void copy_sum(const Program& program, TokenStream& stream, Tokens& output) {
    bool only_grows = output.back().is("ADD");
    while (!stream.next().is_any({"TO", "FROM"})) {
        if (ends_operands(stream.next())) return;
        only_grows &= stream.next().is_number() && !stream.next().text.starts_with('-');
        append(output, stream.take_operand());
    }
    while (!only_grows && !ends_operands(stream.next())) {
        const Tokens target = stream.next().is_any({"TO", "FROM"}) ? Tokens{stream.take()} : stream.take_operand();
        append(output, target);
        // Any rounding makes GnuCOBOL work in decimal.
        if (may_be_unsigned_binary(program.find_item(target)) && !stream.next().is_any({"ROUNDED", "GIVING"}))
            append(output, tokens_of("ROUNDED MODE TRUNCATION", target[0].where));
    }
}

}  // namespace

void keep_sums_unsigned(Program& program) {
    Tokens output;
    for (TokenStream stream(std::move(program.procedure)); !stream.at_end();) {
        output.push_back(stream.take());
        if (output.back().is_any({"ADD", "SUBTRACT"})) copy_sum(program, stream, output);
    }
    program.procedure = std::move(output);
}

}  // namespace vms::cc::cobol
