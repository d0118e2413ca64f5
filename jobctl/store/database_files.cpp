#include "store/database_files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>

#include <algorithm>
#include <cstdio>

#include "base/files/files.h"
#include "base/linux/io.h"
#include "base/messages/messages.h"

namespace vms::jobctl {
namespace {

constexpr const char* database_name = "queues.db";
constexpr const char* pointer_name = "queue-directory";
constexpr const char* reserve_name = "queues.db.reserve";

template <typename Work>
void advising_salvage(const Work& work) {
    try {
        work();
    } catch (const DamagedStore& damage) {
        throw DamagedStore(std::string(damage.what()) +
                           R"(. Nothing has been changed; run "jobctl salvage", or "jobctl restore" with a backup)");
    }
}

}  // namespace

std::string DatabaseFiles::path_for(const Instance& instance) {
    const std::string pointer_file = instance.path(pointer_name);
    const std::optional<std::string> named = read_file(pointer_file);
    check_call(named || errno == ENOENT, pointer_file);
    return (named ? named->substr(0, named->find_last_of('/') + 1) : instance.path("")) + database_name;
}

DatabaseFiles::DatabaseFiles(const Instance& instance) : pointer_file_(instance.path(pointer_name)) {
    const std::string path = path_for(instance);
    directory_ = path.substr(0, path.find_last_of('/') + 1);
    // An empty database in place of one on a disk that is not mounted would look like lost jobs.
    if (directory_ != instance.path("")) check_call(access(path.c_str(), F_OK) == 0, path);
    advising_salvage([&] { store_ = std::make_unique<SqliteStore>(path); });
}

void DatabaseFiles::load(const Visitor& visit) {
    advising_salvage([&] { store_->load(visit); });
}

void DatabaseFiles::commit(const std::vector<RecordChange>& changes) {
    try {
        store_->commit(changes);
    } catch (const StoreIsFull&) {
        has_reserve_ = false;
        unlink((directory_ + reserve_name).c_str());
        store_->reuse_journal();
        store_->commit(changes);
    }
}

bool DatabaseFiles::keep_reserve() {
    if (has_reserve_) return true;
    // Twice what the journal can hold before its pages move into the database.
    constexpr std::uint64_t usual_size = 4 << 20;
    const std::string path = directory_ + reserve_name;
    const UniqueFd file(open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
    struct statvfs disk {};
    if (fstatvfs(file.get(), &disk) != 0) return false;
    const std::uint64_t size =
        disk.f_blocks == 0 ? usual_size : std::min(usual_size, disk.f_blocks * disk.f_frsize / 8);
    has_reserve_ = fallocate(file.get(), 0, 0, static_cast<off_t>(size)) == 0 || (errno != ENOSPC && errno != EDQUOT);
    if (!has_reserve_) unlink(path.c_str());
    return has_reserve_;
}

void DatabaseFiles::record_directory(const std::string& directory) const {
    const std::string draft = pointer_file_ + ".new";
    const UniqueFd file(open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644));
    check_call(write_all(file.get(), directory + '\n') && fsync(file.get()) == 0, draft);
    check_call(std::rename(draft.c_str(), pointer_file_.c_str()) == 0, pointer_file_);
}

void DatabaseFiles::move_to(const std::string& directory) {
    const std::string target = directory + database_name;
    check_call(UniqueFd(open(target.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600)).is_open(), target);
    try {
        store_->copy_to(target);
        auto moved = std::make_unique<SqliteStore>(target);
        sync_directory_of(target);
        record_directory(directory);
        store_ = std::move(moved);
    } catch (const StoreError&) {
        unlink(target.c_str());
        throw;
    }
    const std::string left_behind = std::exchange(directory_, directory);
    has_reserve_ = false;
    sync_directory_of(pointer_file_);
    for (const char* name : {database_name, reserve_name}) unlink((left_behind + name).c_str());
}

void DatabaseFiles::keep_copy() {
    const std::string path = directory_ + "queues.old";
    const Result<CreatedFile> copy = create_version(path, {.may_pass_last_version = true});
    if (!copy.ok()) throw StoreError(path + ": " + message_line(copy.status()));
    check_call(fchmod(copy->fd.get(), 0600) == 0, path);
    store_->copy_to(copy->path);
}

}  // namespace vms::jobctl
