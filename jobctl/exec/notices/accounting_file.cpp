#include "exec/notices/accounting_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <deque>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <set>

#include "base/files/files.h"
#include "base/files/versions.h"
#include "base/linux/io.h"
#include "base/messages/messages.h"
#include "base/security/uic.h"
#include "base/text/text.h"
#include "exec/loop/operator_log.h"

namespace vms::jobctl {
namespace {

using Json = nlohmann::ordered_json;
using Type = AccountingRecord::Type;

constexpr int format_version = 1;

std::string iso_time(Instant instant) {
    const timespec time = instant.to_timespec();
    std::tm parts{};
    std::array<char, 32> text{};
    std::strftime(text.data(), text.size(), "%FT%T", gmtime_r(&time.tv_sec, &parts));
    return fmt::format("{}.{:03}Z", text.data(), time.tv_nsec / 1'000'000);
}

double seconds(Ticks ticks) { return static_cast<double>(ticks) / ticks_per_second; }

/// JSON is Unicode. Text that is not UTF-8 is taken as Latin-1, which keeps every byte.
Json unicode(const std::string& text) {
    if (std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; })) return text;
    try {
        return Json::parse(Json(text).dump());
    } catch (const Json::exception&) {
        std::string escaped;
        for (const char c : text) escaped += fmt::format("\\u{:04x}", static_cast<unsigned char>(c));
        return Json::parse('"' + escaped + '"');
    }
}

Json to_json(const AccountingRecord& record) {
    constexpr std::array type_names{"batch", "login_failure", "print", "message"};
    Json json{{"version", format_version},
              {"type", type_names.at(static_cast<std::size_t>(record.type))},
              {"time", iso_time(record.time)},
              {"user", unicode(record.user.name)},
              {"uid", record.user.uid},
              {"uic", numeric_uic(record.user.uic)},
              {"account", unicode(record.user.account)}};
    if (record.type == Type::message) {
        json["message"] = unicode(record.text);
        return json;
    }
    json.update({{"job", unicode(record.text)},
                 {"entry", record.entry},
                 {"queue", record.queue},
                 {"submitted", iso_time(record.submitted)},
                 {"started", iso_time(record.started)},
                 {"status", record.status.value()},
                 {"elapsed_seconds", seconds(record.time.ticks - record.started.ticks)}});
    if (record.type == Type::print) {
        json.update(
            {{"pages", record.printed.pages}, {"reads", record.printed.reads}, {"writes", record.printed.writes}});
    } else {
        json.update({{"cpu_seconds", seconds(record.usage.cpu_time)},
                     {"page_faults", record.usage.page_faults},
                     {"direct_io", record.usage.direct_io},
                     {"buffered_io", record.usage.buffered_io},
                     {"peak_pagelets", record.usage.peak_pagelets}});
    }
    return json;
}

std::string to_line(const Json& json) { return json.dump(-1, ' ', true); }

std::string table_row(const Json& json) {
    std::string details = json.value("message", "");
    if (json.contains("job")) {
        details = fmt::format("{} (queue {}, entry {}) %X{:08X} elapsed {:.2f}s", json.value("job", ""),
                              json.value("queue", ""), json.value("entry", 0U), json.value("status", 0U),
                              json.value("elapsed_seconds", 0.0));
        details += json.contains("pages") ? fmt::format(" pages {}", json.value("pages", 0U))
                                          : fmt::format(" cpu {:.2f}s", json.value("cpu_seconds", 0.0));
    }
    return printable(fmt::format("{:24}  {:13}  {:12}  {:8}  {}", json.value("time", ""),
                                 to_upper(json.value("type", "")), json.value("user", ""), json.value("account", ""),
                                 details));
}

/// A crash or a full disk can leave half a line, which must not spoil the next record.
bool ends_mid_line(int fd) {
    const off_t size = lseek(fd, 0, SEEK_END);
    char last = '\n';
    return size > 0 && pread(fd, &last, 1, size - 1) == 1 && last != '\n';
}

std::deque<std::string>& unwritten_lines() {
    static std::deque<std::string> lines;
    return lines;
}

bool write_waiting_lines(const std::string& path) {
    std::deque<std::string>& lines = unwritten_lines();
    if (lines.empty()) return true;
    const UniqueFd file(open(path.c_str(), O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0600));
    for (; file.is_open() && !lines.empty(); lines.pop_front()) {
        const off_t size = lseek(file.get(), 0, SEEK_END);
        if (write_all(file.get(), (ends_mid_line(file.get()) ? "\n" : "") + lines.front() + '\n')) continue;
        const int error = errno;
        [[maybe_unused]] const int ignored = ftruncate(file.get(), size);
        errno = error;
        break;
    }
    return lines.empty();
}

