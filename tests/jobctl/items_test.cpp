// Driven by the table of $SNDJBC's items. A new item fails here until it is applied, stored and shown by $GETQUI, or
// listed as one that nothing keeps.

#include <fmt/core.h>

#include <csignal>
#include <set>

#include "base/text/text.h"
#include "jobctl/client/client.h"
#include "wire/qui_table.h"
#include "wire/sjc_table.h"

namespace vms::test {
namespace {

/// They name an object, ask for an action or hold an answer. No job, queue or form keeps them.
const std::set<int> items_not_kept{
    SJC$_ACCOUNTING_MESSAGE, SJC$_ACCOUNTING_TYPES, SJC$_ADD_QUEUE_MANAGER, SJC$_ALIGNMENT_MASK, SJC$_ALIGNMENT_PAGES,
    SJC$_DESTINATION_QUEUE, SJC$_ENTRY_NUMBER, SJC$_FILE_IDENTIFICATION, SJC$_FILE_NUMBER, SJC$_NEW_VERSION,
    SJC$_NEXT_JOB, SJC$_RELATIVE_PAGE, SJC$_REQUEUE, SJC$_SEARCH_STRING, SJC$_TOP_OF_FILE,
    // A new queue is an output queue anyway, and a batch queue cannot become one.
    SJC$_NO_BATCH,
    // A running job or a queue manager keeps these, and restarts_test.cpp and the cluster's tests read them back.
    SJC$_CHECKPOINT_DATA, SJC$_NO_CHECKPOINT_DATA, SJC$_QUEUE_DIRECTORY, SJC$_QUEUE_MANAGER_NODES, SJC$_SCSNODE_NAME};

/// Where the item's type does not give a value that will do.
const std::map<int, In> chosen_values{{SJC$_AFTER_TIME, {0, delta_seconds(86'400)}},
                                      {SJC$_AUTOSTART_ON, {0, "FAR::"}},
                                      {SJC$_CPU_DEFAULT, {0, 700}},
                                      {SJC$_CPU_LIMIT, {0, 700}},
                                      {SJC$_FILE_SPECIFICATION, {0, "OTHER.COM"}},
                                      {SJC$_GENERIC_TARGET, {0, "SYS$PRINT"}},
                                      {SJC$_OWNER_UIC, {0, 0x110007}},
                                      {SJC$_PROTECTION, {0, 0xFFFF0007}},
                                      {SJC$_RAD, {0, 0}},
                                      {SJC$_UIC, {0, 0x110007}},
                                      {SJC$_USERNAME, {0, "NOBODY"}}};

/// The item that another undoes, where that is not the one with or without `NO_`; or one that it needs.
const std::map<int, int> companions{{SJC$_GENERIC_TARGET, SJC$_GENERIC_QUEUE},
                                    {SJC$_JOB_DEFAULT_RETAIN, SJC$_JOB_RETAIN},
                                    {SJC$_NO_CHARACTERISTICS, SJC$_CHARACTERISTIC_NUMBER},
                                    {SJC$_NO_PARAMETERS, SJC$_PARAMETER_1},
                                    {SJC$_NO_RETAIN_JOBS, SJC$_RETAIN_ALL_JOBS},
                                    {SJC$_OPEN_QUEUE, SJC$_CLOSE_QUEUE},
                                    {SJC$_PRINTER, SJC$_SERVER}};

/// They tell any two objects apart.
const std::set<int> unique_outputs{QUI$_ENTRY_NUMBER, QUI$_SUBMISSION_TIME};

In sample_of(const wire::SjcItem& item) {
    if (chosen_values.contains(item.code)) return {item.code, chosen_values.at(item.code).value};
    switch (item.type) {
        case wire::SjcType::flag: return item.code;
        case wire::SjcType::longword: return {item.code, 7};
        case wire::SjcType::time: return {item.code, delta_seconds(3600)};
        default: return {item.code, "SEVEN"};
    }
}

/// What must have been said before, for the item to make a difference.
Items background_of(const wire::SjcItem& item) {
    if (companions.contains(item.code)) return {sample_of(*wire::find_sjc_item(companions.at(item.code)))};
    const std::string name(item.name.substr(sizeof "SJC$"));
    for (const wire::SjcItem& other : wire::sjc_items()) {
        if (items_not_kept.contains(other.code)) continue;
        if (other.name == "SJC$_NO_" + name || (name.starts_with("NO_") && other.name == "SJC$_" + name.substr(3)))
            return {sample_of(other)};
    }
    return {};
}

using Description = std::map<int, std::string>;

Description display(int function, const Items& search) {
    std::vector<int> outputs;
    for (const wire::QuiItem& item : wire::qui_items()) {
        if (!item.is_input() && item.is_valid_for(function) && !unique_outputs.contains(item.code))
            outputs.push_back(item.code);
    }
    const Info info = getqui(function, search, outputs);
    CHECK_STATUS(JBC$_NORMAL, info.status);
    return info.items;
}

using Reader = std::function<Description()>;

Reader make_job(const std::string& queue, const Items& items) {
    const Reply reply =
        sndjbc(SJC$_ENTER_FILE, Items{{SJC$_QUEUE, queue}, {SJC$_FILE_SPECIFICATION, "JOB.COM"}} + items);
    if (!reply.status.ok()) return nullptr;
    return [entry = reply.entry] {
        Description job =
            display(QUI$_DISPLAY_ENTRY, {{QUI$_SEARCH_NUMBER, entry}, {QUI$_SEARCH_FLAGS, QUI$M_SEARCH_WILDCARD}});
        job.merge(display(QUI$_DISPLAY_FILE, {}));
        getqui(QUI$_CANCEL_OPERATION, {}, {});
        return job;
    };
}

std::uint32_t next_number() {
    static std::uint32_t last = 100;
    return ++last;
}

Reader make_named(int function, const Items& items, const std::string& name, int display_function,
                  const std::vector<int>& own_items) {
    if (!sndjbc(function, items).status.ok()) return nullptr;
    return [=] {
        Description object = display(display_function, {{QUI$_SEARCH_NAME, name}});
        for (const int code : own_items) object.erase(code);
        return object;
    };
}

Reader make_queue(const Items& items) {
    const std::string name = "Q" + std::to_string(next_number());
    const Items queue{{SJC$_QUEUE, name}};
    // Some items only change the type that a stopped queue already has.
    const auto last = items.empty() ? items.end() : items.end() - 1;
    if (last != items.begin() && !sndjbc(SJC$_CREATE_QUEUE, queue + Items(items.begin(), last)).status.ok())
        return nullptr;
    return make_named(SJC$_CREATE_QUEUE, queue + Items(last, items.end()), name, QUI$_DISPLAY_QUEUE, {QUI$_QUEUE_NAME});
}

Reader make_form(const Items& items) {
    const std::uint32_t number = next_number();
    const std::string name = "F" + std::to_string(number);
    const Items form{{SJC$_FORM_NAME, name},
                     {SJC$_FORM_NUMBER, number},
                     {SJC$_FORM_STOCK, "PLAIN"},
                     {SJC$_FORM_DESCRIPTION, "Plain"}};
    return make_named(SJC$_DEFINE_FORM, form + items, name, QUI$_DISPLAY_FORM, {QUI$_FORM_NAME, QUI$_FORM_NUMBER});
}

/// Jobs, queues or forms. An item must show in one kind at least.
struct Family {
    int function;
    std::set<int> own_names;
    std::vector<std::function<Reader(const Items&)>> kinds;
};

const std::vector<Family> families{
    {SJC$_ENTER_FILE, {}, {std::bind_front(make_job, "STOPPED_BATCH"), std::bind_front(make_job, "STOPPED_PRINT")}},
    {SJC$_CREATE_QUEUE,
     {SJC$_QUEUE},
     {make_queue, [](const Items& items) { return make_queue(Items{{SJC$_BATCH}} + items); }}},
    {SJC$_DEFINE_FORM, {SJC$_FORM_NAME, SJC$_FORM_NUMBER}, {make_form}}};

/// $GETQUI's item of the same name, if there is one, has the very value that was given.
bool gives_back(const wire::SjcItem& item, const Description& object) {
    const auto output =
        std::ranges::find(wire::qui_items(), "QUI" + std::string(item.name.substr(3)), &wire::QuiItem::name);
    if (output == wire::qui_items().end() || !object.contains(output->code) || item.type == wire::SjcType::time)
        return true;
    const std::string given = sample_of(item).value;
    const std::string& shown = object.at(output->code);
    return item.type == wire::SjcType::longword
               ? wire::from_bytes<std::uint16_t>(shown) == wire::from_bytes<std::uint16_t>(given)
               : count_in(shown, given.substr(0, given.find('.'))) != 0;
}

void define_what_samples_name() {
    write_file("JOB.COM", "$ EXIT\n");
    write_file("OTHER.COM", "$ EXIT\n");
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "STOPPED_BATCH"}, {SJC$_BATCH}});
    for (const char* queue : {"STOPPED_PRINT", "SEVEN"}) must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, queue}});
    must(SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "SEVEN"}, {SJC$_FORM_NUMBER, 7}});
    must(SJC$_DEFINE_CHARACTERISTIC, {{SJC$_CHARACTERISTIC_NAME, "SEVEN"}, {SJC$_CHARACTERISTIC_NUMBER, 7}});
    must(SJC$_START_QUEUE_MANAGER, {{SJC$_ADD_QUEUE_MANAGER}, {SJC$_QUEUE_MANAGER_NAME, "SEVEN"}});
}

