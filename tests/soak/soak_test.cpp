// Kills the controller at random moments while clients work, and checks the outcome against what each was told.
// VMS_SOAK_KILLS and VMS_SOAK_SEED set the run; `./dev soak` makes a long one.

#include <fmt/core.h>
#include <iledef.h>
#include <starlet.h>

#include <algorithm>
#include <csignal>
#include <deque>
#include <filesystem>
#include <random>
#include <thread>

#include "base/linux/io.h"
#include "base/messages/exit_status.h"
#include "base/text/text.h"
#include "exec/run_files/controller_lock.h"
#include "jobctl/client/client.h"
#include "soak/settings.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

constexpr int client_count = 3;
constexpr int report_lines = 150;

std::string report_for(const std::string& name) {
    std::string text;
    for (int line = 0; line < report_lines; ++line) text += fmt::format("{}:{};\n", name, line);
    return text;
}

/// Every line that must exist exactly once at the end goes into the client's file of promises.
class Client {
public:
    Client(int number, unsigned seed) : name_(fmt::format("C{}", number)), random_(seed) {}

    void work() {
        constexpr std::array steps{&Client::run_script,       &Client::run_procedure, &Client::hold_or_release,
                                   &Client::wait_for_unkept,  &Client::print,         &Client::write_accounting,
                                   &Client::run_several_files};
        while (!exists("enough")) {
            (this->*steps.at(random_() % steps.size()))(fmt::format("{}_{}", name_, ++steps_));
            if (running_.size() > 8) collect();
        }
        while (!running_.empty()) collect();
        for (const auto& [entry, name] : held_) promises_ += fmt::format("held {}\n", name);
        write_file(name_ + ".promises", promises_);
    }

private:
    static Items job(const std::string& name) {
        return {
            {SJC$_QUEUE, "SYS$BATCH"}, {SJC$_JOB_NAME, name}, {SJC$_PARAMETER_1, name}, {SJC$_NO_LOG_SPECIFICATION}};
    }
    static std::uint32_t enter(const std::string& file, const Items& items) {
        return must(SJC$_ENTER_FILE, items + Items{{SJC$_FILE_SPECIFICATION, file}}).entry;
    }
    void expect(std::uint32_t entry, const std::string& name, Status status) {
        running_.emplace_back(entry, status);
        promises_ += fmt::format("ran {0}\naccounted {0}\n", name);
    }
    void collect() {
        const auto [entry, status] = running_.front();
        running_.pop_front();
        CHECK_STATUS(status, finish(entry));
        must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, entry}});
    }

    void run_script(const std::string& name) {
        const int code = static_cast<int>(random_() % 100);
        expect(enter("job.sh", job(name) + Items{{SJC$_PARAMETER_2, std::to_string(code)}, {SJC$_JOB_RETAIN}}), name,
               status_from_wait(code << 8));
    }
    void run_procedure(const std::string& name) {
        const std::uint32_t status = random_() % 1000 * 8 + 1;
        expect(enter("job.com", job(name) + Items{{SJC$_PARAMETER_2, std::to_string(status)}, {SJC$_JOB_RETAIN}}), name,
               status);
    }
    void run_several_files(const std::string& name) {
        const auto entry = must(SJC$_CREATE_JOB, job(name) + Items{{SJC$_PARAMETER_2, "3"}, {SJC$_JOB_RETAIN}}).entry;
        for (const char* file : {"nothing.com", "job.com"}) must(SJC$_ADD_FILE, {{SJC$_FILE_SPECIFICATION, file}});
        must(SJC$_CLOSE_JOB);
        expect(entry, name, 3);
    }
    void hold_or_release(const std::string& name) {
        held_.emplace_back(enter("job.sh", job(name) + Items{{SJC$_HOLD}, {SJC$_JOB_RETAIN}}), name);
        if (random_() % 4 == 0) return;
        const auto [entry, held_name] = held_.front();
        held_.pop_front();
        if (random_() % 2 == 0) return (void)must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, entry}});
        must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_NO_HOLD}});
        expect(entry, held_name, SS$_NORMAL);
    }
    /// Nothing is left of the job afterwards, so only the waiting call can bring its status.
    void wait_for_unkept(const std::string& name) {
        std::uint32_t entry = enter("job.com", job(name) + Items{{SJC$_PARAMETER_2, "43"}, {SJC$_HOLD}});
        std::string queue = "SYS$BATCH";
        std::string job_name = name;
        std::array by_entry{ILE3{4, SJC$_ENTRY_NUMBER, &entry}, ILE3{}};
        std::array by_name{ILE3{9, SJC$_QUEUE, queue.data()},
                           ILE3{static_cast<std::uint16_t>(name.size()), SJC$_JOB_NAME, job_name.data()}, ILE3{}};
        std::array<std::uint32_t, 2> iosb{};
        CHECK_STATUS(SS$_NORMAL, sys$sndjbc(5, SJC$_SYNCHRONIZE_JOB, 0,
                                            random_() % 2 == 0 ? by_entry.data() : by_name.data(), iosb.data()));
        must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_NO_HOLD}});
        sys$synch(5, iosb.data());
        CHECK_STATUS(43, iosb[0]);
        promises_ += fmt::format("ran {0}\naccounted {0}\n", name);
    }
    void print(const std::string& name) {
        write_file(name + ".lis", report_for(name));
        running_.emplace_back(enter(name + ".lis", {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_DELETE_FILE}, {SJC$_JOB_RETAIN}}),
                              SS$_NORMAL);
        for (const std::string& line : split(trim(report_for(name)), '\n')) promises_ += line + '\n';
    }
    void write_accounting(const std::string& name) {
        must(SJC$_WRITE_ACCOUNTING, {{SJC$_ACCOUNTING_MESSAGE, name}});
        promises_ += fmt::format("accounted {}\n", name);
    }

    std::string name_;
    std::mt19937 random_;
    int steps_ = 0;
    std::deque<std::pair<std::uint32_t, Status>> running_;
    std::deque<std::pair<std::uint32_t, std::string>> held_;
    std::string promises_;
};

