#pragma once

#include <string>
#include <vector>

#include "smb/items.h"

namespace vms::symbiont {

struct BannerFacts {
    const Items& items;
    int file;  ///< The open file, or -1 if its details are not to be had.
    std::uint32_t job_number;
    std::uint32_t file_number;
};

/// The flag, burst or trailer page of a PSM$K_ routine, as records with embedded carriage control.
std::vector<std::string> banner_page(std::uint32_t routine, const BannerFacts& facts);

/// The file's specification, its revision time and the page number.
std::string page_header(const Items& items, int file, std::uint32_t width, std::uint32_t page);

}  // namespace vms::symbiont
