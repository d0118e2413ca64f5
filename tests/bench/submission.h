#pragma once

#include <iledef.h>
#include <starlet.h>

#include <array>

#include "jobctl/client/client.h"

namespace vms::test {

/// A request whose item list is made once, as a program would keep it.
class Submission {
public:
    explicit Submission(Items items) : items_(std::move(items)) {
        for (In& item : items_) {
            list_.push_back({static_cast<std::uint16_t>(item.value.size()), item.code, item.value.data()});
        }
        list_.push_back({sizeof entry, SJC$_ENTRY_NUMBER_OUTPUT, &entry});
        list_.emplace_back();
    }
    Submission(const Submission&) = delete;

    void submit_and_wait() { submit_many(1, 1); }
    /// Keeps that many requests in flight, and returns when all have been answered.
    void submit_many(int count, int in_flight = 1000) {
        std::vector<std::array<std::uint32_t, 2>> blocks(in_flight);
        for (int next = 0; next < count + in_flight; ++next) {
            auto& iosb = blocks[next % in_flight];
            if (next >= in_flight) CHECK(sys$synch(1, iosb.data()) == SS$_NORMAL && iosb[0] == JBC$_NORMAL);
            if (next >= count) continue;
            CHECK((in_flight == 1 ? sys$sndjbcw(1, SJC$_ENTER_FILE, 0, list_.data(), iosb.data())
                                  : sys$sndjbc(1, SJC$_ENTER_FILE, 0, list_.data(), iosb.data())) == SS$_NORMAL);
        }
    }

    std::uint32_t entry = 0;  ///< Of the last job.

private:
    Items items_;
    std::vector<ILE3> list_;
};

inline Items held_job() {
    write_file("JOB.COM", "$ EXIT\n");
    return {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "JOB.COM"}, {SJC$_HOLD}};
}

}  // namespace vms::test
