#include <fordef.h>

#include "jobctl/client/client.h"
#include "support/legacy_programs.h"

namespace vms::test {
namespace {

TEST(openTakesFileSpecificationsAndMakesVersions) {
    CHECK_EQUAL("first\nT F LIST REPORT.DAT;2\n29 29 T 47 30\nsecond 2\n", fortran.printed_by(R"(
	INCLUDE '($RMSDEF)'
	CHARACTER LINE*6, NAME*255, CONTROL*4
	LOGICAL THERE, GONE
	BYTE OLD_NAME(8) /'R','E','P','O','R','T',0,'X'/
	CALL LIB$SET_LOGICAL('OUT', 'SYS$LOGIN:REPORT')
	OPEN (UNIT=1, NAME=OLD_NAME, TYPE='NEW', CARRIAGECONTROL='LIST', INITIALSIZE=10, ORGANIZATION='SEQUENTIAL')
	WRITE (1, '(A)') 'first'
	OPEN (1, FILE='OUT', STATUS='new', CARRIAGECONTROL='LIST', RECORDSIZE=80)
	WRITE (1, '(A)') 'second'
	CLOSE (1)
	OPEN (1, FILE=';1', DEFAULTFILE='SYS$LOGIN:REPORT', STATUS='OLD', DISPOSE='KEEP')
	READ (1, '(A)') LINE
	TYPE *, LINE(:5)
	CLOSE (1)
	OPEN (2, FILE='SCRAP.TMP', STATUS='NEW', DISP='DELETE')
	CLOSE (2)
	OPEN (1, FILE='REPORT', ACCESS='APPEND', STATUS='OLD')
	WRITE (1, '(A)') 'third'
	INQUIRE (FILE='OUT', EXIST=THERE, NAME=NAME, CARRIAGECONTROL=CONTROL)
	INQUIRE (FILE='SCRAP.TMP', EXIST=GONE)
	TYPE '(2L2,2(1X,A))', THERE, GONE, CONTROL, NAME(INDEX(NAME,']')+1:INDEX(NAME,' ')-1)
	OPEN (3, FILE='REPORT', STATUS='OLD', IOSTAT=LOCKED)
	CLOSE (1)
	OPEN (2, FILE='NOSUCH', STATUS='OLD', IOSTAT=I, ERR=10)
	STOP 'opened'
10	CALL ERRSNS(J, K)
	OPEN (1, FILE='REPORT', STATUS='OLD', READONLY, SHARED)
	WRITE (1, *, IOSTAT=L) 'no'
	TYPE '(2I3,L2,2I3)', I, J, K .EQ. RMS$_FNF, L, LOCKED
	DO N = 0, 9
	  READ (1, '(A)', END=20) NAME
	END DO
20	REWIND 1
	READ (1, '(A)') LINE
	BACKSPACE 1
	READ (1, '(A)') LINE
	TYPE '(1X,A,I2)', LINE, N
	WRITE (8, *) 'unnamed'
	END
)"));
    CHECK_EQUAL("second\nthird\n", output_of({"sh", "-c", "cat [Rr]*.[Dd][Aa][Tt]"}));
    CHECK_EQUAL(" unnamed\n", output_of({"sh", "-c", "cat [Ff][Oo][Rr]008*"}));
}

TEST(theDefaultsSupplyWhatAFileSpecifierLacks) {
    CHECK_EQUAL("FOR001.LIS;1\nSETUP.NML;1\nFOR003.NML;1\nFOR004.DAT;1\nOTHER.DAT;3\nFOR008.DAT;1\n",
                fortran.printed_by(R"(
	CHARACTER NAME*255
	OPEN (1, FILE='.LIS', STATUS='NEW')
	OPEN (2, FILE=' ', DEFAULTFILE='SYS$LOGIN:SETUP.NML', STATUS='NEW')
	OPEN (3, DEFAULTFILE='SYS$LOGIN:SETUP.NML', STATUS='NEW')
	OPEN (4, FILE=' ', DEFAULTFILE='SYS$LOGIN', STATUS='NEW')
	OPEN (7, FILE='OTHER', DEFAULTFILE='SETUP;3', STATUS='NEW')
	OPEN (8, FILE='SYS$LOGIN:', STATUS='NEW')
	DO N = 1, 8
	  NAME = ' '
	  INQUIRE (N, NAME=NAME)
	  IF (NAME .NE. ' ') TYPE *, NAME(INDEX(NAME,']')+1:INDEX(NAME,' ')-1)
	END DO
	END
)"));
}

TEST(anErrorThatNothingTakesEndsTheProgram) {
    fortran.build("\tOPEN (3, FILE='NOSUCH', STATUS='OLD')\n\tTYPE *, 'went on'\n\tEND\n");
    const Outcome outcome = run({"./program"});
    CHECK_EQUAL("%FOR-F-FILNOTFOU, file not found\n-FOR-I-TEXT, unit 3, file NOSUCH\n-RMS-E-FNF, file not found\n",
                outcome.output);
    CHECK_STATUS(FOR$_FILNOTFOU | STS$M_INHIB_MSG, outcome.status);
}

TEST(disposeSubmitsOrPrintsTheFile) {
    fortran.build(R"(
	OPEN (1, FILE='JOB.COM', STATUS='NEW', CARRIAGECONTROL='LIST')
	WRITE (1, '(A)') '$ EXIT'
	CLOSE (1, DISPOSE='SUBMIT/DELETE')
	OPEN (2, FILE='PAGE.LIS', STATUS='NEW', DISPOSE='PRINT')
	WRITE (2, '(A)') '1top'
	END
)");
    for (const char* queue : {"SYS$BATCH", "SYS$PRINT"}) must(SJC$_STOP_QUEUE, {{SJC$_QUEUE, queue}});
    output_of({"./program"});
    CHECK_EQUAL("SYS$BATCH", job_info(1, {QUI$_QUEUE_NAME}).text(QUI$_QUEUE_NAME));
    CHECK_EQUAL("PAGE", job_info(2, {QUI$_JOB_NAME}).text(QUI$_JOB_NAME));
    must(SJC$_RESET_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}});
    must(SJC$_DELETE_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}});
    const Outcome lost = run({"./program"});
    CHECK_CONTAINS(lost.output, "-JBC-E-NOSUCHQUE");
    CHECK(!lost.status.ok() && lost.exit_code != 0);
}

