#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "queues/rules/job_lifecycle.h"
#include "wire/envelope.h"
#include "wire/name_tables.h"

// What nodes say to each other. A node and the queue manager talk in a session, whose messages are numbered: a gap
// ends it, and the node opens another. Three things outlast a session, so that a failover loses and repeats nothing:
//  - an order is committed with its cause, and sent in each session until the node has done it;
//  - an event is kept by the node, and sent in each session until it is committed;
//  - a call is sent in each session until it is answered, and its receipt keeps it from taking effect twice.
// Orders and events are numbered within one incarnation of the node. Orders are also a stored format.

namespace vms::jobctl {

constexpr std::uint32_t cluster_protocol_version = 1;

struct Ping {
    Ticks sent_at = 0;
    bool holds_lease = false;
    std::uint64_t term = 0;  ///< In which the sender is queue manager, or 0.
    VMS_FIELDS(sent_at, holds_lease, term)
};

struct Pong {
    Ticks ping_sent_at = 0;
    bool vouches = false;  ///< It will not expel the node within its timeout.
    std::uint64_t term = 0;
    VMS_FIELDS(ping_sent_at, vouches, term)
};

// From a node to the queue manager.

struct Hello {
    std::string machine;  ///< Differs after a reboot.
    VMS_FIELDS(machine)
};

struct NodeStatus {
    std::uint64_t orders_done = 0;
    bool takes_jobs = true;
    VMS_FIELDS(orders_done, takes_jobs)
};

struct Call {
    std::uint64_t ticket = 0;
    wire::Caller caller;
    JobOwner account;
    EntryNumber job = 0;  ///< That the caller is part of.
    wire::Request request;
    Ticks age = 0;  ///< Of the request, since the clocks of two nodes may differ.
    VMS_FIELDS(ticket, caller, account, job, request, age)
};

struct CallerGone {
    ClientId client;
    VMS_FIELDS(client)
};

struct JobProcess {
    EntryNumber entry = 0;
    pid_t process = 0;
    VMS_FIELDS(entry, process)
};

/// Follows the ends of the jobs that an Adoption did not find running.
struct Adopted {
    std::string machine;
    VMS_FIELDS(machine)
};

struct Event {
    std::uint64_t number = 0;
    std::variant<BatchEnd, SymbiontReport, SymbiontLoss, Adopted> what;
    VMS_FIELDS(number, what)
};

struct ToManager {
    using Body = std::variant<Hello, NodeStatus, Call, CallerGone, JobProcess, Event>;

    std::uint64_t session = 0;  ///< The node's incarnation in the upper half, and a count.
    std::uint64_t number = 0;
    Body body;
    VMS_FIELDS(session, number, body)

    [[nodiscard]] std::uint64_t incarnation() const { return session >> 32U; }
};

// From the queue manager to a node.

/// The first order of each incarnation.
struct Adoption {
    std::vector<RunningJob> jobs;
    bool machine_rebooted = false;
    bool is_newcomer = false;                  ///< The node has been down, or is here for the first time.
    std::vector<AccountingRecord> accounting;  ///< The last incarnation may or may not have written these.
    VMS_FIELDS(jobs, machine_rebooted, is_newcomer, accounting)
};

struct Order {
    using What = std::variant<Adoption, StartBatch, OrderBatch, SymbiontRequest, AccountingRecord, NewAccountingFile>;

    std::uint64_t number = 0;
    What what;
    VMS_FIELDS(number, what)
};

struct KnownCaller {
    ClientId client;
    pid_t pid = 0;
    VMS_FIELDS(client, pid)
};

struct Welcome {
    std::uint64_t last_order = 0;
    std::uint64_t last_event = 0;
    std::vector<KnownCaller> callers;  ///< The manager must hear when these have gone.
    std::vector<wire::NameChange> names;
    VMS_FIELDS(last_order, last_event, callers, names)
};

struct ManagerStatus {
    std::uint64_t last_event = 0;
    VMS_FIELDS(last_event)
};

struct CallAnswer {
    std::uint64_t ticket = 0;
    Status status;
    std::string body;
    VMS_FIELDS(ticket, status, body)
};

/// What $GETQUI has told the node is out of date.
struct QueuesChanged {
    VMS_FIELDS()
};

/// The session is unknown, or over.
struct Dismissal {
    VMS_FIELDS()
};

struct ToNode {
    using Body = std::variant<Dismissal, Welcome, ManagerStatus, CallAnswer, Order, QueuesChanged, wire::NameChange,
                              Notify, TellOperator>;

    std::uint64_t session = 0;
    std::uint64_t number = 0;
    Body body;
    VMS_FIELDS(session, number, body)
};

using PeerMessage = std::variant<Ping, Pong, ToManager, ToNode>;

// These keep the slowest templates in one file.
std::string encode_message(const PeerMessage& message);
/// Nothing if it is malformed, or of another version.
std::optional<PeerMessage> decode_message(std::string_view bytes);
std::string encode_order(const Order& order);
/// Throws a StoreError.
Order decode_order(std::string_view bytes);

/// For `std::visit`.
template <typename... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace vms::jobctl
