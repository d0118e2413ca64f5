#pragma once

#include <sys/types.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "wire/fields.h"

namespace vms::symbiont {

enum class DataKind {
    formatted,
    control,  ///< A device control string, or a binary module.
    passall,  ///< A file's own bytes.
};

/// The job that output belongs to.
struct Document {
    std::uint32_t entry = 0;
    std::int64_t time_queued = 0;
    std::string job_name;
    uid_t owner = 0;
    gid_t group = 0;
    std::uint32_t width = 0;
    std::uint32_t length = 0;
    std::uint32_t reruns = 0;
    // These are no part of its identity.
    bool is_restarting = false;
    std::uint64_t output_limit = 0;  ///< Bytes that its owner may have in the instance's directories, or 0.
    VMS_FIELDS(entry, time_queued, job_name, owner, group, width, length, reruns)

    bool operator==(const Document& other) const { return fields() == other.fields(); }
};

/// How a device waits. All but `must_stop` and `flow` throw when the task is stopped.
class DeviceWaits {
public:
    /// Like `poll`, but it may return false early.
    virtual bool ready(int fd, short events, int milliseconds) = 0;
    virtual bool must_stop() = 0;
    /// Shows the queue as stalled until `flow`.
    virtual void stall(std::string_view why) = 0;
    virtual void flow() = 0;
    /// Pauses the queue until an operator starts it.
    virtual void pause_here() = 0;
    /// If the job is interrupted before its next checkpoint, it has to start again from its beginning.
    virtual void note_lost_output() = 0;
    /// Notes the same if this connection breaks during any wait. -1 is none.
    virtual void watch_connection(int fd) = 0;

    /// Stalls the queue and lets some time pass, more after more `failures`.
    void retry_later(std::string_view why, int& failures);
    /// Waits as long as it takes, stalling the queue if that is long.
    void await(int fd, short events, std::string_view why);

protected:
    ~DeviceWaits() = default;
};

/// Where the standard output routine prints. A device that is down does not fail: it waits.
class Device {
public:
    virtual ~Device() = default;

    /// SMBMSG$M_ bits.
    [[nodiscard]] virtual std::uint32_t status() const;
    /// `resume_at` is what `secure` returned at the checkpoint that a restarted task goes on from.
    virtual void begin_task(const Document& /*document*/, std::optional<std::uint64_t> /*resume_at*/) {}
    virtual void write(std::string_view data, DataKind kind) = 0;
    /// Returns once a crash cannot lose what was written. Gives nothing if a restarted task must begin again.
    virtual std::optional<std::uint64_t> secure() = 0;
    /// More of the job will follow.
    virtual void end_task() { secure(); }
    virtual void end_job() { secure(); }
    /// Ends a job that has printed whole.
    virtual void complete_job() { end_job(); }
    /// The task was stopped; its trailers may follow.
    virtual void cancel_task() {}
    /// Ends the job as well as can be done without waiting.
    virtual void abandon_job() noexcept {}
};

/// `target` is `KIND:PLACE`. Fails with SS$_NOSUCHDEV, and tells the operator why.
std::unique_ptr<Device> open_device(const std::string& target, const std::string& queue, DeviceWaits& waits);

}  // namespace vms::symbiont
