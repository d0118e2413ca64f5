#include <algorithm>

#include "base/support/routine_table.h"
#include "base/text/text.h"
#include "jobctl/client/client.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

const std::string prelude = c_prelude + R"(
#include <iodef.h>
#include <jpidef.h>
#include <lnmdef.h>
#include <quidef.h>
#include <rms.h>
#include <sjcdef.h>
#define TEXT(code, text) {sizeof text - 1, code, text}
int iosb[2];
)";

/// Without each line's `vms[PID] `.
std::string without_process(const std::string& output) {
    std::vector<std::string> lines = split(output, '\n');
    for (std::string& line : lines) {
        if (line.starts_with("vms[")) line.erase(0, line.find(' ') + 1);
    }
    return join(lines, "\n");
}

std::string traced(const std::string& setting, std::vector<std::string> command = {"./program"}) {
    command.insert(command.begin(), {"env", "VMS_TRACE=" + setting});
    return without_process(output_of(command));
}

void check_trace(const std::string& source, const std::vector<std::string>& parts) {
    for (const char* model : {"-O2", "--native"}) {
        build_c(prelude + source, {model, "-w"});
        const std::string trace = traced("1");
        std::size_t at = 0;
        for (const std::string& part : parts) {
            CHECK_CONTAINS(trace.substr(at), part);
            at = trace.find(part, at);
        }
        CHECK(std::ranges::all_of(trace, [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); }));
    }
}

TEST(aSubmissionShowsItsItemsItsStatusBlockAndItsOutputs) {
    write_file("job.com", "$ EXIT\n");
    check_trace(R"(main() {
        int entry, after[2] = {-600000000, -1}, limit = 3; char text[7]; short priority = 9;
        ITEM items[] = {TEXT(SJC$_QUEUE, "SYS$BATCH"), TEXT(SJC$_FILE_SPECIFICATION, "JOB.COM"), {0, SJC$_HOLD},
                        TEXT(SJC$_PARAMETER_1, "\033[2J\233\"\n\0"), {8, SJC$_AFTER_TIME, after},
                        {4, SJC$_JOB_LIMIT, &limit}, {4, SJC$_ENTRY_NUMBER_OUTPUT, &entry},
                        {7, SJC$_JOB_STATUS_OUTPUT, text}, {0}};
        ITEM wrong[] = {TEXT(SJC$_QUEUE, "NONE"), {0}}, narrow[] = {{2, SJC$_PRIORITY, &priority}, {0}};
        sys$sndjbcw(3, SJC$_ENTER_FILE, 0, items, iosb, 0, 0);
        sys$sndjbcw(0, SJC$_STOP_QUEUE, 0, wrong, iosb, 0, 0);
        sys$sndjbcw(0, SJC$_ALTER_JOB, 0, narrow, 0, 0, 0);
        return 0; })",
                {"#1 SYS$SNDJBCW efn=3 func=SJC$_ENTER_FILE iosb=%X",
                 R"(
#1   SJC$_QUEUE = "SYS$BATCH"
#1   SJC$_FILE_SPECIFICATION = "JOB.COM"
#1   SJC$_HOLD
#1   SJC$_PARAMETER_1 = "\x1B[2J\x9B\"\x0A\x00"
#1   SJC$_AFTER_TIME = delta 0 00:01:00.00
#1   SJC$_JOB_LIMIT = 3 (not valid for this function)
#1   SJC$_ENTRY_NUMBER_OUTPUT (output, 4 bytes)
#1   SJC$_JOB_STATUS_OUTPUT (output, 7 bytes)
#1 SYS$SNDJBCW completed: IOSB JBC$_)",
                 "#1   SJC$_ENTRY_NUMBER_OUTPUT = ", "#1   SJC$_JOB_STATUS_OUTPUT = \"Job JOB (queue SYS$BATCH",
                 "(cut to 7 bytes)\n#1 SYS$SNDJBCW returned SS$_NORMAL\n",
                 "#2 SYS$SNDJBCW completed: IOSB JBC$_NOSUCHQUE %X0004803A \"no such queue\"\n",
                 "#3   SJC$_PRIORITY = 9 (in 2 bytes)\n#3 SYS$SNDJBCW completed: no IOSB for JBC$_"});
}

