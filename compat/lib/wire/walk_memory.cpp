// TSan cannot follow a fence. This one orders reads of what another process writes, which it does not see anyway.
#ifdef __SANITIZE_THREAD__
#pragma GCC diagnostic ignored "-Wtsan"
#endif

#include "wire/walk_memory.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <atomic>
#include <system_error>

#include "base/linux/io.h"
#include "base/time/time.h"
#include "wire/bytes.h"
#include "wire/mapping.h"

namespace vms::wire {

namespace {

constexpr std::size_t stamp_size = sizeof(std::uint64_t);
constexpr std::size_t slot_size = stamp_size + 2 * max_page_bytes;
constexpr std::uint32_t slot_count = 8;
constexpr std::size_t ring_size = slot_size * slot_count;

std::string generation_path(const Instance& instance) { return instance.run_directory() + "/walks"; }

std::string ring_path(const Instance& instance, uid_t reader) {
    return generation_path(instance) + '.' + std::to_string(reader);
}

UniqueFd create_ring(const std::string& path, uid_t reader) {
    unlink(path.c_str());
    UniqueFd file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0400));
    if (ftruncate(file.get(), ring_size) != 0 || fchown(file.get(), reader, -1) != 0) file.reset();
    return file;
}

}  // namespace

// Both counters start at the time, so that neither repeats a value of an earlier controller's.
WalkWriter::WalkWriter(const Instance& instance) : instance_(instance), last_stamp_(Instant::now().ticks) {
    // The file is kept, so that callers' mappings outlive a restart.
    const std::string path = generation_path(instance);
    const UniqueFd file(open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0644));
    if (!write_at(file.get(), 0, bytes_of(last_stamp_)) || fchmod(file.get(), 0644) != 0) {
        throw std::system_error(errno, std::generic_category(), path);
    }
    generation_ = std::make_unique<Mapping>(path, Mapping::Access::write);
}

WalkWriter::~WalkWriter() {
    note_change();
    for (const auto& [reader, ring] : rings_) unlink(ring_path(instance_, reader).c_str());
}

std::uint64_t WalkWriter::generation() const { return generation_->counter_at(0); }

void WalkWriter::note_change() { ++generation_->counter_at(0); }

std::optional<PageLocation> WalkWriter::publish(uid_t reader, std::string_view page) {
    Ring& ring = rings_[reader];
    if (!ring.file.is_open()) ring.file = create_ring(ring_path(instance_, reader), reader);
    const PageLocation location{ring.next_slot++ % slot_count, ++last_stamp_, static_cast<std::uint32_t>(page.size())};
    const std::size_t offset = location.slot * slot_size;
    // The reader owns the file and could shrink it, which would crash a writer that used a mapping.
    const bool written = page.size() <= slot_size - stamp_size &&
                         write_at(ring.file.get(), offset, bytes_of(location.stamp)) &&
                         write_at(ring.file.get(), offset + stamp_size, page);
    return written ? std::optional(location) : std::nullopt;
}

WalkReader::WalkReader(const Instance& instance) : instance_(instance) {}

WalkReader::~WalkReader() = default;

bool WalkReader::is_current(std::uint64_t generation) {
    if (!generation_) generation_ = map_to_read(generation_path(instance_), stamp_size);
    return generation_ && generation_->counter_at(0) == generation;
}

std::optional<std::string> WalkReader::read(const PageLocation& location) {
    if (!ring_) ring_ = map_to_read(ring_path(instance_, geteuid()), ring_size);
    if (!ring_ || location.slot >= slot_count) return std::nullopt;
    const std::size_t offset = location.slot * slot_size;
    std::string page(ring_->bytes().substr(offset + stamp_size, location.size));
    std::atomic_thread_fence(std::memory_order_acquire);
    if (ring_->counter_at(offset) == location.stamp) return page;
    // A restarted controller has a new file.
    ring_.reset();
    return std::nullopt;
}

}  // namespace vms::wire
