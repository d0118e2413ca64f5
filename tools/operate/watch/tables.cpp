#include "operate/watch/tables.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <cwchar>

#include "base/instance/instance.h"
#include "base/messages/messages.h"
#include "base/text/text.h"
#include "base/text/unicode.h"

namespace vms::operate {
namespace {

constexpr std::size_t widest_name = 31;

struct Cell {
    std::string text;
    std::size_t columns = 0;
};

/// Whatever the terminal would not show as a character of its own becomes `?`.
Cell displayed(std::string_view text, std::size_t most_columns = SIZE_MAX) {
    const std::string encoded = to_utf8(text);
    Cell cell;
    for (std::size_t at = 0; at < encoded.size();) {
        std::size_t length = 1;
        while ((encoded[at + length] & 0xC0) == 0x80) ++length;
        std::mbstate_t state{};
        wchar_t character = 0;
        const int width = std::mbrtowc(&character, &encoded[at], length, &state) == length ? wcwidth(character) : 0;
        if (cell.columns + std::max(width, 1) > most_columns) break;
        cell.text += width > 0 ? encoded.substr(at, length) : "?";
        cell.columns += std::max(width, 1);
        at += length;
    }
    return cell;
}

/// `alignment` has a letter a column, L or R. The last column is as long as it needs to be.
Table laid_out(std::string_view alignment, const std::vector<std::vector<std::string>>& cells,
               const std::vector<bool>& attention) {
    std::vector<std::size_t> widths(alignment.size());
    for (const auto& row : cells) {
        for (std::size_t i = 0; i < widths.size(); ++i) {
            widths[i] = std::max(widths[i], displayed(row[i], widest_name).columns);
        }
    }
    Table table;
    for (const auto& row : cells) {
        std::string text;
        for (std::size_t i = 0; i < widths.size(); ++i) {
            text += alignment[i] == 'R' ? fmt::format("{:>{}}", row[i], widths[i]) : fit(row[i], widths[i]);
            text += "  ";
        }
        text += displayed(row.back()).text;
        text.erase(text.find_last_not_of(' ') + 1);
        if (&row == cells.data()) {
            table.heading = text;
        } else {
            table.rows.push_back({text, attention[table.rows.size()]});
        }
    }
    table.total = table.rows.size();
    return table;
}

std::string local_time(Instant time, std::string_view format) {
    return fmt::format(fmt::runtime(format), fmt::localtime(time.to_timespec().tv_sec));
}

/// Its two largest units, as in `3h07m`.
std::string age_text(Ticks age) {
    const Ticks seconds = std::max<Ticks>(age, 0) / ticks_per_second;
    const Ticks minutes = seconds / 60;
    const Ticks hours = minutes / 60;
    if (hours >= 24) return fmt::format("{}d{:02}h", hours / 24, hours % 24);
    if (hours > 0) return fmt::format("{}h{:02}m", hours, minutes % 60);
    return minutes > 0 ? fmt::format("{}m{:02}s", minutes, seconds % 60) : fmt::format("{}s", seconds);
}

std::string state_text(const JobView& job) {
    if (job.has_failed()) return "failed: " + message_line(*job.status);
    if (job.state == "timed") return local_time(job.after, "after {:%F %R}");
    if (job.pid != 0) return fmt::format("{}, pid {}", job.state, job.pid);
    return job.pending_reason.empty() ? job.state : job.state + ": " + job.pending_reason;
}

std::string place_of(const QueueView& queue) {
    if (!queue.targets.empty()) return "to " + join(queue.targets, ",");
    return queue.node.empty() ? queue.device : queue.node + "::" + queue.device;
}

}  // namespace

std::string fit(std::string_view text, std::size_t columns) {
    const Cell cell = displayed(text, columns);
    return cell.text + std::string(columns - cell.columns, ' ');
}

std::string summary_of(const Snapshot& snapshot) {
    std::string state = snapshot.controller ? fmt::format("running, pid {}", *snapshot.controller) : "stopped";
    for (const ManagerView& each : snapshot.managers) state += each.is_running ? "" : ", " + each.name + " stopped";
    return displayed(fmt::format("{}  {}  {}", local_time(snapshot.time, "{:%T}"), state, Instance::current().root()))
        .text;
}

Table queue_table(const Snapshot& snapshot) {
    std::vector<std::vector<std::string>> cells{
        {"QUEUE", "STATE", "RUN", "PEND", "TIMED", "HELD", "KEPT", "KIND", "ON"}};
    std::vector<bool> attention;
    for (const QueueView& queue : snapshot.queues) {
        std::vector<std::string> states = queue.conditions;
        states.insert(states.begin(), queue.state);
        std::vector<std::string>& row = cells.emplace_back(std::vector{queue.name, join(states, ", ")});
        for (const std::uint32_t count : queue.counts) row.push_back(std::to_string(count));
        if (queue.job_limit) row[2] += fmt::format("/{}", *queue.job_limit);
        row.insert(row.end(), {queue.kind, place_of(queue)});
        const bool has_pending = queue.counts[1] != 0;
        attention.push_back(queue.state == "stalled" ||
                            (has_pending && (!queue.is_started || queue.state == "paused")));
    }
    return laid_out("LLRRRRRL", cells, attention);
}

Table job_table(const Snapshot& snapshot) {
    std::vector<std::vector<std::string>> cells{{"ENTRY", "JOB", "USER", "QUEUE", "AGE", "STATE"}};
    std::vector<bool> attention;
    std::size_t total = 0;
    for (std::size_t group = 0; group < counted_states.size(); ++group) {
        for (const QueueView& queue : snapshot.queues) {
            total += queue.counts.at(group);
            for (const JobView& job : queue.jobs) {
                if (job.group != group) continue;
                cells.push_back({std::to_string(job.entry), job.is_hidden ? "(no privilege)" : job.name, job.user,
                                 queue.name, job.is_hidden ? "" : age_text(snapshot.time.ticks - job.submitted.ticks),
                                 state_text(job)});
                attention.push_back(job.has_failed() || job.state == "stalled");
            }
        }
    }
    Table table = laid_out("RLLLR", cells, attention);
    table.total = std::max(table.total, total);
    return table;
}

}  // namespace vms::operate
