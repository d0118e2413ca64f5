#pragma once

#include <sys/types.h>

#include <atomic>
#include <cstddef>
#include <memory>

namespace vms::jobctl {

/// What one process, or one user, may have the controller hold.
struct Allowance {
    Allowance(std::size_t requests, std::size_t bytes) : most_requests(requests), most_unread_bytes(bytes) {}

    std::size_t most_requests;
    std::size_t most_unread_bytes;
    /// In a cluster, with the requests that are kept to be sent again. libzmq's thread counts replies off.
    std::atomic<std::size_t> unread_bytes = 0;
};

/// Counts against a caller's allowances for as long as it exists: in a waiting request, a receipt or an unread reply.
struct Claim {
    std::shared_ptr<Allowance> process;
    std::shared_ptr<Allowance> user;
    uid_t uid = -1;

    [[nodiscard]] bool has_too_many() const {
        return any([](const auto& each) { return static_cast<std::size_t>(each.use_count()) > each->most_requests; });
    }
    [[nodiscard]] bool has_too_much_unread() const {
        return any([](const auto& each) { return each->unread_bytes > each->most_unread_bytes; });
    }
    void add_unread(std::ptrdiff_t bytes) const {
        for (Allowance* each : {process.get(), user.get()}) {
            if (each != nullptr) each->unread_bytes += bytes;
        }
    }

private:
    template <typename Test>
    [[nodiscard]] bool any(const Test& test) const {
        return (process && test(process)) || (user && test(user));
    }
};

}  // namespace vms::jobctl
