#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "base/security/ace.h"
#include "base/text/text.h"
#include "dcl/language/errors.h"
#include "dcl/system/identifiers.h"
#include "operate/capture/lines.h"
#include "operate/setup/plan.h"
#include "operate/watch/snapshot.h"

namespace vms::operate {
namespace {

using dcl::Qualifier;
using Action = Step::Action;

/// In upper case, except inside quotes. The quotes stay, since a symbiont may expect them.
std::string as_place(std::string text) {
    bool in_quotes = false;
    for (char& c : text) {
        if (c == '"') in_quotes = !in_quotes;
        if (!in_quotes) c = to_upper(c);
    }
    return text;
}

class QueuePlanner {
public:
    QueuePlanner(const ListedQueue& listed, Plan& plan)
        : listed_(listed),
          plan_(plan),
          step_{.action = Action::initialize_queue, .name = listed.name, .place = listed.place} {
        const auto found = plan.present.queues.find(listed.name);
        if (found != plan.present.queues.end()) existing_ = &found->second;
    }

    void add_steps() {
        if (!plan_.accepts_name(listed_, "queue")) return;
        if (const std::string why = obstacle(); !why.empty())
            return plan_.give_up(listed_.place, "queue " + listed_.name, why);
        is_batch() ? step_.add("BATCH") : step_.add("DEVICE", {listed_.kind});
        if (listed_.is_generic) step_.add("GENERIC");
        for (const Phrase& phrase : listed_.phrases) add_phrase(phrase);
        // With no targets it would feed every queue of its kind.
        if (has_lost_all_targets_)
            return plan_.give_up(listed_.place, "queue " + listed_.name, "none of its targets is here");
        add_heading();
        if (listed_.phrases.empty()) {
            plan_.leave_out(step_, listed_.place, "whatever /FULL would show", "it was listed without /FULL");
        } else {
            state_the_unlisted();
        }
        if (is_started())
            plan_.steps.push_back({.action = Action::stop_queue, .name = listed_.name, .place = listed_.place});
        plan_.steps.push_back(step_);
        if (!listed_.phrases.empty() && !listed_.hides_security) add_acl();
        if (!listed_.assigned_to.empty()) add_assignment();
    }

private:
    [[nodiscard]] bool is_batch() const { return listed_.kind == "BATCH"; }
    [[nodiscard]] bool is_started() const {
        return existing_ != nullptr && !existing_->has_bit(QUI$_QUEUE_STATUS, QUI$M_QUEUE_STOPPED);
    }

    [[nodiscard]] std::string obstacle() const {
        if (existing_ == nullptr) return "";
        if (existing_->has_bit(QUI$_QUEUE_FLAGS, QUI$M_QUEUE_BATCH) != is_batch())
            return "here that is another kind of queue";
        const bool has_jobs = std::ranges::any_of(
            counted_states, [&](const CountedState& each) { return existing_->number(each.item) != 0; });
        const bool is_in_use = is_started() && (has_jobs || !is_first_queue(listed_.name));
        return is_in_use ? "it is started here; STOP/QUEUE/NEXT it first" : "";
    }

    [[nodiscard]] bool is_target(const std::string& name) const {
        if (const Step* planned = plan_.find(Action::initialize_queue, name)) {
            const Qualifier* generic = planned->find("GENERIC");
            return (planned->find("BATCH") != nullptr) == is_batch() && (generic == nullptr || generic->negated) &&
                   plan_.find(Action::assign_queue, name) == nullptr;
        }
        const auto found = plan_.present.queues.find(name);
        if (name == listed_.name || found == plan_.present.queues.end()) return false;
        const dcl::Description& queue = found->second;
        return queue.has_bit(QUI$_QUEUE_FLAGS, QUI$M_QUEUE_BATCH) == is_batch() &&
               !queue.has_bit(QUI$_QUEUE_FLAGS, QUI$M_QUEUE_GENERIC) && queue.text(QUI$_ASSIGNED_QUEUE_NAME).empty();
    }

    /// By name or by number.
    [[nodiscard]] bool is_defined(const std::string& word, Action action, const Present::Objects& present,
                                  std::uint16_t number_item) const {
        return std::ranges::any_of(plan_.steps,
                                   [&](const Step& each) {
                                       return each.action == action && (each.name == word || each.operand == word);
                                   }) ||
               std::ranges::any_of(present, [&](const auto& each) {
                   return each.first == word || std::to_string(each.second.number(number_item)) == word;
               });
    }

