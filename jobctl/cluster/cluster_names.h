#pragma once

#include "server/queue_service.h"
#include "wire/name_tables.h"

namespace vms::jobctl {

/// The cluster-wide logical names. They are stored as a log of changes, which is rewritten when it has grown long.
class ClusterNames : public QueueService::Extension {
public:
    bool load(State& state, RecordKind kind, std::uint64_t id, std::string_view body) override;
    void add_changes(State& state, std::vector<RecordChange>& changes) override;

    /// `request` is the body of a `wire::Service::logical_names` request.
    Status change(const wire::Caller& caller, std::string_view request);
    [[nodiscard]] std::vector<wire::NameChange> contents() const { return tables_.contents(); }
    /// Those stored since the last call.
    std::vector<wire::NameChange> take_changes() { return std::exchange(recent_, {}); }

private:
    wire::NameTables tables_;
    std::vector<wire::NameChange> recent_;
    std::uint64_t log_length_ = 0;
    std::uint64_t length_after_rewrite_ = 0;
};

}  // namespace vms::jobctl