TEST(anAsynchronousCallCompletesUnderItsOwnNumber) {
    check_trace(R"(main() {
        int flags = QUI$M_SEARCH_BATCH | QUI$M_SEARCH_WILDCARD, status, uic; char name[31], message[8]; short channel;
        ITEM items[] = {TEXT(QUI$_SEARCH_NAME, "*"), {4, QUI$_SEARCH_FLAGS, &flags}, {31, QUI$_QUEUE_NAME, name},
                        {4, QUI$_QUEUE_FLAGS, &status}, {4, QUI$_OWNER_UIC, &uic}, {0}};
        sys$getqui(1, QUI$_DISPLAY_QUEUE, 0, items, iosb, 0, 0);
        sys$synch(1, iosb);
        sys$crembx(0, &channel, 0, 0, 0, 0, 0);
        sys$qio(2, channel, IO$_READVBLK, iosb, 0, 0, message, 8, 0, 0, 0, 0);
        sys$qiow(3, channel, IO$_WRITEVBLK | IO$M_NOW, 0, 0, 0, "hello", 5, 0, 0, 0, 0);
        sys$waitfr(2);
        return 0; })",
                {"QUI$_SEARCH_FLAGS = QUI$M_SEARCH_WILDCARD|QUI$M_SEARCH_BATCH\n",
                 "#1 SYS$GETQUI completed: IOSB JBC$_NORMAL\n#1   QUI$_QUEUE_NAME = \"SYS$BATCH\"\n",
                 "#1   QUI$_QUEUE_FLAGS = QUI$M_QUEUE_BATCH", "#1   QUI$_OWNER_UIC = [",
                 "#2 SYS$SYNCH returned SS$_NORMAL iosb=JBC$_NORMAL\n",
                 "#3 SYS$CREMBX returned SS$_NORMAL chan=", "func=IO$_READVBLK ", "#4 SYS$QIO returned SS$_NORMAL\n",
                 "func=IO$_WRITEVBLK|%X00000040 ", "#4 SYS$QIO completed: IOSB SS$_NORMAL count=5"});
}

TEST(namesProcessesFilesAndStringsAreDecodedToo) {
    write_file("in.dat", "first\n");
    check_trace(R"(main() {
        char text[64]; int mode, attributes = LNM$M_TERMINAL, code = JPI$_CLINAME; DYNAMIC(result);
        ITEM define[] = {{4, LNM$_ATTRIBUTES, &attributes}, TEXT(LNM$_STRING, "value"), {0}};
        ITEM ask[] = {{64, LNM$_STRING, text}, {0}}, process[] = {{4, JPI$_MODE, &mode}, {0}};
        struct FAB fab = cc$rms_fab; struct RAB rab = cc$rms_rab;
        sys$crelnm(0, D("LNM$PROCESS"), D("PAY"), 0, define);
        sys$trnlnm(0, D("LNM$FILE_DEV"), D("PAY"), 0, ask);
        sys$getjpiw(0, 0, 0, process, iosb, 0, 0);
        lib$getjpi(&code, 0, 0, 0, &result);
        str$position(D("abc"), D("c"));
        fab.fab$l_fna = "IN.DAT"; fab.fab$b_fns = 6; rab.rab$l_fab = &fab; rab.rab$l_ubf = text; rab.rab$w_usz = 64;
        sys$open(&fab); sys$connect(&rab); sys$get(&rab); sys$get(&rab);
        sys$exit(SS$_NORMAL); })",
                {R"(#1 SYS$CRELNM tabnam="LNM$PROCESS" lognam="PAY"
#1   LNM$_ATTRIBUTES = LNM$M_TERMINAL
#1   LNM$_STRING = "value"
#1 SYS$CRELNM returned SS$_NORMAL
#2 SYS$TRNLNM tabnam="LNM$FILE_DEV" lognam="PAY"
#2   LNM$_STRING (output, 64 bytes)
#2 SYS$TRNLNM returned SS$_NORMAL
#2   LNM$_STRING = "value"
)",
                 "#3   JPI$_MODE = INTERACTIVE\n",
                 "#4 LIB$GETJPI item_code=JPI$_CLINAME\n#4 LIB$GETJPI returned SS$_NORMAL resultant_string=\"DCL\"\n",
                 "#5 STR$POSITION returned 3\n", "#6 SYS$OPEN fab={fna=\"IN.DAT\" fac=FAB$M_GET rfm=FAB$C_VAR}\n",
                 " rbf=\"first\"}\n", "#9 SYS$GET returned RMS$_EOF ", "#10 SYS$EXIT code=SS$_NORMAL\n"});
}

TEST(badArgumentsAreShownAndGetTheirUsualStatus) {
    check_trace(R"(main() {
        ITEM items[] = {{9, SJC$_QUEUE, (void *) 8}, {4, 9999}, {0}};
        IS(SS$_ACCVIO, sys$sndjbcw(0, SJC$_STOP_QUEUE, 0, items, iosb, 0, 0));
        IS(SS$_ACCVIO, sys$trnlnm(0, (void *) 0x7000, D("X"), 0, (void *) 0x7000));
        return 0; })",
                {"#1   SJC$_QUEUE = (unreadable, at %X00000008)\n#1   code 9999 (no such item)\n",
                 "#1 SYS$SNDJBCW returned SS$_ACCVIO ", "tabnam=(unreadable, at %X00007000) lognam=\"X\"\n",
                 "(the item list at %X00007000 is unreadable", "#2 SYS$TRNLNM returned SS$_ACCVIO "});
}

