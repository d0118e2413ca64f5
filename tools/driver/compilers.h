#pragma once

#include <string>
#include <string_view>

#include "driver/workspace.h"

// What the compilers of this machine take. They need not be those that vmscompat was built with.

namespace vms::cc {

/// The options that a compiler lists as its own.
class KnownOptions {
public:
    explicit KnownOptions(std::string listing) : listing_(std::move(listing)) {}
    [[nodiscard]] bool has(std::string_view option) const;

private:
    std::string listing_;
};

/// Those of the `gcc` on the path, which is asked once. Throws an `Error` if it is missing or too old.
const KnownOptions& gcc_options(Workspace& workspace);

/// The same for `cobc`.
const KnownOptions& cobc_options(Workspace& workspace);

/// Throws an `Error` unless `gcc` or `gfortran` is there and new enough.
void require_gcc(Workspace& workspace, const std::string& program);

}  // namespace vms::cc
