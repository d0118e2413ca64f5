#pragma once

#include <memory>
#include <string>

#include "base/instance/instance.h"
#include "store/sqlite_store.h"

namespace vms::jobctl {

/// Where an instance's database is: `queues.db` in its root, or in the directory that the file
/// `queue-directory` names. Every failure is a StoreError.
class DatabaseFiles : public Store {
public:
    static std::string path_for(const Instance& instance);
    explicit DatabaseFiles(const Instance& instance);

    void load(const Visitor& visit) override;
    /// On a full disk it uses up the reserve.
    void commit(const std::vector<RecordChange>& changes) override;
    [[nodiscard]] bool is_in_doubt() const override { return store_->is_in_doubt(); }

    /// Sets room aside for ending, deleting and stopping things once the disk is full. Returns whether it is there.
    bool keep_reserve();

    /// Ends in a slash.
    [[nodiscard]] const std::string& directory() const { return directory_; }

    /// The directory must not hold a database already.
    void move_to(const std::string& directory);
    /// Saves the present contents as the next version of `queues.old`.
    void keep_copy();

private:
    void record_directory(const std::string& directory) const;

    std::string pointer_file_;
    std::string directory_;
    std::unique_ptr<SqliteStore> store_;
    bool has_reserve_ = false;
};

}  // namespace vms::jobctl
