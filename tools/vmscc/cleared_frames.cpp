#include "vmscc/cleared_frames.h"

#include <fmt/core.h>

#include <cstdlib>
#include <utility>

#include "base/text/text.h"

namespace vms::cc {
namespace {

constexpr long stack_slot = 8;

/// How many bytes a line of assembly takes from the stack.
long bytes_taken(const std::string& line) {
    for (const std::string_view start : {"\tsubq\t$", "\taddq\t$-", "\tsubl\t$", "\taddl\t$-"}) {
        if (!line.starts_with(start)) continue;
        char* end = nullptr;
        const long size = std::strtol(line.c_str() + start.size(), &end, 10);
        const std::string_view rest = end;
        return rest.starts_with(", %rsp") || rest.starts_with(", %esp") ? size : 0;
    }
    return 0;
}

/// Changes no register but the flags, which the subtraction has already changed. The lowest slot keeps %rax meanwhile.
std::string clearing_code(long size, std::size_t label) {
    const std::string upper_slots = fmt::format(
        "\tmovq\t%rax, (%rsp)\n\tmovl\t${0}, %eax\n.Lclear{1}:\n\tmovq\t$0, (%rsp,%rax)\n\tsubl\t${2}, %eax\n"
        "\tjg\t.Lclear{1}\n\tmovq\t(%rsp), %rax\n",
        size - stack_slot, label, stack_slot);
    return (size > stack_slot ? upper_slots : "") + "\tmovq\t$0, (%rsp)\n";
}

}  // namespace

Words options_for_cleared_frames() { return {"-mno-red-zone", "-fstack-reuse=none", "-fno-peephole2"}; }

std::string with_cleared_frames(const std::string& assembly) {
    std::string result;
    long size = 0;
    for (const std::string& line : split(assembly, '\n')) {
        // An AST may look for its caller's frame at any instruction, so the note of the new size comes first.
        if (size >= stack_slot && !line.starts_with("\t.cfi_"))
            result += clearing_code(std::exchange(size, 0), result.size());
        if (const long taken = bytes_taken(line); taken > 0) size = taken;
        result.append(line) += '\n';
    }
    return result;
}

}  // namespace vms::cc
