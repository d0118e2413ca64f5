#pragma once

#include <string>
#include <vector>

#include "common/logical_names.h"
#include "dcl/language/command.h"
#include "operate/capture/remarks.h"

namespace vms::operate {

/// One change to an instance. It is carried out through the services, or written as a DCL command.
struct Step {
    enum class Action {
        add_manager,
        define_characteristic,
        define_form,
        stop_queue,
        initialize_queue,
        assign_queue,
        clear_acl,
        add_ace,  ///< At the top of the list.
        define_name,
        enable_autostart,
        start_queue,
        pause_queue,
    };

    Action action;
    std::string name;
    std::string
        operand;  ///< The number of a form or characteristic, or the queue that one is assigned to, or an entry.
    std::vector<dcl::Qualifier> qualifiers;
    LogicalName definition;
    Place place;

    void add(std::string_view qualifier, std::vector<std::string> values = {}) {
        qualifiers.push_back({qualifier, false, std::move(values)});
    }
    void negate(std::string_view qualifier) { qualifiers.push_back({qualifier, true}); }
    /// Null if it is not there.
    [[nodiscard]] const dcl::Qualifier* find(std::string_view qualifier) const;
    /// None if it is not there.
    [[nodiscard]] std::vector<std::string> values_of(std::string_view qualifier) const;
    void remove(std::string_view qualifier);
};

using Steps = std::vector<Step>;

/// Gives the queue these entries in place of any that it has.
void add_acl_steps(Steps& steps, const std::string& queue, const std::vector<std::string>& entries,
                   const Place& place = {});

/// Throws the `dcl::CommandError` that the command would give for this qualifier's values.
void check_qualifier(Step::Action action, const dcl::Qualifier& qualifier);

/// For the actions that an import takes.
Status carry_out(const Step& step);

/// Commands in which each text stays what it is, whatever it holds. A place on `own_node` is written as one on the
/// node that runs them.
std::string as_commands(const Steps& steps, const std::string& own_node = "");

}  // namespace vms::operate
