#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/time/time.h"
#include "queues/model/shared.h"
#include "queues/model/symbiont_messages.h"
#include "wire/accounts.h"
#include "wire/job_request.h"

// What the queue database holds. The VMS_FIELDS lists and the enumerations' numbers are the stored format.

namespace vms::jobctl {

using QueueId = std::uint32_t;
using EntryNumber = std::uint32_t;
using CharacteristicSet = std::array<std::uint64_t, 2>;

constexpr std::uint32_t bit_if(bool condition, std::uint32_t mask) { return condition ? mask : 0; }

enum class Retention : std::uint8_t { none, on_error, always };

/// `unset` leaves the choice to the next level: file, then job, then queue.
enum class PageChoice : std::uint8_t { unset, none, one, all };

struct FilePages {
    PageChoice burst = PageChoice::unset;
    PageChoice flag = PageChoice::unset;
    PageChoice trailer = PageChoice::unset;
    std::optional<bool> paginate;
    VMS_FIELDS(burst, flag, trailer, paginate)
    bool operator==(const FilePages&) const = default;
};

/// Set for a job, a queue or a user. CPU time is in hundredths of a second, and 0 is no limit.
struct Resources {
    std::optional<std::uint32_t> cpu_limit;
    std::optional<std::uint32_t> ws_default;
    std::optional<std::uint32_t> ws_extent;
    std::optional<std::uint32_t> ws_quota;
    std::optional<std::uint32_t> rad;
    VMS_FIELDS(cpu_limit, ws_default, ws_extent, ws_quota, rad)
    bool operator==(const Resources&) const = default;
};

enum class QueueKind : std::uint8_t { batch, printer, terminal, server };
enum class RunState : std::uint8_t { stopped, starting, running, pausing, paused, resuming, stopping, resetting };

/// The conversation with an output queue's symbiont. Only a cluster stores it, where it outlives the queue manager.
struct Stream {
    bool is_open = false;
    bool has_task = false;
    bool needs_resume = false;
    bool owes_stop_task = false;
    bool is_aligning = false;
    std::uint32_t device_status = 0;
    Status start_status;
    bool is_being_positioned = false;  ///< Its task began with a pause, and the RESUME_TASK is unanswered.
    VMS_FIELDS(is_open, has_task, needs_resume, owes_stop_task, is_aligning, device_status, start_status,
               is_being_positioned)
};

/// What START/QUEUE asked of a symbiont that had no task.
struct Positioning {
    std::vector<SymbiontItem> items;
    std::optional<EntryNumber> entry;  ///< Any other job is only aligned.
    VMS_FIELDS(items, entry)
};

/// Whom an access control entry is about: one user, some UICs, or the holders of a right.
struct Identifier {
    static constexpr std::uint32_t any_group = 037777;
    static constexpr std::uint32_t any_member = 0177777;

    std::string text;
    std::optional<uid_t> user;
    std::optional<std::uint32_t> uic;
    std::string right;
    VMS_FIELDS(text, user, uic, right)
    bool operator==(const Identifier&) const = default;
};

struct Ace {
    std::vector<Identifier> identifiers;
    std::uint32_t access = 0;  ///< ARM$M_ bits.
    std::uint32_t options = 0;
    VMS_FIELDS(identifiers, access, options)
    bool operator==(const Ace&) const = default;

    [[nodiscard]] std::string text() const;
};

using wire::system_uic;
constexpr std::uint32_t default_manager = 1;
constexpr const char* default_manager_name = "SYS$QUEUE_MANAGER";
constexpr std::uint32_t default_form = 0;

struct Queue {
    QueueId id = 0;
    std::string name;
    std::uint32_t manager = default_manager;
    QueueKind kind = QueueKind::printer;
    bool is_generic = false;
    std::vector<QueueId> targets;
    QueueId assigned_to = 0;  ///< Makes it a logical queue.
    bool generic_selection = true;
    std::string description;
    std::uint32_t owner_uic = system_uic;
    std::uint16_t protection = 0xDE7B;  ///< (S:M,O:D,G:R,W:S)
    CharacteristicSet characteristics{};
    Retention retention = Retention::none;
    std::uint32_t base_priority = 4;

    RunState state = RunState::stopped;
    bool stop_pending = false;
    bool is_closed = false;
    std::optional<std::string> node;  ///< See queues/model/nodes.h.
    std::string autostart_on;
    bool autostart_active = false;

    std::uint32_t job_limit = 1;
    std::optional<std::uint32_t> cpu_default;
    Resources resources;
    bool may_swap = true;

