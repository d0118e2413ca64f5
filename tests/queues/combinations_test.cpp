// Items in pairs, and in every state of a queue.

#include <fmt/format.h>

#include <set>

#include "queues/model.h"
#include "queues/queries/describe.h"
#include "queues/rules/startup.h"
#include "wire/codec.h"
#include "wire/qui_table.h"
#include "wire/sjc_table.h"

namespace vms::test {
namespace {

In value_for(const wire::SjcItem& item) {
    if (item.type == wire::SjcType::flag) return {item.code};
    if (item.type == wire::SjcType::time) return {item.code, delta_seconds(3600)};
    if (item.type != wire::SjcType::longword) return {item.code, "SEVEN"};
    return {item.code, item.code == SJC$_RAD ? 1 : item.code == SJC$_PROTECTION ? 0x000F0007U : 7U};
}

std::vector<wire::SjcItem> items_for(std::uint16_t function, std::uint16_t other_function) {
    std::vector<wire::SjcItem> items;
    for (const wire::SjcItem& item : wire::sjc_items()) {
        if (item.code != SJC$_QUEUE && item.is_valid_for(function) && item.is_valid_for(other_function))
            items.push_back(item);
    }
    return items;
}

void define_sevens(Model& m) {
    m.must(SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "SEVEN"}, {SJC$_FORM_NUMBER, 7}});
    m.must(SJC$_DEFINE_CHARACTERISTIC, {{SJC$_CHARACTERISTIC_NAME, "SEVEN"}, {SJC$_CHARACTERISTIC_NUMBER, 7}});
    m.must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "SEVEN"}});
}

/// All that $GETQUI tells of a job and its file. The job is then deleted.
std::string take_description(Model& m, EntryNumber entry) {
    std::string all;
    for (const wire::QuiItem& item : wire::qui_items()) {
        if (item.code == QUI$_ENTRY_NUMBER ||
            !(item.is_valid_for(QUI$_DISPLAY_JOB) || item.is_valid_for(QUI$_DISPLAY_FILE)))
            continue;
        all += describe_job(m.state, m.state.job(entry), item.code) + '|' +
               describe_file(m.state.job(entry), 0, item.code);
    }
    m.must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, entry}});
    m.state.actions.clear();
    m.state.keep_changes();
    return all;
}

TEST(anyTwoItemsOfAJobDoTogetherWhatTheyDoOneAfterTheOther) {
    Model m;
    define_sevens(m);
    m.batch_queue("STOPPED", {});
    // The parameters of one request replace all that the job had.
    const auto is_parameter = [](const wire::SjcItem& item) {
        return item.code >= SJC$_PARAMETER_1 && item.code <= SJC$_PARAMETER_8;
    };
    const std::vector<wire::SjcItem> items = items_for(SJC$_ENTER_FILE, SJC$_ALTER_JOB);
    std::string faults;
    for (const char* queue : {"STOPPED", "SEVEN"}) {
        for (const wire::SjcItem& first : items) {
            for (const wire::SjcItem& second : items) {
                if (is_parameter(first) && is_parameter(second)) continue;
                const std::string together = take_description(m, m.enter(queue, {value_for(first), value_for(second)}));
                const EntryNumber entry = m.enter(queue, {value_for(first)});
                m.must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, value_for(second)});
                if (together != take_description(m, entry))
                    faults += fmt::format("{} {} {}\n", queue, first.name, second.name);
            }
        }
    }
    CHECK_EQUAL("", faults);
}

/// Takes a new output queue that has a job through its states, as far as `wanted`.
void bring_to(Model& m, RunState wanted) {
    const Items queue{{SJC$_QUEUE, "P"}};
    const std::vector<std::function<void()>> steps{
        [&] { m.must(SJC$_CREATE_QUEUE, queue); },
        [&] { m.enter("P"), m.must(SJC$_START_QUEUE, queue); },
        [&] { m.report("P", SMBMSG$K_START_STREAM); },
        [&] { m.must(SJC$_PAUSE_QUEUE, queue); },
        [&] { m.report("P", SMBMSG$K_PAUSE_TASK); },
        [&] { m.must(SJC$_START_QUEUE, queue); },
        [&] { m.must(SJC$_STOP_QUEUE, queue), m.report("P", SMBMSG$K_TASK_COMPLETE); },
        [&] { m.must(SJC$_RESET_QUEUE, queue); }};
    for (std::size_t step = 0; step <= static_cast<std::size_t>(wanted); ++step) steps[step]();
    CHECK_EQUAL(wanted, m.state.queues().find("P")->state);
}

TEST(eachSettingOfAQueueTakesTheSameEffectInEveryState) {
    std::string faults;
    for (const wire::SjcItem& item : items_for(SJC$_ALTER_QUEUE, SJC$_START_QUEUE)) {
        std::set<std::string> outcomes;
        const auto try_in = [&](RunState state, std::uint16_t function) {
            Model m;
            define_sevens(m);
            bring_to(m, state);
            m.must(function, {{SJC$_QUEUE, "P"}, value_for(item)});
            Queue queue = *m.state.queues().find("P");
            queue.state = {};
            queue.stop_pending = false;
            queue.node.reset();
            outcomes.insert(wire::encode(queue));
        };
        for (int state = 0; state <= static_cast<int>(RunState::resetting); ++state)
            try_in(static_cast<RunState>(state), SJC$_ALTER_QUEUE);
        for (const RunState state : {RunState::stopped, RunState::pausing, RunState::paused})
            try_in(state, SJC$_START_QUEUE);
        if (outcomes.size() != 1) faults += std::string(item.name) + '\n';
    }
    CHECK_EQUAL("", faults);
}

TEST(aQueueThatWasAligningPausesWhateverEndsItsTask) {
    const std::vector<std::function<void(Model&)>> endings{
        [](Model& m) { m.report("P", SMBMSG$K_TASK_COMPLETE); },
        [](Model& m) {
            m.must(SJC$_ABORT_JOB, {{SJC$_QUEUE, "P"}}), m.report("P", SMBMSG$K_STOP_TASK);
        },
        [](Model& m) { recover_print_queues(m.state), m.report("P", SMBMSG$K_START_STREAM); }};
    for (const auto& end : endings) {
        Model m;
        bring_to(m, RunState::paused);
        m.enter("P");
        m.must(SJC$_START_QUEUE, {{SJC$_QUEUE, "P"}, {SJC$_ALIGNMENT_PAGES, 1}});
        m.take<SymbiontRequest>();
        end(m);
        CHECK_EQUAL(RunState::paused, m.state.queues().find("P")->state);
        for (const SymbiontRequest& request : m.take<SymbiontRequest>()) CHECK(request.code != SMBMSG$K_START_TASK);
    }
}

}  // namespace

}  // namespace vms::test
