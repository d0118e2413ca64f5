#include "operate/setup/steps.h"

#include <algorithm>

#include "dcl/queues/form_qualifiers.h"
#include "dcl/queues/queue_qualifiers.h"
#include "wire/own_items.h"

namespace vms::operate {
namespace {

using dcl::JobRequest;
using Action = Step::Action;

void add_qualifier(JobRequest& request, Action action, const dcl::Qualifier& qualifier) {
    // Later versions list limits that the service takes and the command does not.
    if (qualifier.name == "JOB_LIMIT") {
        return dcl::QualifierUse{qualifier, request, dcl::Facility::queue_manager}.add_number(SJC$_JOB_LIMIT,
                                                                                              qualifier.values.front());
    }
    for (const dcl::ItemQualifier& row :
         action == Action::define_form ? dcl::form_qualifiers() : dcl::creation_qualifiers()) {
        if (row.spec.name == qualifier.name) dcl::add_item(request, row, &qualifier, dcl::Facility::queue_manager);
    }
}

JobRequest request_for(const Step& step) {
    switch (step.action) {
        case Action::define_characteristic:
            return JobRequest(SJC$_DEFINE_CHARACTERISTIC)
                .add(SJC$_CHARACTERISTIC_NAME, step.name)
                .add_number(SJC$_CHARACTERISTIC_NUMBER, dcl::parse_number(step.operand));
        case Action::define_form:
            return JobRequest(SJC$_DEFINE_FORM)
                .add(SJC$_FORM_NAME, step.name)
                .add_number(SJC$_FORM_NUMBER, dcl::parse_number(step.operand));
        case Action::stop_queue: return JobRequest(SJC$_STOP_QUEUE).add(SJC$_QUEUE, step.name);
        case Action::initialize_queue: return JobRequest(SJC$_CREATE_QUEUE).add(SJC$_QUEUE, step.name);
        case Action::assign_queue:
            return JobRequest(SJC$_ASSIGN_QUEUE).add(SJC$_QUEUE, step.name).add(SJC$_DESTINATION_QUEUE, step.operand);
        case Action::clear_acl:
            return JobRequest(SJC$_ALTER_QUEUE).add(SJC$_QUEUE, step.name).add_number(wire::acl_to_clear, 1);
        case Action::add_ace:
            return JobRequest(SJC$_ALTER_QUEUE).add(SJC$_QUEUE, step.name).add(wire::ace_to_add, step.operand);
        default: fail(SS$_BUGCHECK);
    }
}

}  // namespace

const dcl::Qualifier* Step::find(std::string_view qualifier) const {
    const auto found = std::ranges::find(qualifiers, qualifier, &dcl::Qualifier::name);
    return found != qualifiers.end() ? &*found : nullptr;
}

std::vector<std::string> Step::values_of(std::string_view qualifier) const {
    return find(qualifier) != nullptr ? find(qualifier)->values : std::vector<std::string>{};
}

void Step::remove(std::string_view qualifier) {
    std::erase_if(qualifiers, [&](const dcl::Qualifier& each) { return each.name == qualifier; });
}

void add_acl_steps(Steps& steps, const std::string& queue, const std::vector<std::string>& entries,
                   const Place& place) {
    steps.push_back({.action = Action::clear_acl, .name = queue, .place = place});
    for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry)
        steps.push_back({.action = Action::add_ace, .name = queue, .operand = *entry, .place = place});
}

void check_qualifier(Action action, const dcl::Qualifier& qualifier) {
    JobRequest never_sent(0);
    add_qualifier(never_sent, action, qualifier);
}

Status carry_out(const Step& step) {
    if (step.action == Action::define_name) return define_name(step.name, step.definition);
    JobRequest request = request_for(step);
    for (const dcl::Qualifier& each : step.qualifiers) add_qualifier(request, step.action, each);
    return request.send().status;
}

}  // namespace vms::operate
