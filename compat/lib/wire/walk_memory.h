#pragma once

#include <sys/types.h>

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "base/instance/instance.h"
#include "base/linux/unique_fd.h"
#include "wire/query.h"

// The shared memory of $GETQUI walks. `run/walks` holds a generation number that changes with the queues.
// `run/walks.UID`, which only that user can read, is a ring of pages, each behind a stamp that changes
// before the page does. The layout is part of the wire protocol and has its version.

namespace vms::wire {

class Mapping;

/// The controller's side.
class WalkWriter {
public:
    explicit WalkWriter(const Instance& instance);
    ~WalkWriter();

    [[nodiscard]] std::uint64_t generation() const;
    void note_change();
    /// Nothing if the page has to go in the reply instead.
    std::optional<PageLocation> publish(uid_t reader, std::string_view page);

private:
    struct Ring {
        UniqueFd file;
        std::uint32_t next_slot = 0;
    };

    const Instance& instance_;
    std::unique_ptr<Mapping> generation_;
    std::map<uid_t, Ring> rings_;
    std::uint64_t last_stamp_;
};

/// A caller's side: read-only, and without locks.
class WalkReader {
public:
    explicit WalkReader(const Instance& instance);
    ~WalkReader();

    bool is_current(std::uint64_t generation);
    /// Nothing if the page has been overwritten, or cannot be mapped.
    std::optional<std::string> read(const PageLocation& location);

private:
    const Instance& instance_;
    std::unique_ptr<Mapping> generation_;
    std::unique_ptr<Mapping> ring_;
};

}  // namespace vms::wire
