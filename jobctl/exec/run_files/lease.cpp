#include "exec/run_files/lease.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/random.h>
#include <sys/syscall.h>

#include <csignal>
#include <system_error>

#include "base/linux/io.h"
#include "base/linux/process_handle.h"

namespace vms::jobctl {
namespace {

/// A stored format: a supervisor reads what an upgraded controller writes.
constexpr std::uint64_t format_version = 1;
enum Offset : std::uint8_t { version_at = 0, holder_at = 8, boot_at = 16, tenure_at = 24, end_at = 32, size = 40 };

std::string lease_path(const Instance& instance) { return instance.run_directory() + "/lease"; }

bool is_running(const wire::Mapping& memory) { return uptime() < static_cast<Ticks>(memory.counter_at(end_at)); }

std::uint64_t random_number() {
    std::uint64_t number = 0;
    getrandom(&number, sizeof number, 0);
    return number >> 1U | 1U;
}

std::uint64_t boot_number() {
    std::string digits = boot_id();
    std::erase(digits, '-');
    return std::strtoull(digits.substr(0, 16).c_str(), nullptr, 16);
}

}  // namespace

Ticks uptime() {
    timespec time{};
    clock_gettime(CLOCK_BOOTTIME, &time);
    return time.tv_sec * ticks_per_second + time.tv_nsec / 100;
}

Lease::Lease(const Instance& instance) {
    const std::string path = lease_path(instance);
    const UniqueFd file(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    const int error = file.is_open() ? posix_fallocate(file.get(), 0, size) : errno;
    if (error != 0) throw std::system_error(error, std::generic_category(), path);
    memory_ = std::make_unique<wire::Mapping>(path, wire::Mapping::Access::write);
    if (memory_->counter_at(version_at) == format_version && memory_->counter_at(boot_at) == boot_number()) return;
    memory_->counter_at(end_at) = 0;
    memory_->counter_at(boot_at) = boot_number();
    if (holder() == 0) memory_->counter_at(holder_at) = random_number();
    memory_->counter_at(version_at) = format_version;
    fdatasync(file.get());
}

std::uint64_t Lease::holder() const { return memory_->counter_at(holder_at); }

std::uint64_t Lease::tenure() const { return memory_->counter_at(tenure_at); }

bool Lease::is_held() const {
    const std::lock_guard lock(mutex_);
    return is_running(*memory_);
}

void Lease::begin(Ticks end) {
    const std::lock_guard lock(mutex_);
    memory_->counter_at(tenure_at) = random_number();
    memory_->counter_at(end_at) = end;
}

bool Lease::extend(Ticks end) {
    const std::lock_guard lock(mutex_);
    const Ticks earlier = static_cast<Ticks>(memory_->counter_at(end_at));
    if (uptime() >= earlier) return false;
    memory_->counter_at(end_at) = std::max(end, earlier);
    if (uptime() < earlier) return true;
    // We were held up, and a supervisor may have seen it run out.
    memory_->counter_at(end_at) = 0;
    return false;
}

void Lease::give_up() {
    const std::lock_guard lock(mutex_);
    memory_->counter_at(end_at) = 0;
}

LeaseWatch::LeaseWatch(std::uint64_t tenure) : tenure_(tenure) {
    if (is_needed()) memory_ = wire::map_to_read(lease_path(Instance::current()), size);
}

bool LeaseWatch::has_run_out() const {
    return is_needed() && (!memory_ || !is_running(*memory_) || memory_->counter_at(tenure_at) != tenure_);
}

void guard_symbiont(pid_t symbiont, pid_t controller, const LeaseWatch& lease) {
    const UniqueFd guarded = handle_of(symbiont);
    const UniqueFd parent = handle_of(controller);
    pollfd orphaned{parent.get(), POLLIN, 0};
    for (bool is_buried = false; !is_buried;) {
        // Asked first, since a symbiont can be gone a moment before the controller's death shows.
        is_buried = syscall(SYS_pidfd_send_signal, guarded.get(), 0, nullptr, 0) != 0;
        if (!parent.is_open() || poll(&orphaned, 1, lease_check_interval * 1000 / ticks_per_second) > 0 ||
            lease.has_run_out()) {
            kill(-symbiont, SIGKILL);
            return;
        }
    }
}

}  // namespace vms::jobctl
