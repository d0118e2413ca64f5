#include "base/linux/io.h"
#include "base/text/text.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

const std::string prelude = c_prelude + R"(
#include <mail$routines.h>
#include <maildef.h>
#include <rms.h>
unsigned context;
#define TEXT(code, text) {sizeof text - 1, MAIL$_SEND_##code, text}
#define QUIETLY {0, MAIL$_NOSIGNAL}
#define CALL(routine, ...) mail$send_##routine(&context, ((ITEM[]) {__VA_ARGS__, {0}}), 0)
)";

/// Puts a sendmail first on the path that only records its arguments and input.
void mock_mailer(int exit_code) {
    write_file("sendmail", "#!/bin/sh\necho \"$*\" >sent\ncat >>sent\nexit " + std::to_string(exit_code), 0755);
    setenv("PATH", (environment_value("HOME") + ':' + environment_value("PATH")).c_str(), 1);
}

TEST(aMessageGoesToTheMailerWithItsRecordsAndFiles) {
    mock_mailer(0);
    write_file("note.txt", "by name\r\n");
    write_file("job.log", "by number\n");
    check_in_both_models("", prelude + R"(
#include <lib$routines.h>
#include <starlet.h>
int main(void) {
    struct FAB fab = cc$rms_fab; struct NAM nam = cc$rms_nam; short copy = MAIL$_CC;
    fab.fab$l_fna = "JOB.LOG"; fab.fab$b_fns = 7; fab.fab$l_nam = &nam; OK(sys$open(&fab));
    OK(lib$set_logical(D("TEAM"), D("KIM,SMTP%\"Lee@example.com\"")));
    OK(CALL(begin, {0}));
    OK(CALL(add_attribute, TEXT(SUBJECT, "Done\nBcc: x"), TEXT(FROM_LINE, "PAYROLL  ")));
    OK(CALL(add_address, TEXT(USERNAME, "PAT         ")));
    OK(CALL(add_address, TEXT(USERNAME, "TEAM"), {2, MAIL$_SEND_USERNAME_TYPE, &copy}));
    OK(CALL(add_bodypart, TEXT(RECORD, "one"), TEXT(RECORD, "")));
    OK(CALL(add_bodypart, TEXT(FILENAME, "NOTE")));
    OK(CALL(add_bodypart, {6, MAIL$_SEND_FID, nam.nam$w_fid}, {16, MAIL$_SEND_DEFAULT_NAME, nam.nam$t_dvi}));
    OK(CALL(message, {0})); OK(CALL(end, {0})); IS(0, context);
    return 0;
})");
    const std::string sent = contents_of("sent");
    CHECK(sent.starts_with(
        "-i -F PAYROLL -- pat kim Lee@example.com\nTo: pat\nCc: kim,\n Lee@example.com\nSubject: Done?Bcc: x\n"));
    CHECK(sent.ends_with("\n\none\n\nby name\nby number\n"));
}

TEST(whatCannotBeSentIsSignalledOrReturned) {
    mock_mailer(75);
    CHECK_EQUAL("%SYSTEM-E-BADPARAM, bad parameter value\n", printed_by_c(prelude + R"(
main() {
    IS(SS$_BADCONTEXT, CALL(message, QUIETLY));
    OK(CALL(begin, {0})); IS(SS$_INSFARG, CALL(message, QUIETLY));
    IS(SS$_BADPARAM, CALL(add_address, TEXT(USERNAME, "-oQ"), QUIETLY));
    IS(SS$_BADPARAM, CALL(add_address, TEXT(USERNAME, "|cat")));
    IS(RMS$_FNF, CALL(add_bodypart, TEXT(FILENAME, "NONE"), QUIETLY));
    OK(CALL(add_address, TEXT(USERNAME, "PAT")));
    IS(SS$_UNSUPPORTED, CALL(message, {4, MAIL$_SEND_SUCCESS_ENTRY, main}, QUIETLY));
    IS(0, CALL(message, QUIETLY) & 1);
})"));
}

TEST(whatComesBeforeAPercentSignIsDroppedOnlyIfItIsATransport) {
    mock_mailer(0);
    CHECK_EQUAL("", printed_by_c(prelude + R"(
main() {
    OK(CALL(begin, {0}));
    IS(SS$_BADPARAM, CALL(add_address, TEXT(USERNAME, "pat%office@example.test"), QUIETLY));
    IS(SS$_BADPARAM, CALL(add_address, TEXT(USERNAME, "FAX%\"5551234\""), QUIETLY));
    OK(CALL(add_address, TEXT(USERNAME, "UCX_SMTP%\"kim@example.test\""), TEXT(USERNAME, "mx%lee@example.test")));
    OK(CALL(message, {0}));
})"));
    CHECK(contents_of("sent").starts_with("-i -- kim@example.test lee@example.test\n"));
    CHECK_CONTAINS(run({"dcl", "-c", "MAIL NL: \"pat%office@example.test\""}).output, "invalid address");
}

TEST(mailIsTheUtf8ThatItClaimsToBeAndASubjectHidesNoEscape) {
    mock_mailer(0);
    write_file("note.txt", "caf\xE9\n");
    CHECK_EQUAL("", printed_by_c(prelude + R"(
main() {
    OK(CALL(begin, {0})); OK(CALL(add_address, TEXT(USERNAME, "PAT")));
    OK(CALL(add_attribute, TEXT(SUBJECT, "\351\351\351\351\351\351\351\351\351\351\351\351\351\351\351")));
    OK(CALL(add_bodypart, TEXT(RECORD, "\374"), TEXT(FILENAME, "NOTE"))); OK(CALL(message, {0}));
})"));
    CHECK(contents_of("sent").ends_with("\n\n\xC3\xBC\ncaf\xC3\xA9\n"));
    CHECK_CONTAINS(contents_of("sent"), "=C3=A9?=\n =?UTF-8?Q?=C3=A9");
    for (const std::string& line : split(contents_of("sent"), '\n')) CHECK(line.size() <= 76);
    CHECK_EQUAL("", output_of({"dcl", "-c", "MAIL/SUBJECT=\"=?a?Q?=1B?=\" NOTE PAT"}));
    CHECK_CONTAINS(contents_of("sent"), "Subject: =?UTF-8?Q?=3D=3Fa=3FQ=3F=3D1B=3F=3D?=\n");
    CHECK(contents_of("sent").ends_with("\n\ncaf\xC3\xA9\n"));
}

}  // namespace
}  // namespace vms::test
