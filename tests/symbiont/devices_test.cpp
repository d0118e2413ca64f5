#include <fcntl.h>
#include <fmt/core.h>
#include <jbcmsgdef.h>
#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <future>
#include <memory>
#include <thread>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "support/network_printer.h"
#include "symbiont/driver/cups_server.h"
#include "symbiont/printing.h"

namespace vms::test {
namespace {

std::string home() { return environment_value("HOME"); }

struct Listener : NetworkPrinter {
    /// Takes one whole job, after resetting some connections at their first byte.
    [[nodiscard]] std::future<std::string> take_job(int breaks = 0) const {
        switch_on();
        return std::async(std::launch::async, [this, breaks] {
            for (int count = 0; count < breaks; ++count) {
                UniqueFd connection = take_call();
                char byte = 0;
                recv(connection.get(), &byte, 1, 0);
                reset(std::move(connection));
            }
            return read_all(take_call().get()).value_or("");
        });
    }

    /// Reads a job to its end, and resets the connection once `when` returns.
    [[nodiscard]] std::future<std::string> take_job_and_reset(const std::function<void()>& when = [] {}) const {
        switch_on();
        return std::async(std::launch::async, [this, when] {
            UniqueFd connection = take_call();
            std::string job = read_all(connection.get()).value_or("");
            when();
            reset(std::move(connection));
            return job;
        });
    }