struct Subject {
    std::string_view item;
    Reader read;
    Description description;
};

/// An object of each kind in which the item shows.
std::vector<Subject> subjects_for(const wire::SjcItem& item, const Family& family) {
    std::vector<Subject> subjects;
    for (const auto& make : family.kinds) {
        const Reader with = make(background_of(item) + Items{sample_of(item)});
        const Reader without = make(background_of(item));
        if (with && without && with() != without() && gives_back(item, with()))
            subjects.push_back({item.name, with, with()});
    }
    return subjects;
}

TEST(everyItemIsShownByGetquiAndOutlivesTheController) {
    define_what_samples_name();
    std::vector<std::string> faults;
    std::vector<Subject> subjects;
    for (const wire::SjcItem& item : wire::sjc_items()) {
        if (item.is_output() || item.type == wire::SjcType::obsolete || items_not_kept.contains(item.code)) continue;
        // Only root can submit for another user.
        if (item.code == SJC$_USERNAME && geteuid() != 0) continue;
        const std::size_t earlier_count = subjects.size();
        for (const Family& family : families) {
            if (!item.is_valid_for(family.function) || family.own_names.contains(item.code)) continue;
            const std::vector<Subject> found = subjects_for(item, family);
            if (found.empty())
                faults.push_back(fmt::format("{} does not show after {}", item.name,
                                             wire::find_sjc_function(family.function)->name));
            subjects.insert(subjects.end(), found.begin(), found.end());
        }
        if (subjects.size() == earlier_count) faults.push_back(fmt::format("{} was read back from nothing", item.name));
    }
    end_process(controller_pid(), SIGKILL);
    for (const Subject& each : subjects) {
        if (each.read() != each.description) faults.push_back(fmt::format("{} is lost in a restart", each.item));
    }
    CHECK_EQUAL(std::vector<std::string>(), faults);
}

}  // namespace

}  // namespace vms::test
