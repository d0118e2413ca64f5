#include "process/spawn_arguments.h"

#include <fcntl.h>

#include "base/files/file_spec.h"
#include "base/files/files.h"
#include "base/text/text.h"
#include "caller/any_string.h"
#include "names/file_names.h"

namespace vms {

std::string trimmed_text(Address descriptor) {
    return descriptor ? std::string(trim(read_any_string(descriptor))) : "";
}

UniqueFd open_input(const std::string& specification) {
    const std::string path = or_fail(find_file(specification, ".COM", translate_for_open));
    const std::optional<int> stream = standard_descriptor(path);
    UniqueFd fd(stream ? fcntl(*stream, F_DUPFD_CLOEXEC, 0) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
    require(fd.is_open(), file_error_status(errno));
    return fd;
}

UniqueFd open_output(const std::string& specification) {
    const std::string path = or_fail(path_for_new_file(specification, ".LOG", translate_for_open));
    if (const std::optional<int> stream = standard_descriptor(path))
        return UniqueFd(fcntl(*stream, F_DUPFD_CLOEXEC, 0));
    return or_fail(create_version(path)).fd;
}

std::string process_name(Address descriptor) {
    std::string name = trimmed_text(descriptor);
    require(name.size() <= 15, SS$_IVLOGNAM);
    return name;
}

}  // namespace vms
