#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "caller/layouts.h"
#include "sys/queues/queue_walk.h"
#include "wire/qui_table.h"

namespace vms {

/// The arguments of one $GETQUI call, copied out of the caller's memory.
struct QueryCall {
    /// Fails with the statuses that VMS returns in R0.
    QueryCall(std::uint16_t function, std::vector<Item> items);

    [[nodiscard]] bool has_flag(std::uint32_t mask) const { return (flags & mask) != 0; }
    void store_outputs(const QueueWalk& walk) const;

    Status refusal;  ///< A fault that VMS reports in the status block.
    wire::Selection selection;
    std::uint32_t flags = 0;
    QueueWalk::Step step;
    std::vector<Item> outputs;

private:
    void read_input(const wire::QuiItem& spec, const Item& item);
};

}  // namespace vms
