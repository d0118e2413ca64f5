#pragma once

#include <string>
#include <vector>

#include "base/files/process_default.h"

namespace vms::dcl {

ProcessDefault current_default();
/// `DEV:[DIR]`
std::string default_directory();
Status set_default_directory(const std::string& specification);

/// Keeps the Linux working directory with the default while an image runs, which may set another.
class DefaultAroundImage {
public:
    /// Enters a default directory that has been made since it was set.
    DefaultAroundImage();
    /// Once the image's logical names have been taken over.
    void follow_image() const;

private:
    std::vector<Equivalence> record_;
};

}  // namespace vms::dcl
