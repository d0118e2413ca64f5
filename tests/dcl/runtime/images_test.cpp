#include <climsgdef.h>

#include "base/messages/exit_status.h"
#include "dcl/procedure.h"

namespace vms::test {
namespace {

void write_script(const std::string& name, const std::string& body) { write_file(name, "#!/bin/sh\n" + body, 0755); }

TEST(runFindsAnImageWithOrWithoutItsType) {
    write_script("one.exe", "echo one");
    write_script("one", "echo wrong");
    write_script("two", "echo two");
    CHECK_EQUAL("one\ntwo\ntwo\n\n", printed_by("$ RUN ONE\n$ R TWO\n$ RUN ./two\n$ RUN /bin/echo\n"));
}

TEST(anImageThatCannotStartIsAnError) {
    const Outcome missing = run_procedure("$ RUN NOSUCH\n$ EXIT 1\n");
    CHECK_STATUS(STS$M_INHIB_MSG | CLI$_IMAGEFNF, missing.status);
    CHECK_CONTAINS(missing.output, "%DCL-W-ACTIMAGE, error activating image NOSUCH\n-CLI-E-IMAGEFNF, ");
    write_file("TEXT.EXE", "touch ran\n", 0755);
    CHECK_CONTAINS(printed_by("$ RUN TEXT\n"), "BADIMGHDR");
    CHECK(!exists("ran"));
}

TEST(anImagesWholeStatusComesBackAndIsPrintedOnce) {
    write_script("FAILS.EXE", "exec dcl -c 'EXIT %X18292'");
    CHECK_EQUAL("%RMS-E-FNF, file not found\n%X00018292\n",
                printed_by("$ SET NOON\n$ RUN FAILS\n$ WRITE SYS$OUTPUT $STATUS"));
}

TEST(aLinuxFailureEndsTheProcedure) {
    write_script("FAILS.EXE", "exit 3");
    CHECK(posix_exit_code(run_procedure("$ RUN FAILS\n$ EXIT 1\n").status) == 3);
}

TEST(dataLinesAreTheImagesInputAndUnreadOnesAreSkipped) {
    CHECK_EQUAL("'A' ! kept\n\n  $ too\n%DCL-W-SKPDAT, image data (records not beginning with \"$\") ignored\nend\n",
                printed_by(R"(
$ RUN /bin/cat
'A' ! kept

  $ too
$ RUN /bin/true

$ RUN /bin/true
EXIT 44
$ WRITE SYS$OUTPUT "end"
)"));
}

TEST(userModeNamesRedirectOneImage) {
    write_file("IN.DAT", "data\n");
    CHECK_EQUAL("[]\n", printed_by(R"(
$ DEFINE/USER SYS$INPUT IN
$ ASSIGN/USER OUT.TXT SYS$OUTPUT
$ DEFINE/USER ONCE 1
$ RUN /bin/cat
$ RUN /bin/cat
$ WRITE SYS$OUTPUT "[", F$TRNLNM("ONCE"), "]"
)"));
    CHECK_EQUAL("data\n", contents_of("OUT.TXT"));
}

TEST(aForeignCommandsArgumentsReachNoShell) {
    write_script("ARGS.EXE", R"(printf '[%s]' "$@")");
    CHECK_EQUAL("[/q=1][abc][A $(b); \"c\"][][*]", printed_by(R"(
$ ARGS :== $SYS$LOGIN:ARGS
$ ARGS/Q=1 Abc "A $(b); ""c""" "" * ! comment
)"));
}

TEST(dclPathSuppliesUnknownVerbs) {
    write_file("GREET.COM", "$ WRITE SYS$OUTPUT P1\n");
    CHECK_EQUAL("HELLO\n", printed_by("$ DEFINE DCL$PATH SYS$LOGIN:\n$ GREET hello\n"));
}

TEST(aShellGetsAnExitCodeAndTheMessage) {
    CHECK_EQUAL("%SYSTEM-F-ABORT, abort\n4\n0\n",
                output_of({"sh", "-c", "dcl -c 'EXIT 44'; echo $?; dcl -c 'EXIT 3'; echo $?"}));
    CHECK_CONTAINS(output_of({"dcl", "--help"}), "Usage: dcl");
    CHECK(run({"dcl", "--bogus"}).exit_code != 0);
}

TEST(parametersFromAShellAreKeptAsTheyAre) {
    write_file("my job.v2.com", "$ WRITE SYS$OUTPUT P1, \"|\", P2, \"|\", F$MODE()\n");
    CHECK_EQUAL("a \"B\"||INTERACTIVE\n", output_of({"dcl", "my job.v2.com", "a \"B\""}));
}

TEST(pipedCommandsMayLoopAndAreNoImagesInput) {
    CHECK_EQUAL("1\n2\n",
                output_of({"dcl"}, "N = 0\nL: N = N + 1\nRUN /bin/cat\nWRITE SYS$OUTPUT N\nIF N .LT. 2 THEN GOTO L\n"));
}

}  // namespace
}  // namespace vms::test
