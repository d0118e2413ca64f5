#pragma once

#include <quidef.h>
#include <rmsdef.h>
#include <smbmsgdef.h>

#include "queues/requests/request.h"
#include "queues/rules/job_lifecycle.h"
#include "support/items.h"
#include "support/test.h"

namespace vms::test {

using namespace jobctl;
using Entries = std::vector<EntryNumber>;

const wire::User root{0, 0, "SYSTEM", "SYSTEM", system_uic, ~std::uint64_t{0}};
const wire::User alice{1001, 200, "ALICE", "PAY", 0x00C80001};
const wire::User bob{1002, 200, "BOB", "PAY", 0x00C80002};
const wire::User carol{1003, 300, "CAROL", "PLANT", 0x012C0001};

wire::User with(wire::User user, std::uint64_t privileges);

/// The queue model on a fake machine, with a new database whose SYS$PRINT has no symbiont yet.
class Model : public Machine {
public:
    Model();

    State state{Policy{.node = "HERE", .rad_count = 2}};
    wire::Caller caller{root, 100, 100, 1};
    Resources user_limits;
    EntryNumber calling_job = 0;
    std::uint32_t file_blocks = 1;
    Answer last;

    /// A file item binds a made-up file of `file_blocks`.
    Status send(std::uint16_t function, const Items& items = {});
    Status send_as(const wire::User& user, std::uint16_t function, const Items& items = {});
    /// The request must succeed.
    void must(std::uint16_t function, const Items& items = {});
    void batch_queue(const std::string& name, const Items& items = {SJC$_CREATE_START});
    /// Started, with its symbiont's answer.
    void print_queue(const std::string& name, const Items& items = {},
                     std::uint32_t device_status = SMBMSG$M_LOWERCASE);
    EntryNumber enter(const std::string& queue, const Items& items = {});
    EntryNumber enter_as(const wire::User& user, const std::string& queue, const Items& items = {});

    void finish(EntryNumber entry, Status status = SS$_NORMAL);
    /// The job's process has obeyed an abort.
    void stopped(EntryNumber entry);
    void report(const std::string& queue, std::uint16_t code, SymbiontReport details = {});
    void pass(double seconds);

    [[nodiscard]] Entries jobs(const std::string& queue, JobState job_state) const;
    [[nodiscard]] std::uint32_t queue_item(const std::string& queue, std::uint16_t item) const;
    [[nodiscard]] std::uint32_t status_of(const std::string& queue) const {
        return queue_item(queue, QUI$_QUEUE_STATUS);
    }
    [[nodiscard]] std::string job_text(EntryNumber entry, std::uint16_t item) const;
    [[nodiscard]] std::uint32_t job_item(EntryNumber entry, std::uint16_t item) const;
    /// Every stored record, encoded.
    [[nodiscard]] std::string snapshot() const;

    /// Removes and returns the actions of one kind.
    template <typename Kind>
    std::vector<Kind> take() {
        std::vector<Kind> found;
        std::erase_if(state.actions, [&](const Action& action) {
            if (const Kind* each = std::get_if<Kind>(&action)) found.push_back(*each);
            return std::holds_alternative<Kind>(action);
        });
        return found;
    }

    Result<JobOwner> find_owner(const wire::Caller& sender, const std::optional<std::string>& username) override;
    NameMeanings meanings_of(const std::string& name) override;
    EntryNumber job_of(const wire::Caller&) override { return calling_job; }
    std::string database_directory() override { return "/db/"; }
    std::string database_directory_specification() override { return "DISK:[DB]"; }
    Status move_database(const wire::User&, const std::string&) override { return SS$_NORMAL; }
    Status keep_copy_of_database() override { return SS$_NORMAL; }
};

inline const Items batch{{SJC$_QUEUE, "SYS$BATCH"}};

}  // namespace vms::test
