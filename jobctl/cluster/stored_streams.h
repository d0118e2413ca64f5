#pragma once

#include <map>

#include "server/queue_service.h"

namespace vms::jobctl {

/// Stores how far each conversation with a symbiont has got, so that printing goes on through a failover.
class StoredStreams : public QueueService::Extension {
public:
    bool load(State& state, RecordKind kind, std::uint64_t id, std::string_view body) override;
    void add_changes(State& state, std::vector<RecordChange>& changes) override;

private:
    std::map<QueueId, std::string> stored_;
};

}  // namespace vms::jobctl
