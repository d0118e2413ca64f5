#include "dcl/queues/acl.h"

#include "base/text/text.h"
#include "wire/own_items.h"

namespace vms::dcl {

std::vector<std::string> acl_of(const Description& queue) {
    if (!queue.has_bit(QUI$_QUEUE_FLAGS, QUI$M_QUEUE_ACL_SPECIFIED)) return {};
    // A pattern is not translated, as a name would be if it were also a logical name.
    const std::string name = queue.text(QUI$_QUEUE_NAME);
    std::vector<std::string> entries;
    Query({QUI$_QUEUE_NAME, wire::acl_text})
        .for_each(QUI$_DISPLAY_QUEUE, {.name = '%' + name.substr(1)}, [&](const Description& each) {
            if (each.text(QUI$_QUEUE_NAME) == name) entries = split(each.text(wire::acl_text), '\n');
        });
    std::erase(entries, "");
    return entries;
}

}  // namespace vms::dcl
