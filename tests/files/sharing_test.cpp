#include <fmt/core.h>

#include <array>

#include "files/application_disk.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

TEST(openAdmitsOthersAsItsQualifiersSay) {
    lay_out({"guard.dat"});
    const std::array<std::string, 6> ways{"/READ",   "/READ/SHARE",        "/READ/NOSHARE",
                                          "/APPEND", "/APPEND/SHARE=READ", "/READ/WRITE/SHARE=WRITE"};
    std::string procedure = "$ SET MESSAGE/NOFACILITY/NOSEVERITY/NOIDENTIFICATION/NOTEXT\n";
    for (const std::string& first : ways) {
        procedure += fmt::format("$ OPEN{} FIRST GUARD\n$ ROW = \"\"\n", first);
        for (const std::string& second : ways) {
            procedure += fmt::format(
                "$ OPEN{} SECOND GUARD\n$ ROW = ROW + F$EXTRACT($STATUS .EQ. %X1001828A, 1, \"YN\")\n$ CLOSE/NOLOG "
                "SECOND\n",
                second);
        }
        procedure += "$ SAY ROW\n$ CLOSE FIRST\n";
    }
    CHECK_EQUAL("YYNNNN\nYYNNYY\nNNNNNN\nNNNNNN\nNYNNNN\nNYNNNY\n", printed_on_disk(procedure));
}

TEST(aFileThatIsBeingWrittenIsNeitherReadNorDeleted) {
    const std::string printed = printed_on_disk(R"(
$ OPEN/WRITE F HALF.DAT
$ WRITE F "half"
$ TYPE HALF.DAT
$ COPY HALF.DAT WHOLE.DAT
$ APPEND NL: HALF.DAT
$ DELETE HALF.DAT;*
$ COPY NL: HALF.DAT
$ PURGE
$ CLOSE F
$ TYPE HALF.DAT;1
)");
    CHECK_EQUAL(5, count_in(printed, "-RMS-E-FLK"));
    CHECK(printed.ends_with("\nhalf\n") && !exists("disk/WHOLE.DAT"));
}

TEST(theCLibraryKeepsToTheSameRules) {
    lay_out({"guard.dat", "log.dat"});
    build_c(c_prelude + R"(#include <errno.h>
#include <rmsdef.h>
static void try(FILE *file) { putchar(file ? 'Y' : errno == EVMSERR && vaxc$errno == RMS$_FLK ? 'N' : '?'); if (file) fclose(file); }
int main(void) {
    FILE *own = fopen("log.dat", "a");
    try(fopen("guard.dat", "r")); try(fopen("guard.dat", "r", "shr=get,put")); try(fopen("guard.dat", "a", "shr=put"));
    try(fopen("HELD", "a")); try(fopen("log.dat", "r"));
    printf("%d\n", remove("log.dat"));
    return 1;
})");
    CHECK_EQUAL("NYNYN-1\nYYNYY0\n", printed_on_disk(R"(
$ OPEN/APPEND/SHARE=READ HELD GUARD.DAT
$ RUN SYS$LOGIN:PROGRAM
$ DEFINE DECC$FILE_SHARING ENABLE
$ DEFINE DECC$ALLOW_REMOVE_OPEN_FILES ENABLE
$ RUN SYS$LOGIN:PROGRAM
)"));
}

TEST(ofProgramsThatComeAtOnceExactlyOneGetsALockFile) {
    build_c(c_prelude + R"(int main(void) {
    char go;
    FILE *lock;
    read(0, &go, 1);
    lock = fopen("job.lck", "a");
    puts(lock ? "in" : "out"); fflush(stdout);
    read(3, &go, 1);
    return 1;
})");
    write_file("race", R"(mkfifo start finish told
for round in 1 2 3 4 5 6 7 8 9 10; do
    exec 7<>start 8<>finish 9<>told
    for each in 1 2 3 4; do ./program <start 3<finish >told & done
    printf 1234 >&7
    head -n 4 <&9 | grep -c in
    printf 1234 >&8
    wait
    rm job.lck*
done | sort -u
)");
    CHECK_EQUAL("1\n", output_of({"bash", "race"}));
}

}  // namespace
}  // namespace vms::test
