#include "store/commit_count.h"

#include <fcntl.h>
#include <unistd.h>

#include "base/linux/io.h"
#include "wire/bytes.h"

namespace vms::jobctl {
namespace {

/// A stored format.
struct CountFile {
    std::uint64_t version = 1;
    std::uint64_t count = 0;
    std::uint64_t complement = 0;
};

}  // namespace

std::uint64_t CommitCount::read() const {
    const auto stored = wire::from_bytes<CountFile>(read_file(path_).value_or(""));
    return stored.version == CountFile().version && stored.complement == ~stored.count ? stored.count : 0;
}

void CommitCount::write(std::uint64_t count) {
    if (!file_.is_open()) file_ = UniqueFd(open(path_.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
    (void)write_at(file_.get(), 0, wire::bytes_of(CountFile{.count = count, .complement = ~count}));
}

void CommitCount::remove() const { unlink(path_.c_str()); }

}  // namespace vms::jobctl
