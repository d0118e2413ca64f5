#pragma once

#include <cstdint>
#include <string>

#include "base/linux/unique_fd.h"

namespace vms::jobctl {

/// A file beside an open database, which says how many commits that has confirmed. It is written after each commit and
/// never forced to the disk, so it may be behind the database, but is ahead only if the database has lost something.
class CommitCount {
public:
    static constexpr const char* suffix = ".commits";

    explicit CommitCount(const std::string& database) : path_(database + suffix) {}

    /// 0 if the file is missing or unreadable.
    [[nodiscard]] std::uint64_t read() const;
    void write(std::uint64_t count);
    void remove() const;

private:
    std::string path_;
    UniqueFd file_;
};

}  // namespace vms::jobctl
