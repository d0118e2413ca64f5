#pragma once

#include <memory>

#include "cluster/membership.h"
#include "cluster/neighbours.h"
#include "cluster/queue_manager.h"

namespace vms::jobctl {

/// Makes this node the queue manager when its turn has come, and ends its term when it must.
class Leadership {
public:
    Leadership(QueueManager::Surroundings surroundings, const ClusterSettings& settings, Membership& membership)
        : around_(std::move(surroundings)), settings_(settings), membership_(membership) {}

    /// 0 unless this node is the queue manager.
    [[nodiscard]] std::uint64_t term() const { return manager_ ? term_ : 0; }

    /// Call with each new view.
    void consider(const Membership::View& view, const Neighbours& neighbours);
    void resign(std::string_view reason);

    /// Returns false if this node is not the queue manager.
    template <typename Work>
    bool with_manager(const Work& work) {
        if (manager_ && !membership_.is_sure_of_leadership()) resign("it has lost touch with the database");
        if (!manager_) return false;
        try {
            work(*manager_);
        } catch (const StoreError& error) {
            step_back(error.what());
        }
        return true;
    }

private:
    void stand();
    /// Leaves the next turn to the others.
    void step_back(const std::string& fault);

    QueueManager::Surroundings around_;
    const ClusterSettings& settings_;
    Membership& membership_;
    std::unique_ptr<QueueManager> manager_;
    std::uint64_t term_ = 0;
    bool began_isolated_ = false;
    Ticks vacant_since_ = 0;
    Ticks rests_until_ = 0;
    std::string last_fault_;
};

}  // namespace vms::jobctl
