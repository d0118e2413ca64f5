#include <unistd.h>

#include <cstdlib>
#include <cstring>

#include "base/instance/instance.h"
#include "crtl/bridge.h"
#include "names/logical_names.h"
#include "process/symbols.h"

namespace vms::crtl {
namespace {

const char* user_name() { return low_text(username_of(geteuid()).c_str()); }

const char* copy_user_name(char* buffer) {
    const char* name = user_name();
    return buffer == nullptr ? name : static_cast<char*>(std::memcpy(buffer, name, std::strlen(name) + 1));
}

/// DEC C answers for four names itself, and looks for any other among the logical names and the symbols first.
const char* environment_entry(const char* name) {
    const std::string_view wanted = name;
    if (wanted == "USER") return user_name();
    if (wanted != "HOME" && wanted != "PATH" && wanted != "TERM") {
        const LibraryCall call;
        const std::vector<std::string> values = translate_logical_name(wanted);
        errno = 0;
        if (!values.empty()) return low_text(values.front().c_str());
        if (const auto symbol = find_symbol(wanted)) return low_text(symbol->value->c_str());
    }
    return std::getenv(name);
}

int put_entry(char* entry) { return putenv(entry); }

}  // namespace

VMS_C_FUNCTION(getenv, environment_entry)
VMS_C_FUNCTION(putenv, put_entry)
VMS_C_FUNCTION(getlogin, user_name)
VMS_C_FUNCTION(cuserid, copy_user_name)

}  // namespace vms::crtl
