#pragma once

#include <sys/stat.h>

#include <optional>
#include <string>

namespace vms {

/// What a new version takes from the one before it.
class Inheritance {
public:
    /// Nothing if there is no such file, or if a stranger could have left it there as a trap.
    static std::optional<Inheritance> from(const std::string& path);

    /// Where the group cannot be kept, the new one gets no more than the world has.
    void give_to(int fd) const;

private:
    struct stat facts_ {};
    std::string access_list_;
};

}  // namespace vms