/// Its callers start each next controller. Some kills land while that is still recovering.
void kill_controllers(unsigned count, unsigned seed) {
    std::mt19937 random(seed);
    for (unsigned kills = 0, misses = 0; kills < count;) {
        constexpr std::array longest_lives{8'000, 30'000, 80'000, 80'000, 400'000};
        const int longest = longest_lives.at(random() % longest_lives.size());
        std::this_thread::sleep_for(std::chrono::microseconds(random() % longest * setting("VMS_SOAK_SLOWNESS", 1)));
        const std::optional<pid_t> controller = jobctl::running_controller(Instance::current());
        if (controller) end_process(*controller, SIGKILL);
        kills += controller ? 1 : 0;
        misses = controller ? 0 : misses + 1;
        CPPUNIT_ASSERT_MESSAGE("no caller starts a controller", misses < 200);
    }
}

std::string what_happened() {
    std::string facts = contents_of("ran");
    std::uint32_t context = UINT32_MAX;
    for (Info job;
         (job = getqui(QUI$_DISPLAY_ENTRY, {{QUI$_SEARCH_FLAGS, QUI$M_SEARCH_WILDCARD}}, {QUI$_JOB_NAME}, &context))
             .status.ok();) {
        facts += "held " + job.text(QUI$_JOB_NAME) + '\n';
    }
    for (const std::string& line : split(output_of({"jobctl", "accounting"}), '\n')) {
        const std::size_t name = line.find("  C");
        if (name == std::string::npos || line.find("  PRINT  ") != std::string::npos) continue;
        facts += "accounted " + split(line.substr(line.rfind("  C") + 2), ' ').front() + '\n';
    }
    for (const fs::directory_entry& file : fs::directory_iterator(root_path("printed")))
        facts += contents_of(file.path());
    for (const fs::directory_entry& file : fs::directory_iterator(".")) {
        if (file.path().extension() == ".lis") facts += "not deleted: " + file.path().string() + '\n';
    }
    std::ranges::replace(facts, '\f', '\n');
    return facts;
}

TEST(whatWasAcknowledgedHappensExactlyOnce) {
    const unsigned kills = setting("VMS_SOAK_KILLS", 40);
    const unsigned seed = setting("VMS_SOAK_SEED", 1);
    write_file("job.sh", "#!/bin/sh\necho \"ran $1\" >>ran\nexit ${2:-0}\n");
    write_file(
        "job.com",
        "$ OPEN/APPEND/SHARE F []RAN.\n$ WRITE F \"ran \", P1\n$ CLOSE F\n$ WAIT 0:0:0.01\n$ EXIT F$INTEGER(P2)\n");
    write_file("nothing.com", "$ EXIT\n");
    write_file("ran", "");
    output_of({"jobctl", "start"});
    CHECK(passes_in_child([] { must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_JOB_LIMIT, 3}}); }));

    std::array<pid_t, client_count> clients{};
    for (int number = 0; number < client_count; ++number) {
        clients.at(number) = start_in_child([&] { Client(number, seed * client_count + number).work(); });
    }
    kill_controllers(kills, seed);
    write_file("enough", "");
    for (const pid_t client : clients) CHECK_EQUAL(0, wait_for(client));

    std::map<std::string, int> surplus;
    std::size_t jobs = 0;
    for (int number = 0; number < client_count; ++number) {
        for (const std::string& line : split(contents_of(fmt::format("C{}.promises", number)), '\n')) {
            --surplus[line];
            jobs += line.starts_with("ran ") || line.starts_with("held ") || line.ends_with(":0;") ? 1 : 0;
        }
    }
    for (const std::string& line : split(what_happened(), '\n')) ++surplus[line];
    std::string faults;
    for (const auto& [line, count] : surplus) {
        if (count != 0 && !line.empty() && faults.size() < 2000) faults += fmt::format("{:+} {}\n", count, line);
    }
    CHECK_EQUAL("", faults);
    CHECK(jobs > 0);
    fmt::print("{} kills with seed {}: {} jobs, each as promised\n", kills, seed, jobs);
}

}  // namespace
}  // namespace vms::test
