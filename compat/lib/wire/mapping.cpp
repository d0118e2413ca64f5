#include "wire/mapping.h"

#include <boost/interprocess/file_mapping.hpp>
#include <boost/interprocess/mapped_region.hpp>

namespace vms::wire {

namespace ipc = boost::interprocess;

struct Mapping::Region : ipc::mapped_region {
    Region(const std::string& path, ipc::mode_t mode) : mapped_region(ipc::file_mapping(path.c_str(), mode), mode) {}
};

Mapping::Mapping(const std::string& path, Access access)
    : region_(std::make_unique<Region>(path, access == Access::read ? ipc::read_only : ipc::read_write)),
      start_(static_cast<char*>(region_->get_address())),
      size_(region_->get_size()) {}

Mapping::~Mapping() = default;

std::unique_ptr<Mapping> map_to_read(const std::string& path, std::size_t size) {
    try {
        auto mapping = std::make_unique<Mapping>(path, Mapping::Access::read);
        return mapping->bytes().size() >= size ? std::move(mapping) : nullptr;
    } catch (const ipc::interprocess_exception&) {
        return nullptr;
    }
}

}  // namespace vms::wire
