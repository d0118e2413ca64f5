#include "symbiont/driver/driver.h"

#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "base/linux/io.h"
#include "base/messages/messages.h"

namespace vms::test {

SymbiontItem longword(std::uint16_t code, std::int64_t value) {
    return {code, std::string(reinterpret_cast<const char*>(&value), sizeof(std::uint32_t))};
}

Driver::Driver(std::map<std::string, std::string> devices, Ticks reply_time_limit) {
    const Instance& instance = Instance::current();
    if (!instance.make_private_directories()) throw std::runtime_error(error_text(errno));
    const auto translate = [this, &instance](std::string_view name) -> std::vector<std::string> {
        if (name == "SYS$SYSTEM") return {instance.path("sysexe/"), program_directory() + '/'};
        const auto defined = logical_names.find(std::string(name));
        return defined == logical_names.end() ? std::vector<std::string>() : std::vector{defined->second};
    };
    const auto on_report = [this](const SymbiontReport& report) {
        if (report.checkpoint) last_checkpoint = *report.checkpoint;
        reports_.push_back(report);
    };
    const auto on_lost = [this](const std::string& queue, Status why) {
        reports_.push_back({.queue = queue, .code = stream_lost, .errors = {why}});
    };
    host_ = std::make_unique<jobctl::SymbiontHost>(
        jobctl::SymbiontHost::Surroundings{loop_, instance, translate, std::move(devices), reply_time_limit},
        jobctl::SymbiontHost::Listener{on_report, on_lost});
}

Driver::~Driver() = default;

void Driver::send(std::uint16_t code, ItemList items, const std::string& queue) {
    send({.queue = queue, .code = code, .items = std::move(items)});
}

void Driver::send_start(const std::string& device, const std::string& processor, const std::string& queue) {
    send({.queue = queue,
          .code = SMBMSG$K_START_STREAM,
          .items = {{SMBMSG$K_DEVICE_NAME, device},
                    {SMBMSG$K_EXECUTOR_QUEUE, queue},
                    {SMBMSG$K_LIBRARY_SPECIFICATION, "SYS$LIBRARY:SYSDEVCTL.TLB"}},
          .processor = processor,
          .base_priority = 4});
}

SymbiontReport Driver::start(const std::string& device, const std::string& processor, const std::string& queue) {
    send_start(device, processor, queue);
    return await(SMBMSG$K_START_STREAM);
}

jobctl::SymbiontRequest Driver::task(const std::string& path, const ItemList& items) {
    const std::uint32_t entry = ++last_entry_;
    ItemList all{longword(SMBMSG$K_ENTRY_NUMBER, entry),
                 {SMBMSG$K_JOB_NAME, "REPORT"},
                 {SMBMSG$K_USER_NAME, "SMITH"},
                 {SMBMSG$K_QUEUE, "Q"},
                 longword(SMBMSG$K_FORM_WIDTH, 132),
                 longword(SMBMSG$K_FORM_LENGTH, 66),
                 longword(SMBMSG$K_PRINT_CONTROL, SMBMSG$M_PAGINATE | SMBMSG$M_TRUNCATE | SMBMSG$M_RECORD_BLOCKING),
                 longword(SMBMSG$K_SEPARATION_CONTROL, SMBMSG$M_FIRST_FILE_OF_JOB | SMBMSG$M_LAST_FILE_OF_JOB)};
    for (const SymbiontItem& item : items) {
        std::erase_if(all, [&](const SymbiontItem& earlier) { return earlier.code == item.code; });
        all.push_back(item);
    }
    return {.queue = "Q",
            .code = SMBMSG$K_START_TASK,
            .items = all,
            .entry = entry,
            .file = {or_fail(bind_file(std::filesystem::absolute(path)))},
            .submitter = {.uid = geteuid(), .gid = getegid()}};
}

SymbiontReport Driver::print(const std::string& path, const ItemList& items) {
    send(task(path, items));
    return await(SMBMSG$K_TASK_COMPLETE);
}

SymbiontReport Driver::await(std::uint16_t code) {
    while (true) {
        SymbiontReport report = next();
        if (report.code == code) return report;
        if (report.code == stream_lost) throw std::runtime_error(message_line(report.errors.front()));
    }
}

void Driver::await_status(std::uint32_t bit, bool is_set) {
    while (true) {
        const std::optional<std::uint32_t> status = await(SMBMSG$K_TASK_STATUS).device_status;
        if (status && ((*status & bit) != 0) == is_set) return;
    }
}

SymbiontReport Driver::next() {
    constexpr Ticks time_limit = 30 * ticks_per_second;
    const auto watch = loop_.after(time_limit, [] { throw std::runtime_error("the symbiont sent nothing"); });
    while (reports_.empty()) loop_.run_once();
    SymbiontReport report = std::move(reports_.front());
    reports_.pop_front();
    return report;
}

void Driver::run_until(const std::function<bool()>& condition) {
    while (!condition()) {
        const auto watch = loop_.after(ticks_per_hundredth, [] {});
        loop_.run_once();
    }
}

}  // namespace vms::test