TEST(aBlankKeywordIsTheDefaultAndAScratchFileCannotBeQueued) {
    CHECK_EQUAL("0 0 T 46 46 0\n", fortran.printed_by(R"(
	CHARACTER*6 FATE /' '/
	LOGICAL THERE
	OPEN (1, FILE='KEPT', STATUS='NEW', DISP=FATE, IOSTAT=I)
	CLOSE (1, STATUS=FATE, IOSTAT=J)
	INQUIRE (FILE='KEPT', EXIST=THERE)
	OPEN (2, STATUS='SCRATCH', DISP='SUBMIT', IOSTAT=K)
	OPEN (2, STATUS='SCRATCH')
	CLOSE (2, DISP='PRINT', IOSTAT=L)
	CLOSE (2, DISP='DELETE', IOSTAT=M)
	TYPE '(2I2,L2,2I3,I2)', I, J, THERE, K, L, M
	END
)"));
}

TEST(userOpenAndForRabWorkOnTheUnitsOwnBlocks) {
    write_file("real.txt", "found\n");
    write_file("show.c", R"(#include <stdio.h>
show_log() { char line[9] = ""; fgets(line, sizeof line, fopen("log.txt", "r", "shr=put")); fputs(line, stdout); }
)");
    CHECK_EQUAL("found 4\nflushed\n", fortran.printed_by(R"(
	IMPLICIT INTEGER (A-Z)
	CHARACTER LINE*7
	COMMON SEEN
	EXTERNAL OTHER_NAME
	OPEN (4, FILE='WRONG', STATUS='OLD', READONLY, USEROPEN=OTHER_NAME)
	READ (4, '(A)') LINE
	TYPE '(1X,A5,I2)', LINE, SEEN
	OPEN (1, FILE='log.txt', STATUS='NEW', CARRIAGECONTROL='LIST',
	1     SHARED)
	WRITE (1, '(A)') 'flushed'
	IF (SYS$FLUSH(%VAL(FOR$RAB(1)))) CALL SHOW_LOG
	END
	INTEGER FUNCTION OTHER_NAME(FAB, RAB, UNIT)
	IMPLICIT INTEGER (A-Z)
	INCLUDE '($FABDEF)'
	RECORD /FABDEF/ FAB
	COMMON SEEN
	SEEN = UNIT
	FAB.FAB$L_FNA = %LOC('REAL.TXT')
	FAB.FAB$B_FNS = 8
	OTHER_NAME = SYS$OPEN(FAB)
	IF (OTHER_NAME) OTHER_NAME = SYS$CONNECT(RAB)
	END
)",
                                                         {"show.c"}));
}

