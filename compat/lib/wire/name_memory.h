#pragma once

#include <sys/types.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/instance/instance.h"
#include "base/linux/unique_fd.h"
#include "wire/name_tables.h"

// The shared memory of logical names. `run/names` has the system tables, and `run/names.UID`, which only that
// user can read, has the user's group and job tables. A segment is a header and then a log of changes, each
// behind a flag byte that is set last. When it is full, the controller sets its first byte and puts a fresh one
// in its place. So a reader needs no lock, and two loads to know that it is up to date.

namespace vms::wire {

class Mapping;

std::string system_names_path(const Instance& instance);
std::string user_names_path(const Instance& instance, uid_t user);

/// The controller's side. Its methods throw `std::system_error` and then leave the segment as it was.
class NameWriter {
public:
    NameWriter(std::string path, uid_t owner, mode_t protection)
        : path_(std::move(path)), owner_(owner), protection_(protection) {}

    /// Leaves room for at least one more change.
    void replace(const std::vector<NameChange>& contents);
    [[nodiscard]] bool has_room() const;
    void append(const NameChange& change);

private:
    std::string path_;
    uid_t owner_;
    mode_t protection_;
    UniqueFd file_;
    std::size_t end_ = 0;
    std::size_t capacity_ = 0;
};

class NameReader {
public:
    explicit NameReader(std::string path);
    ~NameReader();

    /// Makes no system call unless the segment is missing or has been replaced. Returns whether it was replaced.
    bool catch_up();
    /// Whether a controller has written the segment since the machine started.
    [[nodiscard]] bool is_published() const { return is_published_; }
    [[nodiscard]] const NameTables& tables() const { return tables_; }
    /// Makes an empty segment if there is none, through which the first controller will announce itself.
    void make_placeholder() const;

private:
    std::string path_;
    std::unique_ptr<Mapping> mapping_;
    bool is_published_ = false;
    std::size_t next_ = 0;
    NameTables tables_;
};

}  // namespace vms::wire
