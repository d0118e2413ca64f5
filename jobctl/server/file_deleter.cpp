#include "server/file_deleter.h"

#include <fmt/core.h>
#include <rmsdef.h>
#include <sys/eventfd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <system_error>
#include <thread>

#include "base/files/files.h"
#include "base/files/tracing.h"
#include "base/linux/user_rights.h"
#include "base/messages/messages.h"
#include "base/time/time.h"
#include "exec/loop/operator_log.h"

namespace vms::jobctl {
namespace {

using namespace std::chrono_literals;

/// The reply that tells of a job's end waits far longer than one that merely comes after it.
constexpr Ticks longest_wait_for_own_deletions = 30 * ticks_per_second;
constexpr Ticks longest_wait_for_earlier_ones = ticks_per_second / 4;

Status carry_out(const DeleteFile& deletion, bool follows_renames) {
    return with_rights_of(deletion.user.uid, deletion.user.gid, [&] {
        BoundFile file = deletion.file;
        const Status status = delete_file(file);
        const Result<std::string> path = status == RMS$_FNF && follows_renames ? follow_file(file) : Status{RMS$_FNF};
        if (!path.ok()) return status;
        file.path = *path;
        return delete_file(file);
    });
}

}  // namespace

/// One user's deletions, shared with the thread that does them.
struct FileDeleter::Lane {
    void work(const UniqueFd& progress) {
        std::unique_lock lock(mutex);
        while (changed.wait_for(lock, 1s, [&] { return !waiting.empty(); })) {
            const auto [deletion, is_first_try] = std::move(waiting.front());
            waiting.pop_front();
            lock.unlock();
            const Status status = carry_out(deletion, is_first_try);
            lock.lock();
            if (!status.ok() && is_first_try) failures.emplace_back(deletion.file.path, status);
            ++done;
            if (is_idle() || done == awaited) {
                changed.notify_all();
                eventfd_write(progress.get(), 1);
            }
        }
        has_thread = false;
    }

    void wait_until_idle(std::chrono::milliseconds limit) {
        std::unique_lock lock(mutex);
        changed.wait_for(lock, limit, [&] { return is_idle(); });
    }

    [[nodiscard]] bool is_idle() const { return done == begun; }

    std::mutex mutex;
    std::condition_variable changed;
    std::deque<std::pair<DeleteFile, bool>> waiting;
    std::vector<std::pair<std::string, Status>> failures;
    bool has_thread = false;
    std::atomic<std::uint64_t> begun = 0;
    std::atomic<std::uint64_t> done = 0;
    /// The count that the first of the held replies waits for.
    std::atomic<std::uint64_t> awaited = 0;
};

FileDeleter::FileDeleter(EventLoop& loop)
    : loop_(loop),
      progress_(std::make_shared<UniqueFd>(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK))),
      progress_watch_(loop.when_readable(progress_->get(), [this] {
          eventfd_t count = 0;
          eventfd_read(progress_->get(), &count);
          report_failures();
      })) {}

FileDeleter::Lane& FileDeleter::begin(const DeleteFile& deletion, bool is_first_try) {
    std::shared_ptr<Lane>& lane = lanes_[deletion.user.uid];
    if (!lane) lane = std::make_shared<Lane>();
    const std::lock_guard lock(lane->mutex);
    lane->waiting.emplace_back(deletion, is_first_try);
    ++lane->begun;
    lane->changed.notify_all();
    try {
        if (!lane->has_thread) std::thread([lane, progress = progress_] { lane->work(*progress); }).detach();
        lane->has_thread = true;
    } catch (const std::system_error& error) {
        // It stays in the outbox, and the user's next deletion tries again.
        tell_operator(fmt::format("cannot delete {} yet: {}", deletion.file.path, error.what()));
    }
    return *lane;
}

void FileDeleter::redo(const DeleteFile& deletion) { begin(deletion, false); }

void FileDeleter::take(QueueService::Committed& committed) {
    std::map<uid_t, Lane*> begun;
    for (const Action& action : committed.actions) {
        const auto* deletion = std::get_if<DeleteFile>(&action);
        if (deletion == nullptr) continue;
        const bool was_busy = lanes_.contains(deletion->user.uid) && !lanes_[deletion->user.uid]->is_idle();
        Lane& lane = begin(*deletion, true);
        begun.try_emplace(deletion->user.uid, was_busy ? nullptr : &lane);
    }
    // Most take less than this, and are then over before the next job or file starts.
    for (const auto& [user, lane] : begun) {
        if (lane != nullptr) lane->wait_until_idle(is_finished_ ? 1000ms : 2ms);
    }
    if (!is_finished_ && !is_idle()) hold(committed.replies, begun);
    if (!held_.empty()) release(committed.replies);
}

void FileDeleter::hold(std::vector<QueueService::Reply>& replies, const std::map<uid_t, Lane*>& begun) {
    for (QueueService::Reply& reply : std::exchange(replies, {})) {
        const auto lane = lanes_.find(reply.to.claim.uid);
        if (lane == lanes_.end() || lane->second->is_idle()) {
            replies.push_back(std::move(reply));
            continue;
        }
        const Ticks limit = begun.contains(lane->first) && !reply.is_immediate ? longest_wait_for_own_deletions
                                                                               : longest_wait_for_earlier_ones;
        held_.push_back({std::move(reply), lane->second->begun, steady_ticks() + limit});
    }
}

void FileDeleter::release(std::vector<QueueService::Reply>& replies) {
    const Ticks now = steady_ticks();
    Ticks next_deadline = now + longest_wait_for_own_deletions;
    std::map<uid_t, bool> has_earlier;
    for (HeldReply& each : std::exchange(held_, {})) {
        Lane& lane = *lanes_.at(each.reply.to.claim.uid);
        bool& is_behind_another = has_earlier[each.reply.to.claim.uid];
        if (!is_behind_another) lane.awaited = each.deletions;
        if (is_finished_ || lane.done >= each.deletions || now >= each.deadline) {
            replies.push_back(std::move(each.reply));
            continue;
        }
        is_behind_another = true;
        next_deadline = std::min(next_deadline, each.deadline);
        held_.push_back(std::move(each));
    }
    deadline_watch_ = held_.empty() ? nullptr : loop_.after(next_deadline - now, [] {});
}

void FileDeleter::report_failures() {
    for (const auto& [user, lane] : lanes_) {
        std::unique_lock lock(lane->mutex);
        const auto failures = std::exchange(lane->failures, {});
        lock.unlock();
        for (const auto& [path, status] : failures)
            tell_operator(fmt::format("cannot delete {}: {}", path, message_line(status)));
    }
}

bool FileDeleter::is_idle() const {
    return std::ranges::all_of(lanes_, [](const auto& each) { return each.second->is_idle(); });
}

void FileDeleter::finish() {
    is_finished_ = true;
    for (const auto& [user, lane] : lanes_) lane->wait_until_idle(5s);
    report_failures();
}

}  // namespace vms::jobctl