    std::string device;
    std::string processor;
    std::string library;
    std::string reset_modules;
    std::uint32_t mounted_form = default_form;
    std::uint32_t form_default = default_form;
    std::uint32_t size_minimum = 0;
    std::uint32_t size_maximum = 0;
    bool size_scheduling = true;
    FilePages pages;
    bool job_burst = false;
    bool job_flag = false;
    bool job_trailer = false;
    bool record_blocking = true;
    bool no_initial_ff = false;

    Stream stream;
    Positioning positioning;
    std::vector<Ace> acl;
    bool was_terminal = false;  ///< Until its symbiont found a printer. Generic terminal queues still feed it.

    VMS_FIELDS(id, name, manager, kind, is_generic, targets, assigned_to, generic_selection, description, owner_uic,
               protection, characteristics, retention, base_priority, state, stop_pending, is_closed, node,
               autostart_on, autostart_active, job_limit, cpu_default, resources, may_swap, device, processor, library,
               reset_modules, mounted_form, form_default, size_minimum, size_maximum, size_scheduling, pages, job_burst,
               job_flag, job_trailer, record_blocking, no_initial_ff, stream.is_aligning, positioning, acl,
               was_terminal)

    [[nodiscard]] std::string host() const { return node.value_or(""); }
    [[nodiscard]] bool is_batch() const { return kind == QueueKind::batch; }
    /// Generic and logical queues only hand jobs on.
    [[nodiscard]] bool executes() const { return !is_generic && assigned_to == 0; }
    [[nodiscard]] bool has_symbiont() const { return executes() && !is_batch(); }
    [[nodiscard]] bool is_paused() const { return state == RunState::pausing || state == RunState::paused; }
    [[nodiscard]] std::uint32_t capacity() const { return is_batch() ? job_limit : 1; }
};

struct JobFile {
    wire::FileReference file;
    bool delete_after = false;
    std::uint8_t copies = 1;
    FilePages pages;
    bool double_space = false;
    bool page_header = false;
    bool passall = false;
    std::uint32_t first_page = 0;
    std::uint32_t last_page = 0;
    std::string setup_modules;
    VMS_FIELDS(file, delete_after, copies, pages, double_space, page_header, passall, first_page, last_page,
               setup_modules)
    bool operator==(const JobFile&) const = default;
};

/// A job's files are stored in groups of this many, the first of which is in the job's own record.
constexpr std::size_t files_in_group = 8;

/// A queue lists its jobs in this order.
enum class JobState : std::uint8_t { executing, pending, timed, holding, retained, open };

/// How far a job has got: a task is one copy of one file.
struct Progress {
    std::uint8_t job_copies_done = 0;
    std::uint8_t file_copies_done = 0;
    std::uint32_t file = 0;
    std::uint32_t completed_blocks = 0;
    PrintAccounting accounting;
    std::uint32_t first_file = 0;      ///< With which this run of a batch job began.
    bool is_in_doubt = false;          ///< The printer may have lost what is counted here.
    std::uint32_t blocks_of_task = 0;  ///< Not stored.
    VMS_FIELDS(job_copies_done, file_copies_done, file, completed_blocks, accounting, first_file, is_in_doubt)
};

/// Why a run is being cut short, and what becomes of the job once it has stopped.
struct Abort {
    enum class Then : std::uint8_t { finish, remove, requeue };

    Status status;
    Then then = Then::finish;
    bool hold = false;
    QueueId destination = 0;
    VMS_FIELDS(status, then, hold, destination)
};

struct JobOwner {
    wire::User user;
    std::string home;
    Resources limits;
    VMS_FIELDS(user, home, limits)
    bool operator==(const JobOwner& other) const {
        return user.fields() == other.user.fields() && home == other.home && limits == other.limits;
    }
};

/// The process that made a request. Its own random `client` number counts only together with the rest.
struct ClientId {
    uid_t uid = 0;
    std::uint64_t client = 0;
    std::uint32_t node = 0;
    VMS_FIELDS(uid, client, node)

    static ClientId of(const wire::Caller& caller) { return {caller.user.uid, caller.client, caller.node}; }
    auto operator<=>(const ClientId&) const = default;  // NOLINT(modernize-use-nullptr): a false alarm
};

struct Job {
    EntryNumber entry = 0;
    std::uint64_t sequence = 0;  ///< The order of submission.
    QueueId queue = 0;
    QueueId home_queue = 0;  ///< Differs from `queue` while a job from a generic or logical queue runs.
    JobState state = JobState::open;
    std::string name;
    Shared<JobOwner> owner;
    ClientId submitter;
    pid_t submitter_pid = 0;
    Instant submitted;
    Instant after;
    bool hold = false;
    std::uint8_t priority = 0;
    std::vector<JobFile> files;
    std::vector<std::string> parameters;
    Shared<std::string> note;
    CharacteristicSet characteristics{};
    bool notify = false;
    bool restartable = false;
    Retention retention = Retention::none;
    Ticks retention_time = 0;  ///< An Instant's ticks, or a negative delta from the job's end.

