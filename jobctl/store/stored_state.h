#pragma once

#include <vector>

#include "queues/model/state.h"
#include "store/store.h"
#include "wire/codec.h"

// Between the model's records and the store's.

namespace vms::jobctl {

template <typename Record>
Record decode_record(std::string_view body) {
    std::optional<Record> record = wire::decode<Record>(body);
    if (!record) throw DamagedStore("the queue database is damaged: a record cannot be read");
    return *std::move(record);
}

void check_reference(bool is_present);

/// For the kinds of record that the model holds.
void load_record(State& state, RecordKind kind, std::string_view body);

/// Call after the last record.
void check_all_loaded(const State& state);

std::vector<RecordChange> changed_records(const State& state);

}  // namespace vms::jobctl
