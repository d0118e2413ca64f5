#pragma once

#include <deque>

#include "cluster/leadership.h"
#include "cluster/manager_link.h"
#include "cluster/neighbours.h"
#include "cluster/timing.h"
#include "exec/loop/programs.h"
#include "server/controller.h"

namespace vms::jobctl {

/// The controller of a node. It passes its callers' requests to the queue manager and follows that one's orders,
/// in the same way whether the queue manager is on this node or another.
class ClusterController : public Controller, private ManagerLink::Listener {
public:
    /// When this returns, callers can connect. The database need not be there.
    ClusterController(EventLoop& loop, const Instance& instance, const Configuration& configuration);

    void recover() override { tick(); }

private:
    void ask_queues(const wire::Caller& caller, const Incoming& incoming) override;
    void change_name(const wire::Caller& caller, const Incoming& incoming) override;
    void describe_account(const wire::Caller& caller, const wire::AccountQuery& query,
                          const Incoming& incoming) override;
    void on_caller_gone(ClientId client) override { link_.forget(client); }
    void on_batch_end(const BatchEnd& end) override;
    void on_symbiont_report(const SymbiontReport& report) override { report_event(report); }
    void on_symbiont_loss(const SymbiontLoss& loss) override { report_event(loss); }
    void on_symbiont_start(pid_t symbiont) override;
    void finish_turn() override;
    void start_no_more_jobs() override;
    [[nodiscard]] bool has_wound_down() const override;
    void finish(Stop how) override;

    void send_to_manager(const std::string& node, ToManager message) override;
    void on_message(const ToNode::Body& body) override;
    void on_answer(const ReturnAddress& to, const Call& call, Status status, std::string body) override;
    EntryNumber job_of(const wire::Caller& caller) override;
    void on_database_gone_back() override;

    void tick();
    void on_view();
    void check_incarnation();
    void follow_manager();
    void on_peer_message(const std::string& node, PeerMessage message);
    void pass_to_manager(const std::string& node, ToManager message);
    bool send_to_node(const std::string& node, ToNode message);
    /// What the end of a lease does to jobs and symbionts is for the next incarnation to find out.
    [[nodiscard]] bool is_reporting() const { return has_adopted_ && membership_.incarnation() == incarnation_; }
    void report_event(decltype(Event::what) event);
    void report_status();
    void report_processes();
    void on_welcome(const Welcome& welcome);
    void carry_out(const Order& order);
    void take_over(const Adoption& adoption);
    void start(const StartBatch& job);

    const std::string& node_;
    const ClusterSettings& settings_;
    BackgroundPrograms background_programs_;
    Peers peers_;
    Membership membership_;
    Neighbours neighbours_;
    Leadership leadership_;
    ManagerLink link_;
    Membership::View view_;
    std::uint64_t incarnation_ = 0;
    std::uint64_t tenure_ = 0;
    bool has_adopted_ = false;  ///< In this incarnation.
    bool takes_jobs_ = true;
    bool has_unsynced_accounting_ = false;
    bool has_told_of_no_answer_ = false;
    Stopwatch shut_out_;  ///< No member answers this node, which has yet to join.
    Stopwatch left_out_;  ///< There is a queue manager, but this node is no member.
    Stopwatch manager_works_;
    std::map<EntryNumber, pid_t> processes_;
    // Between this node and a queue manager on it.
    std::deque<ToManager> to_own_manager_;
    std::deque<ToNode> from_own_manager_;
    EventLoop::Watch view_watch_;
    EventLoop::Watch tick_timer_;
    EventLoop::Watch process_timer_;
    EventLoop::Watch next_turn_;
};

}  // namespace vms::jobctl