TEST(aMailboxCanBeAUnit) {
    CHECK_EQUAL("$EOJ 4\nhello 5 -1\n", fortran.printed_by(R"(
	INCLUDE '($IODEF)'
	INTEGER*2 CHANNEL, IOSB(4)
	CHARACTER LINE*20
	CALL SYS$CREMBX(, CHANNEL,,,,, 'BOX')
	OPEN (1, FILE='BOX:', STATUS='OLD', CARRIAGECONTROL='LIST')
	WRITE (1, *) '$EOJ'
	CALL SYS$QIOW(, %VAL(CHANNEL), %VAL(IO$_READVBLK), IOSB,,, %REF(LINE), %VAL(20),,,,)
	TYPE '(1X,A,I2)', LINE(:IOSB(2)), IOSB(2)
	CALL SYS$QIOW(, %VAL(CHANNEL), %VAL(IO$_WRITEVBLK .OR. IO$M_NOW),,,, %REF('hello'), %VAL(5))
	ENDFILE 1
	READ (1, '(Q,A)') N, LINE
	READ (1, '(A)', IOSTAT=I) LINE(10:)
	TYPE '(1X,A,I2,I3)', LINE(:N), N, I
	END
)"));
}

TEST(unformattedAndDirectRecordsComeBackAsWritten) {
    CHECK_EQUAL("10 2000 tail 67\n30 10 36 4\n", fortran.printed_by(R"(
	INTEGER BIG(2000), NEXT
	CHARACTER*4 WORD
	OPEN (1, FORM='UNFORMATTED', STATUS='SCRATCH')
	WRITE (1) (I, I=1,2000)
	WRITE (1) 'tail'
	REWIND (1)
	READ (1) BIG
	READ (1) WORD
	BACKSPACE (1)
	READ (1, IOSTAT=I) WORD, J
	TYPE '(I3,I5,1X,A,I3)', BIG(10), BIG(2000), WORD, I
	OPEN (2, FILE='CELLS', ACCESS='DIRECT', RECL=2, STATUS='NEW', ASSOCIATEVARIABLE=NEXT)
	WRITE (2, REC=3) 30
	WRITE (2'1) 10, 11
	CLOSE (2)
	OPEN (2, FILE='CELLS', ACCESS='DIRECT', STATUS='OLD', ASSOCIATEVARIABLE=NEXT)
	READ (2, REC=1) J
	READ (2, REC=4, IOSTAT=K) I
	READ (2, REC=3) I
	TYPE '(3I3,I2)', I, J, K, NEXT
	END
)"));
}

TEST(openingTheOpenFileAgainKeepsItsPlace) {
    write_file("two.dat", "1\n2\n");
    CHECK_EQUAL("1 2\n", fortran.printed_by(R"(
	OPEN (1, FILE='TWO', STATUS='OLD')
	READ (1, *) I
	OPEN (1, FILE='[]TWO.DAT', STATUS='OLD')
	READ (1, *) J
	TYPE '(2I2)', I, J
	END
)"));
}

TEST(inquireDescribesAFileThatIsNotOpen) {
    write_file("lines.dat", "a\nlonger\nb\n");
    CHECK_EQUAL("7 3\n8 FIXED YES\n6 LIST  NO \n", fortran.printed_by(R"(
	CHARACTER WORD*5, DIRECT*3
	DEFINE FILE 3 (10, 4, U, NEXT)
	WRITE (3'2) 7
	READ (3'2) I
	TYPE '(2I2)', I, NEXT
	CLOSE (3)
	INQUIRE (FILE='FOR003', RECL=N, RECORDTYPE=WORD, DIRECT=DIRECT)
	TYPE '(I2,2(1X,A))', N, WORD, DIRECT
	INQUIRE (FILE='LINES', RECL=N, CARRIAGECONTROL=WORD, DIRECT=DIRECT)
	TYPE '(I2,2(1X,A))', N, WORD, DIRECT
	END
)"));
}

TEST(indexedAndRelativeFilesAreSharedWithRecordLocks) {
    CHECK_EQUAL("ANN   -2\nBOB    7\nCAROL  5\n50 52 36\nCAROL  5\nANN    9\n-1 36 3\n", fortran.printed_by(R"(
	CHARACTER*6 NAME
	OPEN (1, FILE='STAFF', STATUS='NEW', ORGANIZATION='INDEXED', ACCESS='KEYED', RECL=3, SHARED,
	1 KEY=(1:6:CHARACTER, 7:10:INTEGER))
	OPEN (2, FILE='STAFF', STATUS='OLD', ACCESS='KEYED', SHARED)
	WRITE (1) 'CAROL ', 5
	WRITE (2) 'ANN   ', -2
	WRITE (1) 'BOB   ', 7
	WRITE (2, IOSTAT=I) 'BOB   ', 8
	CALL LIST(2)
	READ (1, KEY='B') NAME
	READ (2, KEY='BOB   ', IOSTAT=J) NAME
	DELETE (1)
	READ (2, KEYEQ='BOB', IOSTAT=K) NAME
	TYPE '(3I3)', I, J, K
	READ (2, KEYGE='A') NAME
	REWRITE (2) NAME, 9
	READ (1, KEYGT=-2, KEYID=1) NAME, N
	TYPE '(1X,A,I2)', NAME, N
	CALL LIST(1)
	OPEN (3, FILE='SLOTS', STATUS='NEW', ORGANIZATION='RELATIVE', ACCESS='DIRECT', RECL=1)
	WRITE (3, REC=1) 1
	WRITE (3, REC=3) 3
	DELETE (3, REC=1)
	READ (3, REC=1, IOSTAT=J) N
	READ (3, REC=3) N
	READ (1, IOSTAT=I) NAME
	TYPE '(2I3,I2)', I, J, N
	END
	SUBROUTINE LIST(LUN)
	CHARACTER*6 NAME
1	READ (LUN, END=2) NAME, N
	TYPE '(1X,A,I2)', NAME, N
	GOTO 1
2	END
)"));
}

TEST(aSymbiontOpensItsFileByIdentification) {
    output_of({"jobctl", "start"});
    fortran.build(R"(
	EXTERNAL ON_MESSAGE
	INCLUDE '($SMBDEF)'
	CALL SMB$INITIALIZE(%REF(SMBMSG$K_STRUCTURE_LEVEL), %REF(ON_MESSAGE))
1	CALL SYS$HIBER()
	GOTO 1
	END
	SUBROUTINE ON_MESSAGE
	IMPLICIT INTEGER (A-Z)
	INCLUDE '($SMBDEF)'
	CHARACTER MESSAGE*2048, VALUE*100, ID*28
	INTEGER ERRORS(2) /1, 0/
	COMMON /TASK/ ID
	EXTERNAL BY_ID
	CALL SMB$READ_MESSAGE(STREAM, %DESCR(MESSAGE), REQUEST)
	CONTEXT = 0
	DO WHILE (SMB$READ_MESSAGE_ITEM(MESSAGE, CONTEXT, ITEM, VALUE))
	  IF (ITEM .EQ. SMBMSG$K_FILE_IDENTIFICATION) ID = VALUE
	END DO
	CALL SMB$SEND_TO_JOBCTL(STREAM, REQUEST)
	IF (REQUEST .NE. SMBMSG$K_START_TASK) RETURN
	OPEN (1, FILE='WRONG.NAME', STATUS='OLD', READONLY, USEROPEN=BY_ID)
	READ (1, *) ERRORS(2)
	CLOSE (1)
	CALL SMB$SEND_TO_JOBCTL(STREAM, SMBMSG$K_TASK_COMPLETE, %VAL(0), %VAL(0), %VAL(0), ERRORS)
	END
	INTEGER FUNCTION BY_ID(FAB, RAB)
	INCLUDE '($FABDEF)'
	INCLUDE '($NAMDEF)'
	INCLUDE '($SYSSRVNAM)'
	RECORD /FABDEF/ FAB, /NAMDEF/ NAM
	POINTER (P, NAM)
	CHARACTER*28 ID
	COMMON /TASK/ ID
	P = FAB.FAB$L_NAM
	CALL LIB$MOVC3(28, %REF(ID), %REF(NAM.NAM$T_DVI))
	FAB.FAB$L_FOP = FAB.FAB$L_FOP .OR. FAB$M_NAM
	BY_ID = SYS$OPEN(FAB)
	IF (BY_ID) BY_ID = SYS$CONNECT(RAB)
	END
)",
                  {"-O2"});
    output_of({"cp", "program", root_path("sysexe/BYID.EXE")});
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "Q"}, {SJC$_PROCESSOR, "BYID"}, {SJC$_CREATE_START}});
    write_file("status.txt", "44\n");
    CHECK_STATUS(SS$_ABORT, finish(must(SJC$_ENTER_FILE,
                                        {{SJC$_QUEUE, "Q"}, {SJC$_FILE_SPECIFICATION, "STATUS.TXT"}, {SJC$_JOB_RETAIN}})
                                       .entry));
}

}  // namespace
}  // namespace vms::test