    Resources resources;
    Shared<std::string> cli;
    bool has_log = true;
    Shared<std::string> log_specification;
    Shared<std::string> log_path;
    Shared<std::string> log_queue;
    bool log_spool = true;
    bool log_delete = false;

    std::optional<std::uint32_t> form;
    std::uint8_t copies = 1;
    FilePages pages;
    std::uint32_t first_page = 0;  ///< These two pass to each file that is added.
    std::uint32_t last_page = 0;
    bool needs_lowercase = false;
    Shared<std::string> operator_request;

    std::uint32_t runs = 0;    ///< How often it has been started.
    std::uint32_t reruns = 0;  ///< How often somebody has sent it back to its beginning.
    bool is_restarting = false;
    Shared<std::optional<std::string>> checkpoint;
    Progress progress;
    std::optional<Abort> abort;
    Instant started;
    Instant completed;
    Instant retained_until;
    Shared<std::string> completion_queue;
    std::array<Status, 3> conditions{0, 0, 0};

    std::uint32_t files_in_groups = 0;  ///< That have yet to be loaded.

    // Not stored.
    std::uint32_t files_in_record = files_in_group;  ///< At most. An earlier release put them all there.
    pid_t pid = 0;
    bool task_sent = false;  ///< In this run.
    bool task_acknowledged = false;

    VMS_FIELDS(entry, sequence, queue, home_queue, state, name, owner, submitter, submitter_pid, submitted, after, hold,
               priority, files, parameters, note, characteristics, notify, restartable, retention, retention_time,
               resources, cli, has_log, log_specification, log_path, log_queue, log_spool, log_delete, form, copies,
               pages, first_page, last_page, needs_lowercase, operator_request, runs, is_restarting, checkpoint,
               progress, abort, started, completed, retained_until, completion_queue, conditions, reruns,
               files_in_groups)

    [[nodiscard]] std::uint32_t blocks() const;
};

struct Form {
    std::uint32_t id = 0;  ///< The form number.
    std::string name;
    std::string description;
    std::string stock;
    std::uint32_t length = 66;
    std::uint32_t width = 132;
    std::uint32_t margin_top = 0;
    std::uint32_t margin_bottom = 6;
    std::uint32_t margin_left = 0;
    std::uint32_t margin_right = 0;
    bool sheet_feed = false;
    bool truncate = true;
    bool wrap = false;
    std::string setup_modules;
    std::string page_setup_modules;
    VMS_FIELDS(id, name, description, stock, length, width, margin_top, margin_bottom, margin_left, margin_right,
               sheet_feed, truncate, wrap, setup_modules, page_setup_modules)
};

struct Characteristic {
    std::uint32_t id = 0;  ///< The characteristic number.
    std::string name;
    VMS_FIELDS(id, name)
};

struct Manager {
    std::uint32_t id = 0;
    std::string name;
    bool is_running = true;
    bool autostart_enabled = false;  ///< On a single machine.
    std::string nodes = "*";
    std::vector<std::string> autostart_nodes;  ///< In a cluster.
    VMS_FIELDS(id, name, is_running, autostart_enabled, nodes, autostart_nodes)
};

/// A machine that is or has been in the cluster.
struct Node {
    std::uint32_t id = 0;
    std::string name;
    bool is_up = false;
    VMS_FIELDS(id, name, is_up)
};

/// The one record about the database as a whole.
struct Master {
    EntryNumber last_entry = 0;
    std::uint64_t last_sequence = 0;
    QueueId last_queue = 0;
    bool accounting_on = true;
    std::uint32_t accounting_types = 0x3FD;  ///< Every documented type but IMAGE.
    std::string boot_id;                     ///< Of the last controller's machine, to tell a reboot from a restart.
    std::string process_space;               ///< A container has a new one each time that it starts.
    std::string run_files;                   ///< Changes if the run files have been lost.
    VMS_FIELDS(last_entry, last_sequence, last_queue, accounting_on, accounting_types, boot_id, process_space,
               run_files)
};

}  // namespace vms::jobctl
