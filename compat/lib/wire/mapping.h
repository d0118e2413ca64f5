#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace vms::wire {

/// A segment of shared memory. Each is a file in the instance's run directory, so it has the file's
/// protection and goes away with the instance.
class Mapping {
public:
    enum class Access : std::uint8_t { read, write };

    Mapping(const std::string& path, Access access);
    ~Mapping();

    [[nodiscard]] std::string_view bytes() const { return {start_, size_}; }
    [[nodiscard]] std::atomic_ref<std::uint64_t> counter_at(std::size_t offset) const {
        return std::atomic_ref(*reinterpret_cast<std::uint64_t*>(start_ + offset));
    }
    [[nodiscard]] char flag_at(std::size_t offset) const { return std::atomic_ref(start_[offset]).load(); }

private:
    struct Region;
    std::unique_ptr<Region> region_;
    char* start_;
    std::size_t size_;
};

/// Null unless the segment exists and has at least `size` bytes.
std::unique_ptr<Mapping> map_to_read(const std::string& path, std::size_t size);

}  // namespace vms::wire
