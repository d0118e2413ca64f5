#include "names/file_names.h"

#include <array>

#include "asts/asts.h"
#include "base/text/text.h"
#include "names/logical_names.h"

namespace vms {
namespace {

struct Stream {
    std::string_view logical_name;
    std::string_view path;
};

constexpr std::array<Stream, 3> streams{
    {{"SYS$INPUT", "/dev/stdin"}, {"SYS$OUTPUT", "/dev/stdout"}, {"SYS$ERROR", "/dev/stderr"}}};

}  // namespace

std::vector<Equivalence> translate_for_open(std::string_view name) {
    for (const Stream& stream : streams) {
        if (equal_ignoring_case(name, stream.logical_name)) return {{std::string(stream.path)}};
    }
    const LibraryCall call;
    return translate_for_files(name);
}

std::optional<int> standard_descriptor(std::string_view path) {
    for (int fd = 0; fd < std::ssize(streams); ++fd) {
        if (path == streams[fd].path) return fd;
    }
    return std::nullopt;
}

}  // namespace vms
