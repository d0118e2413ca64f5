#pragma once

#include <jbcmsgdef.h>
#include <sjcdef.h>

#include <functional>
#include <string>
#include <vector>

#include "queues/model/state.h"
#include "wire/bytes.h"

namespace vms::jobctl {

/// What a name in an access control entry can stand for.
struct NameMeanings {
    bool is_configured = false;  ///< As a rights identifier.
    std::optional<uid_t> user;
    bool is_group = false;
};

/// The little that a request needs from the machine. Tests fake it.
class Machine {
public:
    virtual ~Machine() = default;

    /// The account that a job of the caller's runs under: the named user's, or the caller's own.
    virtual Result<JobOwner> find_owner(const wire::Caller& caller, const std::optional<std::string>& username) = 0;
    virtual NameMeanings meanings_of(const std::string& name) = 0;
    /// If not, the disk has room only for finishing what is there.
    virtual bool has_room_for_more() { return true; }
    /// The batch job that the caller is part of, or 0.
    virtual EntryNumber job_of(const wire::Caller& caller) = 0;
    /// As a Linux path that ends in a slash.
    virtual std::string database_directory() = 0;
    virtual std::string database_directory_specification() = 0;
    virtual Status move_database(const wire::User& user, const std::string& directory) = 0;
    virtual Status keep_copy_of_database() = 0;
};

inline std::uint32_t number_of(const wire::JobItem& item) { return wire::from_bytes<std::uint32_t>(item.value); }

/// A $SNDJBC request whose items have passed the table's checks.
class Request {
public:
    /// Fails with the status of the first fault.
    Request(wire::JobRequest message, const wire::Caller& sender, Machine& surroundings);

    [[nodiscard]] const wire::User& user() const { return caller.user; }
    [[nodiscard]] ClientId client() const { return ClientId::of(caller); }

    /// The last item with this code, or null.
    [[nodiscard]] const wire::JobItem* find(std::uint16_t code) const;
    [[nodiscard]] bool has(std::uint16_t code) const { return find(code) != nullptr; }
    // These two fail with JBC$_MISREQPAR.
    [[nodiscard]] const std::string& text(std::uint16_t code) const;
    [[nodiscard]] std::uint32_t number(std::uint16_t code) const;

    wire::JobRequest body;
    const wire::Caller& caller;
    Machine& machine;
    Status remark = JBC$_NORMAL;  ///< The success status if there is nothing else to say.
};

struct Answer {
    enum class Wait : std::uint8_t {
        none,
        job_end,            ///< The reply's status comes with JobEnded.
        queue_settled,      ///< The reply's status comes with QueueSettled.
        retry_when_settled  ///< Nothing has been done yet.
    };

    wire::JobReply reply{.status = JBC$_NORMAL};
    Wait wait = Wait::none;
    std::uint32_t awaited = 0;
};

/// Carries out a $SNDJBC request and starts whatever can start. A refused request changes nothing.
Answer handle_request(State& state, wire::JobRequest message, const wire::Caller& caller, Machine& machine);

}  // namespace vms::jobctl
