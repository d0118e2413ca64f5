#include <iledef.h>
#include <starlet.h>

#include <array>

#include "bench/floor.h"
#include "bench/measuring.h"
#include "bench/submission.h"
#include "jobctl/client/names.h"

namespace vms::test {
namespace {

TEST(submission) {
    EchoPeer peer;
    DurableTable table("floor.db");
    Submission job(held_job());
    job.submit_and_wait();
    Rounds trips;
    Rounds commits;
    Rounds submissions;
    Rounds ratios;
    Rounds chained_ratios;
    for (int round = 0; round < 15; ++round) {
        const double trip = microseconds_each(400, [&] { peer.round_trip(); });
        const double commit = microseconds_each(400, [&] { table.commit_row(); });
        const double submission = microseconds_each(400, [&] { job.submit_and_wait(); });
        chained_ratios.add(submission / microseconds_each(400, [&] { peer.round_trip(true); }));
        trips.add(trip);
        commits.add(commit);
        submissions.add(submission);
        ratios.add(submission / (trip + commit));
    }
    fmt::print("Durable $SNDJBCW submission {:.0f} us; ZeroMQ round trip {:.0f} us; durable SQLite commit {:.0f} us\n",
               submissions.median(), trips.median(), commits.median());
    report_at_most("submission / floor", ratios.median(), 1.3);
    fmt::print("  submission / a bare server that commits before it replies: {:.3g}\n", chained_ratios.median());
}

TEST(submissionsInFlight) {
    Submission job(held_job());
    job.submit_and_wait();
    Rounds alone;
    Rounds together;
    for (int round = 0; round < 9; ++round) {
        alone.add(1e6 / microseconds_each(500, [&] { job.submit_and_wait(); }));
        together.add(5000 / seconds_for([&] { job.submit_many(5000, 64); }));
    }
    fmt::print("Durable submissions a second: {:.0f} with 64 in flight, {:.0f} one at a time\n", together.median(),
               alone.median());
    report_at_least("64 in flight / one", together.median() / alone.median(), 5);
}

TEST(walk) {
    constexpr int job_count = 100'000;
    EchoPeer peer;
    Submission(held_job()).submit_many(job_count);
    std::uint32_t flags = QUI$M_SEARCH_ALL_JOBS;
    std::array<std::uint32_t, 2> numbers{};
    std::array<char, 39> name{};
    std::array<char, 12> user{};
    std::array items{ILE3{4, QUI$_SEARCH_FLAGS, &flags},
                     ILE3{4, QUI$_ENTRY_NUMBER, numbers.data()},
                     ILE3{4, QUI$_JOB_STATUS, &numbers[1]},
                     ILE3{name.size(), QUI$_JOB_NAME, name.data()},
                     ILE3{user.size(), QUI$_USERNAME, user.data()},
                     ILE3{}};
    const auto walk_all = [&] {
        getqui(QUI$_CANCEL_OPERATION, {}, {});
        getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "SYS$B*"}}, {});
        std::array<std::uint32_t, 2> iosb{};
        int count = 0;
        while (sys$getquiw(0, QUI$_DISPLAY_JOB, 0, items.data(), iosb.data()) == SS$_NORMAL && iosb[0] == JBC$_NORMAL)
            ++count;
        CHECK_EQUAL(job_count, count);
    };
    Rounds trips;
    Rounds jobs;
    for (int round = 0; round < 5; ++round) {
        trips.add(microseconds_each(2000, [&] { peer.round_trip(); }));
        jobs.add(seconds_for(walk_all) * 1e6 / job_count);
    }
    fmt::print("Walking {} jobs with $GETQUIW, four items each: {:.2f} us a job; round trip {:.0f} us\n", job_count,
               jobs.median(), trips.median());
    report_at_most("a job / a round trip", jobs.median() / trips.median(), 0.05);
}

TEST(translation) {
    CHECK(define("LNM$SYSTEM", "PAYROLL$QUEUE", {"SYS$BATCH"}).ok());
    FixedString tables("LNM$FILE_DEV");
    FixedString name("PAYROLL$QUEUE");
    std::array<char, 255> text{};
    std::array items{ILE3{text.size(), LNM$_STRING, text.data()}, ILE3{}};
    const double each = microseconds_each(
        500'000, [&] { CHECK(sys$trnlnm(0, tables.arg(), name.arg(), 0, items.data()) == SS$_NORMAL); });
    fmt::print("$TRNLNM of a system name through LNM$FILE_DEV: {:.2f} us\n", each);
}

}  // namespace
}  // namespace vms::test
