#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/files/file_spec.h"
#include "base/instance/device_target.h"
#include "base/instance/instance.h"
#include "base/linux/whole_file.h"
#include "base/messages/messages.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "dcl/system/system_facts.h"
#include "operate/common/output.h"
#include "operate/setup/kept_names.h"
#include "operate/setup/moving.h"
#include "operate/setup/plan.h"

namespace vms::operate {
namespace {

using Action = Step::Action;

std::string load_capture(const std::string& file) {
    const WholeFile whole =
        file == "-" ? read_whole(STDIN_FILENO, largest_text_megabytes) : read_whole(file, largest_text_megabytes);
    if (!whole.bytes) throw std::runtime_error(file + ": " + whole.problem);
    return clean_text(*whole.bytes);
}

Steps steps_to(Action action, const Steps& steps) {
    Steps chosen;
    std::ranges::copy_if(steps, std::back_inserter(chosen), [&](const Step& each) { return each.action == action; });
    return chosen;
}

void require_privileges(const Steps& steps) {
    const std::size_t name_count = steps_to(Action::define_name, steps).size();
    const auto need = [](bool is_needed, const std::string& privilege) {
        if (is_needed && !dcl::PrivilegeChange(privilege).holds()) {
            throw std::runtime_error("this import needs the " + privilege + " privilege; nothing was changed");
        }
    };
    need(name_count < steps.size(), "OPER");
    need(name_count > 0, "SYSNAM");
}

/// Returns those that succeeded.
Steps carry_out_all(const Steps& steps, Remarks& remarks) {
    Steps done;
    for (const Step& step : steps) {
        const Status status = carry_out(step);
        if (status == SS$_DEVOFFLINE) fail(status);
        if (status.ok() && status != JBC$_QUENOTMOD) {
            done.push_back(step);
        } else {
            remarks.fail(step.place, step.name + " is not carried over: " + message_line(status));
        }
    }
    const Steps names = steps_to(Action::define_name, done);
    try {
        if (!names.empty()) keep_names(names);
    } catch (const std::runtime_error& error) {
        remarks.fail(names.front().place,
                     fmt::format("the logical names last only until the machine restarts, unless you put them in "
                                 "jobctl.cfg: {}",
                                 error.what()));
    }
    return done;
}

/// What the queues need from this machine before they can start.
std::vector<std::string> preparations(const Steps& queues, const Present& present) {
    std::set<std::string> nodes;
    std::set<std::string> devices;
    std::set<std::string> symbionts;
    for (const Step& queue : queues) {
        const bool is_telnet = std::ranges::any_of(queue.values_of("PROCESSOR"), is_telnet_symbiont);
        for (const std::string& place : queue.values_of(queue.find("ON") != nullptr ? "ON" : "AUTOSTART_ON")) {
            const std::size_t colons = place.starts_with('"') ? std::string::npos : place.find("::");
            const std::string device = colons == std::string::npos ? place : place.substr(colons + 2);
            if (colons != std::string::npos && place.substr(0, colons) != present.node)
                nodes.insert(place.substr(0, colons));
            if (!device.empty() && (!is_telnet || telnet_target(device).empty())) devices.insert(device);
        }
        for (const std::string& name : queue.values_of("PROCESSOR")) {
            if (!is_telnet && !find_file("SYS$SYSTEM:" + name + ".EXE", "", translate_file_name).ok())
                symbionts.insert(name);
        }
    }
    std::vector<std::string> lines;
    const auto add = [&](const std::set<std::string>& names, const std::string& advice) {
        if (!names.empty()) lines.push_back(advice + ": " + join({names.begin(), names.end()}, ", "));
    };
    add(nodes, "This node is " + present.node + ". Queues are on these other nodes");
    add(devices, "Give these devices a target in jobctl.cfg, if they have none");
    add(symbionts, "These symbionts are not in SYS$SYSTEM");
    return lines;
}

std::vector<std::string> summary_of(const Steps& steps, const Present& present, bool is_dry_run) {
    const auto count = [&](Action action, const std::string& noun) {
        return counted(steps_to(action, steps).size(), noun);
    };
    std::vector<std::string> lines{fmt::format(
        "{} {}, {}, {} and {}.", is_dry_run ? "This dry run changed nothing. It would import" : "Imported",
        count(Action::initialize_queue, "queue"), count(Action::define_form, "form"),
        count(Action::define_characteristic, "characteristic"), count(Action::define_name, "logical name"))};
    const Steps queues = steps_to(Action::initialize_queue, steps);
    std::vector<std::string> names;
    for (const Step& queue : queues) names.push_back(queue.name);
    if (!is_dry_run && !queues.empty())
        lines.push_back("These queues are stopped until you START/QUEUE them: " + join(names, ", "));
    std::ranges::copy(preparations(queues, present), std::back_inserter(lines));
    return lines;
}

}  // namespace

int import_captures(const Options& options) {
    Capture capture;
    Remarks remarks;
    for (const std::string& file : options.files) {
        try {
            read_capture(file, load_capture(file), capture, remarks);
        } catch (const std::bad_alloc&) {
            capture = {};
            throw std::runtime_error(fmt::format("{}: {}", file, out_of_memory));
        }
    }
    if (capture.empty()) {
        if (remarks.has_failure()) remarks.print();
        throw std::runtime_error("found no listing of SHOW QUEUE or SHOW LOGICAL in " + join(options.files, ", "));
    }
    const Present present;
    Plan plan{present, remarks};
    plan_characteristics(capture.characteristics, plan);
    plan_forms(capture.forms, plan);
    plan_queues(capture.queues, plan);
    // Last, because a logical name would hide a queue of the same name.
    plan_names(capture.names, plan);

    const bool is_dry_run = options.dry_run;
    if (!is_dry_run) require_privileges(plan.steps);
    const Steps done = is_dry_run ? plan.steps : carry_out_all(plan.steps, remarks);
    remarks.print();
    if (is_dry_run) write_output(as_commands(done));
    for (const std::string& text : summary_of(done, present, is_dry_run))
        write_output((is_dry_run ? "$! " : "") + printable(text) + '\n');
    return remarks.has_failure() ? EXIT_FAILURE : EXIT_SUCCESS;
}

}  // namespace vms::operate