bool force_to_disk(const std::string& path) {
    const UniqueFd file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    return !file.is_open() || fdatasync(file.get()) == 0 || errno == EINVAL;
}

void remove_oldest_versions(const std::string& path, std::uint64_t max_bytes) {
    std::uint64_t total = 0;
    const std::vector<std::string> versions = paths_of_versions(path);
    for (std::size_t index = 0; index < versions.size(); ++index) {
        std::error_code error;
        const std::uintmax_t size = std::filesystem::file_size(versions[index], error);
        total += error ? 0 : size;
        // The two newest may hold records that a crash would have to look for.
        if (index >= 2 && total > max_bytes && unlink(versions[index].c_str()) == 0)
            tell_operator(versions[index] + " has been deleted, to keep within max_accounting_megabytes");
    }
}

std::multiset<std::string> last_lines(const std::string& path, std::size_t bytes) {
    const UniqueFd file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    lseek(file.get(), std::max<off_t>(lseek(file.get(), 0, SEEK_END) - static_cast<off_t>(bytes), 0), SEEK_SET);
    const std::vector<std::string> lines = split(read_all(file.get()).value_or(""), '\n');
    return {lines.begin(), lines.end()};
}

}  // namespace

std::string accounting_path(const Instance& instance) { return instance.path("sysmgr/ACCOUNTNG.DAT"); }

void append_accounting(const Instance& instance, const AccountingRecord& record) {
    const std::string path = accounting_path(instance);
    const std::string line = to_line(to_json(record));
    unwritten_lines().push_back(line);
    if (!write_waiting_lines(path)) {
        tell_operator(fmt::format("cannot write {}: {}; the record was {}", path, error_text(errno), line),
                      Urgency::error);
    }
}

void append_missing_accounting(const Instance& instance, const std::vector<AccountingRecord>& records) {
    if (records.empty()) return;
    std::size_t size = 0;
    for (const AccountingRecord& record : records) size += to_line(to_json(record)).size() + 1;
    // A new file may have been started since, and a crash may have left parts of lines.
    std::vector<std::string> paths = paths_of_versions(accounting_path(instance));
    paths.resize(std::min<std::size_t>(paths.size(), 2));
    std::multiset<std::string> present;
    for (const std::string& path : paths) present.merge(last_lines(path, 2 * size + 4096));
    for (const AccountingRecord& record : records) {
        if (!present.extract(to_line(to_json(record)))) append_accounting(instance, record);
    }
}

bool sync_accounting(const Instance& instance, std::uint64_t max_bytes) {
    const std::string path = accounting_path(instance);
    if (!write_waiting_lines(path) || !force_to_disk(path)) return false;
    const std::uint64_t version_size = max_bytes / 16;
    struct stat file {};
    if (stat(path.c_str(), &file) == 0 && static_cast<std::uint64_t>(file.st_size) > version_size) {
        start_new_accounting_file(instance);
        remove_oldest_versions(path, max_bytes - version_size);
    }
    return true;
}

void start_new_accounting_file(const Instance& instance) {
    const std::string path = accounting_path(instance);
    force_to_disk(path);
    const Result<CreatedFile> created = create_version(path, {.may_pass_last_version = true});
    if (!created.ok()) return tell_operator(fmt::format("cannot create {}: {}", path, message_line(created.status())));
    fchmod(created->fd.get(), 0600);
}

bool print_accounting(const std::string& path, bool as_json) {
    std::ifstream file(path);
    if (!file) {
        fmt::print(stderr, "jobctl: cannot read {}: {}\n", path, error_text(errno));
        return false;
    }
    fmt::print("{}", as_json ? "[" : "Time (UTC)                Type           Username      Account   Details");
    bool is_whole = true;
    const char* separator = "\n";
    std::size_t number = 0;
    for (std::string line; ++number, std::getline(file, line);) {
        try {
            const Json json = Json::parse(line);
            if (json.value("version", 0) != format_version) throw std::runtime_error("another format");
            const std::string shown = as_json ? to_line(json) : table_row(json);
            fmt::print("{}{}", std::exchange(separator, as_json ? ",\n" : "\n"), shown);
        } catch (const std::exception&) {
            fmt::print(stderr, "jobctl: {}:{}: not an accounting record of format {}\n", path, number, format_version);
            is_whole = false;
        }
    }
    fmt::print("{}\n", as_json ? "\n]" : "");
    return is_whole;
}

}  // namespace vms::jobctl
