#include <filesystem>
#include <regex>

#include "support/c_programs.h"

namespace vms::test {
namespace {

TEST(aPortableProgramPrintsTheSameAsUnderGcc) {
    const std::string source = source_path("tests/vmscc/legacy/portable.c");
    const auto results = [] { return output_of({"./program", "-a", "-b", "value", "rest"}, "line\n41!"); };
    output_of({"gcc", "-w", "-o", "program", source, "-lm"});
    const std::string expected = results();
    CHECK(expected.ends_with("goodbye\n"));
    for (const char* level : {"-O0", "-O2"}) {
        CHECK_EQUAL("", output_of({"vmscc", level, "-o", "program", source}));
        CHECK_EQUAL(expected, results());
    }
}

TEST(eachHeaderStandsAloneAndEveryFunctionInItLinks) {
    std::vector<std::string> check{
        "gcc", "-mx32", "-nostdinc", "-fno-builtin", "-fsyntax-only", "-I", source_path("compat/starlet/crtl")};
    std::string includes;
    std::string names;
    const std::regex declaration(R"(\n[a-z_A-Z][^\n(#]*?(?:\(\(\w+\)\) [a-z]+)?[ *]([a-z_][\w$]*)\()");
    for (const auto& entry : std::filesystem::directory_iterator(check.back())) {
        check.push_back(entry.path().stem().string() + ".c");
        write_file(check.back(), "#include <" + entry.path().filename().string() + ">\n");
        includes += contents_of(check.back());
        const std::string text = contents_of(entry.path());
        for (std::sregex_iterator each(text.begin(), text.end(), declaration), end; each != end; ++each)
            names += each->str(1) + ',';
    }
    CHECK_EQUAL("", output_of(check));
    CHECK(names.find(",longjmp,") != std::string::npos && names.find(",fopen,") != std::string::npos);
    build_c(includes + "void *all[] = {" + names + "}; main() {}");
}

TEST(aLibrarysFunctionOrVariableCanBeNamedInStaticData) {
    CHECK_EQUAL("1 9 4\n", printed_by_c(R"(
#include <stdio.h>
#include <string.h>
#include <starlet.h>
int (*table[])() = {sys$setef, strlen};
FILE **where = &stdout;
main() { int first = table[0](3); fprintf(*where, "%d %d %d\n", first, table[0](3), table[1]("four")); }
)"));
}

TEST(theHeapStaysLowBesideTheLibrarysThreads) {
    CHECK_EQUAL("0\n", printed_by_c(R"(
#include quidef
#include stdlib
main() {
    char name[31];
    struct { short length, code; char *buffer; int rest; } items[] = {{1, QUI$_SEARCH_NAME, "*"}, {31, QUI$_QUEUE_NAME, name}, {0}};
    int round, size, refused = 0;
    for (round = 0; round < 50; round++) {
        sys$getquiw(0, QUI$_DISPLAY_QUEUE, 0, items);
        for (size = 8; size < 1000; size += 16) refused += malloc(size) == 0;
    }
    printf("%d\n", refused);
})"));
}

TEST(longsAndTimesHave32Bits) {
    CHECK_EQUAL("2147483647 34 4294967295 2100 -1 1\n", printed_by_c(R"(
#include <errno.h>
#include <stdlib.h>
#include <time.h>
main() {
    time_t late = 4102444800UL;
    printf("%ld ", strtol("9999999999", 0, 10));
    printf("%d %lu %d %Ld", errno, strtoul("-1", 0, 10), gmtime(&late)->tm_year + 1900, -1LL);
    printf(" %d\n", malloc(2100000000) == 0);
})"));
}

TEST(filesHaveVmsNamesAndVersions) {
    CHECK_EQUAL("old new ]OUT.LIS;2 1\nin order\n65535 invalid wildcard operation\n22\n]OUT.LIS;1\n", printed_by_c(R"(
#include stdio
#include string
#include errno
#include stat
#include descrip
main() {
    char a[9], b[9], name[256], found[256];
    $DESCRIPTOR(result, found);
    struct dsc$descriptor device = {0};
    struct stat facts;
    short length;
    FILE *f;
    mkdir("[.reports.june]", 0);
    fputs("old", f = fopen("[.REPORTS.JUNE]OUT.LIS", "w", "rfm=var", "rat = cr")); fclose(f);
    fputs("new", f = fopen("out", "w", "dna=sys$login:[.reports.june].lis")); fclose(f);
    fclose(fopen("scratch.tmp", "w", "fop=dlt"));
    chdir("[.reports.june]");
    fgets(a, 9, fopen("out.lis;-1", "r"));
    fgets(b, 9, f = fopen("OUT.LIS", "r"));
    printf("%s %s %s %d\nin ", a, b, strchr(fgetname(f, name), ']'), access("sys$login:scratch.tmp", 0) < 0);
    fputs("order", f = fopen("SYS$OUTPUT:", "w")); fclose(f);
    fopen("*.lis", "r");
    printf("\n%d %s\n", errno, strerror(errno));
    printf("%d\n", fopen("x", "w", "nonsense=1") ? 0 : errno);
    delete("out.lis;");
    stat("out.lis", &facts);
    device.dsc$w_length = strlen(device.dsc$a_pointer = facts.st_dev);
    lib$fid_to_name(&device, facts.st_ino, &result, &length);
    found[length] = 0;
    puts(strchr(found, ']'));
})"));
    CHECK_EQUAL("old", contents_of("reports/june/OUT.LIS"));
}

TEST(logicalNamesPassBetweenDclAndAProgram) {
    build_c(R"(
#include descrip
#include stdlib
main() {
    $DESCRIPTOR(name, "ANSWER"); $DESCRIPTOR(value, "back");
    printf("%s %s\n", getenv("question"), getenv("ONCE") ? getenv("ONCE") : "gone");
    lib$set_logical(&name, &value);
})");
    CHECK_EQUAL("there here\nthere gone\nback\n", output_of({"dcl"}, R"(
$ DEFINE QUESTION "there"
$ DEFINE/USER ONCE "here"
$ RUN PROGRAM
$ RUN PROGRAM
$ WRITE SYS$OUTPUT F$TRNLNM("ANSWER")
)"));
}

TEST(systemAndPopenRunDclAndExecRunsAnImage) {
    CHECK_EQUAL("one\n3 two\n1 child 7\n", printed_by_c(R"c(
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
main() {
    char line[9];
    int status = system("WRITE SYS$OUTPUT \"one\"\nEXIT 3");
    FILE *from = popen("WRITE SYS$OUTPUT \"two\"", "r");
    printf("%d %s", status, fgets(line, sizeof line, from));
    printf("%d ", pclose(from) & 1);
    fflush(stdout);
    if (vfork() == 0) execl("/bin/sh", "sh", "-c", "printf child; exit 7", NULL);
    wait(&status);
    printf(" %d\n", WEXITSTATUS(status));
})c"));
}

TEST(astsInterruptABusyLoopAndASleepAndMayJumpOut) {
    CHECK_EQUAL("busy\nslept\njumped 2\n", printed_by_c(R"(
#include <setjmp.h>
#include <stdlib.h>
static long soon[2] = {-10000, -1};
static volatile int done, jumps;
static jmp_buf out;
void finish(char *word) { free(malloc(99)); printf("%s\n", word); done = 1; sys$wake(); }
void leave() { longjmp(out, ++jumps); }
main() {
    sys$setimr(0, soon, finish, "busy");
    while (!done) free(malloc(rand() % 9999));
    sys$hiber();
    sys$setimr(0, soon, finish, "slept");
    if (sleep(100) < 90) return 44;
    if (setjmp(out) < 2) {
        sys$setimr(0, soon, leave);
        if (jumps) sys$hiber();
        for (;;) continue;
    }
    printf("jumped %d\n", jumps);
})"));
}

}  // namespace
}  // namespace vms::test
