#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace vms::jobctl {

/// The numbers are part of the stored format. Records load in this order.
enum class RecordKind : std::uint8_t {
    manager = 1,
    form,
    characteristic,
    queue,
    job,
    master,
    receipt,
    ending,
    outbox_entry,
    // Only a cluster has these.
    node,
    link,
    order,
    stream,
    logical_name,
    // Both kinds of database have this.
    job_files
};

/// Whether it is part of the queue model on a single machine.
constexpr bool is_in_model(RecordKind kind) { return kind <= RecordKind::master || kind == RecordKind::job_files; }

struct RecordChange {
    RecordKind kind;
    std::uint64_t id;
    std::optional<std::string> body;  ///< Nothing deletes the record.
};

class StoreError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The records are not all there, or not all sound.
class DamagedStore : public StoreError {
public:
    explicit DamagedStore(const std::string& message) : StoreError(message) {}
};

class StoreIsFull : public StoreError {
public:
    explicit StoreIsFull(const std::string& message) : StoreError(message) {}
};

/// Durable records by kind and number. Every failure is a StoreError.
class Store {
public:
    using Visitor = std::function<void(RecordKind, std::uint64_t id, std::string_view body)>;

    virtual ~Store() = default;

    virtual void load(const Visitor& visit) = 0;
    /// All or nothing, and on disk when it returns.
    virtual void commit(const std::vector<RecordChange>& changes) = 0;
    /// Whether a crash of the machine could bring back a commit that failed. The next one to succeed settles that.
    [[nodiscard]] virtual bool is_in_doubt() const { return false; }
};

}  // namespace vms::jobctl