    /// Why one of a qualifier's values cannot be had here, or "".
    [[nodiscard]] std::string fault_of(std::string_view qualifier, const std::string& value) const {
        static const Pattern file_name(R"([\w$-]+$)");
        static const Pattern numbered_user(R"(\[(?!0*1,0*4\])\d+,\d+\])");
        static const Pattern autostart_place(R"(\w{1,6}::[^,]*$)");
        if (qualifier == "FORM_MOUNTED" || (qualifier == "DEFAULT" && value.starts_with("FORM="))) {
            const bool is_there = is_defined(value.substr(value.find('=') + 1), Action::define_form,
                                             plan_.present.forms, QUI$_FORM_NUMBER);
            return is_there ? "" : "there is no such form; add the listing of SHOW QUEUE/FORM/FULL";
        }
        if (qualifier == "CHARACTERISTICS" && !is_defined(value, Action::define_characteristic,
                                                          plan_.present.characteristics, QUI$_CHARACTERISTIC_NUMBER)) {
            return "there is no such characteristic; add the listing of SHOW QUEUE/CHARACTERISTICS";
        }
        if (qualifier == "GENERIC" && !is_target(value)) return "there is no such execution queue";
        if (qualifier == "OWNER_UIC" && numbered_user.fits(value)) return "those numbers mean another user here";
        if (qualifier == "OWNER_UIC" && !is_user(value)) return "there is no such user here";
        if (qualifier == "AUTOSTART_ON" && !autostart_place.fits(value)) return "it is not NODE::DEVICE, with no comma";
        if ((qualifier == "PROCESSOR" || qualifier == "LIBRARY") && !file_name.fits(value))
            return "it is not a plain file name";
        if (qualifier == "RAD" && value != "0" &&
            access(("/sys/devices/system/node/node" + value).c_str(), F_OK) != 0) {
            return "this machine has no such memory node";
        }
        return qualifier == "NAME_OF_MANAGER" && !plan_.present.managers.contains(value) ? "there is no such manager"
                                                                                         : "";
    }

    static bool is_user(const std::string& text) {
        try {
            return dcl::parse_uic(text).has_value();
        } catch (const dcl::CommandError&) {
            return false;
        }
    }

    void add(Qualifier qualifier, const Place& place) {
        const bool had_values = !qualifier.values.empty();
        std::erase_if(qualifier.values, [&](const std::string& value) {
            const std::string why = fault_of(qualifier.name, value);
            if (!why.empty()) plan_.leave_out(step_, place, fmt::format("/{}={}", qualifier.name, value), why);
            return !why.empty();
        });
        if (!had_values || !qualifier.values.empty()) return plan_.add_checked(step_, qualifier, place);
        has_lost_all_targets_ = has_lost_all_targets_ || qualifier.name == "GENERIC";
    }

    void add_phrase(const Phrase& phrase) {
        static const Pattern autostart(R"(/AUTOSTART_ON=(?:\((.*)\)|(.*))$)");
        if (const std::vector<std::string> places = autostart.parts_of(phrase.text); !places.empty()) {
            return add({"AUTOSTART_ON", false, split_outside(as_place(places[1] + places[2]), ',')}, phrase.place);
        }
        if (const std::optional<Qualifier> qualifier = plan_.parse(step_, phrase)) add(*qualifier, phrase.place);
    }

    void add_heading() {
        const Place& place = listed_.place;
        std::string on = as_place(listed_.on);
        // A batch queue has no device, so whatever it is on is a node.
        if (is_batch() && !on.empty()) on = on.substr(0, on.find(':')) + "::";
        if (!on.empty() && !listed_.is_generic && step_.find("AUTOSTART_ON") == nullptr)
            add({"ON", false, {on}}, place);
        if (!listed_.mounted_form.empty()) add({"FORM_MOUNTED", false, {listed_.mounted_form}}, place);
        if (!listed_.description.empty()) add({"DESCRIPTION", false, {listed_.description}}, place);
        if (listed_.is_closed) step_.add("CLOSE");
    }

    /// Adds the negative of each keyword that a list lacks.
    void complete_list(std::string_view qualifier, const std::vector<std::string>& keywords) {
        std::vector<std::string> values = step_.values_of(qualifier);
        for (const std::string& keyword : keywords) {
            const auto names_it = [&](const std::string& each) {
                return each.starts_with(keyword) || each == "NO" + keyword;
            };
            if (std::ranges::none_of(values, names_it)) values.push_back("NO" + keyword);
        }
        step_.remove(qualifier);
        step_.add(qualifier, values);
    }

