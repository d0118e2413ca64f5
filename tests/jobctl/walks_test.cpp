#include <lib$routines.h>
#include <libdef.h>

#include <set>

#include "jobctl/client/client.h"
#include "support/caller_strings.h"

namespace vms::test {
namespace {

const Items every_job{{QUI$_SEARCH_FLAGS, QUI$M_SEARCH_ALL_JOBS}};

Info next_queue(const std::string& pattern, std::uint32_t* context = nullptr) {
    return getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, pattern}, {QUI$_SEARCH_FLAGS, QUI$M_SEARCH_WILDCARD}},
                  {QUI$_QUEUE_NAME}, context);
}

/// 0 at the end.
std::uint32_t next_entry(const Items& inputs = every_job, std::uint32_t* context = nullptr) {
    return getqui(QUI$_DISPLAY_JOB, inputs, {QUI$_ENTRY_NUMBER}, context).number(QUI$_ENTRY_NUMBER);
}

void hold_jobs(int count) {
    for (int index = 0; index < count; ++index) submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
}

TEST(aLongWalkSeesEachLastingJobOnceWhileOthersComeAndGo) {
    hold_jobs(1500);
    next_queue("SYS$BATCH");
    std::set<std::uint32_t> seen;
    std::set<std::uint32_t> deleted;
    while (const std::uint32_t entry = next_entry()) {
        CHECK(seen.insert(entry).second && !deleted.contains(entry));
        if (entry % 100 != 0 || entry >= 1500) continue;
        must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, entry}});
        must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, *deleted.insert(entry + 1).first}});
        must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry + 50}, {SJC$_PRIORITY, 200}});
        hold_jobs(1);
    }
    for (std::uint32_t entry = 1; entry <= 1500; ++entry) CHECK(seen.contains(entry) != deleted.contains(entry));
    CHECK(exists(root_path("run/walks." + std::to_string(geteuid()))));
}

TEST(streamsAreIndependentAndAFrozenCallRepeats) {
    hold_jobs(3);
    std::uint32_t one = -1;
    std::uint32_t other = -1;
    CHECK_EQUAL("SYS$BATCH", next_queue("*", &one).text(QUI$_QUEUE_NAME));
    CHECK_EQUAL("SYS$BATCH", next_queue("*", &other).text(QUI$_QUEUE_NAME));
    CHECK_EQUAL(1U, next_entry(every_job, &one));
    CHECK_EQUAL(2U, next_entry(every_job, &one));
    CHECK_EQUAL(1U, next_entry(every_job, &other));
    CHECK_EQUAL(2U, next_entry({{QUI$_SEARCH_FLAGS, QUI$M_SEARCH_FREEZE_CONTEXT}}, &one));
    CHECK_CONTAINS(getqui(QUI$_DISPLAY_FILE, {}, {QUI$_FILE_SPECIFICATION}, &one).text(QUI$_FILE_SPECIFICATION),
                   "]A.COM;1");
    CHECK_STATUS(JBC$_NOMOREFILE, getqui(QUI$_DISPLAY_FILE, {}, {}, &one).status);
    CHECK_EQUAL("SYS$PRINT", next_queue("*", &other).text(QUI$_QUEUE_NAME));
    CHECK_EQUAL(3U, next_entry(every_job, &one));
    CHECK_STATUS(JBC$_NOQUECTX, getqui(QUI$_DISPLAY_JOB, {}, {}).status);
}

TEST(aWalkOutlivesARestartOfTheController) {
    hold_jobs(3);
    next_queue("SYS$BATCH");
    CHECK_EQUAL(1U, next_entry());
    output_of({"jobctl", "stop"});
    CHECK_EQUAL(2U, next_entry());
    CHECK_EQUAL(3U, next_entry());
}

TEST(libGetquiGivesValuesAndText) {
    hold_jobs(1);
    int function = QUI$_DISPLAY_ENTRY;
    int item = QUI$_PRIORITY;
    int entry = 1;
    int value = 0;
    DynamicString text;
    CHECK(Status(lib$getqui(&function, &item, &entry, 0, 0, &value, &text)).ok());
    CHECK(value == 100 && text.text() == "100");
    item = QUI$_JOB_NAME;
    CHECK(Status(lib$getqui(&function, &item, &entry, 0, 0, 0, &text)).ok());
    CHECK_EQUAL("A", text.text());
    CHECK_STATUS(LIB$_INVARG, lib$getqui(&function, &item, &entry, 0, 0, &value));
    entry = 2;
    CHECK_STATUS(JBC$_NOSUCHENT, lib$getqui(&function, &item, &entry, 0, 0, 0, &text));
}

}  // namespace
}  // namespace vms::test
