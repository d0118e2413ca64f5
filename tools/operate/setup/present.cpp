#include "operate/setup/present.h"

#include <algorithm>

#include "base/files/spec_syntax.h"
#include "base/text/text.h"
#include "dcl/system/system_facts.h"
#include "wire/standard_names.h"

namespace vms::operate {
namespace {

Present::Objects all_of(std::uint16_t function, std::uint16_t name_item) {
    Present::Objects objects;
    dcl::Query().for_each(function, {.name = "*"},
                          [&](const dcl::Description& each) { objects[each.text(name_item)] = each; });
    return objects;
}

const std::vector<wire::NameChange>& standard_names() {
    static const std::vector<wire::NameChange> names =
        wire::standard_process_names(Instance::current(), wire::job_table_of(0), wire::group_table_of(0)).contents();
    return names;
}

}  // namespace

Present::Present()
    : managers(all_of(QUI$_DISPLAY_MANAGER, QUI$_MANAGER_NAME)),
      characteristics(all_of(QUI$_DISPLAY_CHARACTERISTIC, QUI$_CHARACTERISTIC_NAME)),
      forms(all_of(QUI$_DISPLAY_FORM, QUI$_FORM_NAME)),
      queues(all_of(QUI$_DISPLAY_QUEUE, QUI$_QUEUE_NAME)) {
    node = or_fail(dcl::system_fact("NODENAME", "")).string();
}

bool is_first_queue(const std::string& name) { return name == "SYS$BATCH" || name == "SYS$PRINT"; }

bool is_standard_name(const std::string& name) {
    return name + ':' == root_device ||
           std::ranges::any_of(standard_names(), [&](const wire::NameChange& each) { return each.entry.name == name; });
}

bool has_standard_values(const std::string& name, const LogicalName& definition) {
    return std::ranges::any_of(standard_names(), [&](const wire::NameChange& each) {
        return each.table == wire::system_table && each.entry.name == name &&
               std::ranges::equal(each.entry.values, definition.values, {}, &wire::Equivalence::text,
                                  &Equivalence::text);
    });
}

std::vector<std::string> texts_of(const std::vector<Equivalence>& values) {
    std::vector<std::string> texts(values.size());
    std::ranges::transform(values, texts.begin(), &Equivalence::text);
    return texts;
}

}  // namespace vms::operate
