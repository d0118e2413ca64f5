#pragma once

#include "base/files/files.h"
#include "wire/identity.h"

namespace vms::symbiont {

struct SubmittedFile {
    UniqueFd fd;
    BoundFile present;  ///< With the name and version that it has now.
};

/// Opens a job's file with the submitter's rights. Nothing in `bound` is trusted: it comes from the submitter.
/// The thread changes its identity meanwhile, which on the main thread would cancel the parent-death signal.
Result<SubmittedFile> open_as_submitter(const BoundFile& bound, const wire::User& submitter);

/// Whether a program that opened the file's VMS specification would get another file, as it can when names
/// differ only in case.
bool specification_misleads(const SubmittedFile& file);

}  // namespace vms::symbiont
