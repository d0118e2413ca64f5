// What would differ between the versions of GCC. `./dev test-with-gcc` and `./dev test-in` try the others.

#include "support/c_programs.h"

namespace vms::test {
namespace {

TEST(variablesInMemoryStartAsZerosInFramesOfAnySize) {
    const std::string source = R"(#include <stdio.h>
#include <string.h>
__attribute__((noipa)) void soil(void) { char all[20000]; memset(all, -1, sizeof all); __asm__("" : : "r"(all) : "memory"); }
__attribute__((noipa)) int sum(unsigned char *bytes, int count) { return count ? *bytes + sum(bytes + 1, count - 1) : 0; }
#define FRAME(size) __attribute__((noipa)) int frame##size() { unsigned char bytes[size]; return sum(bytes, size); }
FRAME(4) FRAME(24) FRAME(112) FRAME(120) FRAME(128) FRAME(5000)
__attribute__((noipa)) int blocks(void) {
    { unsigned char first[64]; memset(first, 1, sizeof first); sum(first, 64); }
    { unsigned char second[64]; return sum(second, 64); }
}
main() {
    static int (*const frames[])() = {frame4, frame24, frame112, frame120, frame128, frame5000, blocks};
    int at;
    for (at = 0; at < 7; ++at) soil(), printf("%d ", frames[at]());
    printf("%.1f", 2.5);
}
)";
    for (const char* level : {"-O0", "-O2", "-Os"}) CHECK_EQUAL("0 0 0 0 0 0 0 2.5", printed_by_c(source, {level}));
}

TEST(whatNewCompilersRefuseOfOldCStillCompiles) {
    write_file("old.c", R"(
nothing(count) { if (count) return; return 1; }
void something() { return 1; }
int declared(first, second);
main() {
    char *text = 0;
    int *number = text, address = text;
    nothing(undeclared(number, address));
    something();
}
)");
    for (const char* model : {"-O", "--native"}) CHECK_EQUAL("", output_of({"vmscc", "-w", model, "-c", "old.c"}));
}

}  // namespace
}  // namespace vms::test
