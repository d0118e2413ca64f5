#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>

#include "base/linux/unique_fd.h"

// A resource of the lock manager is a file, and each lock on it has the file open. A lock says what it holds and what
// it waits for by locking bytes of the file, so the kernel takes it all back when a process dies.

namespace vms {

using LockMode = std::uint32_t;
constexpr std::size_t value_block_size = 16;

/// One lock's hold on its resource.
class LockFile {
public:
    /// Fails with SS$_NOPRIV or SS$_EXENQLM, or SS$_IDMISMATCH if it is in use in another format.
    LockFile(std::string name, bool is_system_wide);
    LockFile(const LockFile&) = delete;
    LockFile& operator=(const LockFile&) = delete;
    /// The last lock deletes the resource.
    ~LockFile();

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] std::optional<LockMode> mode() const { return mode_; }

    /// Takes the mode in place of any that it has, if it may now. If not, and `waits`, it keeps a place in the queue.
    bool request(LockMode wanted, bool waits, bool is_behind_conversions);
    void stop_waiting();
    /// Whether another lock waits because of this one.
    [[nodiscard]] bool is_in_the_way() const;

    /// Nothing if a process died while it could change the value.
    [[nodiscard]] std::optional<std::string> value() const;
    /// Nothing marks it as not valid.
    void set_value(const std::optional<std::string>& value);

    /// In a forked child, where the lock is still the parent's.
    void forget() { file_.reset(); }

private:
    void note_death_of_writer();

    std::string name_;
    std::string path_;
    UniqueFd file_;
    std::optional<LockMode> mode_;
    std::optional<off_t> place_;
};

}  // namespace vms