    /// A full listing leaves out what is off, which the command would leave as it is or turn on.
    void state_the_unlisted() {
        const bool prints = !is_batch() && !listed_.is_generic && listed_.assigned_to.empty();
        if (prints) complete_list("DEFAULT", {"FEED"});
        if (existing_ == nullptr) return;
        std::vector<Qualifier> usual{{"CHARACTERISTICS", true}, {"DESCRIPTION", true}, {"GENERIC", true},
                                     {"RETAIN", true},          {"RAD", true},         {"ENABLE_GENERIC"}};
        for (const char* limit : {"CPUDEFAULT", "CPUMAXIMUM", "WSDEFAULT", "WSEXTENT", "WSQUOTA"})
            usual.push_back({limit, false, {"NONE"}});
        if (!listed_.is_closed) usual.push_back({"OPEN"});
        if (is_batch()) usual.push_back({"DISABLE_SWAPPING", true});
        if (prints) {
            complete_list("DEFAULT", {"BURST", "FLAG", "TRAILER"});
            complete_list("SEPARATE", {"BURST", "FLAG", "RESET", "TRAILER"});
            usual.insert(usual.end(), {{"BLOCK_LIMIT", true},
                                       {"LIBRARY", true},
                                       {"NO_INITIAL_FF", true},
                                       {"PROCESSOR", true},
                                       {"RECORD_BLOCKING"},
                                       {"SCHEDULE", false, {"SIZE"}}});
        }
        for (const Qualifier& each : usual) {
            if (step_.find(each.name) == nullptr) step_.qualifiers.push_back(each);
        }
    }

    /// Why an identifier of an access control entry cannot be had here, or "".
    static std::string fault_of_identifier(const std::string& text) {
        static const Pattern same_everywhere(R"((\*|\[\*(,\*)?\]|\[0*1,0*4\])$)");
        static const Pattern numbered(R"(\[(\d+,|.*,\d+\]))");
        static const Pattern named(R"(\[?(?:[^,]+,(?!\*))?([^,\]]+))");
        if (same_everywhere.fits(text)) return "";
        if (numbered.fits(text)) return "those numbers mean other users here";
        const std::string name = named.parts_of(text).at(1);
        return dcl::identifier_named(name)
                   ? ""
                   : "there is no user, group or identifier " + name + " here; add it to jobctl.cfg";
    }

    void add_acl() {
        std::vector<std::string> entries;
        for (const Phrase& phrase : listed_.acl) {
            const Result<WrittenAce> ace = WrittenAce::parse(phrase.text);
            std::string why = ace.ok()                          ? ""
                              : ace.status() == SS$_UNSUPPORTED ? "there are no alarms or audits"
                                                                : "it is not understood";
            for (const std::string& each : ace.ok() ? ace->identifiers : std::vector<std::string>()) {
                if (why.empty()) why = fault_of_identifier(each);
            }
            why.empty() ? entries.push_back(ace->text()) : plan_.leave_out(step_, phrase.place, phrase.text, why);
        }
        const bool has_one = existing_ != nullptr && existing_->has_bit(QUI$_QUEUE_FLAGS, QUI$M_QUEUE_ACL_SPECIFIED);
        if (has_one || !entries.empty()) add_acl_steps(plan_.steps, listed_.name, entries, listed_.place);
    }

    void add_assignment() {
        if (is_target(listed_.assigned_to)) {
            plan_.steps.push_back({.action = Action::assign_queue,
                                   .name = listed_.name,
                                   .operand = listed_.assigned_to,
                                   .place = listed_.place});
        } else {
            plan_.leave_out(step_, listed_.place, "its assignment to " + listed_.assigned_to,
                            "there is no such execution queue");
        }
    }

    const ListedQueue& listed_;
    Plan& plan_;
    Step step_;
    const dcl::Description* existing_ = nullptr;
    bool has_lost_all_targets_ = false;
};

}  // namespace

void plan_queues(const std::vector<ListedQueue>& listed, Plan& plan) {
    std::vector<ListedQueue> queues = one_of_each(listed, plan.remarks);
    // Each comes after the queues that it passes jobs to.
    std::ranges::stable_sort(
        queues, {}, [](const ListedQueue& each) { return std::pair(each.is_generic, !each.assigned_to.empty()); });
    for (const ListedQueue& each : queues) QueuePlanner(each, plan).add_steps();
}

}  // namespace vms::operate
