#include <efndef.h>
#include <starlet.h>
#include <unistd.h>

#include <thread>

#include "base/time/time.h"
#include "support/test.h"

namespace vms::test {
namespace {

const Ticks millisecond = -ticks_per_second / 1000;
const Ticks ten_ms = 10 * millisecond;
const Ticks one_hour = 3'600'000 * millisecond;
std::vector<long> fired;

void note_firing(long id) { fired.push_back(id); }

bool is_set(unsigned flag) {
    unsigned cluster = 0;
    return sys$readef(flag, &cluster) == SS$_WASSET;
}

void pass_time(Ticks delta) {
    CHECK_STATUS(SS$_NORMAL, sys$setimr(63, &delta));
    sys$waitfr(63);
}

TEST(flags_report_their_earlier_state) {
    CHECK_STATUS(SS$_WASCLR, sys$setef(33));
    CHECK_STATUS(SS$_WASSET, sys$setef(33));
    unsigned cluster = 0;
    CHECK_STATUS(SS$_WASCLR, sys$readef(32, &cluster));
    CHECK_EQUAL(2U, cluster);
    CHECK_STATUS(SS$_WASSET, sys$clref(33));
    CHECK_STATUS(SS$_WASCLR, sys$clref(33));
}

TEST(flags_past_the_local_clusters_are_refused) {
    CHECK_STATUS(SS$_UNASEFC, sys$setef(64));
    CHECK_STATUS(SS$_ILLEFC, sys$waitfr(200));
    CHECK_STATUS(SS$_ILLEFC, sys$setimr(200, &millisecond));
}

TEST(a_wait_can_be_for_any_or_all_of_a_cluster) {
    sys$setimr(33, &millisecond);
    sys$wflor(32, 6);
    CHECK(is_set(33) && !is_set(34));
    sys$setimr(34, &ten_ms);
    sys$wfland(32, 6);
    CHECK(is_set(34));
}

void complete(unsigned* iosb) { *iosb = SS$_ABORT; }

TEST(synch_waits_for_the_status_block_even_if_the_flag_is_set) {
    std::uint64_t iosb = 0;
    sys$setef(5);
    sys$setimr(5, &ten_ms, complete, &iosb);
    sys$setef(5);
    CHECK_STATUS(SS$_NORMAL, sys$synch(5, &iosb));
    CHECK_EQUAL(SS$_ABORT, iosb);
}

TEST(another_thread_can_set_a_flag_and_wake) {
    const std::jthread other([] {
        sys$waitfr(1);
        sys$setef(2);
        sys$wake();
    });
    sys$setef(1);
    CHECK_STATUS(SS$_NORMAL, sys$hiber());
    CHECK(is_set(2));
}

TEST(wakes_before_a_hibernation_are_remembered_as_one) {
    sys$wake();
    sys$wake();
    CHECK_STATUS(SS$_NORMAL, sys$hiber());
    const Instant start = Instant::now();
    sys$schdwk(0, 0, &ten_ms);
    sys$hiber();
    CHECK(Instant::now() >= start.after(-ten_ms));
}

TEST(only_the_calling_process_can_be_woken) {
    int pid = 0;
    CHECK_STATUS(SS$_NORMAL, sys$wake(&pid));
    CHECK_EQUAL(getpid(), pid);
    pid = getppid();
    CHECK_STATUS(SS$_UNSUPPORTED, sys$wake(&pid));
    CHECK_STATUS(SS$_UNSUPPORTED, sys$schdwk(&pid, 0, &millisecond));
}

TEST(a_timer_clears_its_flag_and_is_never_early) {
    sys$setef(3);
    sys$setimr(3, &one_hour);
    CHECK(!is_set(3));
    Ticks due = 0;
    sys$gettim(&due);
    due -= ten_ms;
    sys$setimr(4, &due);
    sys$waitfr(4);
    CHECK(to_local(Instant::now()).ticks >= due);
}

TEST(timers_fire_in_order_of_time_and_a_past_time_at_once) {
    const Ticks base_date = 0;
    const Ticks never = INT64_MIN;
    sys$setimr(0, &never, note_firing, 9);
    sys$setimr(0, &base_date, note_firing, 1);
    sys$setimr(0, &millisecond, note_firing, 2);
    sys$setimr(0, &ten_ms, note_firing, 3);
    pass_time(ten_ms);
    CHECK_EQUAL((std::vector<long>{1, 2, 3}), fired);
}

TEST(cantim_cancels_by_identifier_or_all) {
    const Ticks soon = 20 * ten_ms;
    for (const long id : {1, 2, 1}) sys$setimr(EFN$C_ENF, &soon, note_firing, id);
    sys$cantim(1);
    pass_time(soon);
    CHECK_EQUAL(std::vector<long>{2}, fired);
    sys$setimr(EFN$C_ENF, &soon, note_firing, 3);
    sys$schdwk(0, 0, &soon);
    sys$cantim();
    sys$hiber();
    CHECK_EQUAL(std::vector<long>{2}, fired);
}

TEST(a_cpu_timer_stands_still_while_the_process_waits) {
    const Ticks delay = 3 * ten_ms;
    sys$setimr(7, &delay, 0, 0, 1);
    pass_time(2 * delay);
    CHECK(!is_set(7));
    while (!is_set(7)) {
    }
}

void wake_and_record(long id) {
    note_firing(id);
    sys$wake();
}

TEST(a_scheduled_wake_repeats_until_cancelled) {
    CHECK_STATUS(SS$_NORMAL, sys$schdwk(0, 0, &millisecond, &ten_ms));
    for (int round = 0; round < 3; ++round) sys$hiber();
    CHECK_STATUS(SS$_NORMAL, sys$canwak());
    sys$wake();
    sys$hiber();
    const Ticks later = 3 * ten_ms;
    sys$setimr(0, &later, wake_and_record, 1);
    sys$hiber();
    CHECK_EQUAL(std::vector<long>{1}, fired);
    const Ticks absolute = 1;
    CHECK_STATUS(SS$_IVTIME, sys$schdwk(0, 0, &millisecond, &absolute));
    CHECK_STATUS(SS$_IVTIME, sys$schdwk(0, 0, &absolute, &ten_ms));
}

TEST(timers_past_the_limit_are_refused) {
    for (int count = 0; count < 65'535; ++count) CHECK_STATUS(SS$_NORMAL, sys$setimr(0, &one_hour));
    CHECK_STATUS(SS$_EXQUOTA, sys$setimr(0, &one_hour));
    sys$cantim();
    CHECK_STATUS(SS$_NORMAL, sys$setimr(0, &one_hour));
}

}  // namespace
}  // namespace vms::test
