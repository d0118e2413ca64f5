#include "base/instance/queue_names.h"

#include <lnmdef.h>

#include "base/text/text.h"

namespace vms {
namespace {

std::string normalise(std::string_view text) {
    std::string name;
    for (const char c : text) {
        if (c != ' ' && c != '\t' && c != '\0') name += to_upper(c);
    }
    if (name.ends_with(':')) name.pop_back();
    require(!name.empty() && name.size() <= LNM$C_NAMLENGTH, SS$_IVLOGNAM);
    return name;
}

}  // namespace

std::string resolve_queue_name(std::string_view given, const Translator& translate) {
    std::string name = normalise(given);
    for (int depth = 0; depth <= LNM$C_MAXDEPTH; ++depth) {
        const std::vector<std::string> values = translate(name);
        if (values.empty()) return name;
        std::string next = normalise(values.front());
        if (next == name) return name;
        name = std::move(next);
    }
    fail(SS$_TOOMANYLNAM);
}

}  // namespace vms