/// Each gets the same bad address for every argument, in a process of its own.
TEST(everyRoutineIsTracedAndEndsAsItDoesUntraced) {
    std::string calls;
    std::vector<std::string> names;
    for (const RoutineSpec& each : routine_table()) {
        const bool waits = each.name == "sys$hiber" || each.name == "sys$waitfr" || each.name.starts_with("sys$wfl");
        if (waits || each.name.starts_with("vms$") || each.support == Support::absent) continue;
        names.push_back(to_upper(each.name));
        calls += "if (!vfork()) { printf(\"%x \", " + names.back() + '(' +
                 join(std::vector<std::string>(each.argument_count, "8"), ",") + ")); exit(1); } wait(0);\n";
    }
    build_c("#include stdio\n#include unistd\nmain() {\n" + calls + "return 1; }", {"-w"});
    CHECK_EQUAL(output_of({"./program"}), output_of({"env", "VMS_TRACE=1", "VMS_TRACE_FILE=trace", "./program"}));
    const std::string trace = contents_of("trace");
    for (const std::string& name : names) CHECK_CONTAINS(trace, "#1 " + name);
}

TEST(theSettingChoosesRoutinesAndTheDestination) {
    build_c(prelude + "main() { sys$setef(1); sys$clref(1); sys$setast(1); return 0; }");
    CHECK_EQUAL("", output_of({"./program"}) + traced("") + traced("0"));
    CHECK_EQUAL("#1 SYS$CLREF efn=1\n#1 SYS$CLREF returned SS$_WASSET\n", traced("*clref, LIB$*"));
    CHECK_EQUAL("vmscompat: VMS_TRACE: yes names no routine; give 1 for all of them\n", traced("yes"));
    CHECK_EQUAL("", traced("SYS$SETEF", {"VMS_TRACE_FILE=calls", "./program"}));
    CHECK_CONTAINS(contents_of("calls"), "#1 SYS$SETEF efn=1\n");
    CHECK_CONTAINS(traced("1", {"VMS_TRACE_FILE=no/such", "./program"}), "no/such: No such file or directory\n#1 SYS$");
}

TEST(fortranAndCobolCallsAreTraced) {
    write_file("nightly.com", "$ EXIT 3\n");
    for (const auto& [compiler, source] :
         {std::pair{"vmsfortran", "samples/fortran/runjob.for"}, {"vmscobol", "samples/cobol/runjob.cob"}}) {
        output_of({compiler, "-o", "runjob", source_path(source)});
        const std::string trace = traced("1", {"./runjob", "NIGHTLY.COM"});
        for (const char* part : {"func=SJC$_ENTER_FILE", "SJC$_FILE_SPECIFICATION = \"NIGHTLY.COM",
                                 "QUI$_QUEUE_NAME = \"SYS$BATCH\"", "func=SJC$_SYNCHRONIZE_JOB", "IOSB %X00000003"}) {
            CHECK_CONTAINS(trace, part);
        }
    }
}

TEST(aLogicalNameTracesAProgramInABatchJob) {
    build_c(prelude + "main() { sys$setef(1); sys$clref(1); return 0; }");
    const std::string job = "$ DEFINE/USER_MODE VMS_TRACE SYS$SETEF,LIB$*\n$ RUN PROGRAM\n$ RUN PROGRAM\n";
    write_file("job.com", job);
    output_of({"dcl", "-c", "SUBMIT/NOPRINTER/RETAIN=ALWAYS JOB\nSYNCHRONIZE/ENTRY='$ENTRY'"});
    const std::string log = without_process(output_of({"dcl", "-c", "TYPE JOB.LOG"}));
    CHECK_CONTAINS(log, "#1 SYS$SETEF efn=1\n#1 SYS$SETEF returned SS$_NORMAL\n");
    CHECK(log.find("#1 SYS$SETEF efn") == log.rfind("#1 SYS$SETEF efn") && log.find("CLREF") == std::string::npos);
}

TEST(symbiontsAreTracedOnlyIfTheirControllerIs) {
    write_file("a.lis", "text\n");
    const std::vector<std::string> print{"dcl", "-c", "PRINT/RETAIN=ALWAYS A\nSYNCHRONIZE/ENTRY='$ENTRY'"};
    traced("1", print);
    CHECK(contents_of(root_path("jobctl.log")).find("PSM$PRINT") == std::string::npos);
    traced("1", {"jobctl", "restart"});
    output_of(print);
    CHECK_CONTAINS(contents_of(root_path("jobctl.log")), "PSM$PRINT streams=16");
}

}  // namespace
}  // namespace vms::test
