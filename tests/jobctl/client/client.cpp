#include "jobctl/client/client.h"

#include <cppunit/Exception.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <iledef.h>
#include <poll.h>
#include <starlet.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <filesystem>

#include "base/linux/io.h"
#include "base/linux/proc.h"
#include "base/linux/process_handle.h"

namespace vms::test {
namespace {

std::vector<ILE3> item_list(const Items& items) {
    std::vector<ILE3> list;
    for (const In& item : items) {
        void* buffer = item.value.empty() ? nullptr : const_cast<char*>(item.value.data());
        list.push_back({static_cast<std::uint16_t>(item.value.size()), item.code, buffer});
    }
    return list;
}

}  // namespace

Reply sndjbc(int function, const Items& items) {
    Reply reply;
    std::array<char, 255> text{};
    std::uint16_t length = 0;
    std::vector<ILE3> list = item_list(items);
    if (function == SJC$_ENTER_FILE || function == SJC$_CREATE_JOB)
        list.push_back({4, SJC$_ENTRY_NUMBER_OUTPUT, &reply.entry});
    if (function == SJC$_ENTER_FILE) list.push_back({text.size(), SJC$_JOB_STATUS_OUTPUT, text.data(), &length});
    list.emplace_back();
    std::array<std::uint32_t, 2> iosb{};
    const Status accepted = sys$sndjbcw(0, function, 0, list.data(), iosb.data());
    reply.status = accepted.ok() ? iosb[0] : accepted;
    reply.text.assign(text.data(), length);
    return reply;
}

Reply must(int function, const Items& items) {
    Reply reply = sndjbc(function, items);
    CHECK_STATUS(JBC$_NORMAL, reply.status);
    return reply;
}

Info getqui(int function, const Items& inputs, const std::vector<int>& outputs, std::uint32_t* context) {
    Info info;
    std::vector<ILE3> list = item_list(inputs);
    std::vector<std::uint16_t> lengths(outputs.size());
    for (std::size_t index = 0; index < outputs.size(); ++index) {
        std::string& buffer = info.items[outputs[index]] = std::string(255, '\0');
        list.push_back({255, static_cast<std::uint16_t>(outputs[index]), buffer.data(), &lengths[index]});
    }
    list.emplace_back();
    std::array<std::uint32_t, 2> iosb{};
    const Status accepted = sys$getquiw(0, function, context, list.data(), iosb.data());
    info.status = accepted.ok() ? iosb[0] : accepted;
    for (std::size_t index = 0; index < outputs.size(); ++index) info.items[outputs[index]].resize(lengths[index]);
    return info;
}

Info job_info(std::uint32_t entry, const std::vector<int>& outputs) {
    return getqui(QUI$_DISPLAY_ENTRY, {{QUI$_SEARCH_NUMBER, entry}}, outputs);
}

std::uint32_t queue_status(const std::string& queue) {
    const Info info = getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, queue}}, {QUI$_QUEUE_STATUS});
    CHECK_STATUS(JBC$_NORMAL, info.status);
    return info.number(QUI$_QUEUE_STATUS);
}

std::uint32_t submit(const std::string& file, const std::string& procedure, const Items& items) {
    write_file(file, procedure);
    Items all{{SJC$_FILE_SPECIFICATION, file}, {SJC$_NO_LOG_SPOOL}, {SJC$_JOB_RETAIN}};
    if (std::ranges::count(items, SJC$_QUEUE, &In::code) == 0) all.emplace_back(SJC$_QUEUE, "SYS$BATCH");
    return must(SJC$_ENTER_FILE, all + items).entry;
}

Status finish(std::uint32_t entry) { return sndjbc(SJC$_SYNCHRONIZE_JOB, {{SJC$_ENTRY_NUMBER, entry}}).status; }

Gate::Gate(const std::string& path) : path_(std::filesystem::absolute(path)) {
    CHECK(mkfifo(path_.c_str(), 0666) == 0 && chmod(path_.c_str(), 0666) == 0);
}

std::string Gate::script(const std::string& rest) const { return fmt::format("#!/bin/sh\ncat {}\n{}\n", path_, rest); }

void Gate::await_job() { writer_ = UniqueFd(TEMP_FAILURE_RETRY(::open(path_.c_str(), O_WRONLY | O_CLOEXEC))); }

void await_that(const std::function<bool()>& condition) {
    while (!condition()) poll(nullptr, 0, 10);
}

void await_queue(const std::string& queue, std::uint32_t status_bit) {
    await_that([&] { return (queue_status(queue) & status_bit) != 0; });
}

std::uint32_t print_text(const std::string& file, const std::string& text, const Items& items) {
    write_file(file, text);
    Items all{{SJC$_FILE_SPECIFICATION, file}, {SJC$_JOB_RETAIN}};
    if (std::ranges::count(items, SJC$_QUEUE, &In::code) == 0) all.emplace_back(SJC$_QUEUE, "SYS$PRINT");
    return must(SJC$_ENTER_FILE, all + items).entry;
}

pid_t process_of(std::uint32_t entry) {
    return static_cast<pid_t>(job_info(entry, {QUI$_JOB_PID}).number(QUI$_JOB_PID));
}

pid_t parent_of(pid_t process) {
    const std::string status = contents_of("/proc/" + std::to_string(process) + "/status");
    return std::stoi(status.substr(status.find("PPid:") + sizeof "PPid:"));
}

bool is_alive(pid_t process) {
    const std::optional<ProcessStat> stat = read_process_stat(process);
    return stat && !stat->has_ended();
}

pid_t controller_pid() { return std::stoi(output_of({"jobctl", "status"}).substr(sizeof "running: pid")); }

void end_process(pid_t process, int signal) {
    const UniqueFd handle = handle_of(process);
    CHECK_EQUAL(0, kill(process, signal));
    pollfd ended{handle.get(), POLLIN, 0};
    CHECK_EQUAL(1, TEMP_FAILURE_RETRY(poll(&ended, 1, -1)));
}

bool passes_in_child(const std::function<void()>& work) { return wait_for(start_in_child(work)) == 0; }

pid_t start_in_child(const std::function<void()>& work) {
    std::fflush(nullptr);
    const pid_t child = fork();
    if (child != 0) return child;
    try {
        work();
    } catch (const CppUnit::Exception& failure) {
        fmt::print(stderr, "in a child, line {}: {}\n", failure.sourceLine().lineNumber(), failure.what());
        _exit(1);
    }
    _exit(0);
}

std::string root_path(const std::string& relative) { return environment_value("VMS_ROOT") + '/' + relative; }

}  // namespace vms::test
