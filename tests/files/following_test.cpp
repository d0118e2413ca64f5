#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <csignal>

#include "files/application_disk.h"
#include "jobctl/client/client.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

const std::string release_job = "$ SET ENTRY/RELEASE 1\n$ SYNCHRONIZE/ENTRY=1\n";

std::string everything_printed() { return output_of({"sh", "-c", "cat \"$VMS_ROOT\"/printed/*"}); }

TEST(aJobFollowsItsFileThroughEveryKindOfRename) {
    lay_out({"a/b/c/d/one.lis", "a/b/c/d/two.lis", "a/b/c/d/three.lis", "tree/deep/four.lis", "far/away/from/all/"});
    build_c(c_prelude + R"(int main(void) { IS(0, rename("[A.B.C.D]TWO.LIS", "[FAR.AWAY.FROM.ALL]")); return 1; })");
    CHECK_EQUAL(
        "", printed_on_disk("$ PRINT/HOLD/DELETE/NOIDENTIFY/RETAIN=ALWAYS [A.B.C.D]ONE,TWO,THREE,[TREE.DEEP]FOUR\n"));
    end_process(controller_pid(), SIGKILL);
    std::filesystem::rename("disk/a/b/c/d/three.lis", "disk/a/b/c/d/moved-by-linux");
    CHECK_EQUAL("APP:[a.b.c.d]ONE.LIS;1\n", printed_on_disk(R"(
$ RENAME [A.B.C.D]ONE.LIS .OLD
$ COPY NL: [A.B.C.D]ONE.LIS
$ RUN SYS$LOGIN:PROGRAM
$ RENAME TREE.DIR [FAR.AWAY]WOOD
$ RENAME FAR.DIR FARTHER
)" + release_job + list_all));
    for (const char* name : {"one.lis", "two.lis", "three.lis", "four.lis"}) CHECK_CONTAINS(everything_printed(), name);
}

TEST(aBatchJobFollowsItsProcedureAndItsLog) {
    lay_out({"done/"});
    write_file("disk/daily.com",
               on_application_disk + "$ RENAME SYS$LOGIN:DAILY.LOG APP:[DONE]MONDAY\n$ SAY \"work done\"\n");
    CHECK_EQUAL(
        "", printed_on_disk("$ SUBMIT/HOLD/NOIDENTIFY/KEEP/NOPRINTER/RETAIN=ALWAYS DAILY\n$ RENAME DAILY.COM [DONE]\n" +
                            release_job));
    CHECK_CONTAINS(contents_of("disk/done/MONDAY.LOG"), "work done");
    CHECK_CONTAINS(contents_of("disk/done/MONDAY.LOG"), "job terminated at");
}

TEST(aJobWhoseFileWasReplacedSaysSo) {
    lay_out({"night.com"});
    CHECK_EQUAL("", printed_on_disk("$ SUBMIT/HOLD/DELETE/NOIDENTIFY/KEEP/NOPRINTER/RETAIN=ALWAYS NIGHT\n"));
    std::filesystem::remove("disk/night.com");
    write_file("disk/night.com", "$ WRITE SYS$OUTPUT \"another\"\n");
    CHECK_CONTAINS(printed_on_disk(release_job), "FNF");
    CHECK_CONTAINS(contents_of("NIGHT.LOG"),
                   "has been deleted, or moved away by a Linux program; a new one has replaced it");
    CHECK(exists("disk/night.com"));
}

TEST(anotherHardLinkIsNotTakenForARenamedFile) {
    lay_out({"report.lis"});
    std::filesystem::create_hard_link("disk/report.lis", "disk/report.bak");
    (void)printed_on_disk("$ PRINT/HOLD/DELETE/NOIDENTIFY/RETAIN=ALWAYS REPORT\n$ DELETE REPORT.LIS;\n" + release_job +
                          "$ DELETE/ENTRY=1\n");
    CHECK(exists("disk/report.bak"));
    CHECK_CONTAINS(everything_printed(), "has been deleted, or moved away");
}

TEST(aFileIdentificationWorksInAnotherProcessUntilTheFileGoes) {
    lay_out({"stock/list.lis", "moved/"});
    build_c(c_prelude + R"(#include rms
#include <sjcdef.h>
int main(int count, char **words) {
    static char id[28]; char text[255]; unsigned iosb[2], status;
    ITEM list[] = {{9, SJC$_QUEUE, "SYS$PRINT"}, {28, SJC$_FILE_IDENTIFICATION, id}, {0, SJC$_HOLD}, {0}};
    struct FAB fab = cc$rms_fab; struct NAM nam = cc$rms_nam;
    fab.fab$l_nam = &nam; nam.nam$l_rsa = text; nam.nam$b_rss = sizeof text;
    if (count > 1) {
        fab.fab$l_fna = words[1]; fab.fab$b_fns = strlen(words[1]); OK(sys$open(&fab));
        return fwrite(nam.nam$t_dvi, sizeof id, 1, fopen("SYS$LOGIN:ID", "wb"));
    }
    fread(id, sizeof id, 1, fopen("SYS$LOGIN:ID", "rb"));
    memcpy(nam.nam$t_dvi, id, sizeof id); fab.fab$l_fop = FAB$M_NAM;
    if (sys$open(&fab) & 1) printf("%.*s ", nam.nam$b_name, nam.nam$l_name);
    status = sys$sndjbcw(0, SJC$_ENTER_FILE, 0, list, iosb, 0, 0);
    puts(status & iosb[0] & 1 ? "entered" : "refused");
    return 1;
})");
    CHECK_EQUAL("LIST entered\nNEW entered\nrefused\n", printed_on_disk(R"(
$ MCR SYS$LOGIN:PROGRAM [STOCK]LIST.LIS
$ RUN SYS$LOGIN:PROGRAM
$ RENAME [STOCK]LIST.LIS [MOVED]NEW
$ RUN SYS$LOGIN:PROGRAM
$ DELETE [MOVED]NEW.LIS;
$ COPY NL: [MOVED]NEW.LIS
$ RUN SYS$LOGIN:PROGRAM
)"));
}

/// Runs a script that mounts `disk`, with the controller inside its name space.
std::string printed_with_mount(const std::string& mount, const std::string& change) {
    write_file("inside", mount +
                             " 2>/dev/null || exit\necho mounted\ntrap 'jobctl stop >/dev/null' EXIT\n"
                             "dcl -c 'SUBMIT/HOLD/KEEP/NOPRINTER/NOIDENTIFY/RETAIN=ALWAYS [.DISK]J'\n" +
                             change +
                             "\n"
                             "dcl -c 'SET ENTRY/RELEASE 1\nSYNCHRONIZE/ENTRY=1' >/dev/null 2>&1\ncat J.LOG\n");
    std::filesystem::create_directory("disk");
    std::string output = run({"unshare", geteuid() == 0 ? "-m" : "-rm", "bash", "inside"}).output;
    if (!output.starts_with("mounted")) skip("it needs the right to mount");
    return output;
}

TEST(aFileThatTakesOverAnInodeIsAnotherFile) {
    skip_unless_root();
    const std::string output = printed_with_mount(
        "truncate -s 16M image && PATH=$PATH:/usr/sbin mkfs.ext4 -q -I 128 image >/dev/null 2>&1 && mount -o loop "
        "image disk && echo '$ X = 1' >disk/j.com",
        "rm disk/j.com; echo '$ X = 2' >disk/j.com");
    CHECK_CONTAINS(output, "a new one has replaced it");
}

TEST(aFileThatAnOverlayCopiesUpIsTheSameFile) {
    for (const char* name : {"lower", "upper", "scratch"}) std::filesystem::create_directory(name);
    write_file("lower/j.com", "$ X = 1\n");
    CHECK_CONTAINS(printed_with_mount("mount -t overlay overlay -o lowerdir=lower,upperdir=upper,workdir=scratch disk",
                                      "chmod g+w disk/j.com; echo '$ WRITE SYS$OUTPUT X + 41' >>disk/j.com"),
                   "\n42\n");
}

TEST(theControllerAnswersWhileADeletionIsSlow) {
    lay_out({"report.lis"});
    CHECK_EQUAL("", printed_on_disk("$ PRINT/HOLD/DELETE/NOIDENTIFY REPORT\n"));
    // A deletion waits some seconds for the directory's lock.
    const UniqueFd lock(open("disk", O_RDONLY | O_CLOEXEC));
    CHECK(flock(lock.get(), LOCK_SH) == 0);
    const pid_t deleter = start({"dcl", "-c", "SET ENTRY/RELEASE 1"});
    while (job_info(1, {}).status.ok()) continue;
    CHECK(exists("disk/report.lis"));
    flock(lock.get(), LOCK_UN);
    wait_for(deleter);
    output_of({"jobctl", "stop"});
    CHECK(!exists("disk/report.lis"));
}

TEST(textIsReadAndPrintedWithoutTheZerosAfterIt) {
    lay_out({});
    write_file("disk/padded.com", "$ WRITE SYS$OUTPUT \"ran\"\n" + std::string(70'000, '\0'));
    write_file("disk/padded.lis", "first\nlast" + std::string(4086, '\0'));
    build_c(c_prelude + R"(#include rms
int main(void) {
    char text[80]; struct FAB fab = cc$rms_fab; struct RAB rab = cc$rms_rab;
    fab.fab$l_fna = "PADDED.LIS"; fab.fab$b_fns = 10; rab.rab$l_fab = &fab; rab.rab$l_ubf = text; rab.rab$w_usz = 80;
    OK(sys$open(&fab)); OK(sys$connect(&rab));
    while (sys$get(&rab) != RMS$_EOF) printf("%d\n", rab.rab$w_rsz);
    return 1;
})" + std::string(3000, '\0'));
    CHECK_EQUAL(
        "ran\nfirst\nlast\n5\n4\n",
        printed_on_disk(
            "$ @PADDED\n$ TYPE PADDED\n$ RUN SYS$LOGIN:PROGRAM\n$ PRINT/HOLD/NOIDENTIFY/RETAIN=ALWAYS PADDED\n" +
            release_job));
    CHECK_CONTAINS(everything_printed(), "last");
    CHECK(everything_printed().size() < 100);
}

}  // namespace
}  // namespace vms::test