    const std::string target = "tcp:" + address;
};

UniqueFd unix_socket(const std::string& path, int (*use)(int, const sockaddr*, socklen_t)) {
    UniqueFd end(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
    sockaddr_un address{.sun_family = AF_UNIX};
    path.copy(address.sun_path, sizeof address.sun_path - 1);
    return use(end.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0 ? std::move(end)
                                                                                            : UniqueFd();
}

void relay_connection(UniqueFd near, const std::string& server, const std::string& word,
                      const std::shared_ptr<std::atomic<bool>>& has_broken) {
    const UniqueFd far = unix_socket(server, connect);
    std::array<pollfd, 2> ends{{{near.get(), POLLIN}, {far.get(), POLLIN}}};
    bool is_broken = false;
    for (std::string data(1 << 16, '\0'); far.is_open() && poll(ends.data(), ends.size(), -1) > 0;) {
        const bool is_request = ends[0].revents != 0;
        const ssize_t count = read(ends[is_request ? 0 : 1].fd, data.data(), data.size());
        const std::string_view part(data.data(), std::max<ssize_t>(count, 0));
        if (part.find(word) != std::string::npos && !has_broken->exchange(true)) is_broken = true;
        if (count <= 0 || (is_broken && part.ends_with("0\r\n\r\n"))) break;
        if (!is_broken) send(ends[is_request ? 1 : 0].fd, part.data(), part.size(), MSG_NOSIGNAL);
    }
}

/// Passes connections on to a server, and breaks the first that carries `word`, once its sender is waiting.
void relay_breaking_once(int listener, const std::string& server, const std::string& word) {
    const auto has_broken = std::make_shared<std::atomic<bool>>(false);
    while (true) {
        UniqueFd near(accept4(listener, nullptr, nullptr, SOCK_CLOEXEC));
        if (!near.is_open()) return;
        // After a failure libcups keeps a second connection open.
        std::thread(relay_connection, std::move(near), server, word, has_broken).detach();
    }
}

std::string as_printed(int first, int last) {
    std::vector<std::string> lines = split(trim(numbered_lines(first, last)), '\n');
    std::erase(lines, "");
    return join(lines, "\r\n") + "\r\f";
}

const SymbiontItem plain = print_control(SMBMSG$M_NO_INITIAL_FF);

}  // namespace

TEST(deviceNamesComeFromLogicalNamesAndTheConfiguration) {
    write_file("report.lis", "text\n");
    Driver driver({{"LPB0", "text:" + home() + "/configured"}, {"TYPO", "txt:/x"}, {"PORT", "tcp:127.0.0.1:99999"}});
    driver.logical_names = {{"LASER", "_lpb0:"}, {"LPC0", "text:" + home() + "/Named"}, {"LOOP", "LOOP"}};
    for (const char* device : {"NODE::LPB0:", "laser", "LPC0:", "Q", "NLA0:"}) {
        CHECK(driver.start(device).device_status == SMBMSG$M_LOWERCASE);
        driver.print("report.lis");
        driver.send(SMBMSG$K_STOP_STREAM);
        driver.await(SMBMSG$K_STOP_STREAM);
    }
    CHECK_EQUAL(2U, files_in("configured").size());
    CHECK_EQUAL("text\n", contents_of("Named/REPORT-3.txt"));
    CHECK_EQUAL("text\n", take_printed());
    for (const std::string& device :
         std::vector<std::string>{"LPZ9:", "TYPO", "PORT", "LOOP", "file:" + home() + "/direct"}) {
        CHECK_STATUS(SS$_NOSUCHDEV, outcome(driver.start(device, "PRTSMB", device + "_Q")));
    }
}

TEST(aJobOfSeveralTasksIsOneFileThatReplacesNoOther) {
    write_file("report.lis", "text\n");
    Driver driver;
    driver.start();
    for (int job = 0; job < 2; ++job) {
        for (const int bits : {SMBMSG$M_FIRST_FILE_OF_JOB, 0, SMBMSG$M_LAST_FILE_OF_JOB}) {
            jobctl::SymbiontRequest task =
                driver.task("report.lis", {longword(SMBMSG$K_SEPARATION_CONTROL, bits), {SMBMSG$K_JOB_NAME, "../a b"}});
            task.entry = 7;
            driver.send(task);
            driver.await(SMBMSG$K_TASK_COMPLETE);
        }
    }
    const std::string printed = Instance::current().path("printed/");
    CHECK_EQUAL(std::vector({printed + "___a_b-7-2.txt", printed + "___a_b-7.txt"}), files_in(printed));
    for (const std::string& path : files_in(printed)) CHECK_EQUAL("text\n\ftext\n\ftext\n", contents_of(path));
}

TEST(aPdfFileHasTheFormsPagesAndTheText) {
    write_file("report.lis", "caf\xE9 (€5) \\ \x1B[1mbold\n" + numbered_lines(2, 20'000));
    Driver driver({{"PDF", "pdf:" + home() + "/out"}});
    driver.start("PDF");
    CHECK_EQUAL(305U, driver.print("report.lis", {separation(SMBMSG$M_FILE_FLAG)}).accounting.pages);
    CHECK_CONTAINS(output_of({"pdfinfo", "out/REPORT-1.pdf"}), " 305\n");
    const std::string text = output_of({"pdftotext", "-layout", "-f", "2", "-l", "3", "out/REPORT-1.pdf", "-"});
    CHECK(text.starts_with("café (€5) \\ bold\n"));
    CHECK_CONTAINS(text, "66\n\fline");
    driver.print("out/REPORT-1.pdf", {print_control(SMBMSG$M_PASSALL)});
    CHECK(contents_of("out/REPORT-1.pdf") == contents_of("out/REPORT-2.pdf"));
    CHECK_EQUAL(2U, files_in("out").size());
}

TEST(aFileDeviceGrowsAndATerminalSaysWhatItIs) {
    write_file("report.lis", "one\ntwo\n");
    const UniqueFd terminal(posix_openpt(O_RDWR | O_NOCTTY));
    unlockpt(terminal.get());
    Driver driver({{"FILE", "file:" + home() + "/paper"}, {"TTA0", std::string("file:") + ptsname(terminal.get())}});
    driver.start("FILE");
    driver.print("report.lis");
    driver.print("report.lis");
    CHECK_EQUAL("\fone\r\ntwo\r\fone\r\ntwo\r\f", contents_of("paper"));
    CHECK(driver.start("TTA0:", "PRTSMB", "T").device_status == (SMBMSG$M_LOWERCASE | SMBMSG$M_TERMINAL));
    jobctl::SymbiontRequest task = driver.task("report.lis");
    task.queue = "T";
    driver.send(task);
    driver.await(SMBMSG$K_TASK_COMPLETE);
    std::string seen(32, '\0');
    seen.resize(read(terminal.get(), seen.data(), seen.size()));
    CHECK_EQUAL("\fone\r\ntwo\r\f", seen);
}

TEST(aNetworkPrinterThatIsOffStallsItsQueueAloneAndThenGetsEverything) {
    write_file("report.lis", numbered_lines(1, 50'000));
    Listener printer;
    Driver driver({{"NET", printer.target}});
    driver.start("NET");
    driver.send(driver.task("report.lis", {plain}));
    driver.await_status(SMBMSG$M_STALLED);
    driver.start("NLA0:", "PRTSMB", "OTHER");
    jobctl::SymbiontRequest other = driver.task("report.lis");
    other.queue = "OTHER";
    driver.send(other);
    CHECK_EQUAL("OTHER", driver.await(SMBMSG$K_TASK_COMPLETE).queue);
    std::future<std::string> job = printer.take_job();
    driver.await_status(SMBMSG$M_STALLED, false);
    CHECK_STATUS(SS$_NORMAL, outcome(driver.await(SMBMSG$K_TASK_COMPLETE)));
    CHECK(as_printed(1, 50'000) == job.get());
}

TEST(aJobIsSentAgainAfterABrokenConnection) {
    Listener printer;
    Driver driver({{"NET", printer.target}});
    driver.start("NET");
    for (const int lines : {3, 50'000}) {
        write_file("report.lis", numbered_lines(1, lines));
        std::future<std::string> job = printer.take_job(2);
        CHECK_STATUS(SS$_NORMAL, outcome(driver.print("report.lis", {plain})));
        CHECK(as_printed(1, lines) == job.get());
    }
}

TEST(aPrinterThatEndsEachJobWithAResetGetsItOnce) {
    write_file("report.lis", numbered_lines(1, 3));
    Listener printer;
    Driver driver({{"NET", printer.target}});
    driver.start("NET");
    for (int count = 0; count < 2; ++count) {
        std::future<std::string> job = printer.take_job_and_reset();
        CHECK_STATUS(SS$_NORMAL, outcome(driver.print("report.lis", {plain})));
        CHECK_EQUAL(as_printed(1, 3), job.get());
    }
}

TEST(aResetLongAfterTheEndLeavesTheChoiceToTheOperator) {
    write_file("report.lis", numbered_lines(1, 3));
    Listener printer;
    Driver driver({{"NET", printer.target}});
    driver.start("NET");
    std::promise<void> has_stalled;
    const std::future<std::string> first = printer.take_job_and_reset([&] { has_stalled.get_future().wait(); });
    driver.send(driver.task("report.lis", {plain}));
    driver.await_status(SMBMSG$M_STALLED);
    has_stalled.set_value();
    driver.await_status(SMBMSG$M_PAUSE_TASK);
    std::future<std::string> job = printer.take_job();
    driver.send(SMBMSG$K_RESUME_TASK);
    driver.await(SMBMSG$K_TASK_COMPLETE);
    CHECK_EQUAL(as_printed(1, 3), job.get());
}

TEST(aPrinterThatIsResetWhileItsQueueIsPausedHasLostItsOutput) {
    write_file("report.lis", "one\n\ftwo\n");
    Listener printer;
    printer.switch_on();
    Driver driver({{"NET", printer.target}});
    driver.start("NET");
    driver.send(driver.task("report.lis", {print_control(SMBMSG$M_NO_INITIAL_FF | SMBMSG$M_SHEET_FEED)}));
    driver.await_status(SMBMSG$M_PAUSE_TASK);
    NetworkPrinter::reset(printer.take_call());
    CHECK(driver.next().has_lost_output);
}

TEST(finishedTasksOutliveACrashAndAJobThatNeverReturnsIsPublished) {
    write_file("report.lis", "text\n");
    const SymbiontItem first = longword(SMBMSG$K_SEPARATION_CONTROL, SMBMSG$M_FIRST_FILE_OF_JOB);
    const auto after_a_crash = [](const std::function<void(Driver&)>& work) {
        Driver driver;
        driver.start();
        work(driver);
    };
    after_a_crash([&](Driver& driver) { driver.print("report.lis", {first}); });
    after_a_crash([&](Driver& driver) { driver.print("report.lis"); });
    CHECK_EQUAL("text\n\ftext\n", take_printed());
    after_a_crash([&](Driver& driver) { driver.print("report.lis", {first}); });
    after_a_crash([&](Driver& driver) { driver.print("report.lis", {{SMBMSG$K_JOB_NAME, "OTHER"}}); });
    const std::string printed = Instance::current().path("printed/");
    CHECK_EQUAL(std::vector({printed + "OTHER-1.txt", printed + "REPORT-1.txt"}), files_in(printed));
}

TEST(aJobThatWentOutJustBeforeACrashIsNotPrintedAgainUnlessSomebodyAsks) {
    write_file("report.lis", "text\n");
    const auto files_after_restart = [](std::uint32_t reruns) {
        Driver driver;
        driver.start();
        jobctl::SymbiontRequest task =
            driver.task("report.lis", {longword(SMBMSG$K_REQUEST_CONTROL, SMBMSG$M_RESTARTING)});
        task.reruns = reruns;
        driver.send(task);
        CHECK(driver.await(SMBMSG$K_TASK_COMPLETE).errors.empty());
        return files_in(Instance::current().path("printed/")).size();
    };
    CHECK_EQUAL(1U, files_after_restart(0));
    CHECK_EQUAL(1U, files_after_restart(0));
    CHECK_EQUAL(2U, files_after_restart(1));
}

TEST(aStalledTaskCanBeStopped) {
    write_file("report.lis", "text\n");
    mkfifo("fifo", 0600);
    Listener printer;
    const CupsServer cups;
    Driver driver(
        {{"NET", printer.target}, {"FIFO", "file:" + home() + "/fifo"}, {"CUPS", "cups:office@" + cups.socket}});
    for (const char* device : {"NET", "FIFO", "CUPS"}) {
        driver.start(device);
        driver.send(driver.task("report.lis", {separation(SMBMSG$M_JOB_TRAILER_ABORT)}));
        driver.await_status(SMBMSG$M_STALLED);
        driver.send(SMBMSG$K_STOP_TASK, {longword(SMBMSG$K_STOP_CONDITION, JBC$_JOBREQUEUE)});
        CHECK_STATUS(JBC$_JOBREQUEUE, outcome(driver.await(SMBMSG$K_STOP_TASK)));
        driver.send(driver.task("report.lis"));
        driver.await_status(SMBMSG$M_STALLED);
        driver.send(SMBMSG$K_RESET_STREAM);
        driver.await(SMBMSG$K_RESET_STREAM);
    }
    CHECK(files_in(Instance::current().path("spool")).empty());
}

TEST(cupsGetsEachJobOnceItIsUp) {
    write_file("report.lis", numbered_lines(1, 3));
    CupsServer cups;
    Driver driver({{"PAGES", "cups:office@" + cups.socket}, {"RAW", "cups-raw:office@" + cups.socket}});
    driver.start("PAGES");
    driver.send(driver.task("report.lis"));
    driver.await_status(SMBMSG$M_STALLED);
    cups.switch_on();
    CHECK_STATUS(SS$_NORMAL, outcome(driver.await(SMBMSG$K_TASK_COMPLETE)));
    CHECK_CONTAINS(output_of({"pdftotext", "-layout", cups.document(1), "-"}), numbered_lines(1, 3));
    driver.send(SMBMSG$K_STOP_STREAM);
    driver.await(SMBMSG$K_STOP_STREAM);
    driver.start("RAW");
    CHECK_STATUS(SS$_NORMAL, outcome(driver.print("report.lis")));
    CHECK_EQUAL(as_printed(1, 3), contents_of(cups.document(2)));
    CHECK(!exists(cups.document(3)) && files_in(Instance::current().path("spool")).empty());
}

TEST(aJobThatCupsNeverAnsweredIsSentAgain) {
    write_file("report.lis", "NET PAY\n");
    CupsServer cups;
    cups.switch_on();
    const UniqueFd listener = unix_socket(home() + "/relay", bind);
    listen(listener.get(), 8);
    std::thread(relay_breaking_once, listener.get(), cups.socket, "NET PAY").detach();
    Driver driver({{"RAW", "cups-raw:office@" + home() + "/relay"}});
    driver.start("RAW");
    CHECK_STATUS(SS$_NORMAL, outcome(driver.print("report.lis")));
    CHECK(!exists(cups.document(1)));
    CHECK_CONTAINS(contents_of(cups.document(2)), "NET PAY");
}

TEST(aJobThatIsTooLargeForCupsFailsAlone) {
    CupsServer cups("PreserveJobFiles Yes\nLimitRequestBody 100000");
    cups.switch_on();
    Driver driver({{"RAW", "cups-raw:office@" + cups.socket}});
    driver.start("RAW");
    for (const int lines : {12'000, 40'000, 1'000'000, 3}) {
        write_file("report.lis", numbered_lines(1, lines));
        CHECK_STATUS(lines == 3 ? SS$_NORMAL : SS$_REJECT, outcome(driver.print("report.lis")));
    }
}

TEST(aPclSymbolSetTakesNoColumns) {
    add_module("CHARSET", "\x1B(10U\x1B)0N\n");
    write_file("report.lis", "text\n");
    Driver driver({{"FILE", "file:" + home() + "/paper"}});
    driver.start("FILE");
    driver.print("report.lis", {plain, {SMBMSG$K_FILE_SETUP_MODULES, "CHARSET"}});
    CHECK_EQUAL("\x1B(10U\x1B)0Ntext\r\f", contents_of("paper"));
}

}  // namespace vms::test
