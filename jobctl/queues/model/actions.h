#pragma once

#include <string>
#include <variant>

#include "queues/model/records.h"

// What the model asks of the world. The server carries these out, in order, once the changes are committed.
// One that has a `node` is for that node to do.

namespace vms::jobctl {

struct Usage {
    Ticks cpu_time = 0;
    std::uint64_t page_faults = 0;
    std::uint64_t direct_io = 0;
    std::uint64_t buffered_io = 0;
    std::uint64_t peak_pagelets = 0;
    VMS_FIELDS(cpu_time, page_faults, direct_io, buffered_io, peak_pagelets)
};

/// Everything needed to run a batch job once.
struct StartBatch {
    EntryNumber entry = 0;
    std::uint32_t run = 0;
    std::string name;
    JobOwner owner;
    std::vector<wire::FileReference> files;
    std::vector<std::string> parameters;
    bool is_restarting = false;
    std::optional<std::string> restart_value;
    std::string cli;
    bool has_log = true;
    std::string log_specification;
    std::string log_path;
    std::uint32_t base_priority = 0;
    Resources resources;
    std::string node;
    VMS_FIELDS(entry, run, name, owner, files, parameters, is_restarting, restart_value, cli, has_log,
               log_specification, log_path, base_priority, resources)
};

enum class BatchOrder : std::uint8_t { suspend = 1, resume = 2, abort = 3 };

struct OrderBatch {
    EntryNumber entry = 0;
    BatchOrder order = BatchOrder::abort;
    std::string node;
    VMS_FIELDS(entry, order)
};

/// A batch job that an earlier controller started, with the order that it may have missed.
struct RunningJob {
    EntryNumber entry = 0;
    std::uint32_t run = 0;
    BatchOrder order = BatchOrder::resume;
    VMS_FIELDS(entry, run, order)
};

/// A job has ended for good, which answers those who synchronize with it.
struct JobEnded {
    EntryNumber entry = 0;
    Status status;
    uid_t owner = 0;
    ClientId submitter;
    Instant submitted;
    Instant ended;
    bool may_surprise = false;  ///< It ended by itself, and its submitter cannot know yet.
    std::string name;
    QueueId queue = 0;
    QueueId home_queue = 0;
    VMS_FIELDS(entry, status, owner, submitter, submitted, ended, may_surprise, name, queue, home_queue)
};

/// A queue has finished starting, stopping or resetting.
struct QueueSettled {
    QueueId queue = 0;
    Status status;
};

struct DeleteFile {
    wire::User user;
    wire::FileReference file;
    VMS_FIELDS(user, file)
};

struct Notify {
    uid_t user = 0;
    std::string text;
    Status status;
    VMS_FIELDS(user, text, status)
};

struct TellOperator {
    std::string text;
    VMS_FIELDS(text)
};

struct AccountingRecord {
    enum class Type : std::uint8_t { batch, login_failure, print, message };

    Type type = Type::message;
    Instant time;
    wire::User user;
    std::string text;  ///< The message, or the job's name.
    EntryNumber entry = 0;
    std::string queue;
    Instant submitted;
    Instant started;
    Status status;
    Usage usage;
    PrintAccounting printed;
    std::string node;
    VMS_FIELDS(type, time, user, text, entry, queue, submitted, started, status, usage, printed)
};

struct NewAccountingFile {
    std::string node;
    VMS_FIELDS()
};

/// The queue manager should move if a node before its own on its list is up.
struct PlaceManager {};

using Action = std::variant<StartBatch, OrderBatch, SymbiontRequest, JobEnded, QueueSettled, DeleteFile, Notify,
                            TellOperator, AccountingRecord, NewAccountingFile, PlaceManager>;

}  // namespace vms::jobctl
