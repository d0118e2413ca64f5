#include <csignal>
#include <nlohmann/json.hpp>

#include "base/text/text.h"
#include "operate/operating.h"

namespace vms::test {
namespace {

using Json = nlohmann::json;

Json status() { return Json::parse(output_of({"jobctl", "status", "--json"})); }

Json find(const Json& list, const char* key, const Json& value) {
    for (const Json& each : list) {
        if (each[key] == value) return each;
    }
    CPPUNIT_FAIL(value.dump() + " is not in " + list.dump());
    return {};
}

TEST(statusHasTheControllerItsQueuesAndJobsInEveryState) {
    const std::uint32_t failed = submit("FAIL.COM", "$ EXIT 44\n");
    CHECK(!finish(failed).ok());
    Gate gate("gate");
    const std::uint32_t running = submit("RUN", gate.script());
    gate.await_job();
    const std::uint32_t pending = submit("NEXT.COM", "$ EXIT\n");
    const std::uint32_t held = submit("HELD.COM", "$ EXIT\n", {{SJC$_HOLD}});
    dcl("SUBMIT/AFTER=1-JAN-2090:12:00/NAME=LATER HELD\nINITIALIZE/QUEUE/BATCH/GENERIC=SYS$BATCH/START/CLOSE ANY");

    const Json json = status();
    CHECK_EQUAL(controller_pid(), json["pid"].get<pid_t>());
    const Json batch = find(json["queues"], "name", "SYS$BATCH");
    CHECK_EQUAL("busy", batch["state"].get<std::string>());
    CHECK_EQUAL(R"({"executing":1,"holding":1,"pending":1,"retained":1,"timed":1})", batch["job_counts"].dump());
    const Json generic = find(json["queues"], "name", "ANY");
    CHECK_EQUAL(R"(["generic batch","started",["closed"],["SYS$BATCH"],null])",
                Json{generic["kind"], generic["state"], generic["conditions"], generic["targets"], generic["job_limit"]}
                    .dump());
    const auto job = [&](std::uint32_t entry) { return find(json["jobs"], "entry", entry); };
    CHECK_EQUAL(44, job(failed)["status"].get<int>());
    CHECK_EQUAL(0, kill(job(running)["pid"].get<pid_t>(), 0));
    CHECK_EQUAL("queue busy", job(pending)["pending_reason"].get<std::string>());
    CHECK(job(held)["after"].is_null());
    CHECK_EQUAL("holding", job(held)["state"].get<std::string>());
    CHECK(find(json["jobs"], "name", "LATER")["after"].get<std::string>().starts_with("2090-01-0"));
}

TEST(lookingNeverStartsAController) {
    const Outcome outcome = run({"jobctl", "status", "--json"});
    CHECK_EQUAL(3, outcome.exit_code);
    const Json json = Json::parse(outcome.output);
    CHECK(json["pid"].is_null() && json["running"] == false && json["queues"].empty());
    CHECK_CONTAINS(output_of({"jobctl", "metrics"}), "\nvmscompat_up 0\n");
    CHECK_EQUAL(3, run({"jobctl", "top", "--once"}).exit_code);
    CHECK(!exists(root_path("run")));
    CHECK_CONTAINS(run({"env", "VMS_NO_START=1", "dcl", "-c", "SHOW QUEUE"}).output, "DEVOFFLINE");
    CHECK_EQUAL(3, run({"jobctl", "status"}).exit_code);
}

TEST(aStoppedQueueManagerShows) {
    dcl("STOP/QUEUE/MANAGER/CLUSTER");
    CHECK(status()["managers"][0]["running"] == false);
    CHECK_CONTAINS(output_of({"jobctl", "metrics"}), "vmscompat_manager_running{manager=\"SYS$QUEUE_MANAGER\"} 0\n");
}

TEST(aControllerThatHangsIsReportedAndNotWaitedFor) {
    output_of({"jobctl", "start"});
    const pid_t controller = controller_pid();
    kill(controller, SIGSTOP);
    const Outcome outcome =
        run({"sh", "-c", "jobctl metrics >metrics & jobctl status --json; code=$?; wait; exit $code"});
    kill(controller, SIGCONT);
    CHECK_EQUAL(1, outcome.exit_code);
    CHECK_CONTAINS(outcome.output, "does not answer");
    CHECK_CONTAINS(contents_of("metrics"), "\nvmscompat_up 0\n");
}

TEST(metricsCountJobsAndTellOfQueues) {
    CHECK(!finish(submit("FAIL.COM", "$ EXIT 44\n")).ok());
    dcl("STOP/QUEUE/NEXT SYS$BATCH\nSUBMIT FAIL\nSUBMIT FAIL");
    const std::string text = output_of({"jobctl", "metrics"});
    for (const char* sample :
         {"up 1", R"(queue_jobs{queue="SYS$BATCH",state="pending"} 2)", R"(queue_started{queue="SYS$BATCH"} 0)",
          R"(queue_started{queue="SYS$PRINT"} 1)", R"(queue_state{queue="SYS$BATCH",state="stopped"} 1)",
          R"(queue_failed_jobs{queue="SYS$BATCH"} 1)", R"(queue_pending_bytes{queue="SYS$BATCH"} 1024)"}) {
        CHECK_CONTAINS(text, std::string("\nvmscompat_") + sample + '\n');
    }
    CHECK_CONTAINS(text, "# TYPE vmscompat_queue_longest_wait_seconds gauge\n");
}

TEST(usersTextStaysText) {
    must(SJC$_CREATE_QUEUE,
         {{SJC$_QUEUE, "ODD"}, {SJC$_DEVICE_NAME, awkward_text}, {SJC$_QUEUE_DESCRIPTION, "caf\xC3\xA9"}});
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}, {SJC$_JOB_NAME, awkward_text}});
    const Json json = status();
    CHECK_EQUAL(awkward_text.substr(0, awkward_text.size() - 1) + "\xC3\xA9",
                json["jobs"][0]["name"].get<std::string>());
    CHECK_EQUAL("caf\xC3\xA9", find(json["queues"], "name", "ODD")["description"].get<std::string>());
    CHECK_CONTAINS(output_of({"jobctl", "metrics"}), "device=\"a\\\"b\\\\??[2J''F$PID()'\xC3\xA9\"} 1\n");
    CHECK_CONTAINS(output_of({"env", "LC_ALL=C.UTF-8", "jobctl", "top"}), "a\"b\\??[2J''F$PID()'\xC3\xA9");
    CHECK(!has(output_of({"jobctl", "status", "--json"}), "\x1b"));
}

TEST(mistakesInTheArgumentsAreNamed) {
    const std::map<std::string, std::string> mistakes{{"import", "FILE is required"},
                                                      {"metrics now", "unexpected now"},
                                                      {"status --json=1", "json was given a disallowed flag override"},
                                                      {"top --every", "--every: 1 required"},
                                                      {"top --every soon", "--every takes 0.1 to 3600"},
                                                      {"stop --json", "unknown option --json"}};
    for (const auto& [arguments, message] : mistakes) {
        const Outcome outcome = run(split("jobctl " + arguments, ' '));
        CHECK_EQUAL(2, outcome.exit_code);
        CHECK_CONTAINS(outcome.output, message);
    }
    CHECK_CONTAINS(run({"jobctl", "--root", "status", "status", "--json"}).output, "/home/status\"");
}

}  // namespace
}  // namespace vms::test
